using CsCheck;

namespace Implicit.Runtime.Tests;

/// <summary>From parameters to points and back, in the plane and in space.</summary>
public class PointTests
{
    [Fact]
    public void PointsAndTangentsAreRightToRounding() => Gen.Select(Draw.SpaceCurve(), Draw.Unit).Holds(100, drawn =>
    {
        (Space curve, double t) = drawn;
        Vec3 point = Exactly.PointAt(curve, t), tangent = (Exactly.PointAt(curve, t + 1e-7) - Exactly.PointAt(curve, t - 1e-7)) / 2e-7;
        Assert.All(curve.Both, c => Expect.Near(point, c.PointAt(t), 1e-14));
        Assert.All(curve.Both, c => Expect.Near(tangent, c.TangentAt(t), 1e-6));
        Assert.All(Shadow(curve).Both, c => Expect.Near(Shadow(point), c.PointAt(t), 1e-14));
        Assert.All(Shadow(curve).Both, c => Expect.Near(Shadow(tangent), c.TangentAt(t), 1e-6));
    });

    [Fact]
    public void EndPointsAreExact() => Draw.SpaceCurve().Holds(200, curve =>
        Assert.All(curve.Both, c => Assert.Equal((curve.Points[0], curve.Points[^1]), (c.PointAt(0), c.PointAt(1)))));

    [Fact]
    public void ControlPointsWeightsAndBoundsAreAsGiven() => Draw.SpaceCurve().Holds(50, curve => Assert.All(curve.Both, c =>
    {
        Assert.Equal(curve.Points, Enumerable.Range(0, c.Degree + 1).Select(c.ControlPoint));
        Assert.Equal(curve.Weights ?? Enumerable.Repeat(1.0, c.Degree + 1), Enumerable.Range(0, c.Degree + 1).Select(c.Weight));
        Assert.Equal((curve.Points.Min(p => p.X), curve.Points.Max(p => p.Z)), (c.Bounds.Min.X, c.Bounds.Max.Z));
    }));

    [Fact]
    public void APointOfTheCurveInvertsAndOneBesideItDoesNot() => Gen.Select(Draw.SpaceCurve(), Draw.Unit).Holds(600, drawn =>
    {
        Vec3 on = drawn.Item1.General.PointAt(drawn.Item2);
        Assert.All(drawn.Item1.Both, curve =>
        {
            Assert.True(curve.TryInvert(on, 1e-12, out double t));
            Expect.Near(on, curve.PointAt(t), 1.01e-12);
            Assert.False(curve.TryInvert(on + (1e-7, 2e-7, 3.1e-7), 1e-12, out _));
        });
        Assert.All(Shadow(drawn.Item1).Both, curve =>
        {
            Assert.True(curve.TryInvert(Shadow(on), 1e-12, out double t));
            Expect.Near(Shadow(on), curve.PointAt(t), 1.01e-12);
        });
    });

    [Fact]
    public void TwinsFindTheSamePasses() => Gen.Select(Draw.SpaceCurve(5), Draw.Unit, Gen.Int[1, 12], Draw.SpacePoint).Holds(3000, drawn =>
    {
        (Space curve, double t, int digits, Vec3 nudge) = drawn;
        double tolerance = 1.2345 * Math.Pow(10, -digits);
        Plane shadow = Shadow(curve);
        if (digits % 2 == 0 && shadow.General.SelfIntersect() is [var node, ..]) t = node.T;
        Vec3 p = curve.General.PointAt(t) + 0.5 * tolerance * nudge;
        double[] expected = new double[6], actual = new double[6];

        Assert.Equal(curve.General.Invert(p, tolerance, expected), curve.Generated.Invert(p, tolerance, actual));
        Assert.Equal(expected, actual, (a, b) => (curve.General.PointAt(a) - curve.General.PointAt(b)).Length < 1e-10);
        Assert.Equal(shadow.General.Invert(Shadow(p), tolerance, expected), shadow.Generated.Invert(Shadow(p), tolerance, actual));
        Assert.Equal(expected, actual, (a, b) => (shadow.General.PointAt(a) - shadow.General.PointAt(b)).Length < 1e-10);
    });

    [Fact]
    public void PassesAreTheStretchesThatSamplingFinds() => Gen.Select(Draw.Curve(), Draw.Point).Holds(100, drawn =>
    {
        (IPlaneCurve curve, Vec2 p) = (drawn.Item1.Generated, drawn.Item2);
        bool[] isNear = [false, .. Enumerable.Range(0, 4001).Select(i => (curve.PointAt(i / 4000.0) - p).Length <= 0.3)];
        Assert.Equal(isNear.Zip(isNear.Skip(1)).Count(step => step is (false, true)), curve.Invert(p, 0.3, new double[7]));
    });

    [Fact]
    public void NoSampleIsNearerThanTheNearestPoint() => Gen.Select(Draw.SpaceCurve(8), Draw.SpacePoint).Holds(200, drawn =>
    {
        (ISpaceCurve curve, Vec3 p) = (drawn.Item1.Generated, drawn.Item2);
        Vec3[] offsets = [.. Enumerable.Range(0, 301).Select(i => curve.PointAt(i / 300.0) - p)];
        CurvePoint3 nearest = curve.Nearest(p);
        Assert.Equal((curve.PointAt(nearest.T) - p).Length, nearest.Distance, 1e-14);
        Assert.InRange(nearest.Distance, 0, offsets.Min(offset => offset.Length) + 1e-14);
        Assert.InRange(Shadow(drawn.Item1).Generated.Nearest(Shadow(p)).Distance, 0, offsets.Min(offset => Shadow(offset).Length) + 1e-14);
    });

    [Fact]
    public void FromTheCentreOfAnArcAnyPointIsNearest() =>
        Assert.Equal(1, new RationalQuadratic((1, 0), (1, 1), (0, 1), 1, 1, 2).Nearest((0, 0)).Distance, 1e-15);

    [Theory]
    [InlineData(1e-300, 0)]
    [InlineData(1e300, 0)]
    [InlineData(1, 1e9)]
    public void InversionWorksAtAnyScaleAndPlace(double scale, double offset) =>
        Assert.All(Plane.Of((0, 0), (1, 2), (3, -1), (4, 1)).Map(p => p * scale + (offset, offset)).Both, curve =>
        {
            var ts = new double[3];
            Assert.Equal(1, curve.Invert(curve.PointAt(0.3), 1e-6 * scale, ts));
            Assert.True(curve.TryInvert(curve.PointAt(0.3), 1e-6 * scale, out ts[1]));
            ts[2] = curve.Nearest(curve.PointAt(0.3)).T;
            Assert.All(ts, t => Assert.Equal(0.3, t, 1e-6));
        });

    [Fact]
    public void SplitPartsCoverIt() => Gen.Select(Draw.SpaceCurve(), Gen.OneOf(Draw.Unit, Gen.OneOfConst(0.0, 1))).Holds(100, drawn =>
    {
        (Space curve, double t) = drawn;
        (SpaceBezier left, SpaceBezier right) = curve.General.Split(t);
        Assert.Equal((curve.Points[0], right.PointAt(0), curve.Points[^1]), (left.PointAt(0), left.PointAt(1), right.PointAt(1)));
        Expect.Near(Exactly.PointAt(curve, 0.3 * t), left.PointAt(0.3), 1e-14);
        Expect.Near(Exactly.PointAt(curve, t + 0.3 * (1 - t)), right.PointAt(0.3), 1e-14);
        Expect.Near(Shadow(right.PointAt(0.3)), Shadow(curve).General.Split(t).Right.PointAt(0.3), 1e-14);
    });

    [Fact]
    public void GeneratedTypesSplitIntoTheirOwnType()
    {
        Assert.Equal(new Quadratic((0, 0), (1, 2), (2, 2)), new Quadratic((0, 0), (2, 4), (4, 0)).Split(0.5).Left);
        Assert.Equal(new RationalSpaceLine((3, 3, 6), (4, 4, 8), 2, 3), new RationalSpaceLine((0, 0, 0), (4, 4, 8), 1, 3).Split(0.5).Right);
    }

    private static Vec2 Shadow(Vec3 p) => new(p.X, p.Y);

    private static Plane Shadow(Space curve) => new([.. curve.Points.Select(Shadow)], curve.Weights);
}
