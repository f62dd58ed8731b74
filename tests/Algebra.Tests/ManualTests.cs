namespace Implicit.Algebra.Tests;

/// <summary>The code of docs/equations.md.</summary>
public class ManualTests
{
    [Fact]
    public void AnEquation()
    {
        var folium = Parametrization.Affine("3t/(1+t^3)", "3t^2/(1+t^3)");
        ImplicitEquation equation = folium.Implicitize();
        string text = equation.Polynomial.ToString();                                         // x^3 + y^3 - 3*x*y
        Rational value = equation.Polynomial.Evaluate(("x", new Rational(1, 2)), ("y", 1));   // -3/8

        Assert.Equal(("x^3 + y^3 - 3*x*y", new Rational(-3, 8)), (text, value));
    }

    [Fact]
    public void LongWork()
    {
        var surface = Parametrization.Projective("s^2*t", "t^2*u", "s*u^2", "s^3+t^3+u^3");
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(5));
        var progress = new Progress<double>(fraction => Console.Error.Write($"\r{fraction:P0}"));
        ImplicitEquation equation = surface.WithWorkLimit(1e13).Implicitize(progress, timeout.Token);

        Assert.Equal(Example.Named("no-base-point").Equation, equation.Polynomial.ToString());
    }

    [Fact]
    public void Constants()
    {
        var ellipse = Parametrization.Affine("a cos t", "b sin t");
        string text = ellipse.Implicitize().ToString();                    // x^2*b^2 + y^2*a^2 - a^2*b^2 = 0
        var parabola = Parametrization.Affine(["v t", "h - 5t^2"], parameters: ["t"]);
        IReadOnlyList<string> constants = parabola.Constants;              // h, v

        Assert.Equal(("x^2*b^2 + y^2*a^2 - a^2*b^2 = 0", "h, v"), (text, string.Join(", ", constants)));
    }

    [Fact]
    public void AMatrix()
    {
        var sphere = Parametrization.Projective("2s", "2t", "s^2 + t^2 - 1", "s^2 + t^2 + 1");
        var complex = ApproximationComplex.Of(sphere);
        LinearMatrix matrix = complex.Representation;                                    // 3 x 4
        bool isOnIt = complex.Contains([new Rational(3, 5), 0, new Rational(4, 5)]);     // true
        Polynomial determinant = complex.Determinant();                                  // x^2 + y^2 + z^2 - w^2

        Assert.Equal((3, 4, true, "x^2 + y^2 + z^2 - w^2"), (matrix.Rows, matrix.Columns, isOnIt, determinant.ToString()));
    }
}
