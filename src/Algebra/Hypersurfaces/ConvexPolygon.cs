namespace Implicit.Algebra;

/// <summary>Convex hulls of lattice points in the plane.</summary>
internal static class ConvexPolygon
{
    /// <summary>The vertices, counter-clockwise from the least (Andrew's monotone chain). Fewer than three for a line.</summary>
    public static List<int[]> Hull(IEnumerable<int[]> points)
    {
        int[][] sorted = [.. points];
        Array.Sort(sorted, (a, b) => a[0] != b[0] ? a[0].CompareTo(b[0]) : a[1].CompareTo(b[1]));
        List<int[]> lower = Chain(sorted);
        Array.Reverse(sorted);
        return [.. lower, .. Chain(sorted)];
    }

    public static long TwiceArea(List<int[]> hull) => hull.Select((vertex, i) => Cross(hull[0], vertex, hull[(i + 1) % hull.Count])).Sum();

    // One side of the hull, without its last vertex.
    private static List<int[]> Chain(int[][] sorted)
    {
        List<int[]> chain = [];
        foreach (int[] point in sorted)
        {
            while (chain.Count >= 2 && Cross(chain[^2], chain[^1], point) <= 0) chain.RemoveAt(chain.Count - 1);
            chain.Add(point);
        }
        chain.RemoveAt(chain.Count - 1);
        return chain;
    }

    private static long Cross(int[] origin, int[] a, int[] b) =>
        (long)(a[0] - origin[0]) * (b[1] - origin[1]) - (long)(a[1] - origin[1]) * (b[0] - origin[0]);
}
