using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;
using static Implicit.CompilerServices.Lanes;

namespace Implicit;

/// <summary>Quick proofs that the ends of one plane curve are farther than a distance from another. False means in doubt.</summary>
internal static class Clearance
{
    /// <summary>A share of the coordinates that exceeds all roundings here.</summary>
    private const double Rounding = 1e-13;

    private const int MaxDepth = 5;

    /// <summary>The degrees that have a generated resultant, and a quartering's padding, fit in this many coefficients.</summary>
    private const int Room = PairSystem.MaxInputs / 6 + IntervalQuarters.Padding;

    private static readonly IntervalQuarters?[] ByLength = new IntervalQuarters[Room];

    /// <summary>Measures from the whole line through the ends of <paramref name="b"/>.</summary>
    public static bool FromLine(scoped in Polygon a, scoped in Polygon b, double distance)
    {
        Vec2 chord = (b.End - b.Start) * b.Frame.Scale;
        double margin = (distance + Rounding * (1 / a.Frame.Scale + 1 / b.Frame.Scale)) * (Math.Abs(chord.X) + Math.Abs(chord.Y));
        return Math.Abs(Vec2.Cross(chord, a.Start - b.Start)) > margin && Math.Abs(Vec2.Cross(chord, a.End - b.Start)) > margin;
    }

    /// <summary>Measures from a curve, given in weighted coordinates relative to the first end.</summary>
    /// <param name="xs">The curve's x.</param>
    /// <param name="ys">Its y.</param>
    /// <param name="ws">Its weights; empty if it has none.</param>
    /// <param name="end">The second end.</param>
    /// <param name="distance">The distance.</param>
    /// <param name="size">Bounds the coordinates of the curve's points.</param>
    public static bool FromCurve(
        ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, ReadOnlySpan<double> ws, Vec2 end, double distance, double size) =>
        IsClear(ByLength[xs.Length] ??= new(xs.Length - 1), xs, ys, ws, end, distance + Rounding * size, 1);

    /// <summary>Each quarter of the curve, one to a lane, lies in a rectangle along its chord. Those near an end are cut again.</summary>
    private static bool IsClear(
        IntervalQuarters quarters, ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, ReadOnlySpan<double> ws,
        Vec2 end, double distance, int depth)
    {
        Span<Lanes> buffer = stackalloc Lanes[3 * Room];
        Span<Lanes> x = buffer.Slice(0, Room), y = buffer.Slice(Room, Room), w = buffer.Slice(2 * Room, Room);
        quarters.Apply(xs, x);
        quarters.Apply(ys, y);
        if (!ws.IsEmpty)
        {
            quarters.Apply(ws, w);
            for (int i = 0; i < xs.Length; i++) (x[i], y[i]) = (x[i] / w[i], y[i] / w[i]);
        }

        Lanes chordX = x[xs.Length - 1] - x[0], chordY = y[xs.Length - 1] - y[0];
        Lanes back = double.MaxValue, front = double.MinValue, right = back, left = front;
        for (int i = 0; i < xs.Length; i++)
        {
            Lanes along = Fma(x[i], chordX, y[i] * chordY), across = Fnma(x[i], chordY, y[i] * chordX);
            back = Min(back, along);
            front = Max(front, along);
            right = Min(right, across);
            left = Max(left, across);
        }
        Lanes endAlong = Fma(end.X, chordX, end.Y * chordY), endAcross = Fnma(end.X, chordY, end.Y * chordX);
        Lanes fromFirst = Max(Max(back, -front), Max(right, -left));
        Lanes fromSecond = Max(Max(back - endAlong, endAlong - front), Max(right - endAcross, endAcross - left));
        int open = All & ~(Min(fromFirst, fromSecond) > Fma(Abs(chordX) + Abs(chordY), distance, 1e-200));
        if (open == 0 || depth == MaxDepth) return open == 0;

        Span<double> piece = stackalloc double[3 * Room];
        Span<double> pieceX = piece.Slice(0, xs.Length), pieceY = piece.Slice(Room, xs.Length), pieceW = piece.Slice(2 * Room, ws.Length);
        for (int lane = 0; open != 0; lane++, open >>= 1)
        {
            if ((open & 1) == 0) continue;
            for (int i = 0; i < xs.Length; i++)
            {
                double weight = ws.IsEmpty ? 1 : pieceW[i] = w[i][lane];
                (pieceX[i], pieceY[i]) = (x[i][lane] * weight, y[i][lane] * weight);
            }
            if (!IsClear(quarters, pieceX, pieceY, pieceW, end, distance, depth + 1)) return false;
        }
        return true;
    }
}
