using CsCheck;

namespace Implicit.Runtime.Tests;

/// <summary>A polyline with repeated corners, against the same one without.</summary>
public class RepeatedPointTests
{
    private static readonly TensorPatch Wall = new(1, 1, [(0, -9, -1), (0, -9, 1), (0, 9, -1), (0, 9, 1)]);

    /// <summary>Half of them are closed.</summary>
    private static readonly Gen<Vec2[]> Corners = Draw.GridPoint.Array[3, 6]
        .Select(Gen.Bool, (points, isClosed) => isClosed ? [.. points, points[0]] : points)
        .Where(points => points.Zip(points.Skip(1)).All(side => side.First != side.Second));

    [Fact]
    public void TheyAddNoHitInThePlane() => Gen.Select(Corners, Corners).Holds(400, pair =>
    {
        (Vec2[] a, Vec2[] b) = pair;
        Assert.Equal(Places(Polyline(a).Intersect(Polyline(b))), Places(Polyline(Doubled(a)).Intersect(Polyline(Doubled(b)))));
        Assert.Equal(Places(Polyline(a).SelfIntersect()), Places(Polyline(Doubled(a)).SelfIntersect()));
    });

    [Fact]
    public void TheyAddNoHitInSpace() => Corners.Holds(60, corners => Assert.Equal(OnWall(corners), OnWall(Doubled(corners))));

    [Fact]
    public void ASplineThatIsOnePointHitsOnce()
    {
        Vec2[] point = [(0, 1), (0, 1), (0, 1)];
        Assert.Single(Polyline(point).Intersect(Polyline([(0, 0), (0, 2)])));
        Assert.Single(OnWall(point));
    }

    [Fact]
    public void ACuspAtAKnotIsNoHit()
    {
        Assert.Empty(new PlaneNurbs(3, Knots(9), [(-2, -2), (0, -2), (-2, -2), (-1, -2), (1, 1), (2, 1), (0, 0)]).SelfIntersect());
        Assert.Empty(
            new PlaneNurbs(3, [0, 0, 0, 1, 3, 3, 4, 4, 4], [(0, 0), (1, 1), (-2, 0), (-2, 2), (0, -2), (0, 2), (-1, 0)]).SelfIntersect()
                .Where(hit => hit.T >= hit.OtherT).ToArray());
    }

    private static double[] Knots(int count) => [.. Enumerable.Range(0, count).Select(i => (double)i)];

    private static Vec2[] Doubled(Vec2[] corners) => [.. corners.SelectMany(corner => (Vec2[])[corner, corner])];

    private static PlaneNurbs Polyline(Vec2[] corners) => new(1, Knots(corners.Length), corners);

    private static (Vec2, HitKind)[] Places(CurveHit[] hits) =>
        [.. hits.Select(hit => (hit.Point, hit.Kind)).OrderBy(hit => (hit.Point.X, hit.Point.Y, hit.Kind))];

    private static (Vec3, HitKind)[] OnWall(Vec2[] corners) =>
    [
        .. new SpaceNurbs(1, Knots(corners.Length), [.. corners.Select(p => new Vec3(p.X, p.Y, 0))]).Intersect(Wall)
            .Select(hit => (hit.Point, hit.Kind)),
    ];
}
