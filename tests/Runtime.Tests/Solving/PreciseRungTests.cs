using CsCheck;
using Implicit.Algebra;

namespace Implicit.Runtime.Tests;

public class PreciseRungTests
{
    public static TheoryData<string> Families => [.. EverydayFamilies.Groups.SelectMany(group => group).Select(family => family.Name)];

    [Theory, MemberData(nameof(Families))]
    public void EverydayDegeneraciesGetTheExactAnswerWithoutAllocation(string name)
    {
        Func<Dice, Trial> draw = EverydayFamilies.Groups.SelectMany(group => group).Single(family => family.Name == name).Draw;
        for (int number = 0; number < 20; number++)
        {
            Trial trial = draw(new(number));
            Expect.NoAllocation(() => trial.Ask(withExactRung: true));
            Assert.Null(trial.Disagreement());
        }
    }

    /// <summary>The exact rung can check these at degree 7. Above that, the hits have to lie where the part was cut from.</summary>
    [Theory]
    [InlineData(7, 1, false)]
    [InlineData(7, 1e200, true)]
    [InlineData(32, 1, false)]
    public void ACurveMeetsItsOwnRoundedPart(int degree, double scale, bool hasLevelHandle)
    {
        Vec2[] points = [.. new Random(degree).Points2(degree + 1).Select(p => scale * p)];
        PlaneBezier whole = new(Level(points)), cut = whole.Split(0.3).Left;
        var part = new PlaneBezier(Level([.. points.Select((_, i) => cut.ControlPoint(i))]));
        var trial = new CurveTrial("", false, part, whole);
        Assert.Equal(Rung.Precise, trial.Ask(withExactRung: false));
        if (degree < 10) Assert.Null(trial.Disagreement());

        CurveHit[] hits = whole.Intersect(part);
        Assert.Equal(new(0, 0, points[0], hasLevelHandle ? HitKind.Tangent : HitKind.Crossing), hits[0]);
        Assert.All(hits, hit => Expect.Near(whole.PointAt(hit.T) / scale, part.PointAt(hit.OtherT) / scale, 1e-9));

        Vec2[] Level(Vec2[] polygon) => hasLevelHandle ? [polygon[0], polygon[1] with { Y = polygon[0].Y }, .. polygon[2..]] : polygon;
    }

    /// <summary>Two parts of one curve on a grid, in any position and direction, with whatever loops and cusps the grid gives.</summary>
    [Fact]
    public void PartsOfOneCurveOverlapAsInExactArithmetic()
    {
        int settled = 0;
        Gen.Select(Draw.GridPoint.Array[3, 6], Gen.Int[0, 8].Array[4]).Holds(400, drawn =>
        {
            (Vec2[] points, int[] cuts) = drawn;
            var trial = new CurveTrial("", false, Part(points, cuts[0], cuts[1]), Part(points, cuts[2], cuts[3]));
            Rung rung = trial.Ask(withExactRung: false);
            if (rung == Rung.Precise) Interlocked.Increment(ref settled);
            if (rung != Rung.Exact) Assert.Null(trial.Disagreement());
        });
        Assert.InRange(settled, 80, 400);

        // Each control point is a blossom, which is exact at eighths.
        static PlaneBezier Part(Vec2[] points, int from, int to) => new([.. points.Select((_, i) => Enumerable.Range(1, points.Length - 1)
            .Select(level => (level <= i ? to : from) / 8.0)
            .Aggregate(points, (row, t) => [.. row.Zip(row.Skip(1), (p, q) => p + t * (q - p))])[0])]);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(16)]
    public void ARayThatGrazesOrLeavesAPatchNeedsNoExactArithmetic(int degree)
    {
        var patch = new TensorPatch(degree, degree, EverydayFamilies.Hill(new(degree), degree, degree));
        Vec3 point = patch.PointAt(0.3, 0.4), normal = patch.NormalAt(0.3, 0.4), tangent = Vec3.Cross(normal, (1, 2, 3));
        foreach (Ray3 ray in (Ray3[])[new(point, normal), new(point, -normal), new(point - tangent, tangent)])
        {
            var trial = new RayTrial("", false, patch, ray);
            Assert.Equal(Rung.Precise, trial.Ask(withExactRung: false));
            if (degree < 10) Assert.Null(trial.Disagreement());
        }

        // The rounded point is on one side of the surface, so just one of the two ways along the normal hits there.
        Assert.Single([normal, -normal], direction => patch.Raycast(point, direction, out RayHit hit) && hit.T < 1e-9);
    }

    [Fact]
    public void ARoundedCuspAgreesWithExactArithmetic() => Gen.Select(Draw.Point.Array[4, 9], Draw.Unit).Holds(30, drawn =>
    {
        Vec2 drift = new PlaneBezier(drawn.Item1).TangentAt(drawn.Item2) / (drawn.Item1.Length - 1);
        var curve = new PlaneBezier([.. drawn.Item1.Select((p, i) => p - i * drift)]);
        var exact = ExactCurve.Of(Polygon.Of(curve, new Vec2[Polygon.Capacity], new double[Polygon.Capacity]));
        Expect.Hits(curve.SelfIntersect(), ExactIntersection.OfItself(exact).Select(root => (root.U, root.V, root.Kind)));
    });

    [Fact]
    public void WindingAtARoundedPointIsExactWithoutAllocation() => Gen.Select(Draw.Curve(), Draw.Unit).Holds(300, drawn =>
    {
        IPlaneCurve curve = drawn.Item1.Generated;
        Vec2 p = curve.PointAt(drawn.Item2);
        Expect.NoAllocation(() => curve.Winding(p));
        Assert.Equal(Winding.Exactly(Polygon.Of(curve, new Vec2[Polygon.Capacity], new double[Polygon.Capacity]), p), curve.Winding(p));
    });

    [Theory]
    [InlineData(0, new[] { HitKind.Tangent })]
    [InlineData(-1, new[] { HitKind.Crossing, HitKind.Crossing })]
    [InlineData(1, new HitKind[0])]
    public void APlaneOneRoundingFromATangentNeedsNoAllocation(int roundings, HitKind[] expected)
    {
        // The height 6 t - 9 t^2 is greatest at t = 1/3, where it is 1.
        var arch = new SpaceQuadratic((0, 0, 0), (1, 2, 3), (2, 1, -3));
        var hits = new PlaneHit[3];
        int count = 0;
        Expect.NoAllocation(() => count = arch.IntersectPlane((0, 0, 1 + roundings * Math.ScaleB(1, -52)), (0, 0, 1), hits));
        Assert.Equal(expected, hits[..count].Select(hit => hit.Kind));
        for (int i = 0; i < count; i++) Assert.Equal((1 + (2 * i - 1) * roundings * -Math.ScaleB(1, -26)) / 3, hits[i].T, 1e-12);
    }

    [Fact]
    public void AnExactOverlapOfTheHighestDegreeIsAnsweredOrRefused()
    {
        // Halving these 16-bit numbers 32 times rounds nothing.
        Vec2[] points = [.. new Random(1).Points2(33).Select(p => new Vec2((int)(p.X * 65536), (int)(p.Y * 65536)))];
        PlaneBezier curve = new(points), half = curve.Split(0.5).Left;
        Assert.Equal(
            [(0, 0), (0.5, 1)], curve.Intersect(half).Where(hit => hit.Kind >= HitKind.OverlapStart).Select(hit => (hit.T, hit.OtherT)));

        // These weights change only the parameter.
        var skewed = new PlaneBezier(points, [.. points.Select((_, i) => Math.ScaleB(1, i))]);
        Assert.Contains("lower degree", Assert.Throws<WorkLimitException>(() => skewed.Intersect(half)).Message);
    }
}
