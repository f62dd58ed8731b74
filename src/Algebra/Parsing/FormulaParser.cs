using System.Numerics;
using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>Reads a formula and multiplies it out, by recursive descent.</summary>
/// <remarks>
/// <code>
/// sum     = product { ("+" | "-") product }
/// product = signed { ["*" | "/"] signed }
/// signed  = { "+" | "-" } atom [ superscript | "^" signed ]
/// atom    = number | name | pi | "(" sum ")" | "\frac" atom atom | function [ superscript | "^" atom ] argument
/// </code>
/// </remarks>
internal sealed partial class FormulaParser
{
    public const string ZeroDenominator = "This denominator is zero for every value of the parameters.";

    private const string TwoNumbers = "Two numbers follow each other. Put an operator between them.";

    private readonly FormulaSpan span;
    private readonly AngleTable? angles;
    private readonly FormulaLexer lexer;
    private readonly Work work;
    private readonly Dictionary<string, RationalFunction> variables = [];
    private Token previous, next;
    private int depth;

    private FormulaParser(FormulaSpan span, AngleTable? angles)
    {
        (this.span, this.angles) = (span, angles);
        lexer = new FormulaLexer(span.Source.Text[..span.End], span.Start);
        work = new Work(FormulaLimits.Steps(span.End - span.Start));
        next = lexer.Next();
    }

    /// <summary>Reads a formula that has no angles.</summary>
    public static RationalFunction Parse(string formula) => Parse(FormulaSpan.Whole(formula), angles: null);

    /// <summary>Reads a formula, with the variables that a table gives it for the cosines and sines of its angles.</summary>
    public static RationalFunction Parse(FormulaSpan span, AngleTable? angles)
    {
        try
        {
            return new FormulaParser(span, angles).Whole();
        }
        catch (FormulaException failure)
        {
            throw span.Error(failure.Cause, failure.Column);
        }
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
        while (next.Kind is TokenKind.Times or TokenKind.Divide || next.StartsAtom)
        {
            Token sign = next.Kind is TokenKind.Times or TokenKind.Divide ? Advance() : next, start = next;
            if (sign.Kind == TokenKind.Number && previous.Kind is TokenKind.Number or TokenKind.Superscript)
                throw sign.Error(TwoNumbers);
            if (sign == start && isAmbiguous)
                throw sign.Error("It is unclear whether this factor is part of the denominator. Bracket the denominator, or write *.");

            // 1/2t is t/2, as computer algebra systems print it; of a/2t one cannot tell.
            bool mayBeMixedNumber = (previous.Kind, sign.Kind) is (TokenKind.Number, TokenKind.Fraction);
            RationalFunction factor = Signed();
            if (mayBeMixedNumber && IsConstant(factor)) throw sign.Error(TwoNumbers);
            isAmbiguous = sign.Kind == TokenKind.Divide && !(IsConstant(value) && IsConstant(factor));
            value = WithinLimits(value.Times(sign.Kind == TokenKind.Divide ? Reciprocal(factor, start) : factor, work), sign);
        }
        return value;
    }

    private RationalFunction Signed()
    {
        Descend();
        bool isNegative = false;
        while (next.Kind is TokenKind.Plus or TokenKind.Minus) isNegative ^= Advance().Kind == TokenKind.Minus;

        Token start = next;
        RationalFunction value = Atom();
        if (next.Kind is TokenKind.Superscript or TokenKind.Power)
        {
            // Under a whole power, e is a letter like any other.
            bool isE = angles is not null && start is { Kind: TokenKind.Name, Text: "e" or "E" };
            Token sign = Advance(), place = sign.Kind == TokenKind.Power ? next : sign;
            RationalFunction exponent = place == sign ? RationalFunction.Of(sign.Value) : isE ? InArgument(Signed) : Signed();
            value = isE && !IsConstant(exponent) ? Apply(start with { Text = "exp" }, exponent) : Power(value, start, exponent, place);
        }

        depth--;
        return isNegative ? value.Negate() : value;
    }

    private RationalFunction Atom()
    {
        if (!next.StartsAtom)
        {
            throw next.Error(next.Kind == TokenKind.End
                ? "The formula ends where a number, a variable or a bracket should follow."
                : "A number, a variable or an opening bracket is missing here.");
        }

        Token token = Advance();
        if (token.Kind == TokenKind.Number) return RationalFunction.Of(token.Value);
        if (token.Kind == TokenKind.Name) return Variable(token);
        if (token.Kind == TokenKind.Pi) return Pi(token);
        if (token.Kind == TokenKind.Open) return Bracket(token);

        Descend();
        RationalFunction value = token.Kind == TokenKind.Function ? Call(token) : Fraction(token);
        depth--;
        return value;
    }

    private RationalFunction Fraction(Token token)
    {
        RationalFunction above = Atom();
        Token below = next;
        return WithinLimits(above.Times(Reciprocal(Atom(), below), work), token);
    }

    private RationalFunction Bracket(Token token)
    {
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
            throw place.Error("An exponent must be a whole number. Substitute a new parameter for a root, and use exp for an exponential.");

        BigInteger power = BigInteger.Abs(exponent.Numerator.Leading.Numerator);
        if (power > FormulaLimits.Degree || power * Degree(value) > FormulaLimits.Degree) throw FormulaLimits.TooHigh(place.Column);
        if ((double)power * (Bits(value) - 1) > FormulaLimits.Bits) throw FormulaLimits.TooLong(place.Column);
        if (exponent.Numerator.Leading.Sign < 0) value = Reciprocal(value, start);
        return WithinLimits(value.Pow((int)power, work), place);
    }

    private RationalFunction Reciprocal(RationalFunction value, Token start)
    {
        if (value.Numerator.IsZero) throw start.Error(ZeroDenominator);
        if (value.Numerator.Variables.Any(TypedAngle.Owns)) angles!.Divisors.Add((value.Numerator, span.ErrorAt(start)));
        return value.Reciprocal(work);
    }

    private void Descend()
    {
        // The formula itself is inside nothing.
        if (depth++ > FormulaLimits.Nesting)
            throw next.Error(Invariant($"Brackets and powers nest more than {FormulaLimits.Nesting} deep. Multiply some of them out."));
    }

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
