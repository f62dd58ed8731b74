#if !NET
using System.ComponentModel;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Implicit.CompilerServices;

/// <summary>Four doubles worked on at once: the solvers look at four pieces of a parameter domain in each step.</summary>
/// <remarks>A comparison gives a mask with one bit a lane, clear where either side is NaN. Mono inlines only what is marked.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Lanes
{
    /// <summary>The mask of all four lanes.</summary>
    internal const int All = 0b1111;

    // Not read-only, so that an operator can work in its own copy of the left operand. That saves Mono a third of its stores.
    internal double X, Y, Z, W;

    [MethodImpl(AggressiveInlining)]
    internal Lanes(double a, double b, double c, double d) => (X, Y, Z, W) = (a, b, c, d);

    /// <summary>The mask of the lanes that are below zero; unspecified where one is zero.</summary>
    internal readonly int Negative
    {
        [MethodImpl(AggressiveInlining)]
        get => (X < 0 ? 1 : 0) | (Y < 0 ? 2 : 0) | (Z < 0 ? 4 : 0) | (W < 0 ? 8 : 0);
    }

    internal readonly double this[int lane]
    {
        [MethodImpl(AggressiveInlining)]
        get => lane == 0 ? X : lane == 1 ? Y : lane == 2 ? Z : W;
    }

    /// <summary>One number in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes(double value) => new(value, value, value, value);

    /// <summary>The sums.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator +(Lanes a, Lanes b)
    {
        a.X += b.X;
        a.Y += b.Y;
        a.Z += b.Z;
        a.W += b.W;
        return a;
    }

    /// <summary>The differences.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes a, Lanes b)
    {
        a.X -= b.X;
        a.Y -= b.Y;
        a.Z -= b.Z;
        a.W -= b.W;
        return a;
    }

    /// <summary>The opposites.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes a) => new(-a.X, -a.Y, -a.Z, -a.W);

    /// <summary>The products.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator *(Lanes a, Lanes b)
    {
        a.X *= b.X;
        a.Y *= b.Y;
        a.Z *= b.Z;
        a.W *= b.W;
        return a;
    }

    /// <summary>The quotients.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator /(Lanes a, Lanes b)
    {
        a.X /= b.X;
        a.Y /= b.Y;
        a.Z /= b.Z;
        a.W /= b.W;
        return a;
    }

    /// <summary>The mask of the lanes in which <paramref name="a"/> is less.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int operator <(Lanes a, Lanes b) => (a.X < b.X ? 1 : 0) | (a.Y < b.Y ? 2 : 0) | (a.Z < b.Z ? 4 : 0) | (a.W < b.W ? 8 : 0);

    /// <summary>The mask of the lanes in which <paramref name="a"/> is greater.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int operator >(Lanes a, Lanes b) => (a.X > b.X ? 1 : 0) | (a.Y > b.Y ? 2 : 0) | (a.Z > b.Z ? 4 : 0) | (a.W > b.W ? 8 : 0);

    /// <summary>The lesser in each lane; unspecified where either is NaN.</summary>
    public static Lanes Min(Lanes a, Lanes b) => Min(in a, in b);

    /// <summary>The greater in each lane; unspecified where either is NaN.</summary>
    public static Lanes Max(Lanes a, Lanes b) => Max(in a, in b);

    // The library itself takes these overloads, which save Mono a copy of each operand.
    [MethodImpl(AggressiveInlining), OverloadResolutionPriority(1)]
    internal static Lanes Min(in Lanes a, in Lanes b) =>
        new(a.X < b.X ? a.X : b.X, a.Y < b.Y ? a.Y : b.Y, a.Z < b.Z ? a.Z : b.Z, a.W < b.W ? a.W : b.W);

    [MethodImpl(AggressiveInlining), OverloadResolutionPriority(1)]
    internal static Lanes Max(in Lanes a, in Lanes b) =>
        new(a.X > b.X ? a.X : b.X, a.Y > b.Y ? a.Y : b.Y, a.Z > b.Z ? a.Z : b.Z, a.W > b.W ? a.W : b.W);

    [MethodImpl(AggressiveInlining)]
    internal static Lanes Abs(in Lanes a) => new(Math.Abs(a.X), Math.Abs(a.Y), Math.Abs(a.Z), Math.Abs(a.W));

    /// <summary>The nearest number in [0, 1]; zero for NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Lanes ClampToUnit(in Lanes a) =>
        new(Floats.ClampToUnit(a.X), Floats.ClampToUnit(a.Y), Floats.ClampToUnit(a.Z), Floats.ClampToUnit(a.W));

    /// <summary>Lanes 2, 3, 0, 1.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Lanes SwapHalves(in Lanes a) => new(a.Z, a.W, a.X, a.Y);

    /// <summary>Lanes 1, 0, 3, 2.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Lanes SwapNeighbours(in Lanes a) => new(a.Y, a.X, a.W, a.Z);

    /// <summary>1 or -1, by the sign.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Lanes Sign(in Lanes a) => new(a.X < 0 ? -1 : 1, a.Y < 0 ? -1 : 1, a.Z < 0 ? -1 : 1, a.W < 0 ? -1 : 1);
}
#endif
