using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Weighted points of space, held in the four lanes as (x w, y w, z w, w).</summary>
internal static class Homogeneous
{
    private const int ResolvedDepth = 56;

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

    /// <summary>Halves a curve that has been halved so often before. The right half stays in place.</summary>
    /// <remarks>
    /// Weights may squeeze most of a curve into less than any parameter resolves. From there on, each halving first takes another
    /// parameter for the same points, in which both ends weigh alike.
    /// </remarks>
    public static void Halve(Span<Lanes> curve, int depth, Span<Lanes> left)
    {
        if (depth >= ResolvedDepth) Balance(curve);
        Bernstein.Split(curve, 0.5, left);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Xyz(Lanes lanes) => new(lanes[0], lanes[1], lanes[2]);

    /// <summary>Multiplies the weights by the powers of one power of two, and scales the greatest to about one.</summary>
    private static void Balance(Span<Lanes> curve)
    {
        int degree = curve.Length - 1, slope = (Exponent(curve[0]) - Exponent(curve[degree])) / degree, greatest = int.MinValue;
        for (int i = 0; i <= degree; i++) greatest = Math.Max(greatest, Exponent(curve[i]) + i * slope);
        for (int i = 0; i <= degree; i++)
        {
            // A weight that would underflow is too light to matter.
            int exponent = Math.Max(Exponent(curve[i]) + i * slope - greatest, -960);
            curve[i] = curve[i] * Floats.UnitScale(curve[i][3]) * Math.Pow(2, exponent);
        }

        static int Exponent(Lanes point) => (int)(BitConverter.DoubleToInt64Bits(point[3]) >> 52);
    }
}
