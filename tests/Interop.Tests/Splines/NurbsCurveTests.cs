using Rhino.Geometry;
using static Implicit.Interop.Tests.Rhinos;

namespace Implicit.Interop.Tests;

public class NurbsCurveTests
{
    private static readonly NurbsCurve RhinoCircle = new Circle(5).ToNurbsCurve();
    private static readonly PlaneNurbs Ring = InPlane(RhinoCircle, textbook: false);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ACircleIsRhinos(bool textbook)
    {
        PlaneNurbs circle = InPlane(RhinoCircle, textbook);
        Assert.Equal(4, circle.Pieces.Count);
        Assert.Equal((RhinoCircle.Domain.T0, RhinoCircle.Domain.T1), (circle.Breaks[0], circle.Breaks[^1]));
        Assert.All(Samples(circle.Breaks), t => AssertNear(RhinoCircle.PointAt(t), circle.PointAt(t)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void RandomCurvesAreRhinosAndHaveNoGaps(bool textbook) => Assert.All(Enumerable.Range(0, 200), seed =>
    {
        NurbsCurve rhino = RandomCurve(new Random(seed));
        (SpaceNurbs space, PlaneNurbs plane) = (InSpace(rhino, textbook), InPlane(rhino, textbook));
        Assert.Equal(rhino.SpanCount, space.Pieces.Count);
        foreach (double t in Samples(space.Breaks))
        {
            AssertNear(rhino.PointAt(t).ToVec(), space.PointAt(t));
            AssertNear(rhino.PointAt(t), plane.PointAt(t));
        }
        Assert.Equal(space.Pieces.SkipLast(1).Select(piece => piece.PointAt(1)), space.Pieces.Skip(1).Select(piece => piece.PointAt(0)));
    });

    [Fact]
    public void HitsComeInRhinosParameters()
    {
        int count = 0;
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            (NurbsCurve first, NurbsCurve second) = (RandomCurve(random), RandomCurve(random));
            CurveHit[] hits = InPlane(first, false).Intersect(InPlane(second, true));
            Assert.Equal(hits.OrderBy(hit => hit.T), hits);
            Assert.All(hits, hit => AssertNear(first.PointAt(hit.T), hit.Point, 1e-8));
            Assert.All(hits, hit => AssertNear(second.PointAt(hit.OtherT), hit.Point, 1e-8));
            count += hits.Length;
        }
        Assert.InRange(count, 100, int.MaxValue);
    }

    [Fact]
    public void NearestIsAtLeastAsNearAsAnyOfRhinosPoints() => Assert.All(Enumerable.Range(0, 30), seed =>
    {
        NurbsCurve rhino = RandomCurve(new Random(seed));
        Vec3 p = (0.3, 0.6, 0.5);
        CurvePoint3 nearest = InSpace(rhino, false).Nearest(p);
        AssertNear(rhino.PointAt(nearest.T).ToVec(), nearest.Point);
        double sampled = Enumerable.Range(0, 500).Min(i => (rhino.PointAt(rhino.Domain.ParameterAt(i / 499.0)).ToVec() - p).Length);
        Assert.InRange(nearest.Distance, 0, sampled + 1e-13);
    });

    [Fact]
    public void HitsOnKnotsAndOnTheSeamCountOnce()
    {
        Assert.Equal([Ring.Breaks[0], Ring.Breaks[2]], Ring.Intersect(new PlaneBezier([(-9, 0), (9, 0)])).Select(hit => hit.T));
        CurveHit top = Assert.Single(Ring.Intersect(new PlaneBezier([(-9, 5), (9, 5)])));
        Assert.Equal((Ring.Breaks[1], HitKind.Tangent), (top.T, top.Kind));
        Assert.Equal(2, Ring.Intersect(new PlaneNurbs(1, [0, 1, 2, 3], [(0, -9), (0, -5), (0, 5), (0, 9)])).Length);
    }

    [Fact]
    public void TwoPassesThroughOneJointAreTwoHits()
    {
        var bow = new PlaneNurbs(1, [0, 1, 2, 3, 4, 5], [(-1, -1), (0, 0), (1, 1), (1, -1), (0, 0), (-1, 1)]);
        Assert.Equal([1.0, 4.0], bow.Intersect(new PlaneBezier([(0, -1), (0, 1)])).Select(hit => hit.T));
    }

    [Fact]
    public void AnOverlapGoesOnAcrossKnots()
    {
        Assert.Equal(
            [(Ring.Breaks[0], HitKind.OverlapStart), (Ring.Breaks[4], HitKind.OverlapEnd)],
            Ring.Intersect(Ring).Select(hit => (hit.T, hit.Kind)));

        var steps = new PlaneNurbs(1, [0, 1, 2, 3, 4], [(0, 1), (0, 0), (2, 0), (4, 0), (4, 1)]);
        var backwards = new PlaneNurbs(1, [0, 1, 2, 3], [(5, 0), (3, 0), (2, 0), (1, 0)]);
        Assert.Equal(
            [(1.5, HitKind.OverlapStart), (3, HitKind.OverlapEnd)],
            steps.Intersect(backwards).Select(hit => (Math.Round(hit.T, 9), hit.Kind)));
    }

    [Fact]
    public void APeriodicCurveClosesExactly() => Assert.All(Enumerable.Range(0, 50), seed =>
    {
        var random = new Random(seed);
        Vec2[] corners = [.. Enumerable.Range(0, 5).Select(_ => new Vec2(random.NextDouble(), random.NextDouble()))];
        var loop = new PlaneNurbs(3, [.. Enumerable.Range(0, 10).Select(i => 0.1 * i)], [.. corners, .. corners[..3]]);
        Assert.Equal(loop.Pieces[0].PointAt(0), loop.Pieces[^1].PointAt(1));
        Assert.Equal(0, (loop.Pieces[0].PointAt(0) - (corners[0] + 4 * corners[1] + corners[2]) / 6).Length, 1e-14);
    });

    [Theory]
    [InlineData("degree", "from 1 to 32", 0, 0.0, 1.0)]
    [InlineData(null, "not the order", 4, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0)]
    [InlineData("knots", "Pass 7, or 5 as Rhino does", 2, 0.0, 1.0, 2.0)]
    [InlineData("knots", "1 follows 2", 2, 0.0, 0.0, 2.0, 1.0, 3.0)]
    [InlineData("knots", "not finite", 2, 0.0, 0.0, double.NaN, 2.0, 2.0)]
    [InlineData("knots", "repeated too often", 1, 0.0, 1.0, 1.0, 2.0)]
    [InlineData("knots", "single value", 3, 0.0, 1.0, 2.0, 2.0, 3.0, 4.0)]
    public void BadKnotsAreRefused(string? argument, string cause, int degree, params double[] knots) => Assert.Contains(
        cause, AssertRefused(argument, () => _ = new PlaneNurbs(degree, knots, [(0, 0), (1, 1), (2, 0), (3, 1)])).Message);

    [Fact]
    public void OtherBadArgumentsAreNamed()
    {
        AssertRefused("points", () => _ = new SpaceNurbs(1, [0, 1], [(0, 0, 0), (1, double.NaN, 0)]));
        AssertRefused("weights", () => _ = new PlaneNurbs(1, [0, 1], [(0, 0), (1, 0)], [1, 0]));
        AssertRefused("weights", () => _ = new PlaneNurbs(1, [0, 1], [(0, 0), (1, 0)], [1]));
        AssertRefused("piece", () => Ring.ParameterAt(4, 0));
        AssertRefused("t", () => Ring.ParameterAt(0, 1.5));
        AssertRefused("t", () => Ring.PointAt(double.NaN));
    }

    [Fact]
    public void TheManualsCircle()
    {
        double w = Math.Sqrt(0.5);
        var circle = new PlaneNurbs(
            degree: 2,
            knots: [0, 0, 1, 1, 2, 2, 3, 3, 4, 4],
            points: [(5, 0), (5, 5), (0, 5), (-5, 5), (-5, 0), (-5, -5), (0, -5), (5, -5), (5, 0)],
            weights: [1, w, 1, w, 1, w, 1, w, 1]);
        CurveHit[] hits = circle.Intersect(new PlaneBezier([(0, -9), (0, 9)]));   // at T = 1 and T = 3

        Assert.Equal([1.0, 3.0], hits.Select(hit => hit.T));
        Assert.Equal(1.5, circle.Nearest((-1, 1)).T, 1e-12);
    }
}
