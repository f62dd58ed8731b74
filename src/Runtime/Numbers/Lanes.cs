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
    public static Lanes Min(Lanes a, Lanes b) => new(Avx.IsSupported ? Avx.Min(a.Vector, b.Vector) : Vector256.Min(a.Vector, b.Vector));

    /// <summary>The greater in each lane; unspecified where either is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Max(Lanes a, Lanes b) => new(Avx.IsSupported ? Avx.Max(a.Vector, b.Vector) : Vector256.Max(a.Vector, b.Vector));

    [MethodImpl(AggressiveInlining)]
    internal static Lanes Abs(Lanes a) => new(Vector256.Abs(a.Vector));

    /// <summary>Lanes 2, 3, 0, 1.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Lanes SwapHalves(Lanes a) => new(Vector256.Create(a.Vector.GetUpper(), a.Vector.GetLower()));

    /// <summary>Lanes 1, 0, 3, 2.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Lanes SwapNeighbours(Lanes a) => Avx.IsSupported ? new(Avx.Permute(a.Vector, 0b0101)) : new(a[1], a[0], a[3], a[2]);

    /// <summary>1 or -1, by the sign bit.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Lanes Sign(Lanes a) => new((a.Vector & Vector256.Create(-0.0)) | Vector256.Create(1.0));
}
#endif
