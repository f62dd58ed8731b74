using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;
using static Implicit.CompilerServices.Lanes;

namespace Implicit;

/// <summary>What the resultant rung must know in order to answer for every move of the second curve within a tolerance.</summary>
/// <remarks>
/// If the resultant keeps its signs under all such moves, its simple roots slide and none is born. The solution that belongs
/// to one can then enter or leave the first curve only through an end point.
/// </remarks>
internal static class Clearance
{
    /// <summary>The share of the resultant's bound below which a crude margin seldom changes the answer.</summary>
    private const double Negligible = 1e-9;

    private static readonly Lanes[]?[] Quarterings = new Lanes[Polygon.Capacity][];

    /// <summary>Bounds the change in each coefficient of the resultant when the second curve moves by a distance.</summary>
    /// <param name="kernel">The resultant.</param>
    /// <param name="system">Its input.</param>
    /// <param name="second">Where the second curve's x, y and any weights start in the input.</param>
    /// <param name="isRational">Whether there are weights.</param>
    /// <param name="product">Bounds the products in the Bezout matrix.</param>
    /// <param name="reach">Bounds the first curve's coordinates.</param>
    /// <param name="distance">The length of the move.</param>
    public static double OfResultant(
        ResultantKernel kernel, ReadOnlySpan<double> system, int second, bool isRational, double product, double reach, double distance)
    {
        // The resultant is a polynomial in the move, whose terms are bounded by those of size * (1 + share)^degree.
        double share = distance * reach / product, firstOrder = kernel.DegreeU * share;
        double size = kernel.Magnitude * Floats.Power(product * (1 + share), kernel.DegreeU);
        if (firstOrder < Negligible || kernel.DegreeU == 1) return size * firstOrder;

        // Measure the linear terms, which are some thousand times smaller than their bound, and bound only the rest.
        const int Room = PairSystem.MaxInputs;
        Span<double> buffer = stackalloc double[4 * Room];
        Span<double> moved = buffer.Slice(0, Room), still = buffer.Slice(Room, Room);
        int count = kernel.DegreeV + 1;
        kernel.Eliminate(system, still);
        for (int axis = 0; axis < 2; axis++)
        {
            system.CopyTo(moved);
            for (int i = 0; i < count; i++)
                moved[second + axis * count + i] += isRational ? distance * system[second + 2 * count + i] : distance;
            kernel.Eliminate(moved, buffer.Slice((2 + axis) * Room, Room));
        }
        double linear = 0;
        for (int k = 0; k <= kernel.Degree; k++)
            linear = Floats.Max(linear, Math.Abs(buffer[2 * Room + k] - still[k]) + Math.Abs(buffer[3 * Room + k] - still[k]));
        return linear + size * (1.5 * firstOrder * firstOrder + 4 * (kernel.Roundings + 2 * kernel.DegreeU) * Floats.Roundoff);
    }

    /// <summary>Whether both ends of <paramref name="a"/> are certainly farther than a distance from <paramref name="b"/>.</summary>
    public static bool OfEnds(scoped in Polygon a, scoped in Polygon b, double distance)
    {
        // Each quarter of b, one to a lane, lies in a rectangle along its chord.
        int count = b.Points.Length;
        Lanes[] matrix = Quarterings[b.Degree] ??= Pieces.Quarters.Matrix(b.Degree);
        Span<Lanes> xs = stackalloc Lanes[Polygon.Capacity].Slice(0, count), ys = stackalloc Lanes[Polygon.Capacity].Slice(0, count);
        for (int i = 0; i < xs.Length; i++)
        {
            ReadOnlySpan<Lanes> row = matrix.AsSpan(i * count, count);
            Lanes x = 0, y = 0, w = 0;
            for (int k = 0; k < row.Length; k++)
            {
                Lanes share = b.IsRational ? row[k] * b.Weight(k) : row[k];
                x = Fma(share, b.Points[k].X - a.Start.X, x);
                y = Fma(share, b.Points[k].Y - a.Start.Y, y);
                w += share;
            }
            (xs[i], ys[i]) = b.IsRational ? (x / w, y / w) : (x, y);
        }

        Lanes chordX = xs[count - 1] - xs[0], chordY = ys[count - 1] - ys[0], size = 0;
        Lanes back = double.MaxValue, front = double.MinValue, right = back, left = front;
        for (int i = 0; i < xs.Length; i++)
        {
            Lanes along = Fma(xs[i], chordX, ys[i] * chordY), across = Fnma(xs[i], chordY, ys[i] * chordX);
            (back, front, right, left) = (Min(back, along), Max(front, along), Min(right, across), Max(left, across));
            size = Max(size, Abs(xs[i]) + Abs(ys[i]));
        }
        Vec2 end = a.End - a.Start;
        double rounding = 1e-13 / b.Frame.Scale;
        Lanes margin = Fma(size, 1e-13, distance + rounding) * (Abs(chordX) + Abs(chordY));
        Lanes endAlong = Fma(end.X, chordX, end.Y * chordY), endAcross = Fnma(end.X, chordY, end.Y * chordX);
        bool isStartClear = (Max(Max(back, -front), Max(right, -left)) > margin) == All;
        bool isEndClear = (Max(Max(back - endAlong, endAlong - front), Max(right - endAcross, endAcross - left)) > margin) == All;
        return (isStartClear || IsFar(b, a.Start, distance + rounding)) && (isEndClear || IsFar(b, a.End, distance + rounding));
    }

    private static bool IsFar(scoped in Polygon curve, Vec2 p, double distance) =>
        Approaches.Nearest(curve.InSpace(stackalloc Vec3[Polygon.Capacity]), new(p.X, p.Y, 0), distance).Distance > distance;
}
