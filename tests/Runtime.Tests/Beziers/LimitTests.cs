using CsCheck;
using static Implicit.HitKind;

namespace Implicit.Runtime.Tests;

public class LimitTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(34)]
    [InlineData(100_000)]
    public void TooFewOrTooManyPointsAreRefused(int count)
    {
        Expect.Refusal("points", () => _ = new PlaneBezier(new Vec2[count]));
        Expect.Refusal("points", () => _ = new SpaceBezier(new Vec3[count]));
    }

    [Fact]
    public void TheHighestDegreeHasEveryMember()
    {
        // The graph of (1 - 2 t)^32 over x = 32 t, and its mirror image in y = 1/2.
        var bowl = new Plane([.. Enumerable.Range(0, 33).Select(i => new Vec2(i, i % 2 == 0 ? 1 : -1))]);
        PlaneBezier curve = bowl.General;
        double t = (1 - Math.Pow(0.5, 1 / 32.0)) / 2;
        Expect.Hits(curve.Intersect(bowl.Map(p => (p.X, 1 - p.Y)).General), (t, t, Crossing), (1 - t, 1 - t, Crossing));
        Expect.Hits(curve.Intersect(new Line((0, 0), (32, 0))), (0.5, 0.5, Tangent));
        Assert.Empty(curve.SelfIntersect());
        Assert.Equal(t, curve.Nearest((32 * t, 0.5)).T, 1e-12);
        Assert.Equal((0, -1), (curve.Side((16, 0)), curve.Side((16, 1e-300)) * curve.Side((16, -1e-300))));
        Assert.Equal(-1, curve.Winding((0, 0.5)) - curve.Winding((16, 0.5)));
        Expect.Near(curve.PointAt(0.125), curve.Split(0.25).Left.PointAt(0.5), 1e-13);

        var raised = new SpaceBezier([.. bowl.Points.Select(p => new Vec3(p.X, 0, p.Y))]);
        Assert.Equal(t, raised.IntersectPlane((0, 0, 0.5), (0, 0, 1))[0].T, 1e-10);
    }

    [Theory]
    [InlineData(1e-300)]
    [InlineData(1e-20)]
    [InlineData(1e20)]
    [InlineData(1e300)]
    public void AnExtremeWeightLosesNoHit(double weight) => Assert.All(new Plane([(0, 0), (1, 2), (2, 0)], [1, weight, 1]).Both, curve =>
    {
        Expect.Hits(curve.Intersect(new Line((1, -1), (1, 3))), (0.5, weight < 1 ? 0.25 : 0.75, Crossing));
        Assert.Equal(0, curve.Side((2, 0)));
        Assert.Equal(new Vec2(2, 0), curve.PointAt(1));
    });

    [Theory]
    [InlineData(1e-320)]
    [InlineData(1e307)]
    public void OnlyTheRatiosOfWeightsMatter(double w) => Assert.All(new Plane([(5, 0), (5, 5), (0, 5)], [w, w, 2 * w]).Both, arc =>
    {
        Expect.Hits(arc.Intersect(new Line((0, 0), (6, 8))), (0.5, 0.5, Crossing));
        Expect.Near((3, 4), arc.PointAt(0.5), 1e-14);
        Assert.Equal(0, arc.Side((4, 3)));
    });

    [Fact]
    public void OrdinaryQueriesAllocateNothing()
    {
        Cubic a = new((0, 0), (1, 2), (3, -1), (4, 1)), b = new((0, 1), (2, -1), (2, 2), (4, 0.1));
        var general = new PlaneBezier([b.P0, b.P1, b.P2, b.P3]);
        var space = new SpaceCubic((0, 0, 0), (1, 0, 0), (2, 1, 0), (3, 3, 3));
        Expect.NoAllocation(() =>
        {
            Span<double> ts = stackalloc double[4];
            Span<CurveHit> hits = stackalloc CurveHit[18];
            new Cubic(a.P0, a.P1, a.P2, a.P3).Intersect(b, hits);
            general.Intersect(a, hits);
            a.Evaluate(ts, ts, ts);
            _ = a.Side((1, 1)) + a.Winding((1, 0.5)) + a.Nearest((1, 1)).T + a.Split(0.5).Left.Invert(a.PointAt(0.3), 1e-9, ts);
            space.TryInvert(space.PointAt(0.3), 1e-9, out _);
            space.Invert(space.PointAt(0.3), 1e-9, ts);
            space.IntersectPlane((1, 1, 1), (1, 2, 3), stackalloc PlaneHit[4]);
        });
    }

    [Fact]
    public void ThreadsThatShareCurvesGetWhatOneThreadGets() => Draw.AnyCurve(4).Array[16].Holds(1, drawn =>
    {
        string[] expected = [.. drawn.Select((_, i) => Answers([.. drawn.SelectMany(curve => curve.Both)], i))];
        IPlaneCurve[] shared = [.. drawn.SelectMany(curve => curve.Both)];
        Task<string[]>[] threads =
        [
            .. Enumerable.Range(0, 8).Select(_ =>
                Task.Factory.StartNew(() => drawn.Select((_, i) => Answers(shared, i)).ToArray(), TaskCreationOptions.LongRunning)),
        ];
        Assert.All(threads, thread => Assert.Equal(expected, thread.Result));

        static string Answers(IPlaneCurve[] curves, int i) =>
            $"{curves[2 * i].Evaluate((1, 2))} {curves[2 * i + 1].Side((1, 2))} "
            + string.Join(' ', curves[2 * i].Intersect(curves[^(i + 1)]));
    });
}
