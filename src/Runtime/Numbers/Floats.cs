using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Facts about doubles, and the operations on them that netstandard lacks or that <see cref="Math"/> does slowly.</summary>
internal static class Floats
{
    /// <summary>The relative error of one rounding, 2^-53, with 1% to spare: k of them err by less than k times this.</summary>
    public const double Roundoff = 1.01 / (1L << 53);

    private const double LeastModerate = 1e-25;

    public static bool IsFinite(double x) => Math.Abs(x) <= double.MaxValue;

    /// <summary>Whether products of ten such magnitudes, and their rounding errors, neither overflow nor underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsModerate(double magnitude) => magnitude is > LeastModerate and < 1 / LeastModerate;

    /// <summary>The lanes that are moderate.</summary>
    public static int AreModerate(Lanes magnitudes) => (magnitudes > LeastModerate) & (magnitudes < 1 / LeastModerate);

    /// <summary>The lesser of two numbers, neither of them NaN, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Min(double a, double b) =>
#if NET
        Sse2.IsSupported ? Sse2.MinScalar(Vector128.CreateScalarUnsafe(a), Vector128.CreateScalarUnsafe(b)).ToScalar() :
#endif
        a < b ? a : b;

    /// <summary>The greater of two numbers, without a branch; <paramref name="b"/> if either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Max(double a, double b) =>
#if NET
        Sse2.IsSupported ? Sse2.MaxScalar(Vector128.CreateScalarUnsafe(a), Vector128.CreateScalarUnsafe(b)).ToScalar() :
#endif
        a > b ? a : b;

    /// <summary>The nearest number in [0, 1]; zero for NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ClampToUnit(double x) => Min(Max(x, 0), 1);

    public static double MaxAbs(ReadOnlySpan<double> values)
    {
        double greatest = 0;
        foreach (double value in values) greatest = Max(greatest, Math.Abs(value));
        return greatest;
    }

    /// <summary>The power of two that takes a magnitude into [1/2, 1); a subnormal one stays below that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double UnitScale(double magnitude)
    {
        long biasedExponent = (BitConverter.DoubleToInt64Bits(magnitude) >> 52) & 0x7FF;
        long bits = biasedExponent < 2045 ? (2045 - biasedExponent) << 52 : 1L << (int)(2045 + 51 - biasedExponent);
        return BitConverter.Int64BitsToDouble(bits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Power(double x, int exponent)
    {
        double product = 1;
        for (int i = 0; i < exponent; i++) product *= x;
        return product;
    }
}
