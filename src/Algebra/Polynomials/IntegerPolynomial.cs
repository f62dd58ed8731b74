using System.Numerics;

namespace Implicit.Algebra;

/// <summary>An immutable dense polynomial in one variable over the integers.</summary>
internal sealed partial class IntegerPolynomial : IEquatable<IntegerPolynomial>
{
    private readonly BigInteger[] coefficients;

    /// <summary>Takes over the array of ascending coefficients, which may have leading zeros.</summary>
    public IntegerPolynomial(params BigInteger[] coefficients)
    {
        int length = coefficients.Length;
        while (length > 0 && coefficients[length - 1].IsZero) length--;
        Array.Resize(ref coefficients, length);
        this.coefficients = coefficients;
    }

    public static IntegerPolynomial Zero { get; } = new();

    public static IntegerPolynomial One { get; } = new(BigInteger.One);

    /// <summary>The degree; -1 for zero.</summary>
    public int Degree => coefficients.Length - 1;

    public bool IsZero => coefficients.Length == 0;

    /// <summary>The ascending coefficients, the last of which is not zero.</summary>
    public ReadOnlySpan<BigInteger> Coefficients => coefficients;

    /// <summary>The coefficient of the highest power; 0 for zero.</summary>
    public BigInteger Leading => this[Degree];

    /// <summary>The non-negative greatest common divisor of the coefficients.</summary>
    public BigInteger Content => Integers.Gcd(coefficients);

    /// <summary>The sum of the coefficients' absolute values.</summary>
    public BigInteger OneNorm => Integers.OneNorm(coefficients);

    /// <summary>The coefficient of a power; 0 outside the degree.</summary>
    public BigInteger this[int power] => (uint)power < (uint)coefficients.Length ? coefficients[power] : BigInteger.Zero;

    public static IntegerPolynomial operator -(IntegerPolynomial a) => new(Array.ConvertAll(a.coefficients, BigInteger.Negate));

    public static IntegerPolynomial operator +(IntegerPolynomial a, IntegerPolynomial b) =>
        FromFunction(Math.Max(a.Degree, b.Degree), power => a[power] + b[power]);

    public static IntegerPolynomial operator -(IntegerPolynomial a, IntegerPolynomial b) =>
        FromFunction(Math.Max(a.Degree, b.Degree), power => a[power] - b[power]);

    public static IntegerPolynomial operator *(BigInteger factor, IntegerPolynomial a) =>
        factor.IsOne ? a : FromFunction(a.Degree, power => factor * a[power]);

    public static IntegerPolynomial operator *(IntegerPolynomial a, BigInteger factor) => factor * a;

    public static IntegerPolynomial operator *(IntegerPolynomial a, IntegerPolynomial b)
    {
        if (a.IsZero || b.IsZero) return Zero;
        var product = new BigInteger[a.Degree + b.Degree + 1];
        for (int i = 0; i <= a.Degree; i++)
        {
            if (a[i].IsZero) continue;
            for (int j = 0; j <= b.Degree; j++) product[i + j] += a[i] * b[j];
        }
        return new(product);
    }

    public static IntegerPolynomial FromFunction(int degree, Func<int, BigInteger> coefficient)
    {
        var coefficients = new BigInteger[Math.Max(0, degree + 1)];
        for (int power = 0; power <= degree; power++) coefficients[power] = coefficient(power);
        return new(coefficients);
    }

    public IntegerPolynomial Derivative() => FromFunction(Degree - 1, power => (power + 1) * this[power + 1]);

    /// <summary>This polynomial over its content. Signs are kept.</summary>
    public IntegerPolynomial PrimitivePart() => new(Integers.Primitive(coefficients));

    /// <summary>The primitive part, with a positive leading coefficient.</summary>
    public IntegerPolynomial Normalized() => Leading.Sign < 0 ? -PrimitivePart() : PrimitivePart();

    /// <summary>The value at numerator / denominator, times denominator^Degree.</summary>
    public BigInteger Evaluate(BigInteger numerator, BigInteger denominator)
    {
        BigInteger value = Leading, scale = BigInteger.One;
        for (int power = Degree - 1; power >= 0; power--)
        {
            scale *= denominator;
            value = value * numerator + coefficients[power] * scale;
        }
        return value;
    }

    /// <summary>The residues of the coefficients. The last is zero if the prime divides the leading coefficient.</summary>
    public ulong[] Reduce(PrimeField field) => field.Reduce(coefficients);

    /// <summary>Divides by a polynomial that is known to divide this one over the integers.</summary>
    public IntegerPolynomial DivideExact(IntegerPolynomial divisor) =>
        TryDivide(divisor) ?? throw new ArithmeticException("The division of polynomials left a remainder.");

    /// <summary>The quotient over the integers by a non-zero divisor, or null if there is a remainder.</summary>
    public IntegerPolynomial? TryDivide(IntegerPolynomial divisor)
    {
        if (IsZero || divisor.Equals(One)) return this;
        if (Degree < divisor.Degree) return null;

        BigInteger[] rest = [.. coefficients], quotient = new BigInteger[Degree - divisor.Degree + 1];
        for (int shift = quotient.Length - 1; shift >= 0; shift--)
        {
            quotient[shift] = BigInteger.DivRem(rest[shift + divisor.Degree], divisor.Leading, out BigInteger remainder);
            if (!remainder.IsZero) return null;
            for (int i = 0; i < divisor.Degree; i++) rest[shift + i] -= quotient[shift] * divisor[i];
        }
        return rest.Take(divisor.Degree).All(value => value.IsZero) ? new(quotient) : null;
    }

    public bool Equals(IntegerPolynomial? other) => other is not null && Coefficients.SequenceEqual(other.Coefficients);

    public override bool Equals(object? obj) => Equals(obj as IntegerPolynomial);

    public override int GetHashCode() => (Degree, Leading).GetHashCode();

    public override string ToString() => $"[{string.Join(", ", coefficients.Select(Integers.ToInvariant))}]";
}
