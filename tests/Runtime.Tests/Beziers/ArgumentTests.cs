using static Implicit.Runtime.Tests.Expect;

namespace Implicit.Runtime.Tests;

public class ArgumentTests
{
    private static readonly Plane Arch = Plane.Of((0, 0), (1, 2), (2, 3), (3, 0));

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void WhatIsNotFiniteIsRefusedByName(double bad)
    {
        Refusal("p1", () => _ = new Line((0, 0), (1, bad)));
        Refusal("p0", () => _ = new SpaceLine((0, 0, bad), (1, 1, 1)));
        Refusal("points", () => _ = new Line([(0, 0), (bad, 1)]));
        Refusal("points", () => _ = new PlaneBezier([(0, 0), (bad, 1)]));
        Refusal("points", () => _ = new SpaceBezier([(0, 0, 0), (1, 1, bad)]));
        Refusal("t", () => new Cubic(Arch.Points).Split(bad));

        Draw.AnyCurve(6).Holds(100, drawn => Assert.All(drawn.Both, curve =>
        {
            Refusal("t", () => curve.PointAt(bad));
            Refusal("t", () => curve.TangentAt(bad));
            Refusal("tolerance", () => curve.TryInvert(drawn.Points[0], bad, out _));
            Refusal("tolerance", () => curve.Invert(drawn.Points[0], bad, new double[7]));
            Refusal("xs", () => curve.Evaluate([0, 0, bad, 0, 0], new double[5], new double[5]));
            Refusal("ys", () => curve.Evaluate(new double[5], [0, 0, 0, 0, bad], new double[5]));
            Vec2 p = drawn.Degree % 2 == 0 ? (bad, 0) : (0, bad);
            Action[] queries =
            [
                () => curve.Evaluate(p), () => curve.Gradient(p), () => curve.Side(p), () => curve.Winding(p), () => curve.Nearest(p),
                () => curve.Sylvester(p, new double[144]), () => curve.TryInvert(p, 1, out _), () => curve.Invert(p, 1, new double[7]),
            ];
            Assert.All(queries, query => Refusal("p", query));
        }));

        Draw.SpaceCurve().Holds(30, drawn => Assert.All(drawn.Both, curve =>
        {
            Refusal("t", () => curve.PointAt(bad));
            Refusal("t", () => curve.TangentAt(bad));
            Refusal("p", () => curve.Nearest((0, 0, bad)));
            Refusal("p", () => curve.TryInvert((0, 0, bad), 1, out _));
            Refusal("p", () => curve.Invert((0, 0, bad), 1, new double[7]));
            Refusal("origin", () => curve.IntersectPlane((0, 0, bad), (0, 0, 1)));
            Refusal("normal", () => curve.IntersectPlane((0, 0, 0), (0, bad, 1)));
        }));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void AWeightMustBePositiveAndFinite(double bad)
    {
        Refusal("w1", () => _ = new RationalLine((0, 0), (1, 1), 1, bad));
        Refusal("weights", () => _ = new RationalCubic(Arch.Points, [1, bad, 1, 1]));
        Refusal("weights", () => _ = new PlaneBezier(Arch.Points, [1, bad, 1, 1]));
        Refusal("weights", () => _ = new SpaceBezier(new Vec3[2], [1, bad]));
    }

    [Fact]
    public void AWrongCountIsRefused()
    {
        Refusal("points", () => _ = new Quadratic(Arch.Points));
        Refusal("points", () => _ = new Sextic(Arch.Points));
        Refusal("weights", () => _ = new RationalCubic(Arch.Points, [1, 1]));
        Refusal("weights", () => _ = new PlaneBezier(Arch.Points, []));
        Assert.All(Arch.Both, curve => Refusal("ys", () => curve.Evaluate(new double[2], new double[3], new double[2])));
        Assert.All(Arch.Both, curve => Refusal("values", () => curve.Evaluate(new double[2], new double[2], new double[1])));
    }

    [Fact]
    public void WhatIsOutOfRangeIsRefused()
    {
        Assert.All(Arch.Both, curve => Refusal("index", () => curve.ControlPoint(4)));
        Assert.All(Arch.Both, curve => Refusal("index", () => curve.Weight(-1)));
        Assert.All(Arch.Both, curve => Refusal("tolerance", () => curve.TryInvert((0, 0), -1e-9, out _)));
        Assert.All(Arch.Both, curve => Refusal("t", () => curve.PointAt(1e200)));
        Assert.All(Arch.Both, curve => Refusal("other", () => curve.Intersect<PlaneBezier>(null!)));
        Refusal("t", () => Arch.General.Split(1.5));
        Refusal("normal", () => new SpaceLine((0, 0, 0), (1, 1, 1)).IntersectPlane((0, 0, 0), (0, 0, 0)));
    }

    [Fact]
    public void AShortSpanSaysWhatLengthSuffices() => Assert.All(Arch.Both, curve =>
    {
        var level = new Line((0, 1), (3, 1));
        Assert.Equal(2, curve.Intersect(level, new CurveHit[2]));
        ArgumentException refusal = Assert.Throws<ArgumentException>("hits", () => curve.Intersect(level, new CurveHit[1]));
        Assert.Contains("A length of 6 always suffices", refusal.Message, StringComparison.Ordinal);
        Refusal("ts", () => curve.Invert(curve.PointAt(0.5), 1e-9, []));
        Refusal("matrix", () => curve.Sylvester((0, 0), new double[35]));
        Refusal("hits", () => new SpaceLine((0, 0, -1), (1, 1, 1)).IntersectPlane((0, 0, 0), (0, 0, 1), []));
    });

    [Fact]
    public void TheDefaultValueOfAStructIsRefused()
    {
        Assert.Throws<InvalidOperationException>(() => default(Cubic).Intersect(new Line((-1, -1), (1, 1))));
        Assert.Throws<InvalidOperationException>(() => default(Cubic).Evaluate((1, 1)));
        Assert.Throws<InvalidOperationException>(() => default(Sextic).PointAt(0));
        Assert.Throws<InvalidOperationException>(() => default(SpaceCubic).Nearest((1, 1, 1)));
    }
}
