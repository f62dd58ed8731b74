using System.Globalization;
using System.Numerics;

namespace Implicit.Algebra;

/// <summary>What <see cref="BigInteger"/> lacks, on one target or on both.</summary>
internal static class Integers
{
    /// <summary>The number of bits in the absolute value; 0 for zero.</summary>
    public static int BitLength(this BigInteger value)
    {
#if NET
        return (int)BigInteger.Abs(value).GetBitLength();
#else
        byte[] bytes = BigInteger.Abs(value).ToByteArray();
        int bits = 8 * (bytes.Length - 1);
        for (int top = bytes[^1]; top != 0; top >>= 1) bits++;
        return bits;
#endif
    }

    /// <summary>An upper bound, close to rounding error, on the binary logarithm of the absolute value; 0 for zero.</summary>
    public static double Log2(this BigInteger value) => value.IsZero ? 0 : BigInteger.Log(BigInteger.Abs(value), 2) * (1 + 1e-12);

    /// <summary>n choose k as a double, for estimates of size.</summary>
    public static double Binomial(double n, int k)
    {
        double product = 1;
        for (int i = 1; i <= k; i++) product = product * (n - k + i) / i;
        return product;
    }

    /// <summary>The non-negative greatest common divisor; 0 if every value is zero.</summary>
    public static BigInteger Gcd(IEnumerable<BigInteger> values)
    {
        BigInteger gcd = BigInteger.Zero;
        foreach (BigInteger value in values)
        {
            gcd = BigInteger.GreatestCommonDivisor(gcd, value);
            if (gcd.IsOne) break;
        }
        return gcd;
    }

    public static BigInteger Lcm(BigInteger a, BigInteger b) => b.IsOne ? a : a / BigInteger.GreatestCommonDivisor(a, b) * b;

    public static BigInteger Sum(IEnumerable<BigInteger> values) => values.Aggregate(BigInteger.Zero, BigInteger.Add);

    /// <summary>The sum of the absolute values, which bounds the same sum for a product of polynomials.</summary>
    public static BigInteger OneNorm(IEnumerable<BigInteger> values)
    {
        BigInteger sum = BigInteger.Zero;
        foreach (BigInteger value in values) sum += BigInteger.Abs(value);
        return sum;
    }

    /// <summary>Divides the values by their greatest common divisor, keeping their signs.</summary>
    public static BigInteger[] Primitive(BigInteger[] values)
    {
        BigInteger content = Gcd(values);
        return content.IsOne || content.IsZero ? values : Array.ConvertAll(values, value => value / content);
    }

    public static string ToInvariant(this BigInteger value) => value.ToString(CultureInfo.InvariantCulture);
}
