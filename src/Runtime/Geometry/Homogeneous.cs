using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Weighted points of space, held in the four lanes as (x w, y w, z w, w).</summary>
internal static class Homogeneous
{
    public static Lanes Of(Vec3 point, double weight) => new Lanes(point.X, point.Y, point.Z, 1) * weight;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Point(Lanes weighted) => Xyz(weighted / weighted[3]);

    /// <summary>The derivative of the point, from that of the weighted point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Derivative(Lanes weighted, Lanes slope) => Xyz((slope - weighted / weighted[3] * slope[3]) / weighted[3]);

    public static Vec3 PointAt(ReadOnlySpan<Lanes> curve, double t, out Vec3 derivative)
    {
        Lanes value = Bernstein.Evaluate(curve, t, out Lanes slope);
        derivative = Derivative(value, slope);
        return Point(value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Xyz(Lanes lanes) => new(lanes[0], lanes[1], lanes[2]);
}
