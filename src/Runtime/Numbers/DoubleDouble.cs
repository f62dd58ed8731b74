using System.Runtime.CompilerServices;
using Implicit.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Implicit;

/// <summary>A number of about 106 bits that carries a bound on its own error, which stays zero while nothing is rounded.</summary>
/// <remarks>The bounds are derived in docs/exactness.md. Overflow gives NaN, whose sign is in doubt.</remarks>
internal readonly struct DoubleDouble
{
    /// <summary>What an operation drops is known exactly. This leaves 1% for the roundings of the bounds themselves.</summary>
    private const double Spare = 1.01;

    /// <summary>The least error of a product that is not exact: far above what underflow can lose.</summary>
    private const double Underflow = 1e-280;

    /// <summary>No product of two greater numbers loses a bit to underflow.</summary>
    private const double Tiny = 1e-120;

    /// <summary>The true value is within <see cref="Error"/> of High + Low, and High is that sum rounded.</summary>
    public readonly double High, Low, Error;

    [MethodImpl(AggressiveInlining)]
    private DoubleDouble((double High, double Low) value, double error) => (High, Low, Error) = (value.High, value.Low, error);

    public bool IsZero => High == 0 && Error == 0;

    /// <summary>Null if it is in doubt.</summary>
    public int? Sign => High > 1.01 * Error ? 1 : High < -1.01 * Error ? -1 : IsZero ? 0 : null;

    /// <inheritdoc cref="Sign"/>
    public bool? IsNotNegative => Sign is { } sign ? sign >= 0 : null;

    /// <summary>Bounds the error of <see cref="High"/> alone.</summary>
    public double HighError => Error + Math.Abs(Low);

    /// <summary>Whether it is exact, and neither part is tiny.</summary>
    private bool IsPlain
    {
        [MethodImpl(AggressiveInlining)]
        get => Error == 0 && Math.Abs(Low == 0 ? High : Low) > Tiny;
    }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator DoubleDouble(double value) => new((value, 0), 0);

    [MethodImpl(AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble a) => new((-a.High, -a.Low), a.Error);

    [MethodImpl(AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble a, DoubleDouble b) => a + -b;

    [MethodImpl(AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        (double high, double lost) = TwoSum(a.High, b.High);
        (double lows, double first) = TwoSum(a.Low, b.Low);
        (double low, double second) = TwoSum(lost, lows);
        return new(TwoSum(high, low), a.Error + b.Error + Spare * (Math.Abs(first) + Math.Abs(second)));
    }

    [MethodImpl(AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        double high = a.High * b.High, left = a.High * b.Low, right = a.Low * b.High;
        (double cross, double first) = TwoSum(left, right);
        (double low, double second) = TwoSum(ProductError(a.High, b.High, high), cross);
        double dropped = Math.Abs(ProductError(a.High, b.Low, left)) + Math.Abs(ProductError(a.Low, b.High, right))
            + Math.Abs(a.Low * b.Low) + (Math.Abs(first) + Math.Abs(second));
        double error = a.Error * (Math.Abs(b.High) + b.Error) + b.Error * Math.Abs(a.High) + Spare * dropped;
        if (error < Underflow && !(a.IsPlain && b.IsPlain) && !a.IsZero && !b.IsZero) error = Underflow;
        return new(Renormalize(high, low), error);
    }

    [MethodImpl(AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble a, double b)
    {
        double high = a.High * b, cross = a.Low * b;
        (double low, double lost) = TwoSum(ProductError(a.High, b, high), cross);
        double error = a.Error * Math.Abs(b) + Spare * (Math.Abs(ProductError(a.Low, b, cross)) + Math.Abs(lost));
        if (error < Underflow && !(a.Error == 0 && Math.Abs(a.Low == 0 ? high : cross) > Tiny * Tiny) && !a.IsZero && b != 0)
            error = Underflow;
        return new(Renormalize(high, low), error);
    }

    /// <summary>a - b, exactly.</summary>
    [MethodImpl(AggressiveInlining)]
    public static DoubleDouble Difference(double a, double b) => new(TwoSum(a, -b), 0);

    /// <summary>a d - b c.</summary>
    public static DoubleDouble Cross(in DoubleDouble a, in DoubleDouble b, in DoubleDouble c, in DoubleDouble d) => a * d - b * c;

    /// <summary>The rounded sum, and exactly what the rounding lost.</summary>
    [MethodImpl(AggressiveInlining)]
    public static (double High, double Low) TwoSum(double a, double b)
    {
        double sum = a + b, roundedB = sum - a;
        return (sum, a - (sum - roundedB) + (b - roundedB));
    }

    /// <summary>Exactly what the rounded product lost, but for underflow.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double ProductError(double a, double b, double product)
    {
        if (Fused.IsSupported) return Fused.Fma(a, b, -product);
        double aHigh = UpperHalf(a), aLow = a - aHigh, bHigh = UpperHalf(b), bLow = b - bHigh;
        return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;

        static double UpperHalf(double x)
        {
            double spread = ((1 << 27) + 1) * x;
            return spread - (spread - x);
        }
    }

    /// <summary>The same number, known less well by so much.</summary>
    public DoubleDouble Widened(double error) => new((High, Low), Error + error);

    /// <summary><see cref="TwoSum"/> where the first term is the greater.</summary>
    [MethodImpl(AggressiveInlining)]
    private static (double High, double Low) Renormalize(double high, double low) => (high + low, low - (high + low - high));
}
