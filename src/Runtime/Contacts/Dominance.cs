using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The least diagonal of a 3 by 3 Jacobian on a cell, with the greatest sizes of its other entries negated.</summary>
/// <remarks>If the leading minors of that matrix are positive, the map is one-to-one on the cell. See docs/exactness.md.</remarks>
internal readonly struct Dominance
{
    private readonly Vec3 first, second, third;

    /// <summary>Takes bounds on the three columns, and on the error of an entry in each row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Dominance(in Hull a, in Hull b, in Hull c, Lanes error)
    {
        Lanes offA = -a.Magnitude - error, offB = -b.Magnitude - error, offC = -c.Magnitude - error;
        first = new(0.99 * (a.Low - error)[0], offA[1], offA[2]);
        second = new(offB[0], 0.99 * (b.Low - error)[1], offB[2]);
        third = new(offC[0], offC[1], 0.99 * (c.Low - error)[2]);
    }

    public bool IsOneToOne
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => first.X > 0 && first.X * second.Y > first.Y * second.X && Vec3.Dot(first, Vec3.Cross(second, third)) > 1e-280;
    }

    /// <summary>Takes bounds on the equations at a point, over its volume, to bounds on the way from there to any solution.</summary>
    public DualBasis Inverse => new(first, second, third);

    /// <summary>The bounds of the opposite vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Hull Opposite(in Hull hull) => new() { Low = -hull.High, High = -hull.Low };
}
