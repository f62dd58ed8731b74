#if !NET
using System.ComponentModel;

namespace Implicit.CompilerServices;

/// <summary>Four doubles worked on at once: the solvers look at four pieces of a parameter domain in each step.</summary>
/// <remarks>A comparison gives a mask with one bit a lane, clear where either side is NaN.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Lanes
{
    /// <summary>The mask of all four lanes.</summary>
    internal const int All = 0b1111;

    private readonly double x, y, z, w;

    internal Lanes(double a, double b, double c, double d) => (x, y, z, w) = (a, b, c, d);

    internal double this[int lane] => lane switch { 0 => x, 1 => y, 2 => z, _ => w };

    /// <summary>One number in every lane.</summary>
    public static implicit operator Lanes(double value) => new(value, value, value, value);

    /// <summary>The sums.</summary>
    public static Lanes operator +(Lanes a, Lanes b) => new(a.x + b.x, a.y + b.y, a.z + b.z, a.w + b.w);

    /// <summary>The differences.</summary>
    public static Lanes operator -(Lanes a, Lanes b) => new(a.x - b.x, a.y - b.y, a.z - b.z, a.w - b.w);

    /// <summary>The opposites.</summary>
    public static Lanes operator -(Lanes a) => new(-a.x, -a.y, -a.z, -a.w);

    /// <summary>The products.</summary>
    public static Lanes operator *(Lanes a, Lanes b) => new(a.x * b.x, a.y * b.y, a.z * b.z, a.w * b.w);

    /// <summary>The quotients.</summary>
    public static Lanes operator /(Lanes a, Lanes b) => new(a.x / b.x, a.y / b.y, a.z / b.z, a.w / b.w);

    /// <summary>The mask of the lanes in which <paramref name="a"/> is less.</summary>
    public static int operator <(Lanes a, Lanes b) => (a.x < b.x ? 1 : 0) | (a.y < b.y ? 2 : 0) | (a.z < b.z ? 4 : 0) | (a.w < b.w ? 8 : 0);

    /// <summary>The mask of the lanes in which <paramref name="a"/> is greater.</summary>
    public static int operator >(Lanes a, Lanes b) => b < a;

    /// <summary>The lesser in each lane; unspecified where either is NaN.</summary>
    public static Lanes Min(Lanes a, Lanes b) =>
        new(Floats.Min(a.x, b.x), Floats.Min(a.y, b.y), Floats.Min(a.z, b.z), Floats.Min(a.w, b.w));

    /// <summary>The greater in each lane; unspecified where either is NaN.</summary>
    public static Lanes Max(Lanes a, Lanes b) =>
        new(Floats.Max(a.x, b.x), Floats.Max(a.y, b.y), Floats.Max(a.z, b.z), Floats.Max(a.w, b.w));

    internal static Lanes Abs(Lanes a) => new(Math.Abs(a.x), Math.Abs(a.y), Math.Abs(a.z), Math.Abs(a.w));

    /// <summary>Lanes 2, 3, 0, 1.</summary>
    internal static Lanes SwapHalves(Lanes a) => new(a.z, a.w, a.x, a.y);

    /// <summary>Lanes 1, 0, 3, 2.</summary>
    internal static Lanes SwapNeighbours(Lanes a) => new(a.y, a.x, a.w, a.z);

    /// <summary>1 or -1, by the sign.</summary>
    internal static Lanes Sign(Lanes a) => new(a.x < 0 ? -1 : 1, a.y < 0 ? -1 : 1, a.z < 0 ? -1 : 1, a.w < 0 ? -1 : 1);
}
#endif
