using static Implicit.HitKind;

namespace Implicit.Runtime.Tests;

public class PlaneToleranceTests
{
    private static readonly Cubic Arch = new((0, 10), (100, 170), (200, 160), (300, 30));

    public static TheoryData<double> Tolerances => [1e-10, 1e-7, 1e-3];

    [Fact]
    public void TheManualsExampleHolds()
    {
        var arch = new Cubic((0, 0), (1, 2), (2, 2), (3, 0));
        var stem = new Line((1.5, 0), (1.5, 1.5 - 1e-13));    // snapped to the arch, then rounded

        CurveHit[] exact = arch.Intersect(stem);               // none: the stem stops short
        CurveHit[] near = arch.Intersect(stem, 1e-9);          // one, at T = 0.5 and OtherT = 1

        Assert.Empty(exact);
        Assert.Equal(0.5, Assert.Single(near).T, 1e-12);
        Assert.Equal((1, stem.P1, Crossing), (near[0].OtherT, near[0].Point, near[0].Kind));
    }

    [Theory, MemberData(nameof(Tolerances))]
    public void AStemHitsJustWhenItEndsWithinTheTolerance(double tolerance)
    {
        for (double t = 0.05; t < 1; t += 0.0625)
        {
            Vec2 on = Arch.PointAt(t), along = Arch.TangentAt(t), normal = new Vec2(-along.Y, along.X) / along.Length;
            foreach (double gap in (double[])[-5, -0.5, 0, 0.9])
            {
                CurveHit hit = Assert.Single(Arch.Intersect(new Line(on + 20 * normal, on + gap * tolerance * normal), tolerance));
                Assert.Equal(t, hit.T, 1e-12);
                Assert.Equal(Crossing, hit.Kind);
            }
            Assert.Empty(Arch.Intersect(new Line(on + 20 * normal, on + 1.1 * tolerance * normal), tolerance));
        }
    }

    [Fact]
    public void ASnappedStemAllocatesNothing()
    {
        var hits = new CurveHit[9];
        Expect.NoAllocation(() => Assert.True(Arch.Intersect(new Line((90, 0), Arch.PointAt(0.3)), 1e-7, hits) == 1));
    }

    [Fact]
    public void TwoCrossingsThatPartByLittleMoreThanRoundingAreATangent()
    {
        var a = new Cubic((273, 476), (419, 463), (481.74119799, 514.69227252), (481.33333333, 768));
        var b = new Cubic((311.02943543, 474.16125007), (299.02774707000003, 474.16227143000003), (286.36259278, 474.81018009), (273, 476));
        Assert.Equal([Crossing, Crossing], Kinds(a.Intersect(b)));
        Assert.Equal([Tangent], Kinds(a.Intersect(b, 1e-7)));
        Assert.Equal([Tangent], Kinds(b.Intersect(a, 1e-7)));
    }

    [Theory, MemberData(nameof(Tolerances))]
    public void ATangentIsOneHitUntilItCutsDeeperThanTheTolerance(double tolerance)
    {
        for (double t = 0.125; t < 0.9; t += 0.0625)
        {
            Vec2 on = Arch.PointAt(t), along = Arch.TangentAt(t), outwards = new Vec2(-along.Y, along.X) / along.Length;
            HitKind[] KindsAt(double gap) =>
                Kinds(
                    Arch.Intersect(new Line(on - along + gap * tolerance * outwards, on + along + gap * tolerance * outwards), tolerance));
            Assert.Empty(KindsAt(1.1));
            Assert.All([0.9, 0, -0.9], gap => Assert.Equal([Tangent], KindsAt(gap)));
            Assert.Equal([Crossing, Crossing], KindsAt(-1.1));
        }
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(3, true)]
    [InlineData(12, true)]
    [InlineData(32, false)]
    public void ARoundedPieceIsAnOverlapFromEitherSide(int degree, bool isRational)
    {
        var random = new Random(degree);
        for (int i = 0; i < 90 / degree; i++)
        {
            Vec2[] points = [.. random.Points2(degree + 1).Select((p, k) => new Vec2(k, degree * p.Y))];
            PlaneBezier curve = isRational ? new(points, random.Weights(degree + 1)) : new(points);
            double from = random.Between(0.1, 0.4), to = random.Between(0.6, 0.9);
            PlaneBezier piece = curve.Split(to).Left.Split(from / to).Right;

            CurveHit[] hits = curve.Intersect(piece, 1e-11), back = piece.Intersect(curve, 1e-11);
            Assert.Equal([OverlapStart, OverlapEnd], Kinds(hits));
            Assert.Equal([OverlapStart, OverlapEnd], Kinds(back));
            Assert.Equal((0, 1, 0, 1), (hits[0].OtherT, hits[1].OtherT, back[0].T, back[1].T));
            Assert.All([hits[0].T - from, hits[1].T - to, back[0].OtherT - from, back[1].OtherT - to], e => Assert.Equal(0, e, 1e-10));
        }
    }

    [Fact]
    public void ArcsOfOneCircleOverlapWhateverTheirParameters()
    {
        CurveHit[] hits = Arc(0.1, 1.3, 1).Intersect(Arc(2.0, 0.7, 1), 1e-13);
        Assert.Equal([OverlapStart, OverlapEnd], Kinds(hits));
        Assert.Equal([0.7, 1.3], hits.Select(hit => Math.Round(Math.Atan2(hit.Point.Y, hit.Point.X), 12)));
    }

    [Theory]
    [InlineData(0.99, 2)]
    [InlineData(1.01, 0)]
    public void ConcentricArcsOverlapJustWithinTheTolerance(double share, int count) =>
        Assert.Equal(count, Arc(0.1, 1.3, 1).Intersect(Arc(0.5, 2, 1 + share * 1e-9), 1e-9).Length);

    [Fact]
    public void ALineWithItsHandlesOnItsEndsOverlapsAPlainOne()
    {
        Vec2 p = (0.1, 0.3), d = (0.7, 0.9);
        CurveHit[] hits = new Cubic(p, p, p + d, p + d).Intersect(new Line(p + 0.5 * d, p + 3 * d), 1e-13);
        Assert.Equal([OverlapStart, OverlapEnd], Kinds(hits));
        Assert.Equal([(0.5, 0), (1, 0.2)], hits.Select(hit => (Math.Round(hit.T, 11), Math.Round(hit.OtherT, 11))));
    }

    [Fact]
    public void ACurveThatDoublesBackOverlapsUpToItsTurn()
    {
        CurveHit[] hits = new Line((0, 0), (4, 0)).Intersect(new PlaneBezier([(1, 1e-12), (5, 0), (1, -1e-12)]), 1e-9);
        Assert.Equal([(OverlapStart, 0.25), (OverlapEnd, 0.75)], hits.Select(hit => (hit.Kind, Math.Round(hit.T, 9))));
    }

    [Theory]
    [InlineData(new double[] { 1, 1, 0, 1, 1 }, new double[] { 0, 2, 0, 0 })]
    [InlineData(new double[] { 0, 1, 1, 0 }, new double[] { 1, 0, 1, 2 })]
    [InlineData(new double[] { 2, 1, 1, 2 }, new double[] { 1, 0, 2, 1 })]
    public void CurvesThatTurnBackOnOneLineDoNotCross(double[] first, double[] second)
    {
        static PlaneBezier OnLine(double[] xs) => new([.. xs.Select(x => new Vec2(0.8 * x + 0.1, 0.6 * x + 0.3))]);
        Assert.Equal([Tangent], Kinds(OnLine(first).Intersect(OnLine(second), 1e-10)));
        Assert.Equal([Tangent], Kinds(OnLine(second).Intersect(OnLine(first), 1e-10)));
    }

    [Fact]
    public void AClosedCurveDrawnTwiceOverlapsWhole()
    {
        var loop = new Cubic((0, 0), (3, 2), (-3, 2), (0, 0));
        CurveHit[] hits = loop.Intersect(new Cubic((1e-12, 0), (3, 2), (-3, 2 + 1e-12), (1e-12, 0)), 1e-9);
        Assert.Equal([(OverlapStart, 0), (OverlapEnd, 1)], hits.Where(hit => hit.Kind != Crossing)
            .Select(hit => (hit.Kind, Math.Round(hit.T))));
        Assert.Equal(2, hits.Count(hit => hit.Kind == Crossing));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.9e-6)]
    [InlineData(-0.6e-6)]
    public void ACornerIsOneCrossingWhetherItsEndsOvershootOrFallShort(double overshoot)
    {
        var (side, slope) = (new Line((-1, 0), (overshoot, 0)), new Line((-0.8 * overshoot, -0.6 * overshoot), (0.8, 0.6)));
        if (overshoot < 0) slope = new((0, 0), (0.8, 0.6));
        Assert.Equal([Crossing], Kinds(side.Intersect(slope, 1e-6)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-12)]
    public void ASmoothJointIsOneTangentAtTheEnds(double gap)
    {
        (Cubic left, Cubic right) = Arch.Split(0.37);
        CurveHit hit = Assert.Single(left.Intersect(new Cubic(right.P0 + (gap, 0), right.P1, right.P2, right.P3), 1e-9));
        Assert.Equal((1, 0, Tangent), (hit.T, hit.OtherT, hit.Kind));
    }

    [Fact]
    public void ALineAlongACuspIsATangent()
    {
        var cusp = new Cubic((0, 0), (1, 1), (0, 1), (1, 0));
        CurveHit hit = Assert.Single(cusp.Intersect(new Line((0.5, -1), (0.5, 2)), 1e-12));
        Assert.Equal(Tangent, hit.Kind);
        Assert.Equal(0.5, hit.T, 1e-4);
    }

    [Fact]
    public void AShallowCrossingStaysACrossing()
    {
        CurveHit hit = Assert.Single(new Line((0, 0), (1, 0)).Intersect(new Line((0, -1e-8), (1, 3e-8)), 1e-12));
        Assert.Equal((0.25, Crossing), (Math.Round(hit.T, 7), hit.Kind));
    }

    [Fact]
    public void ACurveThatIsOnePointTouches()
    {
        Vec2 p = Arch.PointAt(0.3) + (0, 1e-10);
        var dot = new Cubic(p, p, p, p);
        Assert.Equal([(0.3, 0, Tangent)], Arch.Intersect(dot, 1e-9).Select(hit => (Math.Round(hit.T, 9), hit.OtherT, hit.Kind)));
        Assert.Equal([(0, 0.3, Tangent)], dot.Intersect(Arch, 1e-9).Select(hit => (hit.T, Math.Round(hit.OtherT, 9), hit.Kind)));
        Assert.Equal([new(0, 0, p, Tangent)], dot.Intersect(dot, 0));
    }

    [Theory]
    [InlineData(1e3)]
    [InlineData(double.MaxValue)]
    public void AHugeToleranceGivesTheClosestApproach(double tolerance)
    {
        CurveHit hit = Assert.Single(new Cubic((0, 0), (1, 2), (2, 2), (3, 0)).Intersect(new Line((0, 4), (5, 4)), tolerance));
        Assert.Equal((0.5, 0.3, Tangent), (Math.Round(hit.T, 9), Math.Round(hit.OtherT, 9), hit.Kind));
    }

    [Theory]
    [InlineData(1e-200, 0)]
    [InlineData(1e200, 0)]
    [InlineData(1, 1e9)]
    public void ScaleAndPlaceDoNotMatter(double scale, double offset)
    {
        Vec2 At(double x, double y) => new(x * scale + offset, y * scale + offset);
        var arch = new Cubic(At(0, 0), At(1, 2), At(2, 2), At(3, 0));
        Assert.Equal([Tangent], Kinds(arch.Intersect(new Line(At(0, 1.5001), At(3, 1.5001)), 2e-4 * scale)));
        Assert.Empty(arch.Intersect(new Line(At(0, 1.5003), At(3, 1.5003)), 2e-4 * scale));
    }

    [Theory]
    [InlineData(1e12)]
    [InlineData(1e250)]
    public void ExtremeWeightsFollowTheControlPolygon(double weight)
    {
        var spike = new PlaneBezier([(0, 0), (1, 1), (2, 0)], [1, weight, 1]);
        Assert.Equal([Crossing], Kinds(spike.Intersect(new Line((-1, 0.5), (0.5 - 1e-10, 0.5)), 1e-9)));
        Assert.Equal([OverlapStart, OverlapEnd], Kinds(spike.Intersect(new Line((0.25, 0.25), (0.75, 0.75)), 1e-9)));
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        var far = new Line((1e6, 0), (1e6, 1));
        Assert.All([-1, double.NaN, double.PositiveInfinity], bad =>
            Assert.Throws<ArgumentOutOfRangeException>(() => Arch.Intersect(far, bad)));
        Assert.Throws<ArgumentNullException>(() => Arch.Intersect((PlaneBezier)null!, 1));
        var error = Assert.Throws<ArgumentException>(() => Arch.Intersect(new Line((0, 50), (300, 50)), 1e-9, new CurveHit[1]));
        Assert.Contains("34 always suffices", error.Message, StringComparison.Ordinal);
    }

    private static HitKind[] Kinds(CurveHit[] hits) => [.. hits.Select(hit => hit.Kind)];

    private static Conic Arc(double from, double to, double radius)
    {
        double weight = Math.Cos((to - from) / 2);
        return new(Polar(from, radius), Polar((from + to) / 2, radius / weight), Polar(to, radius), 1, weight, 1);

        static Vec2 Polar(double angle, double length) => (length * Math.Cos(angle), length * Math.Sin(angle));
    }
}
