using System.Numerics;

namespace Implicit.Algebra;

internal sealed partial class IntegerPolynomial
{
    /// <summary>The greatest common divisor over the rationals: primitive, with a positive leading coefficient.</summary>
    /// <remarks>
    /// Modulo a prime that keeps both degrees, the gcd can only be too large. So one prime proves two polynomials coprime,
    /// and a lifted candidate that divides both is the answer. The gcd of two zeros is zero.
    /// </remarks>
    public static IntegerPolynomial Gcd(IntegerPolynomial a, IntegerPolynomial b, CancellationToken cancellation = default)
    {
        if (a.IsZero || b.IsZero) return (a.IsZero ? b : a).Normalized();

        BigInteger leading = BigInteger.Zero;
        ChineseRemainder? lift = null;
        for (int index = 0; ; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            PrimeField field = PrimeField.At(index);
            ulong[] first = a.Reduce(field), second = b.Reduce(field);
            if (first[^1] == 0 || second[^1] == 0) continue;

            ulong[] gcd = field.Gcd(first, second);
            if (gcd.Length == 1) return One;
            if (gcd.Length > lift?.Length) continue;
            if (lift is null || gcd.Length < lift.Length)
            {
                // When one seems to divide the other there is nothing to lift.
                IntegerPolynomial shorter = a.Degree <= b.Degree ? a : b;
                if (gcd.Length == shorter.Degree + 1 && CommonDivisor(shorter) is { } whole) return whole;
                lift = new ChineseRemainder(gcd.Length);
            }

            if (leading.IsZero) leading = BigInteger.GreatestCommonDivisor(a.Leading, b.Leading);
            field.Scale(gcd, field.Reduce(leading));
            lift.Add(field, gcd);
            if (lift.IsSettled && CommonDivisor(new(lift.ToIntegers())) is { } divisor) return divisor;
        }

        IntegerPolynomial? CommonDivisor(IntegerPolynomial multiple)
        {
            IntegerPolynomial candidate = multiple.Normalized();
            return a.TryDivide(candidate) is null || b.TryDivide(candidate) is null ? null : candidate;
        }
    }

    /// <summary>The greatest common divisor of any number of polynomials.</summary>
    public static IntegerPolynomial Gcd(IEnumerable<IntegerPolynomial> polynomials, CancellationToken cancellation = default) =>
        polynomials.Aggregate(Zero, (gcd, next) => gcd.Degree == 0 ? gcd : Gcd(gcd, next, cancellation));

    /// <summary>A polynomial with the same roots, each of them simple. It is this one if they already are.</summary>
    public IntegerPolynomial SquareFree(CancellationToken cancellation = default) =>
        Degree < 2 ? this : DivideExact(Gcd(this, Derivative(), cancellation));

    /// <summary>The normalized, pairwise coprime factors that hold the roots of each multiplicity, ascending.</summary>
    public List<(IntegerPolynomial Factor, int Multiplicity)> SquareFreeFactors(CancellationToken cancellation = default)
    {
        List<(IntegerPolynomial, int)> factors = [];
        if (Degree < 1) return factors;

        IntegerPolynomial repeated = Gcd(this, Derivative(), cancellation), roots = DivideExact(repeated).Normalized();
        for (int multiplicity = 1; roots.Degree > 0; multiplicity++)
        {
            IntegerPolynomial higher = Gcd(roots, repeated, cancellation);
            if (higher.Degree < roots.Degree) factors.Add((roots.DivideExact(higher), multiplicity));
            (roots, repeated) = (higher, repeated.DivideExact(higher));
        }
        return factors;
    }
}
