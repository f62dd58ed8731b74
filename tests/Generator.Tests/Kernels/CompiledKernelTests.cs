using Implicit.Algebra;
using static Implicit.Generator.Tests.Shapes;

namespace Implicit.Generator.Tests;

/// <summary>Kernels are compiled as a user's build would, and held against the exact equation of the curve.</summary>
public class CompiledKernelTests
{
    private static readonly Vec2[] Points = [(0, 0), (1, 5), (4, -3), (7, 6), (9, -2)];
    private static readonly double[] Weights = [1, 2, 0.5, 3, 1];

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, true)]
    [InlineData(3, false)]
    [InlineData(4, false)]
    public void TheKernelsAgreeWithTheExactEquation(int degree, bool isRational)
    {
        IPlaneCurve[] curves = Generate($$"""
            [BezierCurve({{degree}}, Rational = {{(isRational ? "true" : "false")}})] public readonly partial struct C { }
            static class Probe
            {
                static IPlaneCurve[] Run(Vec2[][] polygons, double[] w) =>
                    polygons.Select(p => (IPlaneCurve)new C(p{{(isRational ? ", w" : "")}})).ToArray();
            }
            """).Call<IPlaneCurve[]>(
            new[] { Points[..(degree + 1)], [.. Points[..(degree + 1)].Select(p => new Vec2(p.Y - 0.3, p.X + 0.4))] },
            Weights[..(degree + 1)]);

        Polynomial equation = curves[0].ToParametrization().Implicitize().Polynomial;
        double factor = curves[0].Evaluate((3, 11)) / Exactly(equation, (3, 11));
        Assert.Equal(1, curves[0].Evaluate((-2, 1.25)) / (factor * Exactly(equation, (-2, 1.25))), 1e-10);
        Assert.Equal(1, curves[0].Gradient((-2, 1.25)).Y / (factor * Exactly(equation.Derivative("y"), (-2, 1.25))), 1e-10);

        // Across each hit the other curve changes sides.
        CurveHit[] hits = curves[0].Intersect(curves[1]);
        Assert.NotEmpty(hits);
        Assert.All(hits, hit => Assert.Equal(-1, SideAt(hit.OtherT - 1e-10) * SideAt(hit.OtherT + 1e-10)));

        int SideAt(double t) => Math.Sign(Exactly(equation, curves[1].PointAt(t)));
    }

    private static double Exactly(Polynomial polynomial, Vec2 p) =>
        polynomial.Evaluate(("x", Rational.FromDouble(p.X)), ("y", Rational.FromDouble(p.Y))).ToDouble();
}
