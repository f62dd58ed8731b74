using CsCheck;

namespace Implicit.Algebra.Tests;

public class FuzzTests
{
    private static readonly (string, Rational)[] Point = [("s", new(1009, 13)), ("t", new(-2003, 17))];

    private static readonly Gen<string> Noise = Gen.OneOf(
        Gen.OneOfConst("t", "t", "s", "1", "2", "0", "+", "-", "*", "/", "^", "(", ")", " "),
        Gen.OneOfConst("t", "s1", "2", "0.5", "+", "-", "(t+1)", "(s-t)", "^2", "/t", "³"),
        Gen.OneOfConst("**", ".", ",", ";", "=", "x =", "e", "_", "⁻", "₁", "−", "½", "[", "}", "θ", "sin", "99999", "𝑡", "\uD835", "\0"),
        Gen.OneOfConst(@"\frac", "{", "{t}", @"\cdot", @"\left(", @"\right)", @"\theta", @"\", "$", "&", "==", "_{1}", @"\[Pi]"),
        Gen.Char[char.MinValue, char.MaxValue].Select(c => c.ToString())).Array[0, 7].Select(pieces => string.Concat(pieces));

    [Fact]
    public void AnyTextIsReadOrRefusedAtAColumn()
    {
        int read = 0;
        Noise.Holds(text =>
        {
            try
            {
                RationalFunction value = FormulaParser.Parse(FormulaSpan.Whole(text).SplitLabel().Formula, angles: null);
                Assert.Equal(value.ToString(), FormulaParser.Parse(value.ToString()).ToString());
                read++;
            }
            catch (FormulaException error)
            {
                Assert.InRange(error.Column, 1, text.Length + 1);
                Assert.DoesNotContain(error.Message, char.IsControl);
            }
        }, 20_000);
        Assert.InRange(read, 1000, 19_000);
    }

    [Fact]
    public void AnyListIsAnsweredOrRefusedWithACause()
    {
        Gen<string> piece = Gen.Frequency(
            (6, Gen.OneOfConst("cos t", "sin 2t", "tan(t/2)", "+", "+", "-", "/", " a ", "t", "2", "sin(u + t)", "cos(t + pi/2)")),
            (2, Gen.OneOfConst("cosh", "exp", "e^", "sec", "^2", "pi", "π", "(", ")", ",", "cost", @"\sin", "Cos[", "]", "\n", "x =")),
            (1, Noise));
        Gen<string> formula = piece.Array[1, 3].Select(pieces => string.Join(' ', pieces));
        int answered = 0;
        Gen.Select(formula, formula, Gen.OneOfConst("{}", "[]", "  "), (x, y, ends) => $"{ends[0]}{x}, {y}{ends[1]}").Holds(text =>
        {
            try
            {
                Assert.NotEqual(0, Parametrization.Affine(text).WithWorkLimit(1e7).Implicitize().Degree);
                answered++;
            }
            catch (Exception error) when (error is FormulaException or WorkLimitException || error.GetType() == typeof(ArgumentException))
            {
                if (error is FormulaException place) Assert.InRange(place.Column, 1, text.Length + 1);
                Assert.DoesNotContain(error.Message, c => char.IsControl(c) || c == '#');
            }
        }, 4000);
        Assert.InRange(answered, 100, 3500);
    }

    [Fact]
    public void AFormulaHasTheValueOfItsTree() => Tree(depth: 4).Holds(tree =>
        Assert.Equal(tree.Value, FormulaParser.Parse(tree.Text).Evaluate(Point)), 500);

    private static Gen<(string Text, Rational Value)> Tree(int depth)
    {
        Gen<(string, Rational)> leaf =
            Gen.OneOfConst([.. Point, ("3", 3), ("0.25", new(1, 4)), ("12e-1", new(6, 5)), ("𝑡", Point[1].Item2)]);
        if (depth == 0) return leaf;
        Gen<(string Text, Rational Value)> lower = Tree(depth - 1);
        return Gen.Select(lower, lower, Gen.Int[0, 11], (a, b, kind) => kind switch
        {
            0 => ($"{a.Text}+{b.Text}", a.Value + b.Value),
            1 => ($"{a.Text} − ({b.Text})", a.Value - b.Value),
            2 => ($"({a.Text})[{b.Text}]", a.Value * b.Value),
            3 => ($"({a.Text}) · ({b.Text})", a.Value * b.Value),
            4 or 5 when !b.Value.IsZero => ($"({a.Text})/({b.Text})", a.Value / b.Value),
            6 => ($"-({a.Text})**2", -(a.Value * a.Value)),
            7 when !a.Value.IsZero => ($"({a.Text})⁻¹", 1 / a.Value),
            8 when !b.Value.IsZero => ($@"\frac{{{a.Text}}}{{{b.Text}}}", a.Value / b.Value),
            9 => ($@"\left({a.Text}\right)\cdot\left[{b.Text}\right]", a.Value * b.Value),
            _ => a,
        });
    }
}
