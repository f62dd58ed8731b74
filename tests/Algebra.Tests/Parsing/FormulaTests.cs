using System.Globalization;

namespace Implicit.Algebra.Tests;

public class FormulaTests
{
    [Theory]
    [InlineData("3*t/(1+t**3)", "3*t**2/(1+t**3)")]
    [InlineData("3T/(1+T^3)", "3T^2/(1+T^3)")]
    [InlineData(" 3 t / (1 + t³) ", "3·t²/(1 + t³)")]
    [InlineData("1.5u/(0.5+.5u^3)", "−3u^2/(−1−u^3)")]
    [InlineData("3x/(1+x^3)", "3x*x/((1+x)(1-x+x^2))")]
    [InlineData("x = 3θ/(1+θ^3)", "y = 3ϑ^2/(1+θ^3)")]
    [InlineData("Y(theta) := 3theta^2/(1+theta^3);", "X(theta) := 3theta/(1+theta^3);")]
    [InlineData("3s1/(1+s_1^3),", "3s₁^{2}/[1+s1^3]")]
    [InlineData("𝑥 = 3𝑡/(1+𝑡³)", "𝑦 = 3×𝐭²÷(1+t³)")]
    [InlineData("3𝜃/(1+𝜃³)", "3θ²(1+θ³)⁻¹")]
    [InlineData("\uFEFFx = ３ｔ／（１＋ｔ＾３）", "30e-1\u00A0t^2 /\r\n\t(1 + t^3)")]
    [InlineData("3s*t^2/(s^3+t^3)", "3s^2t/(s^3+t^3)")]
    [InlineData("x == 3t/(1+t^3)", "y[t_] := 3t^2/(1+t^3).")]
    [InlineData(@"$x\left(t\right) = \frac{3t}{1+t^{3}}$", @"y &= 3\,t^2 \cdot \dfrac 1{\left[1+t^3\right]}")]
    [InlineData(@"\(\frac{6\theta_{1}}2 \div (1+\theta_1^3)\)", @"\frac31 \times \vartheta_1^2 / \left\{1+θ1^3\right\}")]
    public void EverySpellingOfTheFoliumMeansTheSame(string x, string y) =>
        Assert.Equal("x^3 + y^3 - 3*x*y", Parametrization.Affine(x, y).Implicitize().Polynomial.ToString());

    [Theory]
    [InlineData("{t^2,2t^3}")]
    [InlineData(" [t^2, 2t^3];")]
    [InlineData("(t^2; 2t^3;)")]
    [InlineData("t^2, 2t^3")]
    [InlineData("(t)(t), (2)(t^3)")]
    [InlineData("{y == 2t^3, x == t^2}")]
    [InlineData("r(t) = <t^2, 2t^3>")]
    [InlineData("(x, y) = （t^2，2t^3）")]
    [InlineData("\uFEFF\r\nx = t^2\r\n\r\ny = t^3 +\r\n  t^3\r\n")]
    [InlineData(@"\mathbf{r}(t) = \left\langle t^2, 2t^3 \right\rangle")]
    [InlineData(@"\begin{cases} x = t^2, \\ y = 2t^3. \end{cases}")]
    [InlineData(@"\left\{ \begin{array}{rl} x &= t^2 \\ y &= 2t^3 \\ \end{array} \right.")]
    public void AWholeMapMayBeOneList(string list) => Assert.Equal("(t^2 : 2*t^3 : 1)", Parametrization.Affine(list).ToString());

    [Theory]
    [InlineData("{t, 𝑡 + }", 9, "ends")]
    [InlineData("{t, , t}", 4, "ends")]
    [InlineData("{1,5t, t}", 3, "decimal comma")]
    [InlineData("{1,5t; t}", 3, "decimal comma")]
    [InlineData("(y, x) = (t, t^2)", 1, "before '='")]
    [InlineData(@"[\cos t, t + \sin t]", 3, "inside this function and outside")]
    public void AnErrorInAListGivesItsColumnInTheWholeText(string list, int column, string cause)
    {
        var error = Assert.Throws<FormulaException>(() => Parametrization.Affine(list));
        Assert.Equal((0, column), (error.FormulaIndex, error.Column));
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("e^2t + E", "e^2*t + E")]
    [InlineData("pit", "i*p*t")]
    [InlineData("costheta + rsint + cotht + distance", "costheta + cotht + distance + rsint")]
    [InlineData("sh t + tg", "h*s*t + g*t")]
    public void LettersThatOnlyLookLikeFunctionsAreVariables(string formula, string expanded) =>
        Assert.Equal(expanded, Parametrization.Projective(formula, "1", "1").Coordinates[0].ToString());

    [Theory]
    [InlineData("0.1", "1/10")]
    [InlineData("1/2t", "1/2*t")]
    [InlineData("-t^2", "-t^2")]
    [InlineData("2^3^2", "512")]
    [InlineData("2^-2 t", "1/4*t")]
    [InlineData("1 - -t", "t + 1")]
    [InlineData("st^2", "s*t^2")]
    [InlineData("½t(t + 1)", "1/2*t^2 + 1/2*t")]
    [InlineData("(t^2 - 1)/(t - 1)", "t + 1")]
    [InlineData("t + w + x10 + x2 + z + a", "z + x2 + x10 + w + a + t")]
    public void OperatorsBindAsInMathematics(string formula, string expanded) =>
        Assert.Equal(expanded, Polynomial.Parse(formula).ToString());

    [Fact]
    public void HomogeneousAndBihomogeneousFormsAreRecognized()
    {
        Assert.Equal(["s", "t"], Parametrization.Projective("s^2*t", "t^2*u", "s*u^2", "s^3+t^3+u^3").Parameters);
        Parametrization segre = Parametrization.Projective("s*v", "t*u", "s*t", "u*v");
        Assert.Equal("x*y - z", segre.Implicitize().Polynomial.ToString());
    }

    [Fact]
    public void CoordinatesAreKeptAsGiven() =>
        Assert.Equal("(2*t^3 : 2*t^2 : 2*t)", Parametrization.Projective("2t^3", "2t^2", "2t").ToString());

    [Theory]
    [InlineData("", 1, "ends")]
    [InlineData("t +", 4, "ends")]
    [InlineData("2(t + 1", 2, "never closed")]
    [InlineData("t + 1)", 6, "closes nothing")]
    [InlineData("(t + 1]", 7, "wrong kind")]
    [InlineData("1 + sqrt(t)", 5, "'sqrt'")]
    [InlineData("x = logt", 5, "'log'")]
    [InlineData("2*erf(t)", 3, "unknown function")]
    [InlineData("2pi", 2, "not a rational number")]
    [InlineData("t + 1,5", 6, "decimal comma")]
    [InlineData("𝑡 + 1,5", 7, "decimal comma")]
    [InlineData("1 000t", 3, "Two numbers")]
    [InlineData("1/(t - t)", 3, "denominator is zero")]
    [InlineData("0^-1", 1, "denominator is zero")]
    [InlineData(@"2\frac12 t", 2, "Two numbers")]
    [InlineData(@"\frac{t}{t - t}", 9, "denominator is zero")]
    [InlineData(@"\frac{t}", 9, "ends")]
    [InlineData(@"t + \int t", 5, "LaTeX command")]
    [InlineData(@"\sqrt{t}", 2, "u^2 for t")]
    [InlineData("t^0.5", 3, "whole number")]
    [InlineData("2^t", 3, "whole number")]
    [InlineData("t/2s", 4, "unclear")]
    [InlineData("x + y = t", 1, "before '='")]
    [InlineData("t\u001B[2J", 2, "U+001B")]
    [InlineData("(1 + t)^99999999", 9, "above 10000")]
    [InlineData("t^6000 * t^6000", 8, "above 10000")]
    [InlineData("((9^99)^99)^99", 13, "100000 digits")]
    [InlineData("1e99999999999", 1, "100000 digits")]
    [InlineData("(1 + t)^10000", 9, "too long")]
    public void AnErrorGivesItsColumnAndCause(string formula, int column, string cause)
    {
        var error = Assert.Throws<FormulaException>(() => Parametrization.Affine("y = t", formula));
        Assert.Equal((1, column), (error.FormulaIndex, error.Column));
        Assert.StartsWith($"Formula 2, column {column}: ", error.Message);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("(", "t", ")", 200_000, "nest")]
    [InlineData("t^", "1", "", 200_000, "nest")]
    [InlineData(@"\frac", "1", "{1}", 50_000, "nest")]
    [InlineData("sin(", "t", ")", 50_000, "nest")]
    [InlineData("sin^", "2", " t", 50_000, "nest")]
    [InlineData("a", "", "", 200_000, "64 characters")]
    [InlineData("7", "", "", 200_000, "100000 digits")]
    [InlineData("1e99999 + ", "t", "", 10_000, "too long")]
    public void AHugeFormulaIsRefused(string before, string middle, string after, int count, string cause)
    {
        string formula = string.Concat(Enumerable.Repeat(before, count).Append(middle).Concat(Enumerable.Repeat(after, count)));
        Assert.Contains(cause, Assert.Throws<FormulaException>(() => Polynomial.Parse(formula)).Message);
    }

    [Fact]
    public void APolynomialHasNoAngles() =>
        Assert.Contains("'cos'", Assert.Throws<FormulaException>(() => Polynomial.Parse("1 + cos(x)")).Message);

    [Fact]
    public void HornersFormOfHighDegreeIsWithinTheLimits()
    {
        string horner = Enumerable.Range(0, 150).Aggregate("1", (inner, _) => $"1 + t*({inner})");
        Assert.Equal(Polynomial.Parse("(t^151 - 1)/(t - 1)"), Polynomial.Parse(horner));
    }

    [Fact]
    public void AListOfFormulasThatIsNoMapIsRefused()
    {
        Assert.Throws<ArgumentException>(() => Parametrization.Affine("t"));
        Assert.Throws<ArgumentException>(() => Parametrization.Projective("t", "t^2", "0"));
        Assert.Throws<ArgumentNullException>(() => Parametrization.Affine("t", null!));
        Assert.Throws<FormulaException>(() => Parametrization.Affine("x = t", "x = t^2"));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void TheCultureChangesNothing(string culture)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            Assert.Equal("-3/2*I^2 - 1000", Polynomial.Parse("-1.5I^2 - 1e3").ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
