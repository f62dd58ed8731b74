using System.Numerics;

namespace Implicit.Algebra;

/// <summary>An exact fraction of any size, in lowest terms. The default value is zero.</summary>
public readonly struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    private const int SignificandBits = 53;
    private const int LeastExponent = -1074;
    private const int OverflowExponent = 1024;

    // Zero stands for one, so that the default value is valid and integers are quick to recognize.
    private readonly BigInteger denominator;

    /// <summary>Creates the fraction <paramref name="numerator"/> / <paramref name="denominator"/>.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero) throw new DivideByZeroException("The denominator of a fraction cannot be zero.");

        BigInteger common = BigInteger.GreatestCommonDivisor(numerator, denominator);
        if (denominator.Sign < 0) common = -common;
        if (!common.IsOne) (numerator, denominator) = (numerator / common, denominator / common);

        Numerator = numerator;
        this.denominator = denominator.IsOne ? BigInteger.Zero : denominator;
    }

    private Rational(BigInteger integer) => Numerator = integer;

    /// <summary>The number 0.</summary>
    public static Rational Zero => default;

    /// <summary>The number 1.</summary>
    public static Rational One => new(BigInteger.One);

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator: positive, and coprime to the numerator.</summary>
    public BigInteger Denominator => IsInteger ? BigInteger.One : denominator;

    /// <summary>-1, 0 or 1.</summary>
    public int Sign => Numerator.Sign;

    /// <summary>Whether this is zero.</summary>
    public bool IsZero => Numerator.IsZero;

    /// <summary>Whether the denominator is one.</summary>
    public bool IsInteger => denominator.IsZero;

    /// <summary>The exact value of a double: 0.1 becomes 3602879701896397 / 2^55.</summary>
    /// <exception cref="ArgumentException">The value is NaN or infinite.</exception>
    public static Rational FromDouble(double value)
    {
        if (double.IsNaN(value) || double.IsInfinity(value))
            throw new ArgumentException("Only a finite number is a fraction; this one is NaN or infinite.", nameof(value));
        if (value == 0) return Zero;

        const long HiddenBit = 1L << (SignificandBits - 1);
        long bits = BitConverter.DoubleToInt64Bits(value);
        int biased = (int)(bits >> (SignificandBits - 1)) & 0x7FF;
        long significand = (bits & (HiddenBit - 1)) | (biased == 0 ? 0 : HiddenBit);
        int exponent = Math.Max(biased, 1) - 1 + LeastExponent;

        BigInteger signed = value < 0 ? -significand : significand;
        return exponent >= 0 ? new(signed << exponent) : new(signed, BigInteger.One << -exponent);
    }

    /// <summary>The nearest double, ties to even, however long the numerator and denominator are.</summary>
    /// <remarks>Beyond the range of doubles the result is infinite, or zero.</remarks>
    public double ToDouble() => Quotient(Numerator, Denominator);

    /// <summary>The double nearest to a quotient that need not be in lowest terms.</summary>
    internal static double Quotient(BigInteger numerator, BigInteger denominator)
    {
        if (numerator.IsZero) return 0;
        int sign = numerator.Sign * denominator.Sign;
        (numerator, denominator) = (BigInteger.Abs(numerator), BigInteger.Abs(denominator));

        // Find the binade: 2^magnitude <= quotient < 2^(magnitude + 1).
        int magnitude = numerator.BitLength() - denominator.BitLength();
        if (magnitude >= 0 ? numerator < denominator << magnitude : numerator << -magnitude < denominator) magnitude--;
        if (magnitude >= OverflowExponent) return sign * double.PositiveInfinity;

        // Count units in the last place, rounding once.
        int unit = Math.Max(magnitude - (SignificandBits - 1), LeastExponent);
        if (unit >= 0) denominator <<= unit;
        else numerator <<= -unit;
        long units = (long)BigInteger.DivRem(numerator, denominator, out BigInteger remainder);
        int half = (remainder << 1).CompareTo(denominator);
        if (half > 0 || (half == 0 && (units & 1) == 1)) units++;

        // The hidden bit, and a carry out of the significand, spill into the exponent as they should.
        return sign * BitConverter.Int64BitsToDouble(((long)(unit - LeastExponent) << (SignificandBits - 1)) + units);
    }

    /// <summary>The absolute value.</summary>
    public static Rational Abs(Rational value) => value.Sign < 0 ? -value : value;

    /// <summary>Raises to an integer power. Zero to the power zero is one.</summary>
    /// <exception cref="DivideByZeroException">Zero is raised to a negative power.</exception>
    public static Rational Pow(Rational value, int exponent)
    {
        BigInteger above = BigInteger.Pow(value.Numerator, Math.Abs(exponent));
        BigInteger below = BigInteger.Pow(value.Denominator, Math.Abs(exponent));
        return exponent >= 0 ? new(above, below) : new(below, above);
    }

    /// <summary>Converts an integer.</summary>
    public static implicit operator Rational(long value) => new(value);

    /// <summary>Converts an integer.</summary>
    public static implicit operator Rational(BigInteger value) => new(value);

    /// <summary>Negates.</summary>
    public static Rational operator -(Rational a) => a.IsInteger ? new(-a.Numerator) : new(-a.Numerator, a.denominator);

    /// <summary>Adds.</summary>
    public static Rational operator +(Rational a, Rational b) => a.IsInteger && b.IsInteger
        ? new(a.Numerator + b.Numerator)
        : new(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    /// <summary>Subtracts.</summary>
    public static Rational operator -(Rational a, Rational b) => a.IsInteger && b.IsInteger
        ? new(a.Numerator - b.Numerator)
        : new(a.Numerator * b.Denominator - b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    /// <summary>Multiplies.</summary>
    public static Rational operator *(Rational a, Rational b) => a.IsInteger && b.IsInteger
        ? new(a.Numerator * b.Numerator)
        : new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    /// <summary>Divides.</summary>
    /// <exception cref="DivideByZeroException"><paramref name="b"/> is zero.</exception>
    public static Rational operator /(Rational a, Rational b) => new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    /// <summary>Whether two numbers are equal.</summary>
    public static bool operator ==(Rational a, Rational b) => a.Equals(b);

    /// <summary>Whether two numbers differ.</summary>
    public static bool operator !=(Rational a, Rational b) => !a.Equals(b);

    /// <summary>Whether the first is less.</summary>
    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    /// <summary>Whether the first is greater.</summary>
    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    /// <summary>Whether the first is less or equal.</summary>
    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    /// <summary>Whether the first is greater or equal.</summary>
    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    /// <inheritdoc/>
    public int CompareTo(Rational other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <inheritdoc/>
    public bool Equals(Rational other) => Numerator == other.Numerator && denominator == other.denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (Numerator, denominator).GetHashCode();

    /// <summary>Prints <c>-3/4</c>, or <c>5</c> for an integer, the same in every culture.</summary>
    public override string ToString() => IsInteger ? Numerator.ToInvariant() : $"{Numerator.ToInvariant()}/{denominator.ToInvariant()}";

    /// <summary>The coprime integers that are a positive multiple of these fractions.</summary>
    internal static BigInteger[] ClearDenominators(IReadOnlyCollection<Rational> values)
    {
        BigInteger common = values.Aggregate(BigInteger.One, (lcm, value) => Integers.Lcm(lcm, value.Denominator));
        return Integers.Primitive([.. values.Select(value => value.Numerator * (common / value.Denominator))]);
    }
}
