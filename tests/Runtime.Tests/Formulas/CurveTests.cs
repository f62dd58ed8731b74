namespace Implicit.Runtime.Tests.Formulas;

public class CurveTests
{
    private static readonly Circle Unit = new(default, 1);

    [Fact]
    public void ALineCrossesTouchesOrMisses()
    {
        var circle = new Circle(Center: (0, 0), Radius: 1);
        CurveHit[] hits = circle.Intersect(new PlaneBezier([(-2, 0), (2, 0)]));

        Hits([(0, 0.75, HitKind.Crossing), (Math.PI, 0.25, HitKind.Crossing)], hits);
        Hits([(Math.PI / 2, 0.5, HitKind.Tangent)], Unit.Intersect(new PlaneBezier([(-2, 1), (2, 1)])));
        Hits([(Math.PI / 2, 0.4, HitKind.Tangent)], Unit.Intersect(new PlaneBezier([(-2, 1), (3, 1)])));
        Hits([], Unit.Intersect(new PlaneBezier([(-2, 1.0000001), (2, 1.0000001)])));
        Hits([(0, 0, HitKind.Tangent)], Unit.Intersect(new PlaneBezier([(1, 0), (1, 0)])));
    }

    [Fact]
    public void ACuspAndANodeAreOneHit()
    {
        Hits([(0, 0.5, HitKind.Tangent)], Astroid.Intersect(new PlaneBezier([(1, -1), (1, 1)])), 1e-5);
        Assert.Single(Rose.Intersect(new PlaneBezier([(-1e-2, 0), (2e-2, 0)])));
    }

    [Fact]
    public void AVeryLongLineLosesNothing() =>
        Assert.Equal(8, Rose.Intersect(new PlaneBezier([(-1e5, 0.05), (3e5, 0.05)])).Count(hit => hit.Point.Length < 0.3));

    [Fact]
    public void HitsAreThoseOfTheExactSolver()
    {
        var random = new Random(2);
        Vec2[] Points() => [.. Enumerable.Range(0, 4).Select(_ => new Vec2(random.NextDouble(), random.NextDouble()))];
        for (int i = 0; i < 300; i++)
        {
            (Vec2[] p, PlaneBezier other) = (Points(), new(Points()));
            Hits([.. new PlaneBezier(p).Intersect(other).Select(hit => (hit.T, hit.OtherT, hit.Kind))],
                new Casteljau(p[0], p[1], p[2], p[3]).Intersect(other));
        }
    }

    [Fact]
    public void AStretchInCommonGivesItsEnds()
    {
        var quarter = new PlaneBezier([(1, 0), (1, 1), (0, 1)], [1, Math.Sqrt(0.5), 1]);
        Hits([(0, 0, HitKind.OverlapStart), (Math.PI / 2, 1, HitKind.OverlapEnd)], Unit.Intersect(quarter));
        Hits([(0, 0.5, HitKind.OverlapStart), (Math.PI / 4, 1, HitKind.OverlapEnd)], new Arc(1, Math.PI / 4).Intersect(quarter));
        Hits([(0, 1, HitKind.Tangent)], new Arc(1, Math.PI / 2).Intersect(quarter));
        Hits([], new Arc(1, 3).Intersect(quarter));
        Hits([(1 + Math.PI, 0.25, HitKind.OverlapStart), (1, 0.75, HitKind.OverlapEnd)],
            Swing.Intersect(new PlaneBezier([(-2, 7), (0, -9), (2, 7)])), 1e-6);
    }

    [Fact]
    public void TheOtherBranchOfAHyperbolaIsNotHit() => Assert.Single(new Hyperbola(1, 1).Intersect(new PlaneBezier([(-5, 1), (5, 1)])));

    [Fact]
    public void SpaceCurvesHaveTheirEquations()
    {
        var random = new Random(3);
        Func<string, double> constant = name => name switch { "A" => 1.5, "R" => 2, _ => 0.5 };
        foreach ((object curve, int count) in new (object, int)[] { (new Viviani(1.5), 2), (new Trefoil(), 5), (new TorusKnot(2, 0.5), 4) })
        {
            var shape = new Subject(curve);
            Assert.Equal(count, shape.Equations.Count);
            for (int i = 0; i < 10; i++)
            {
                Vec3 on = shape.PointAt(shape.Parameters(random));
                Assert.All(shape.Equations, equation => Assert.Equal(0, Subject.Residual(equation, on, constant), 1e-13));
                Assert.Contains(shape.Equations, equation =>
                    Math.Abs(Subject.Residual(equation, on + 0.1 * Subject.Direction(random), constant)) > 1e-5);
            }
        }
    }

    [Fact]
    public void AHalfAngleDoublesThePeriod()
    {
        var curve = new Viviani(1);
        bool isOn = curve.TryInvert(curve.PointAt(10), 1e-9, out double t);

        Assert.True(isOn);
        Assert.Equal(10, t, 1e-12);
        Assert.False(curve.TryInvert((1, 1, 1), 0.1, out _));
    }

    private static void Hits((double T, double OtherT, HitKind Kind)[] expected, CurveHit[] hits, double tolerance = 1e-9) => Assert.Equal(
        expected,
        hits.Select(hit => (hit.T, hit.OtherT, hit.Kind)),
        (a, b) => a.Kind == b.Kind && Math.Abs(a.T - b.T) <= tolerance && Math.Abs(a.OtherT - b.OtherT) <= tolerance);
}
