namespace Implicit.Algebra.Tests;

/// <summary>What comes along when formulas are copied from a book or a program.</summary>
public class TextbookTests
{
    [Theory]
    [InlineData("x = t² − 2t, y = t + 1, 0 ≤ t ≤ 4", "≤")]
    [InlineData(@"x = \cos t,\ y = \sin t,\ 0 \le t \le 2\pi", "le")]
    [InlineData("x = cos t, y = sin t, t ∈ [0, 2π]", "∈")]
    [InlineData("x = cos t, y = sin t, 0 <= t <= 2pi", "<")]
    [InlineData("x = 1 + t, y = 2t (-1 < t < 1)", "<")]
    [InlineData("x = t, y = 1/t, t > 0", ">")]
    [InlineData("[cos(t), sin(t), t = 0..2*Pi]", "..")]
    public void ARangeIsNamedAsOne(string text, string sign)
    {
        var error = Assert.Throws<FormulaException>(() => Parametrization.Affine(text));
        Assert.Contains("range of a parameter", error.Message);
        Assert.Equal(text.IndexOf(sign, StringComparison.Ordinal) + 1, error.Column);
    }

    [Theory]
    [InlineData("sin(t + 30°)", "radians")]
    [InlineData("|t|", "absolute value")]
    [InlineData("x_c + t", "x_0")]
    [InlineData("Math.Cos(t)", "no prefix")]
    [InlineData("t.^2", "no dot")]
    public void AnotherNotationGetsItsOwnRemedy(string formula, string remedy) =>
        Assert.Contains(remedy, Assert.Throws<FormulaException>(() => Parametrization.Affine("t", formula)).Message);

    [Fact]
    public void TheRemedyForAPolarCurveGivesTheCardioid()
    {
        Assert.Contains("r(t) cos t, r(t) sin t", Assert.Throws<ArgumentException>(() => Parametrization.Affine("r = 1 + cos θ")).Message);
        Assert.Equal(
            Polynomial.Parse("(x^2 + y^2 - x)^2 - x^2 - y^2"),
            Parametrization.Affine("(1 + cos t) cos t, (1 + cos t) sin t").Implicitize().Polynomial);
    }

    [Theory]
    [InlineData("\r")]
    [InlineData("\v")]
    [InlineData("\u0085")]
    [InlineData("\u2028")]
    [InlineData("\u2029")]
    public void EveryLineEndSeparatesLabelledFormulas(string end) =>
        Assert.Equal("(t^2 : t^3 : 1)", Parametrization.Affine($"y = t^3{end}x = t^2{end}").ToString());

    [Fact]
    public void BracketsNestAsDeepAsTheLimitSays()
    {
        static Polynomial Nested(int depth) => Polynomial.Parse(new string('(', depth) + "t" + new string(')', depth));
        Assert.Equal("t", Nested(200).ToString());
        Assert.Contains("more than 200 deep", Assert.Throws<FormulaException>(() => Nested(201)).Message);
    }
}
