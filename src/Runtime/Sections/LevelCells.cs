using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The curve f(u, v) = 0, where it is smooth: halves the square until f keeps its sign or is monotone on a cell.</summary>
/// <remarks>
/// Such a cell holds no loop, and its arcs are graphs over the other axis, so the roots on its sides pair up in order.
/// See Snyder, "Interval analysis for computer graphics".
/// </remarks>
internal sealed class LevelCells(SectionGraph graph, LevelBranch branch, int rows, int columns, double evaluationError)
{
    private const int MaxDepth = 44, MaxCells = 4000;

    /// <summary>A little off one half, where symmetric input has its features. The later ones serve where a cut is in doubt.</summary>
    private static readonly double[] Cuts = [0.4963217f, 0.5419137f, 0.4383961f];

    private int cells;

    /// <summary>Adds the roots of a form along a side of a cell, from a corner to the next; false if any is in doubt.</summary>
    public bool TryFindRoots(ReadOnlySpan<DoubleDouble> form, Lanes start, Lanes end, double accuracy, List<CellPoint> points)
    {
        Span<FormRoot> roots = stackalloc FormRoot[form.Length];
        if (!FormRoots.TryFind(form, roots, out int count)) return false;
        foreach (FormRoot root in roots.Slice(0, count))
        {
            Lanes at = root.T == 1 ? end : start + root.T * (end - start);
            double radius = root.Radius * (end - start).MaxNorm() + 4 * MaxDepth * Floats.Roundoff;
            if (!(radius < accuracy)) return false;
            bool isCorner = root.Exact is { } exact && (exact.S == 0 || exact.T == 0);
            if (isCorner && points.Exists(known => !known.IsSimple && (known.Station.At - at).MaxNorm() == 0)) continue;
            points.Add(new(branch.StationAt(at[0], at[1]), radius, isSimple: !isCorner && root.Multiplicity == 1));
        }
        return true;
    }

    /// <summary>Adds the arcs in a cell, given the points on its sides. It overwrites the net.</summary>
    public bool TrySettle(Span<double> net, double error, Lanes low, Lanes high, List<CellPoint> points, int depth = 0)
    {
        double least = double.MaxValue, greatest = double.MinValue;
        foreach (double value in net) (least, greatest) = (Floats.Min(least, value), Floats.Max(greatest, value));
        if (least > error || greatest < -error) return true;

        ScalarNet.Trend byU = ScalarNet.TrendAlong(net, rows, columns, 0), byV = ScalarNet.TrendAlong(net, rows, columns, 1);
        Lanes extent = high - low;
        double steepU = Math.Max(byU.LeastSlope, -byU.GreatestSlope) - 3 * error;
        double steepV = Math.Max(byV.LeastSlope, -byV.GreatestSlope) - 3 * error;
        if (steepU > 0 || steepV > 0) return TryPair(steepU / extent[0] > steepV / extent[1] ? 0 : 1, low, high, points);

        double magnitude = Math.Max(greatest, -least);
        if (depth == MaxDepth || ++cells > MaxCells || magnitude < 100 * error) return false;
        int axis = (byU.GreatestSlope - byU.LeastSlope) * extent[0] > (byV.GreatestSlope - byV.LeastSlope) * extent[1] ? 0 : 1;
        error += 3 * (axis == 0 ? rows : columns) * Floats.Roundoff * magnitude;
        using var halves = new Scratch<double>(2 * net.Length, stackalloc double[50]);
        Span<double> first = halves.Span.Slice(0, net.Length), second = halves.Span.Slice(net.Length);
        foreach (double share in Cuts)
        {
            net.CopyTo(second);
            ScalarNet.Split(second, rows, columns, axis, share, first);
            double cut = low[axis] + share * extent[axis];
            List<CellPoint> before = [], after = [];
            if (!TryFindRoots(second, axis, error, low.With(axis, cut), high.With(axis, cut), before)) continue;
            after.AddRange(before);
            if (!CellPoint.TryShare(points, axis, cut, before, after)) continue;
            return TrySettle(first, error, low, high.With(axis, cut), before, depth + 1)
                && TrySettle(second, error, low.With(axis, cut), high, after, depth + 1);
        }
        return false;
    }

    /// <summary>The roots on the side of a net where an axis starts.</summary>
    private bool TryFindRoots(ReadOnlySpan<double> net, int axis, double error, Lanes start, Lanes end, List<CellPoint> points)
    {
        Span<double> side = ScalarNet.Side(net, rows, columns, axis, atEnd: false, stackalloc double[Math.Max(rows, columns)]);
        Span<DoubleDouble> form = stackalloc DoubleDouble[side.Length];
        double[] binomials = Bernstein.Binomials(side.Length - 1);
        int signs = 0;
        for (int i = 0; i < form.Length; i++)
        {
            signs += side[i] > error ? 1 : side[i] < -error ? -1 : 0;
            form[i] = ((DoubleDouble)(side[i] * binomials[i])).Widened(1.1 * error * binomials[i]);
        }
        return Math.Abs(signs) == side.Length || TryFindRoots(form, start, end, 1e-4 * (end - start).MaxNorm(), points);
    }

    private bool TryPair(int monotoneAxis, Lanes low, Lanes high, List<CellPoint> points)
    {
        if (!CellPoint.TrySort(points, 1 - monotoneAxis)) return false;
        (branch.Low, branch.High, branch.MonotoneAxis) = (low, high, monotoneAxis);
        bool areSimple = points.TrueForAll(point => point.IsSimple);
        if (areSimple && points.Count % 2 == 1) return false;
        for (int i = 0; i + 1 < points.Count; i++)
        {
            if ((areSimple ? i % 2 == 0 : HasArcAt(0.5 * (points[i].Station.At + points[i + 1].Station.At))) is not { } isArc) return false;
            if (isArc && !points[i].TryJoin(points[i + 1], branch, graph)) return false;
        }
        return true;

        bool? HasArcAt(Lanes at)
        {
            double first = branch.ValueAt(at.With(monotoneAxis, low[monotoneAxis]));
            double last = branch.ValueAt(at.With(monotoneAxis, high[monotoneAxis]));
            return Math.Min(Math.Abs(first), Math.Abs(last)) > evaluationError ? first < 0 != last < 0 : null;
        }
    }
}
