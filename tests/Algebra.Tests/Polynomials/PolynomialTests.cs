using CsCheck;

namespace Implicit.Algebra.Tests;

public class PolynomialTests
{
    private static readonly (string, Rational)[] Point = [("x", new(7, 3)), ("w", -5), ("s1", new(2, 11)), ("θ", 13)];

    private static readonly Gen<Polynomial> Any =
        Gen.Select(Maps.Sparse(3, "x", "w"), Maps.Sparse(2, "s1", "θ", "x"), Gen.Int[1, 9], (a, b, divisor) => a + b / divisor);

    [Fact]
    public void PrintedPolynomialsReadBack() => Any.Holds(polynomial => Assert.Equal(polynomial, Polynomial.Parse(polynomial.ToString())));

    [Fact]
    public void ArithmeticAgreesWithThatOfValues() => Gen.Select(Any, Any).Holds(pair =>
    {
        (Polynomial a, Polynomial b) = pair;
        (Rational x, Rational y) = (a.Evaluate(Point), b.Evaluate(Point));
        Assert.Equal(x * x * x - x * y + y, (a.Pow(3) - a * b + b).Evaluate(Point));
        Assert.Equal(a.Evaluate([("x", y), .. Point[1..]]), a.Substitute(("x", b)).Evaluate(Point));
        Assert.Equal(a.Derivative("x") * b + a * b.Derivative("x"), (a * b).Derivative("x"));
    });

    [Fact]
    public void SubstitutionIsSimultaneous() => Assert.Equal(
        "y^2 - x", Polynomial.Parse("x^2 - y").Substitute(("x", Polynomial.Variable("y")), ("y", Polynomial.Variable("x"))).ToString());

    [Fact]
    public void TheGcdFindsAPlantedFactor() => Gen.Select(Any, Any).Where(pair => !(pair.Item1 * pair.Item2).IsZero).Holds(pair =>
    {
        (Polynomial common, Polynomial other) = pair;
        Assert.Equal(common.Normalized(), PolynomialGcd.Of(common * other, common * (other + 1), Work.Unlimited()));
    }, 20);

    [Fact]
    public void TheNormalFormHasCoprimeIntegersAndAPositiveFirstTerm() =>
        Assert.Equal("4*y^2 - 6*x + 3", Polynomial.Parse("x - 2/3 y^2 - 0.5").Normalized().ToString());

    [Fact]
    public void MisuseIsRefused()
    {
        Assert.Throws<FormulaException>(() => Polynomial.Parse("1/x"));
        Assert.Throws<ArgumentException>(() => Polynomial.Variable("st"));
        Assert.Throws<ArgumentException>(() => Polynomial.Variable("ϑ"));
        Assert.Throws<ArgumentException>(() => Polynomial.Parse("x + y").Evaluate(("x", 1)));
        Assert.Throws<ArgumentOutOfRangeException>(() => Polynomial.One.Pow(-1));
    }
}
