namespace Implicit.Algebra;

/// <summary>An immutable quotient of two polynomials, in lowest terms.</summary>
public sealed class RationalFunction
{
    private RationalFunction(Polynomial numerator, Polynomial denominator) => (Numerator, Denominator) = (numerator, denominator);

    /// <summary>The numerator, which has no factor in common with the denominator.</summary>
    public Polynomial Numerator { get; }

    /// <summary>The denominator, <see cref="Polynomial.Normalized">normalized</see>: 1 if this is a polynomial.</summary>
    public Polynomial Denominator { get; }

    /// <summary>The variables that occur, in order.</summary>
    internal string[] Variables => Polynomial.VariablesOf(Numerator, Denominator);

    /// <summary>The exact value where each variable has the value given for it.</summary>
    /// <exception cref="ArgumentException">A variable has no value, or two.</exception>
    /// <exception cref="DivideByZeroException">The denominator vanishes there.</exception>
    public Rational Evaluate(params (string Variable, Rational Value)[] values) =>
        Numerator.Evaluate(values) / Denominator.Evaluate(values);

    /// <summary>Prints <c>(x + 1)/(2*y)</c>, or just the numerator if the denominator is 1.</summary>
    public override string ToString()
    {
        if (Denominator.Degree == 0) return Numerator.ToString();
        Rational content = Polynomial.Content([Numerator, Denominator]);
        return $"({Numerator / content})/({Denominator / content})";
    }

    internal static RationalFunction Of(Polynomial polynomial) => new(polynomial, Polynomial.One);

    /// <summary>The quotient by a non-zero denominator.</summary>
    internal static RationalFunction Of(Polynomial numerator, Polynomial denominator, Work work)
    {
        if (denominator.Degree == 0) return Of(numerator.Times(Rational.One / denominator.Leading, work));
        Polynomial common = PolynomialGcd.Of(numerator, denominator, work);
        (numerator, denominator) = (numerator.DivideExact(common, work), denominator.DivideExact(common, work));
        Rational unit = denominator.Leading.Sign * Polynomial.Content([denominator]);
        return new(numerator / unit, denominator / unit);
    }

    /// <summary>The numerators over the least common denominator, and then that denominator.</summary>
    internal static Polynomial[] OverCommonDenominator(IReadOnlyCollection<RationalFunction> fractions, Work work)
    {
        if (fractions.All(fraction => fraction.Denominator.Degree == 0))
            return [.. fractions.Select(fraction => fraction.Numerator), Polynomial.One];

        Polynomial common =
            fractions.Select(fraction => fraction.Denominator).Distinct().Aggregate((a, b) => PolynomialGcd.Lcm(a, b, work));
        return [.. fractions.Select(fraction => fraction.Numerator.Times(common.DivideExact(fraction.Denominator, work), work)), common];
    }

    internal static RationalFunction Sum(IReadOnlyCollection<RationalFunction> summands, Work work)
    {
        Polynomial[] parts = OverCommonDenominator(summands, work);
        return Of(Polynomial.Sum(parts.Take(summands.Count)), parts[^1], work);
    }

    internal RationalFunction Scale(Rational factor) => factor.IsZero ? Of(Polynomial.Zero) : new(Numerator.Scale(factor), Denominator);

    internal RationalFunction Negate() => new(-Numerator, Denominator);

    internal RationalFunction Reciprocal(Work work) => Of(Denominator, Numerator, work);

    internal RationalFunction Times(RationalFunction other, Work work) => Denominator.Degree == 0 && other.Denominator.Degree == 0
        ? Of(Numerator.Times(other.Numerator, work))
        : Of(Numerator.Times(other.Numerator, work), Denominator.Times(other.Denominator, work), work);

    internal RationalFunction Pow(int exponent, Work work) =>
        new(Numerator.Pow(exponent, work), Denominator.Degree == 0 ? Denominator : Denominator.Pow(exponent, work));
}
