#if NET
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Implicit.CompilerServices;

/// <summary>Four doubles worked on at once: the solvers look at four pieces of a parameter domain in each step.</summary>
/// <remarks>A comparison gives a mask with one bit a lane, clear where either side is NaN.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Lanes
{
    /// <summary>The mask of all four lanes.</summary>
    internal const int All = 0b1111;

    internal readonly Vector256<double> Vector;

    [MethodImpl(AggressiveInlining)]
    internal Lanes(Vector256<double> vector) => Vector = vector;

    [MethodImpl(AggressiveInlining)]
    internal Lanes(double a, double b, double c, double d) => Vector = Vector256.Create(a, b, c, d);

    [MethodImpl(AggressiveInlining)]
    internal Lanes(Vector128<double> lower, Vector128<double> upper) => Vector = Vector256.Create(lower, upper);

    internal Vector128<double> Lower
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector.GetLower();
    }

    internal Vector128<double> Upper
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector.GetUpper();
    }

    /// <summary>The mask of the lanes that are below zero; unspecified where one is zero.</summary>
    internal int Negative
    {
        [MethodImpl(AggressiveInlining)]
        get => (int)Vector.ExtractMostSignificantBits();
    }

    internal double this[int lane]
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector.GetElement(lane & 3);
    }

    /// <summary>One number in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes(double value) => new(Vector256.Create(value));

    /// <summary>The sums.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator +(Lanes a, Lanes b) => new(a.Vector + b.Vector);

    /// <summary>The differences.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes a, Lanes b) => new(a.Vector - b.Vector);

    /// <summary>The opposites.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes a) => new(-a.Vector);

    /// <summary>The products.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator *(Lanes a, Lanes b) => new(a.Vector * b.Vector);

    /// <summary>The quotients.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator /(Lanes a, Lanes b) => new(a.Vector / b.Vector);

    /// <summary>The mask of the lanes in which <paramref name="a"/> is less.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int operator <(Lanes a, Lanes b) => (int)Vector256.LessThan(a.Vector, b.Vector).ExtractMostSignificantBits();

    /// <summary>The mask of the lanes in which <paramref name="a"/> is greater.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int operator >(Lanes a, Lanes b) => b < a;

    /// <summary>The lesser in each lane; unspecified where either is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Min(Lanes a, Lanes b) =>
        Avx.IsSupported ? new(Avx.Min(a.Vector, b.Vector)) : new(Min(a.Lower, b.Lower), Min(a.Upper, b.Upper));

    /// <summary>The greater in each lane; unspecified where either is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Max(Lanes a, Lanes b) =>
        Avx.IsSupported ? new(Avx.Max(a.Vector, b.Vector)) : new(Max(a.Lower, b.Lower), Max(a.Upper, b.Upper));

    [MethodImpl(AggressiveInlining)]
    internal static Lanes Abs(Lanes a) => new(Vector256.Abs(a.Vector));

    /// <summary>The nearest number in [0, 1]; zero for NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Lanes ClampToUnit(Lanes a) => Min(Max(a, 0), 1);

    /// <summary>Lanes 2, 3, 0, 1.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Lanes SwapHalves(Lanes a) => new(a.Upper, a.Lower);

    /// <summary>Lanes 1, 0, 3, 2.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Lanes SwapNeighbours(Lanes a) => Avx.IsSupported
        ? new(Avx.Permute(a.Vector, 0b0101))
        : new(Vector128.Shuffle(a.Lower, Vector128.Create(1L, 0L)), Vector128.Shuffle(a.Upper, Vector128.Create(1L, 0L)));

    /// <summary>1 or -1, by the sign bit.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Lanes Sign(Lanes a) => new((a.Vector & Vector256.Create(-0.0)) | Vector256.Create(1.0));

    // From .NET 9 on, Vector128.Min and Max spend several instructions on NaN. These give b then, as the ones of AVX do.
    [MethodImpl(AggressiveInlining)]
    private static Vector128<double> Min(Vector128<double> a, Vector128<double> b) =>
        Sse2.IsSupported ? Sse2.Min(a, b) : Vector128.ConditionalSelect(Vector128.LessThan(a, b), a, b);

    [MethodImpl(AggressiveInlining)]
    private static Vector128<double> Max(Vector128<double> a, Vector128<double> b) =>
        Sse2.IsSupported ? Sse2.Max(a, b) : Vector128.ConditionalSelect(Vector128.GreaterThan(a, b), a, b);
}
#endif
