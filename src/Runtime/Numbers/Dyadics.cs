using System.Numerics;
using Implicit.Algebra;

namespace Implicit;

/// <summary>Doubles as the integers that they exactly are, in a unit of 2^<paramref name="Exponent"/> that they share.</summary>
internal readonly record struct Dyadics(BigInteger[] Integers, int Exponent)
{
    public static Dyadics Of(ReadOnlySpan<double> values)
    {
        int unit = int.MaxValue;
        foreach (double value in values)
            if (value != 0) unit = Math.Min(unit, Decompose(value).Exponent);

        var integers = new BigInteger[values.Length];
        for (int i = 0; i < integers.Length; i++)
            if (values[i] != 0 && Decompose(values[i]) is var (odd, exponent)) integers[i] = new BigInteger(odd) << exponent - unit;
        return new(integers, unit == int.MaxValue ? 0 : unit);
    }

    /// <summary>Weights as integers in the same ratios; all ones if there are none.</summary>
    public static BigInteger[] Weights(ReadOnlySpan<double> weights, int count) =>
        weights.IsEmpty ? [.. Enumerable.Repeat(BigInteger.One, count)] : Of(weights).Integers;

    public static Rational PowerOfTwo(int exponent) =>
        new(BigInteger.One << Math.Max(exponent, 0), BigInteger.One << Math.Max(-exponent, 0));

    private static (long Odd, int Exponent) Decompose(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value), mantissa = bits & (1L << 52) - 1;
        int exponent = (int)(bits >> 52 & 0x7FF);
        if (exponent > 0) mantissa |= 1L << 52;
        exponent = Math.Max(exponent, 1) - 1075;
        for (; (mantissa & 1) == 0; exponent++) mantissa >>= 1;
        return (bits < 0 ? -mantissa : mantissa, exponent);
    }
}
