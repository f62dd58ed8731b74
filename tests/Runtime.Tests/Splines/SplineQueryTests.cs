using CsCheck;
using static Implicit.Runtime.Tests.Quadrics;

namespace Implicit.Runtime.Tests;

public class SplineQueryTests
{
    private static readonly Gen<PlaneNurbs> GridSplines = Draw.GridPoint.Array[3, 8].Select(Gen.Int[1, 2], (points, degree) =>
        new PlaneNurbs(degree, [.. Enumerable.Range(0, points.Length + degree - 1).Select(i => (double)i)], points));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void NoRayLeavesThroughARoundedPoleOrSeam(int seed)
    {
        Func<Vec3, Vec3> move = Motion(seed);
        TensorNurbs sphere = Sphere(move);
        for (int k = -8; k <= 8; k++)
        {
            Vec3[] targets = [(k * 1e-17, k * 2e-17, 1), (k * 1e-17, 0, -1), (0.8, k * 5e-17, 0.6)];
            Assert.All(targets,
                target => Assert.Equal(1, Assert.Single(sphere.Intersect(new Ray3(move(default), move(target) - move(default)))).T, 1e-9));
        }
    }

    [Fact]
    public void AGapThatIsMeantStays() =>
        Assert.Equal(1e-11, new PlaneNurbs(1, [0, 1, 2, 3], [(0, 0), (1, 0), (0, 1), (0, 1e-11)]).PointAt(3).Y);

    [Fact]
    public void TheTreeFindsWhatTryingEveryPieceDoes() => Gen.Select(Draw.SpacePoint, Draw.SpacePoint).Holds(drawn =>
    {
        (TensorNurbs torus, Vec3 p) = (Torus(p => p, 2, 1), 6 * drawn.Item1 - (3, 3, 3));
        var ray = new Ray3(p, drawn.Item2 - p);
        double[] ts = [.. torus.Pieces.SelectMany(piece => piece.Intersect(ray)).Select(hit => hit.T).Order()];
        Assert.Equal(ts, torus.Intersect(ray).Select(hit => hit.T));
        Assert.Equal(ts.FirstOrDefault(), torus.Raycast(ray, out RayHit first) ? first.T : 0, 1e-12);

        double distance = Math.Abs(double.Hypot(double.Hypot(p.X, p.Y) - 2, p.Z) - 1);
        Assert.Equal(distance, torus.Nearest(p).Distance, 1e-12);
        Assert.True(torus.TryInvert(p, 10, out double u, out double v));
        Assert.Equal(distance, (torus.PointAt(u, v) - p).Length, 1e-12);
    });

    [Fact]
    public void ACurveIsJoinedAcrossKnots()
    {
        var hook = new SpaceNurbs(1, [0, 1, 2, 3, 4], [(0, 0, 0), (1, 0, 0), (1, 0, 1), (1, 0, 3), (-3, 0, -1)]);
        Assert.Equal(
            [(1, HitKind.OverlapStart), (2.5, HitKind.OverlapEnd), (3.5, HitKind.Crossing)],
            Cone(p => (Math.Round(p.X, 9), Math.Round(p.Y, 9), p.Z), 1, 1).Intersect(hook).Select(hit => (Math.Round(hit.T, 9), hit.Kind)));
        Assert.Equal([0.25, 0.75], Sphere(p => p).Intersect(new SpaceBezier([(0, 0, -2), (0, 0, 2)])).Select(hit => Math.Round(hit.T, 9)));
        Assert.Equal(2, Assert.Single(hook.Intersect(new Bilinear([(0.5, -1, 1), (0.5, 1, 1), (2, -1, 1), (2, 1, 1)]))).T);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 0.3)]
    [InlineData(1e-5, -1e-5)]
    [InlineData(1e-10, 2e-10)]
    [InlineData(0.7, 1.1)]
    public void CirclesMeetAlikeWhereverTheirKnotsAre(double turn, double otherTurn)
    {
        PlaneNurbs circle = Circle(turn);
        Assert.Equal(HitKind.Tangent, Assert.Single(circle.Intersect(Circle(otherTurn, (2, 0)), 1e-9)).Kind);
        Assert.Equal([HitKind.Crossing, HitKind.Crossing], circle.Intersect(Circle(otherTurn, (1, 1)), 1e-9).Select(hit => hit.Kind));
        Assert.Empty(circle.Intersect(Circle(otherTurn, (2 + 1e-8, 0)), 1e-9));

        CurveHit[] same = circle.Intersect(Circle(otherTurn), 1e-9);
        Assert.All(same.Chunk(2), ends => Assert.Equal([HitKind.OverlapStart, HitKind.OverlapEnd], ends.Select(hit => hit.Kind)));
        Assert.Equal(4, same.Chunk(2).Sum(ends => ends[1].T - ends[0].T), 1e-8);
    }

    [Fact]
    public void ATinyToleranceFindsThePointsOfTheExactForm() => Gen.Select(GridSplines, GridSplines).Holds(200, drawn =>
    {
        (PlaneNurbs a, PlaneNurbs b) = drawn;
        (CurveHit[] exact, CurveHit[] near) = (a.Intersect(b), a.Intersect(b, 1e-10));
        Assert.All(near, hit => Assert.InRange((a.PointAt(hit.T) - b.PointAt(hit.OtherT)).Length, 0, 2e-10));
        if (near.Any(hit => hit.Kind == HitKind.OverlapStart) || exact.Any(hit => hit.Kind == HitKind.OverlapStart)) return;
        Assert.All(exact, hit => Assert.Contains(near, other => (other.Point - hit.Point).Length < 1e-4));
        Assert.InRange(near.Length, 0, exact.Length);
    });

    [Fact]
    public void WindingIsTheSumOverThePieces() => Gen.Select(GridSplines, Draw.GridPoint).Holds(300, drawn =>
        Assert.Equal(drawn.Item1.Pieces.Sum(piece => piece.Winding(drawn.Item2 / 2)), drawn.Item1.Winding(drawn.Item2 / 2)));

    [Fact]
    public void ACurveMeetsItselfButNotAtItsKnots()
    {
        Assert.Equal([(0, 4)], Circle(0.3).SelfIntersect().Select(hit => (hit.T, hit.OtherT)));
        Assert.Equal([(0.5, 2.5)], Polyline((0, 0), (2, 2), (2, 0), (0, 2)).SelfIntersect().Select(hit => (hit.T, hit.OtherT)));
        Assert.Equal([(1, 4)], Polyline((0, 0), (1, 1), (2, 2), (2, 0), (1, 1), (0, 2)).SelfIntersect().Select(hit => (hit.T, hit.OtherT)));
        Assert.Empty(Polyline((0, 0), (1, 0), (1, 0), (1, 1)).SelfIntersect());
        Assert.Equal([HitKind.OverlapStart, HitKind.OverlapEnd], Polyline((0, 0), (2, 0), (1, 0)).SelfIntersect().Select(hit => hit.Kind));
    }

    [Fact]
    public void ACircleIsMeasured()
    {
        PlaneNurbs circle = Circle(0.3);
        Assert.Equal(2 * Math.PI, circle.Length(), 1e-12);
        Assert.Equal(Math.Cos(4.3), circle.PointAt(circle.ParameterAtLength(4)).X, 1e-12);
        Assert.Equal((0, 4), (circle.ParameterAtLength(-1), circle.ParameterAtLength(7)));
        Assert.InRange((circle.TightBounds().Min + (1, 1)).Length + (circle.TightBounds().Max - (1, 1)).Length, 0, 1e-14);
    }

    private static PlaneNurbs Polyline(params Vec2[] points) =>
        new(1, [.. Enumerable.Range(0, points.Length).Select(i => (double)i)], points);
}
