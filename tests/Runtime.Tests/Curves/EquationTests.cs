using CsCheck;
using Implicit.Algebra;

namespace Implicit.Runtime.Tests;

public class EquationTests
{
    private static readonly Vec2 Far = new(2, 3);

    [Fact]
    public void SideIsTheSignOfTheResultantEvenWithinARounding() => Gen.Select(Draw.Curve(4), Draw.Unit).Holds(60, drawn =>
    {
        (Plane curve, double t) = drawn;
        Vec2 rounded = curve.General.PointAt(t);
        int expected = Resultant(curve, rounded).Sign * Resultant(curve, Far).Sign;
        Assert.All(curve.Both, c => Assert.Equal(expected, c.Side(rounded) * c.Side(Far)));
    });

    [Fact]
    public void EvaluateIsAMultipleOfTheResultant() => Gen.Select(Draw.Curve(5), Draw.GridPoint).Holds(30, drawn =>
    {
        (Plane curve, Vec2 p) = drawn;
        double ratio = (Resultant(curve, p) / Resultant(curve, Far)).ToDouble();
        Assert.All(curve.Both, c => Assert.Equal(ratio, c.Evaluate(p) / c.Evaluate(Far), 1e-7 * (1 + Math.Abs(ratio))));
    });

    [Fact]
    public void TwinsHaveTheSameEquation() => Gen.Select(Draw.AnyCurve(6), Draw.Point).Holds(300, drawn =>
    {
        (Plane curve, Vec2 p) = drawn;
        (IPlaneCurve generated, PlaneBezier general) = (curve.Generated, curve.General);
        double size = Math.Abs(general.Evaluate(Far)) + Math.Abs(general.Evaluate(p)) + general.Gradient(p).Length;
        Assert.Equal(general.Side(p), generated.Side(p));
        Assert.Equal(general.Evaluate(p), generated.Evaluate(p), 1e-6 * size);
        Expect.Near(general.Gradient(p), generated.Gradient(p), 1e-6 * size);
    });

    [Fact]
    public void SideIsZeroOnTheCurveWhateverItsTrueDegree() => Draw.GridPoint.Array[2, 7].Holds(200, points =>
        Assert.All(Plane.Of(points).Both, curve => Assert.Equal(0, curve.Side(Exactly.PointAt(Plane.Of(points), 0.375)))));

    [Fact]
    public void TheGradientIsTheSlopeOfTheEquation() => Gen.Select(Draw.Curve(), Draw.Point).Holds(60, drawn =>
    {
        (IPlaneCurve curve, Vec2 p) = (drawn.Item1.Generated, drawn.Item2);
        Expect.Near(new(Slope((1e-5, 0)), Slope((0, 1e-5))), curve.Gradient(p), 1e-5 * curve.Gradient(p).Length);

        double Slope(Vec2 step) => (curve.Evaluate(p + step) - curve.Evaluate(p - step)) / 2e-5;
    });

    [Fact]
    public void ABatchOfAnyLengthHasTheValuesOfItsPoints() => Gen.Select(Draw.AnyCurve(6), Draw.Point.Array[0, 31]).Holds(150, drawn =>
        Assert.All(drawn.Item1.Both, curve =>
        {
            Vec2[] points = drawn.Item2;
            var values = new double[points.Length];
            curve.Evaluate([.. points.Select(p => p.X)], [.. points.Select(p => p.Y)], values);
            double size = points.Append(Far).Max(p => Math.Abs(curve.Evaluate(p)));
            Assert.All(points, (p, i) => Assert.Equal(curve.Evaluate(p), values[i], 1e-7 * size));
        }));

    [Fact]
    public void ABatchMayOverwriteItsCoordinates() => Assert.All(Plane.Of((0, 0), (1, 2), (3, -1), (4, 1)).Both, curve =>
    {
        double[] xs = [1, 2, 3, 4, 5], ys = [0, 1, 0, 1, 7];
        double last = curve.Evaluate((5, 7));
        curve.Evaluate(xs, ys, xs);
        Assert.Equal(last, xs[4], 1e-12 * Math.Abs(last));
    });

    [Fact]
    public void ValuesNearACurveOfHighDegreeAreModerate() => Draw.Point.Array[13].Holds(1, points =>
        Assert.InRange(Math.Abs(new PlaneBezier(points).Evaluate((0.3, 0.4))), 1e-20, 100));

    [Fact]
    public void AFarPointOverflowsToInfinityOfTheRightSign() => Assert.All(Plane.Of((0, 0), (1, 2), (3, -1), (4, 3)).Both, curve =>
    {
        var values = new double[1];
        curve.Evaluate([1e300], [-1e300], values);
        double expected = curve.Side((1e300, -1e300)) * double.PositiveInfinity;
        Assert.Equal((expected, expected), (curve.Evaluate((1e300, -1e300)), values[0]));
    });

    [Fact]
    public void ACubicThatIsAParabolaHasTheParabolasEquation() => Assert.All(Plane.Of((0, 0), (1, 0), (2, 3), (3, 9)).Both, curve =>
        Assert.Equal(7 - 5 * 5, curve.Evaluate((5, 7)) / curve.Evaluate((0, 1)), 1e-12));

    [Fact]
    public void AStraightCurveIsPositiveOnItsLeft()
    {
        Plane[] straight = [Plane.Of((0, 0), (3, 1)), Plane.Of((0, 0), (0, 0), (6, 2), (3, 1)), new([(0, 0), (3, 1)], [1, 5])];
        Assert.All(straight.SelectMany(curve => curve.Both), curve =>
            Assert.Equal((1, 0, -1, 1), (curve.Side((0, 1)), curve.Side((9, 3)), curve.Side((1, 0)), Math.Sign(curve.Evaluate((0, 1))))));
    }

    [Fact]
    public void ACurveThatIsOnePointGivesTheSquaredDistance() => Assert.All(Plane.Of((1, 2), (1, 2), (1, 2)).Both, curve =>
        Assert.Equal((0, 25, 1), (curve.Evaluate((1, 2)), curve.Evaluate((4, 6)), curve.Side((4, 6)))));

    [Fact]
    public void TheSylvesterMatrixIsTheTextbooks() => Gen.Select(Draw.GridCurve(6), Draw.GridPoint).Holds(100, drawn =>
        Assert.All(drawn.Item1.Both, curve =>
        {
            double[] matrix = [.. Enumerable.Repeat(double.NaN, 4 * curve.Degree * curve.Degree)];
            curve.Sylvester(drawn.Item2, matrix);
            Assert.Equal(Exactly.Sylvester(drawn.Item1, drawn.Item2).SelectMany(row => row).Select(entry => entry.ToDouble()), matrix);
        }));

    [Fact]
    public void TheParametrizationOfAnArcImplicitizesToItsCircle() => Assert.All(new Plane([(1, 0), (1, 1), (0, 1)], [1, 1, 2]).Both, arc =>
        Assert.Equal("x^2 + y^2 - 1", arc.ToParametrization().Implicitize().Polynomial.ToString()));

    private static Rational Resultant(Plane curve, Vec2 p) => Exactly.Determinant(Exactly.Sylvester(curve, p));
}
