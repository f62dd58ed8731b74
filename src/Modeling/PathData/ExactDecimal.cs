using System.Numerics;
using Implicit.Algebra;

namespace Implicit.Modeling;

/// <summary>A number of path data, Digits times ten to the Exponent. Relative commands are summed in these, and rounded once.</summary>
internal readonly record struct ExactDecimal(BigInteger Digits, int Exponent)
{
    /// <summary>Up to these, digits and a power of ten are both doubles, so that one operation rounds correctly.</summary>
    private const long MaxShortDigits = 1L << 53, MaxShortExponent = 22;

    private static readonly BigInteger[] Powers = [.. Enumerable.Range(0, 64).Select(i => BigInteger.Pow(10, i))];
    private static readonly double[] ShortPowers = [.. Enumerable.Range(0, (int)MaxShortExponent + 1).Select(i => Floats.Power(10, i))];

    public static ExactDecimal operator -(ExactDecimal a) => a with { Digits = -a.Digits };

    public static ExactDecimal operator -(ExactDecimal a, ExactDecimal b) => a + -b;

    public static ExactDecimal operator +(ExactDecimal a, ExactDecimal b) =>
        a.Digits.IsZero ? b
        : b.Digits.IsZero ? a
        : a.Exponent < b.Exponent ? b + a
        : new(a.Digits * PowerOfTen(a.Exponent - b.Exponent) + b.Digits, b.Exponent);

    /// <summary>The nearest double.</summary>
    public double ToDouble()
    {
        if (Math.Abs(Exponent) <= MaxShortExponent && BigInteger.Abs(Digits) <= MaxShortDigits)
            return Exponent < 0 ? (long)Digits / ShortPowers[-Exponent] : (long)Digits * ShortPowers[Exponent];
        return Rational.Quotient(Digits * PowerOfTen(Math.Max(Exponent, 0)), PowerOfTen(Math.Max(-Exponent, 0)));
    }

    private static BigInteger PowerOfTen(int exponent) => exponent < Powers.Length ? Powers[exponent] : BigInteger.Pow(10, exponent);
}

/// <summary>A point of path data.</summary>
internal readonly record struct DecimalPoint(ExactDecimal X, ExactDecimal Y)
{
    public static DecimalPoint operator +(DecimalPoint a, DecimalPoint b) => new(a.X + b.X, a.Y + b.Y);

    public static DecimalPoint operator -(DecimalPoint a, DecimalPoint b) => new(a.X - b.X, a.Y - b.Y);

    public Vec2 Rounded() => new(X.ToDouble(), Y.ToDouble());
}
