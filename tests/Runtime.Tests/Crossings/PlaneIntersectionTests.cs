using CsCheck;
using static Implicit.HitKind;

namespace Implicit.Runtime.Tests;

public class PlaneIntersectionTests
{
    private static readonly Space Twisted = Space.Of((0, 0, 0), (1, 0, 0), (2, 1, 0), (3, 3, 3));

    [Fact]
    public void FindsTheRootsOfTheHeight() => Assert.All(Twisted.Both, curve =>
    {
        // The curve is 3 (t, t^2, t^3), and its height is a multiple of (4 t - 1) (2 t - 1) (t - 1).
        PlaneHit[] hits = curve.IntersectPlane((3, 3, 3), (7, -14, 8));
        Assert.Equal([0.25, 0.5, 1], hits.Select(hit => Math.Round(hit.T, 10)));
        Assert.All(hits, hit => Assert.Equal((curve.PointAt(hit.T), Crossing), (hit.Point, hit.Kind)));
    });

    [Fact]
    public void ATangentIsOneHitAndTheLeastMoveMakesItTwoOrNone() => Assert.All(Twisted.Both, curve =>
    {
        Assert.Equal([Tangent], Kinds(0.75));
        Assert.Equal([Crossing, Crossing], Kinds(Math.BitIncrement(0.75)));
        Assert.Empty(Kinds(Math.BitDecrement(0.75)));

        IEnumerable<HitKind> Kinds(double y) => curve.IntersectPlane((1.5, y, 0), (1, -1, 0)).Select(hit => hit.Kind);
    });

    [Fact]
    public void ACurveInThePlaneOverlapsIt() => Assert.All(Space.Of((0, 0, 0), (1, 0, 1), (0, 1, 1)).Both, curve =>
        Assert.Equal([new(0, (0, 0, 0), OverlapStart), new PlaneHit(1, (0, 1, 1), OverlapEnd)],
            curve.IntersectPlane((1, 1, 2), (1, 1, -1))));

    [Fact]
    public void APointInThePlaneTouchesIt() => Assert.All(Space.Of((1, 2, 3), (1, 2, 3)).Both, curve =>
        Assert.Equal([new PlaneHit(0, (1, 2, 3), Tangent)], curve.IntersectPlane((0, 0, 3), (0, 0, 1e-300))));

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-1070, 1000)]
    [InlineData(1020, -1070)]
    public void AgreesWithTheGraphOfTheHeightAgainstALine(int scale, int normalScale) =>
        Gen.Select(Draw.SpaceGridPoint.Array[2, 8], Draw.SpaceGridPoint, Draw.SpaceGridPoint, Gen.Bool).Holds(200, drawn =>
        {
            (Vec3[] points, Vec3 origin, Vec3 normal, bool isRational) = drawn;
            normal -= (1.5, 1, 1);
            double[]? weights = isRational ? [.. points.Select((_, i) => 1.0 + i % 3)] : null;
            var graph = new Plane([.. points.Select((p, i) => new Vec2(i, Vec3.Dot(p - origin, normal)))], weights);
            CurveHit[] expected = graph.General.Intersect(new Line((-1, 0), (9, 0)));
            if (points.Distinct().Count() == 1) return;

            ISpaceCurve curve = new Space([.. points.Select(p => p * Math.ScaleB(1, scale))], weights).Generated;
            PlaneHit[] hits = curve.IntersectPlane(origin * Math.ScaleB(1, scale), normal * Math.ScaleB(1, normalScale));
            Expect.Hits([.. hits.Select(hit => new CurveHit(hit.T, 0, default, hit.Kind))], expected.Select(hit => (hit.T, 0.0, hit.Kind)));
        });

    [Fact]
    public void TheParametrizationIsExact() => Assert.All(Twisted.Both, curve =>
        Assert.Equal("(3*t : 3*t^2 : 3*t^3 : 1)", curve.ToParametrization().ToString()));
}
