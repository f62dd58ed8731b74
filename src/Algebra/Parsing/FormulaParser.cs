using System.Numerics;
using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>Reads a formula and multiplies it out, by recursive descent.</summary>
/// <remarks>
/// <code>
/// sum     = product { ("+" | "-") product }
/// product = signed { ["*" | "/"] signed }
/// signed  = { "+" | "-" } atom [ superscript | "^" signed ]
/// atom    = number | name | "(" sum ")"
/// </code>
/// </remarks>
internal sealed class FormulaParser
{
    private readonly FormulaLexer lexer;
    private readonly Work work;
    private readonly Dictionary<string, RationalFunction> variables = [];
    private Token previous, next;
    private int depth;

    private FormulaParser(string text)
    {
        lexer = new FormulaLexer(text);
        work = new Work(FormulaLimits.Steps(text.Length));
        next = lexer.Next();
    }

    public static RationalFunction Parse(string formula) => InPlainText(formula, text => new FormulaParser(text).Whole());

    /// <summary>Reads a formula that may start with a label, such as <c>x =</c> or <c>x(t) =</c>.</summary>
    public static (string? Label, RationalFunction Value) ParseLabelled(string formula) => InPlainText(formula, Labelled);

    private static T InPlainText<T>(string formula, Func<string, T> read)
    {
        var plain = new PlainText(formula);
        try
        {
            return read(plain.Text);
        }
        catch (FormulaException failure)
        {
            throw failure.AtColumn(plain.OriginalColumn(failure.Column));
        }
    }

    private static (string? Label, RationalFunction Value) Labelled(string text)
    {
        int equals = text.IndexOf('=');
        if (equals < 0) return (null, new FormulaParser(text).Whole());

        string left = text[..equals].TrimStart('\uFEFF').Trim().TrimEnd(':').TrimEnd();
        string label = (left.IndexOf('(') is > 0 and var open && left[^1] == ')' ? left[..open] : left).TrimEnd().Replace("_", "");
        if (!FormulaLexer.IsName(label))
            throw new FormulaException("Only a coordinate's name may stand before '='. Solve for that coordinate, as in x = t^2.", 1);

        // Blanks in place of the label keep the columns.
        return (label, new FormulaParser(new string(' ', equals + 1) + text[(equals + 1)..]).Whole());
    }

    private RationalFunction Whole()
    {
        try
        {
            RationalFunction value = Sum();
            return next.Kind == TokenKind.End ? value : throw Unexpected();
        }
        catch (WorkLimitException)
        {
            throw previous.Error("Multiplying this out takes too long. Lower the powers, or build it with the operators of Polynomial.");
        }
    }

    private RationalFunction Sum()
    {
        Token start = next;
        List<RationalFunction> summands = [Product()];
        while (next.Kind is TokenKind.Plus or TokenKind.Minus) summands.Add(Product());
        if (summands.Count == 1) return summands[0];
        work.Spend(Work.TermSteps * summands.Sum(summand => (double)summand.Numerator.TermCount));
        return WithinLimits(RationalFunction.Sum(summands, work), start);
    }

    private RationalFunction Product()
    {
        RationalFunction value = Signed();
        bool isAmbiguous = false;
        while (next.Kind is TokenKind.Times or TokenKind.Divide or TokenKind.Number or TokenKind.Name or TokenKind.Open)
        {
            Token sign = next.Kind is TokenKind.Times or TokenKind.Divide ? Advance() : next, start = next;
            if (sign.Kind == TokenKind.Number && previous.Kind is TokenKind.Number or TokenKind.Superscript)
                throw sign.Error("Two numbers follow each other. Put an operator between them.");
            if (sign == start && isAmbiguous)
                throw sign.Error("It is unclear whether this factor is part of the denominator. Bracket the denominator, or write *.");

            // 1/2t is t/2, as computer algebra systems print it; of a/2t one cannot tell.
            RationalFunction factor = Signed();
            isAmbiguous = sign.Kind == TokenKind.Divide && !(IsConstant(value) && IsConstant(factor));
            value = WithinLimits(value.Times(sign.Kind == TokenKind.Divide ? Reciprocal(factor, start) : factor, work), sign);
        }
        return value;
    }

    private RationalFunction Signed()
    {
        if (++depth > FormulaLimits.Nesting)
            throw next.Error(Invariant($"Brackets and powers nest more than {FormulaLimits.Nesting} deep. Multiply some of them out."));

        bool isNegative = false;
        while (next.Kind is TokenKind.Plus or TokenKind.Minus) isNegative ^= Advance().Kind == TokenKind.Minus;

        Token start = next;
        RationalFunction value = Atom();
        if (next.Kind is TokenKind.Superscript or TokenKind.Power)
        {
            Token sign = Advance(), exponent = sign.Kind == TokenKind.Power ? next : sign;
            value = Power(value, start, sign.Kind == TokenKind.Power ? Signed() : RationalFunction.Of(sign.Value), exponent);
        }

        depth--;
        return isNegative ? value.Negate() : value;
    }

    private RationalFunction Atom()
    {
        if (next.Kind is not (TokenKind.Number or TokenKind.Name or TokenKind.Open))
        {
            throw next.Error(next.Kind == TokenKind.End
                ? "The formula ends where a number, a variable or a bracket should follow."
                : "A number, a variable or an opening bracket is missing here.");
        }

        Token token = Advance();
        if (token.Kind == TokenKind.Number) return RationalFunction.Of(token.Value);
        if (token.Kind == TokenKind.Name) return Variable(token);

        RationalFunction inner = Sum();
        if (next.Kind == TokenKind.End) throw token.Error($"This bracket is never closed. Add '{token.Text}'.");
        if (next.Kind != TokenKind.Close) throw Unexpected();
        return Advance().Text == token.Text ? inner : throw previous.Error($"This bracket is of the wrong kind. Write '{token.Text}'.");
    }

    private RationalFunction Variable(Token token)
    {
        if (variables.TryGetValue(token.Text, out RationalFunction? known)) return known;
        if (variables.Count == FormulaLimits.Variables)
            throw token.Error(Invariant($"A formula has at most {FormulaLimits.Variables} variables. Give some of them values."));
        return variables[token.Text] = RationalFunction.Of(Polynomial.Named(token.Text));
    }

    private RationalFunction Power(RationalFunction value, Token start, RationalFunction exponent, Token place)
    {
        if (!IsConstant(exponent) || !exponent.Numerator.Leading.IsInteger)
            throw place.Error("An exponent must be a whole number. Substitute a new parameter for a root or an exponential.");

        BigInteger power = BigInteger.Abs(exponent.Numerator.Leading.Numerator);
        if (power > FormulaLimits.Degree || power * Degree(value) > FormulaLimits.Degree) throw FormulaLimits.TooHigh(place.Column);
        if ((double)power * (Bits(value) - 1) > FormulaLimits.Bits) throw FormulaLimits.TooLong(place.Column);
        if (exponent.Numerator.Leading.Sign < 0) value = Reciprocal(value, start);
        return WithinLimits(value.Pow((int)power, work), place);
    }

    private RationalFunction Reciprocal(RationalFunction value, Token start) =>
        value.Numerator.IsZero ? throw start.Error("This denominator is zero for every value of the parameters.") : value.Reciprocal(work);

    private static RationalFunction WithinLimits(RationalFunction value, Token place) =>
        Degree(value) > FormulaLimits.Degree ? throw FormulaLimits.TooHigh(place.Column)
        : Bits(value) > FormulaLimits.Bits + 1 ? throw FormulaLimits.TooLong(place.Column)
        : value;

    private static bool IsConstant(RationalFunction value) => Degree(value) == 0;

    private static int Degree(RationalFunction value) => Math.Max(value.Numerator.Degree, value.Denominator.Degree);

    private static int Bits(RationalFunction value) => Math.Max(value.Numerator.Bits, value.Denominator.Bits);

    private FormulaException Unexpected() => next.Error(next.Kind switch
    {
        TokenKind.Close => "This bracket closes nothing. Remove it, or open one before it.",
        TokenKind.Equals => "A formula cannot hold this '='. Move everything to one side, and leave out the other.",
        _ => "A power of a power is unclear without brackets. Write (t^2)^3.",
    });

    private Token Advance()
    {
        (previous, next) = (next, lexer.Next());

        // A few characters, such as 1e99999, can stand for a very long number.
        if (previous.Kind == TokenKind.Number)
            work.Spend(Math.Pow((previous.Value.Numerator.BitLength() + previous.Value.Denominator.BitLength()) / 64.0, 2));
        return previous;
    }
}
