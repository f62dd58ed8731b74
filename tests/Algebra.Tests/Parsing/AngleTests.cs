using CsCheck;

namespace Implicit.Algebra.Tests;

public class AngleTests
{
    private static readonly (string Name, Func<double, double> Value)[][] Kinds =
    [
        [
            ("sin", Math.Sin), ("cos", Math.Cos), ("tan", Math.Tan),
            ("csc", x => 1 / Math.Sin(x)), ("sec", x => 1 / Math.Cos(x)), ("cot", x => 1 / Math.Tan(x)),
        ],
        [
            ("sinh", Math.Sinh), ("cosh", Math.Cosh), ("tanh", Math.Tanh), ("exp", Math.Exp),
            ("csch", x => 1 / Math.Sinh(x)), ("sech", x => 1 / Math.Cosh(x)), ("coth", x => 1 / Math.Tanh(x)),
        ],
    ];

    [Theory]
    [InlineData("cos(t)", "sin(2t)")]
    [InlineData("cost", "sin2t")]
    [InlineData("cos t", "2 sin t cos t")]
    [InlineData("x == Cos[t]", "y == Sin[2 t]")]
    [InlineData(@"Cos[\[Theta]]", @"Sin[2 \[Theta]]")]
    [InlineData(@"\cos\theta", @"2\sin\theta(\cos\theta)")]
    [InlineData(@"\cos\frac\varphi2", @"\operatorname{sin}{\left(\phi \right)}")]
    [InlineData(@"\cos\frac{1}{3}t", @"\sin\frac{2t}{3}")]
    [InlineData("cosθ", "2tanθ cos²θ")]
    [InlineData("1 - 2sin^2(t/2)", @"2\cos^{2}t/\cot t")]
    [InlineData("cos(2 pi t)", "sin 4πt")]
    [InlineData("cos ωt", "sin 2ωt")]
    [InlineData("sin(t + pi/2)", "cos(2t - 5Pi/2)")]
    [InlineData("cos(t + pi/7)", "sin(2t + 2pi/7)")]
    [InlineData("cos(0.3t + 1)", "sin(0.6t + 2)")]
    [InlineData("1/sec(-t)", "2cos(pi/3) tan(5pi/4) exp(0)/csc(2t)")]
    public void EverySpellingOfTheFigureEightMeansTheSame(string x, string y) =>
        Assert.Equal("4*x^4 - 4*x^2 + y^2", Parametrization.Affine(x, y).Implicitize().Polynomial.ToString());

    [Theory]
    [InlineData("x^2 + y^2 - 1", "cos t, sin t")]
    [InlineData("(x^2 + y^2)^2 - 8(x^3 - 3x y^2) + 18(x^2 + y^2) - 27", "2cos t + cos 2t, 2 sin t - sin 2t")]
    [InlineData("(x^2 + y^2 - x)^2 - x^2 - y^2", "cost(1 + cost), sint(1 + cost)")]
    [InlineData("(x^2 + y^2 - 1)^3 + 27x^2 y^2", "cos(t)^3, sin^3 t")]
    [InlineData("x^2 - y^2 - 1", "(e^t + E^(-t))/2, sinht")]
    [InlineData("x^2 y - 1", @"exp(t), \mathrm{e}^{-2t}")]
    [InlineData("4y^3 + 2x^2 - 3y - 1", "sin(3t + pi/4), sin(2t)")]
    [InlineData("(x^2 + y^2) z - 2x y", "ucos(v), usin(v), sin(2v)")]
    [InlineData("x^2 + y^2 - z^2 - 1", "cosh u cos v, cosh u sin v, sinh u")]
    [InlineData("x^2 + y^2 + z^2 - 2x y z - 1", "cos u, cos v, cos(u + v)")]
    public void AClassicalShapeHasItsKnownEquation(string expected, string list) =>
        Assert.Equal(Polynomial.Parse(expected).Normalized(), Parametrization.Affine(list).Implicitize().Polynomial);

    [Fact]
    public void TheEquationVanishesWhereTheFunctionsOfDoublesPutTheCurve()
    {
        var summand = Gen.Select(Gen.Int[0, 41], Gen.OneOfConst(-2, -1, 1, 2, 3), Gen.Int[-3, 3]).Array[1, 2];
        Gen.Select(summand.Array[2], Gen.Bool, Gen.Int[1, 3], Gen.Int[0, 2]).Holds(input =>
        {
            (var formulas, bool isHyperbolic, int divisor, int shift) = input;
            var kind = Kinds[isHyperbolic ? 1 : 0];
            (string Text, double Value) Summand((int Function, int Multiple, int Quarters) one, int k)
            {
                (string name, Func<double, double> function) = kind[one.Function % kind.Length];
                int quarters = isHyperbolic ? 0 : one.Quarters;
                return (
                    FormattableString.Invariant($"{k + 1}{name}({one.Multiple}(t + {shift})/{divisor} + {quarters}pi/2)"),
                    (k + 1) * function(one.Multiple * (0.37 + shift) / divisor + quarters * Math.PI / 2));
            }

            (string Text, double Value)[][] parts = [.. formulas.Select(formula => formula.Select(Summand).ToArray())];
            string[] texts = [.. parts.Select(part => string.Join(" + ", part.Select(one => one.Text)))];
            Polynomial equation = Parametrization.Affine(texts).Implicitize().Polynomial;
            double[] point = [.. equation.Variables.Select(name => parts[name[0] - 'x'].Sum(one => one.Value))];
            double[] terms = [.. equation.Terms.Select(term =>
                point.Zip(term.Exponents, (x, power) => Math.Pow(x, power)).Aggregate(term.Coefficient.ToDouble(), (a, b) => a * b))];
            Assert.InRange(Math.Abs(terms.Sum()), 0, 1e-10 * terms.Sum(Math.Abs));
        }, 150);
    }

    [Fact]
    public void AFunctionOfAMultipleOfPiHasItsValueIfThatIsRational()
    {
        foreach ((string name, Func<double, double> function) in Kinds[0])
        {
            for (int twelfths = -25; twelfths <= 25; twelfths++)
            {
                string formula = FormattableString.Invariant($"{name}({twelfths}pi/12)");
                double twice = 2 * function(twelfths * Math.PI / 12);
                if (Math.Abs(twice) < 5 && Math.Abs(twice - Math.Round(twice)) < 1e-9)
                    Assert.Equal(new Rational((long)Math.Round(twice), 2), Parametrization.Affine(formula, "t").Coordinates[0].Evaluate());
                else
                    Assert.Throws<FormulaException>(() => Parametrization.Affine(formula, "t"));
            }
        }
    }

    [Fact]
    public void ASpaceCurveTakesAngles()
    {
        var viviani = SpaceCurve.Of(Parametrization.Affine("1 + cos t", "sin t", "2 sin(t/2)"));
        Assert.Equal([2, 2], viviani.Equations().Select(equation => equation.Degree));
        Assert.True(viviani.Contains([new(18, 25), new(24, 25), new(8, 5)]));
        Assert.False(viviani.Contains([new(18, 25), new(24, 25), new(6, 5)]));
    }

    [Theory]
    [InlineData("cos t, sin 2t", "t", "tan(1/2*t)")]
    [InlineData("cos(-2x/3), sin x", "s", "tan(1/6*x)")]
    [InlineData("cosh(2t + 2), e^(t + 1)", "t", "exp(t + 1)")]
    public void TheMapTellsWhatItsParameterStandsFor(string list, string parameter, string meaning) =>
        Assert.Equal(new(parameter, meaning), Assert.Single(Parametrization.Affine(list).Substitutions));

    [Theory]
    [InlineData("1 + cosh t", 5, "both in a circular function and in a hyperbolic")]
    [InlineData("1 + sin(t^2)", 5, "not a sum of multiples")]
    [InlineData("sin(1/t)", 1, "not a sum of multiples")]
    [InlineData("sin(sin t)", 1, "inside another")]
    [InlineData("sin(pi t)", 1, "no fixed fraction")]
    [InlineData("sin(a t)", 1, "no fixed fraction")]
    [InlineData("sin(t + pi/5)", 1, "1/5*π, which are not rational")]
    [InlineData("sin(t + c)", 1, "constant c")]
    [InlineData("sin(t) cos(1)", 8, "not a rational number")]
    [InlineData("pi sin t", 1, "Pi is not")]
    [InlineData("sin t/2", 6, "unclear")]
    [InlineData("sin t^2", 6, "unclear")]
    [InlineData("sin t r", 7, "unclear")]
    [InlineData("sin2(t)", 5, "unclear")]
    [InlineData("2 + sin", 5, "needs an argument")]
    [InlineData("sin^-1 t", 5, "inverse")]
    [InlineData("sin⁻¹(t)", 4, "inverse")]
    [InlineData("asin(t)", 1, "inverse")]
    [InlineData("asec(t)", 1, "inverse")]
    [InlineData("sinc(t)", 1, "unknown function")]
    [InlineData("bsint", 1, "'bsint' reads as one name")]
    [InlineData("sin tcos t", 1, "'tcos' reads as one name")]
    [InlineData("ln(t)", 1, "exp(u) for t")]
    [InlineData("1/(1/(sin^2 t + cos^2 t - 1))", 6, "denominator is zero")]
    [InlineData("sin 257t", 1, "more than 256 times")]
    [InlineData("sin(1e999 t)", 1, "more than 256 times")]
    [InlineData("cos(200t)^50", 1, "too long")]
    public void AnErrorGivesItsColumnAndCause(string formula, int column, string cause)
    {
        var error = Assert.Throws<FormulaException>(() => Parametrization.Affine("cos t", formula));
        Assert.Contains(cause, error.Message);
        Assert.Equal((1, column), (error.FormulaIndex, error.Column));
    }

    [Theory]
    [InlineData("u cos v, u sin v, v")]
    [InlineData("a cos v, a sin v, b v")]
    public void AHelixIsNotAlgebraic(string list) =>
        Assert.Contains("v stands both inside", Assert.Throws<FormulaException>(() => Parametrization.Affine(list)).Message);

    [Fact]
    public void TheAnglesOfAMapAreLimitedInNumber()
    {
        static string Series(int count) => string.Join(" + ", Enumerable.Range(1, count).Select(k => $"cos(t + {2 * k}pi)"));
        Assert.Equal("x - 64*y", Parametrization.Affine(Series(64), "cos(t + 2pi)").Implicitize().Polynomial.ToString());
        Assert.Contains("at most 64", Assert.Throws<FormulaException>(() => Parametrization.Affine(Series(65), "1")).Message);
    }
}
