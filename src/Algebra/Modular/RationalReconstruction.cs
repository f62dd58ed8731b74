using System.Numerics;

namespace Implicit.Algebra;

/// <summary>Guesses a vector of fractions from its residues. A guess agrees with the residues; nothing more is promised.</summary>
internal static class RationalReconstruction
{
    // A fraction is believed when it is this many bits shorter than the modulus, which chance allows once in a million.
    private const int MarginBits = 20;

    /// <summary>The fractions at some positions times a common denominator, or null if the modulus is still too small.</summary>
    /// <param name="residues">The residues of all the fractions.</param>
    /// <param name="start">The first position.</param>
    /// <param name="length">The number of positions.</param>
    /// <param name="denominator">A guess at a factor of the common denominator, which becomes the whole of it.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static BigInteger[]? Numerators(
        ChineseRemainder residues, int start, int length, ref BigInteger denominator, CancellationToken cancellation)
    {
        BigInteger modulus = residues.Modulus, small = modulus >> MarginBits;
        var numerators = new BigInteger[length];

        // From the end, where a vector that is scaled by its last entry has its 1.
        for (int i = length - 1; i >= 0; i--)
        {
            if (residues.IsZero(start + i)) continue;
            cancellation.ThrowIfCancellationRequested();
            BigInteger value = residues[start + i];
            if (!denominator.IsOne) value = Balance(value * denominator % modulus, modulus, small);
            if (BigInteger.Abs(value) >= small)
            {
                if (Fraction(value, modulus) is not var (above, below) || (denominator *= below) >= small) return null;
                for (int later = i + 1; later < length; later++) numerators[later] *= below;
                value = above;
            }
            numerators[i] = value;
        }
        return Array.TrueForAll(numerators, numerator => BigInteger.Abs(numerator) < small) ? numerators : null;
    }

    private static BigInteger Balance(BigInteger value, BigInteger modulus, BigInteger small) =>
        BigInteger.Abs(value) < small ? value : value - value.Sign * modulus;

    // Euclid's algorithm meets a very large quotient exactly where the remainder and its cofactor are short together
    // (Monagan, "Maximal quotient rational reconstruction"). Runs of small quotients are found on leading words (Lehmer).
    private static (BigInteger Above, BigInteger Below)? Fraction(BigInteger value, BigInteger modulus)
    {
        (BigInteger larger, BigInteger smaller) = (modulus, value.Sign < 0 ? value + modulus : value);
        (BigInteger previous, BigInteger current) = (BigInteger.Zero, BigInteger.One);
        while (!smaller.IsZero)
        {
            int shift = Math.Max(0, larger.BitLength() - 60);
            (long a, long b, long c, long d) = SmallQuotients((long)(larger >> shift), (long)(smaller >> shift));
            if (b != 0)
            {
                (larger, smaller) = (a * larger + b * smaller, c * larger + d * smaller);
                (previous, current) = (a * previous + b * current, c * previous + d * current);
                continue;
            }

            BigInteger quotient = BigInteger.DivRem(larger, smaller, out BigInteger remainder);
            if (quotient > 1 << MarginBits && BigInteger.GreatestCommonDivisor(smaller, current).IsOne)
                return (current.Sign * smaller, BigInteger.Abs(current));
            (larger, smaller, previous, current) = (smaller, remainder, current, previous - quotient * current);
        }
        return null;
    }

    // The matrix of the steps that the leading words decide, up to the first large quotient.
    private static (long A, long B, long C, long D) SmallQuotients(long x, long y)
    {
        long a = 1, b = 0, c = 0, d = 1;
        while (y + c > 0 && y + d > 0)
        {
            long quotient = (x + a) / (y + c);
            if (quotient > 1 << MarginBits || quotient != (x + b) / (y + d)) break;
            (a, b, c, d, x, y) = (c, d, a - quotient * c, b - quotient * d, y, x - quotient * y);
        }
        return (a, b, c, d);
    }
}
