namespace Implicit;

/// <summary>Makes Bezier control points equal that a CAD system meant to be: a pole of radius cos(pi / 2), a seam at sin(2 pi).</summary>
internal static class Welding
{
    /// <summary>A share of the greatest coordinate. It covers a file that keeps only 14 digits.</summary>
    private const double Rounding = 1e-13;

    /// <summary>A share of the size, so that a small spline far from the origin keeps its shape.</summary>
    private const double MaxMove = 1e-7;

    /// <summary>Closes a curve whose ends nearly meet.</summary>
    public static void Close(WeightedPoint[] row)
    {
        if (AreNear(row[0], row[^1], Reach(row))) row[^1] = row[^1] with { Point = row[0].Point };
    }

    /// <summary>Closes the seams of a surface, and collapses its poles.</summary>
    public static void Close(WeightedPoint[][] rows, int degreeU, int degreeV)
    {
        double reach = Reach(rows.SelectMany(row => row));
        Lines alongV = new(rows.Length, rows[0].Length, (line, k) => ref rows[line][k]);
        Lines alongU = new(rows[0].Length, rows.Length, (line, k) => ref rows[k][line]);
        CloseSeam(alongV, reach);
        CloseSeam(alongU, reach);
        CollapsePoles(alongV, degreeU, degreeV, reach);
        CollapsePoles(alongU, degreeV, degreeU, reach);

        // A pole at the end of a seam has moved that.
        CloseSeam(alongV, reach);
    }

    private static double Reach(IEnumerable<WeightedPoint> points)
    {
        Box3 box = points.Select(p => new Box3(p.Point, p.Point)).Aggregate((a, b) => a.Union(b));
        return Math.Min(Rounding * Math.Max(box.Min.MaxNorm, box.Max.MaxNorm), MaxMove * (0.5 * box.Max - 0.5 * box.Min).MaxNorm);
    }

    private static bool AreNear(WeightedPoint a, WeightedPoint b, double reach) => (a.Point - b.Point).MaxNorm <= reach;

    private static void CloseSeam(Lines lines, double reach)
    {
        int last = lines.Count - 1;
        bool IsTwin(int k) =>
            AreNear(lines.At(0, k), lines.At(last, k), reach) && Math.Abs(lines.At(last, k).Weight / lines.At(0, k).Weight - 1) <= Rounding;
        if (!Enumerable.Range(0, lines.Length).All(IsTwin)) return;
        for (int k = 0; k < lines.Length; k++) lines.At(last, k) = lines.At(0, k);
    }

    /// <summary>Collapses each edge of a piece that is as good as a point. Neighbouring ones share an end, and so become one.</summary>
    private static void CollapsePoles(Lines lines, int degreeAcross, int degreeAlong, double reach)
    {
        for (int line = 0; line < lines.Count; line += degreeAcross)
        {
            for (int start = 0; start + degreeAlong < lines.Length; start += degreeAlong)
            {
                WeightedPoint pole = lines.At(line, start);
                int near = 1;
                while (near <= degreeAlong && AreNear(pole, lines.At(line, start + near), reach)) near++;
                if (near <= degreeAlong) continue;
                for (int k = start + 1; k < start + near; k++) lines.At(line, k) = lines.At(line, k) with { Point = pole.Point };
            }
        }
    }

    private delegate ref WeightedPoint Accessor(int line, int k);

    /// <summary>A grid as so many lines of one length, in either direction.</summary>
    private sealed record Lines(int Count, int Length, Accessor At);
}
