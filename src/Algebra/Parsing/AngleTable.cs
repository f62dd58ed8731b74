using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>Collects the angles of a map while its formulas are read.</summary>
internal sealed class AngleTable
{
    // Twice the cosine of each multiple of pi/6, where that is rational.
    private static readonly int?[] TwiceCosines = [2, null, 1, 0, -1, null, -2, null, -1, 0, 1, null];

    public List<TypedAngle> Angles { get; } = [];

    /// <summary>What was divided by and holds an angle. It may yet turn out to be zero, as sin(t)^2 + cos(t)^2 - 1 does.</summary>
    public List<(Polynomial Value, Func<string, FormulaException> Error)> Divisors { get; } = [];

    /// <summary>The numerator and the denominator of a function's value.</summary>
    public (Polynomial Above, Polynomial Below) Apply(AngleFunction function, RationalFunction argument, Token call, FormulaSpan span)
    {
        if (argument.Variables.Any(TypedAngle.Owns))
            throw call.Error("A function of an angle inside another is not algebraic. Make the inner one a parameter.");
        if (argument.Variables.All(name => name == Words.Pi))
        {
            return AtNumber(function, argument)
                ?? throw call.Error("This value is not a rational number. Write a decimal for it, or a letter as a constant.");
        }

        TypedAngle? angle = Angles.Find(known => known.IsHyperbolic == function.IsHyperbolic
            && (known.Argument.Numerator, known.Argument.Denominator) == (argument.Numerator, argument.Denominator));
        if (angle is null) Angles.Add(angle = new(Angles.Count, argument, function.IsHyperbolic, span.ErrorAt(call)));
        return Angles.Count <= FormulaLimits.Angles
            ? function.Quotient(Polynomial.Named(angle.Cos), Polynomial.Named(angle.Sin))
            : throw call.Error(Invariant($"A map has at most {FormulaLimits.Angles} different angles. Leave out the smallest terms."));
    }

    /// <summary>The cosine of so many times pi; null if it is irrational, as it is off the table (Niven's theorem).</summary>
    public static Rational? Cosine(Rational halfTurns) =>
        Rational.Abs(6 * halfTurns) is { IsInteger: true } sixths && TwiceCosines[(int)(sixths.Numerator % 12)] is { } twice
            ? new Rational(twice, 2)
            : null;

    public static Rational? Sine(Rational halfTurns) => Cosine(halfTurns - new Rational(1, 2));

    private static (Polynomial Above, Polynomial Below)? AtNumber(AngleFunction function, RationalFunction argument)
    {
        if (TypedAngle.HalfTurns(argument) is not { } turns || (function.IsHyperbolic && !turns.IsZero)) return null;

        // A letter stands for what is irrational. Halfway between the axes, the sine is the cosine but for its sign.
        Polynomial irrational = Polynomial.Named(Words.Pi);
        Polynomial cos = Cosine(turns) ?? irrational;
        Polynomial sin = Sine(turns) ?? (Cosine(2 * turns) == 0 ? irrational.Scale(Sine(2 * turns)!.Value) : irrational.Pow(2));
        (Polynomial above, Polynomial below) = function.Quotient(cos, sin);
        if (above.Degree > 0 && above.Degree == below.Degree) return (above.Leading, below.Leading);
        return above.Degree > 0 || below.Degree > 0 ? null : (above, below);
    }
}
