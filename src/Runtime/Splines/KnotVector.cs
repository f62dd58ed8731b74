using Implicit.CompilerServices;
using static System.FormattableString;

namespace Implicit;

/// <summary>The degree and knots of a B-spline in one direction: what cuts it into Bezier pieces, and maps their parameters back.</summary>
internal sealed class KnotVector
{
    // Without the textbook's first and last knots, which never matter. Span i is shaped by the 2 * Degree knots from i on.
    private readonly double[] knots;
    private readonly int[] spans;
    private readonly double[] breaks;

    public KnotVector(int degree, ReadOnlySpan<double> knots, int pointCount, string name)
    {
        if (pointCount <= degree)
            throw new ArgumentException(Invariant($"Degree {degree} needs over {degree} control points. Pass the degree, not the order."));
        int shortCount = pointCount + degree - 1;
        if (knots.Length != shortCount && knots.Length != shortCount + 2)
        {
            throw new ArgumentException(
                Invariant($"Got {knots.Length} knots for {pointCount} control points of degree {degree}. ")
                + Invariant($"Pass {shortCount + 2}, or {shortCount} as Rhino does, each as often as its multiplicity."), name);
        }
        RequireAscending(knots, name);

        Degree = degree;
        double[] inner = this.knots = knots.Slice((knots.Length - shortCount) / 2, shortCount).ToArray();
        for (int i = 0; i + degree < shortCount; i++)
        {
            if (inner[i] == inner[i + degree])
                throw new ArgumentException(Invariant($"The knot {inner[i]} is repeated too often. Split the spline there."), name);
        }

        spans = [.. Enumerable.Range(0, pointCount - degree).Where(span => inner[span + degree - 1] < inner[span + degree])];
        if (spans.Length == 0) throw new ArgumentException("The domain is a single value. Pass knots that differ in the middle.", name);
        breaks = [.. spans.Select(span => inner[span + degree - 1]), inner[pointCount - 1]];
        Breaks = Array.AsReadOnly(breaks);
    }

    public int Degree { get; }

    public int PieceCount => spans.Length;

    public IReadOnlyList<double> Breaks { get; }

    /// <summary>The knots of one piece from 0 to 1.</summary>
    public static double[] OfBezier(int degree) => [.. new double[degree], .. WeightedPoint.Ones(degree)];

    public static int RequireDegree(int degree, int max, string name) =>
        degree >= 1 && degree <= max
            ? degree
            : throw new ArgumentOutOfRangeException(name, degree, Invariant($"Pass a degree from 1 to {max}."));

    public static ArgumentOutOfRangeException NoSuchPiece(int piece) => new(nameof(piece), piece, "Pass the index of one of the pieces.");

    /// <summary>The spline's parameter for that of a piece. It is a knot exactly at 0 and at 1.</summary>
    public double ParameterAt(int piece, double t)
    {
        if ((uint)piece >= PieceCount) throw NoSuchPiece(piece);
        Require.InUnitInterval(t, nameof(t));
        return t == 1 ? breaks[piece + 1] : Math.Min(breaks[piece] + t * (breaks[piece + 1] - breaks[piece]), breaks[piece + 1]);
    }

    /// <summary>The piece between ascending breaks that a parameter lies in, or the nearest one.</summary>
    public static int PieceAt(double[] breaks, double parameter)
    {
        int low = 0;
        for (int high = breaks.Length - 1; high - low > 1;)
        {
            int middle = (low + high) / 2;
            if (breaks[middle] <= parameter) low = middle;
            else high = middle;
        }
        return low;
    }

    /// <summary>That piece of this spline, and the parameter there.</summary>
    public (int Piece, double T) Locate(double parameter, string name)
    {
        Require.Finite(parameter, name);
        int piece = PieceAt(breaks, parameter);
        return (piece, (parameter - breaks[piece]) / (breaks[piece + 1] - breaks[piece]));
    }

    /// <summary>The control points of all pieces in a row. Neighbours share their end point, so that no rounding can part them.</summary>
    public WeightedPoint[] ToBezier(WeightedPoint[] points)
    {
        var row = new WeightedPoint[PieceCount * Degree + 1];
        for (int i = 0; i < row.Length; i++)
        {
            int piece = Math.Min(i / Degree, PieceCount - 1);
            row[i] = Blossom(points, spans[piece], i - piece * Degree);
        }
        if (IsPeriodic(points)) row[row.Length - 1] = row[0];
        return row;
    }

    /// <summary>The share of one piece in such a row.</summary>
    public T[] Slice<T>(T[] row, int piece) => row.AsSpan(piece * Degree, Degree + 1).ToArray();

    private static void RequireAscending(ReadOnlySpan<double> knots, string name)
    {
        for (int i = 0; i < knots.Length; i++)
        {
            Require.Finite(knots[i] - knots[0], name);
            if (i > 0 && knots[i] < knots[i - 1])
                throw new ArgumentException(Invariant($"The knot {knots[i]} follows {knots[i - 1]}. Pass ascending knots."), name);
        }
    }

    /// <summary>A span's Bezier point i: de Boor's algorithm, at the span's end on i levels and at its start on the rest.</summary>
    private WeightedPoint Blossom(WeightedPoint[] points, int span, int index)
    {
        Span<WeightedPoint> level = stackalloc WeightedPoint[Degree + 1];
        points.AsSpan(span, Degree + 1).CopyTo(level);
        for (int depth = 1; depth <= Degree; depth++)
        {
            double at = knots[span + Degree - (depth <= index ? 0 : 1)];
            for (int j = Degree; j >= depth; j--)
            {
                double low = knots[span + j - 1], high = knots[span + j + Degree - depth];
                level[j] = WeightedPoint.Mix(level[j - 1], (high - at) / (high - low), level[j], (at - low) / (high - low));
            }
        }
        return level[Degree];
    }

    /// <summary>Whether the ends meet: the last points repeat the first, and the knots their spacing but for rounding.</summary>
    private bool IsPeriodic(WeightedPoint[] points)
    {
        int shift = points.Length - Degree;
        double period = breaks[PieceCount] - breaks[0], rounding = 1e-14 * Floats.MaxAbs(knots);
        return Enumerable.Range(0, Degree).All(i => points[i] == points[i + shift])
            && Enumerable.Range(0, 2 * Degree - 1).All(i => Math.Abs(knots[i + shift] - knots[i] - period) <= rounding);
    }
}
