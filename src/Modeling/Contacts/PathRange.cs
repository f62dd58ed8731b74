namespace Implicit.Modeling;

/// <summary>A range of parameters on one segment, which may reach a little beyond its ends.</summary>
internal readonly record struct PathRange(int Segment, double Low, double High)
{
    /// <summary>Gaps between ranges that are no wider than this, in segments, are rounding.</summary>
    private const double LeastGap = 1e-8;

    /// <summary>Of ranges that form one run along a contour, those that start and end it. It may pass a closed contour's start.</summary>
    public static (int First, int Last) Extremes(PathSet paths, IReadOnlyList<PathRange> ranges)
    {
        int[] order = [.. Enumerable.Range(0, ranges.Count).OrderBy(i => (ranges[i].Segment, ranges[i].Low))];
        int contour = paths.ContourOf(ranges[0].Segment), farthest = order[0];
        (int First, int Last, double Width) widest = default;
        foreach (int i in order)
        {
            if (Gap(farthest, i) > widest.Width) widest = (i, farthest, Gap(farthest, i));
            if ((ranges[i].Segment, ranges[i].High).CompareTo((ranges[farthest].Segment, ranges[farthest].High)) > 0) farthest = i;
        }
        double aroundTheStart = Gap(farthest, order[0]) + paths.First(contour + 1) - paths.First(contour);
        return paths.IsClosed[contour] && widest.Width > aroundTheStart + LeastGap ? (widest.First, widest.Last) : (order[0], farthest);

        double Gap(int from, int to) => ranges[to].Segment - ranges[from].Segment + (ranges[to].Low - ranges[from].High);
    }

    /// <summary>The run that such ranges cover, as one within [0, 1] for each segment. Null if it reaches an open end.</summary>
    public static List<PathRange>? Run(PathSet paths, IReadOnlyList<PathRange> ranges)
    {
        (int first, int last) = Extremes(paths, ranges);
        (int segment, double start, _) = ranges[first];
        (int lastSegment, _, double end) = ranges[last];
        if (start < 0) (segment, start) = (paths.Previous(segment), start + 1);
        if (end > 1) (lastSegment, end) = (paths.Next(lastSegment), end - 1);
        if (segment < 0 || lastSegment < 0) return null;

        List<PathRange> run = [];
        for (; segment != lastSegment || start > end; (segment, start) = (paths.Next(segment), 0)) run.Add(new(segment, start, 1));
        run.Add(new(segment, start, end));
        return run;
    }
}
