using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The parameters of two surfaces, held in four lanes: (u, v) on the unit square of the first, then of the second.</summary>
internal static class Places
{
    private static readonly Lanes[] Units = [new(1, 0, 0, 0), new(0, 1, 0, 0), new(0, 0, 1, 0), new(0, 0, 0, 1)];

    public static Lanes Unit(int axis) => Units[axis];

    public static Lanes With(this Lanes at, int axis, double value) => at * (1 - Units[axis]) + Units[axis] * value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MaxNorm(this Lanes at)
    {
        Lanes sizes = Lanes.Abs(at), halves = Lanes.Max(sizes, Lanes.SwapHalves(sizes));
        return Floats.Max(halves[0], halves[1]);
    }

    /// <summary>Whether no lane is as great as a bound, or NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBelow(this Lanes at, double bound) => (Lanes.Abs(at) < bound) == Lanes.All;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWithin(this Lanes at, Lanes low, Lanes high, double slack) =>
        ((at > low - slack) & (at < high + slack)) == Lanes.All;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Clamped(this Lanes at) => Lanes.Min(Lanes.Max(at, 0), 1);

    /// <summary>A box around the first three lanes, for a <see cref="BoxTree"/>.</summary>
    public static Box3 Around(this Lanes at, double radius) => new(Homogeneous.Xyz(at - radius), Homogeneous.Xyz(at + radius));

    public static double Dot(Lanes a, Lanes b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];

    /// <summary>The lane of the greatest size.</summary>
    public static int Dominant(this Lanes direction)
    {
        int lesser = Lanes.Abs(direction) < direction.MaxNorm();
        return (lesser & 1) == 0 ? 0 : (lesser & 2) == 0 ? 1 : (lesser & 4) == 0 ? 2 : 3;
    }
}
