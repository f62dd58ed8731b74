using MathNet.Numerics.LinearAlgebra.Double;

namespace Implicit.Runtime.Tests;

public class RuledEquationTests
{
    private static readonly Vec3[] Arc = [(2, 0, 0), (2, 2, 0), (0, 2, 0)];
    private static readonly double[] ArcWeights = [1, 1, 2];

    [Fact]
    public void TheEquationVanishesAndItsGradientIsNormal()
    {
        var loft = new CubicLoft(Near.Points(new(1), 3), Near.Points(new(2), 4));
        foreach ((double u, double v) in new[] { (0.3, 0.6), (0.9, 0.1), (-0.2, 1.3) })
        {
            Vec3 point = loft.PointAt(u, v), gradient = loft.Gradient(point);
            Assert.Equal(0, loft.Evaluate(point) / gradient.Length, 1e-12);
            Near.Equal(default, Vec3.Cross(gradient.Normalized(), loft.NormalAt(u, v)), 1e-10);
        }
    }

    [Fact]
    public void TheSylvesterDeterminantIsAMultipleOfTheEquation()
    {
        var loft = new CubicLoft(Near.Points(new(1), 3), Near.Points(new(2), 4));
        var matrix = new double[25];
        double[] ratios =
            [.. Near.Points(new(3), 4).Select(p => new DenseMatrix(loft.Sylvester(p, matrix), 5, matrix).Determinant() / loft.Evaluate(p))];
        Assert.All(ratios, ratio => Assert.Equal(1, ratio / ratios[0], 1e-8));
        Assert.Contains(
            "25 always suffices", Assert.Throws<ArgumentException>("matrix", () => loft.Sylvester(default, new double[24])).Message);
    }

    [Fact]
    public void AConeHasItsQuadric() => AssertProportional(
        new RationalLoft(Arc, ArcWeights, [(0, 0, 2), (0, 0, 2)], [1, 1]).Evaluate, p => p.X * p.X + p.Y * p.Y - (2 - p.Z) * (2 - p.Z));

    [Fact]
    public void ACylinderHasItsQuadric() => AssertProportional(
        new Tube(Arc, ArcWeights, [.. Arc.Select(p => p + (0, 0, 5))], ArcWeights).Evaluate, p => p.X * p.X + p.Y * p.Y - 4);

    [Fact]
    public void APlaneIsLinearHoweverOftenItIsCovered() =>
        AssertProportional(
            new CubicLoft([(0, 0, 1), (1, 2, 2), (3, 0, 4)], [(0, 5, 1), (1, 7, 2), (2, 4, 3), (4, 6, 5)]).Evaluate, p => p.X - p.Z + 1);

    [Fact]
    public void ACurveHasNoEquation() => Assert.Contains(
        "only a curve", Assert.Throws<InvalidOperationException>(() => new Tube(Arc, Arc).Evaluate(default)).Message);

    private static void AssertProportional(Func<Vec3, double> evaluate, Func<Vec3, double> known)
    {
        double[] ratios = [.. Near.Points(new(4), 6).Select(p => evaluate(p) / known(p))];
        Assert.All(ratios, ratio => Assert.Equal(1, ratio / ratios[0], 1e-12));
    }
}

[RuledPatch(2, 2, Rational = true)]
internal readonly partial struct Tube { }
