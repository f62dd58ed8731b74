namespace Implicit.Modeling;

/// <summary>Finds the meetings of all segments of two outlines, or of one.</summary>
internal sealed class SegmentMeetings
{
    private const int Samples = 6;

    private readonly PathSet a, b;
    private readonly double tolerance;
    private readonly bool isWithItself;
    private readonly SegmentRoots solver = new();
    private readonly List<Meeting> found = [];

    private SegmentMeetings(PathSet a, PathSet? other, double tolerance) =>
        (this.a, b, this.tolerance, isWithItself) = (a, other ?? a, tolerance, other is null);

    /// <summary>Without another outline, each pair of the one's own segments is taken once.</summary>
    public static List<Meeting> Of(PathSet paths, PathSet? other, double tolerance, CancellationToken cancellation)
    {
        var meetings = new SegmentMeetings(paths, other, tolerance);
        for (int i = 0; other is null && i < paths.Segments.Length; i++) meetings.Add(i, i, cancellation);
        foreach ((int i, int j) in other is null ? paths.Tree.Pairs(tolerance) : paths.Tree.Pairs(other.Tree, tolerance))
            meetings.Add(i, j, cancellation);
        return meetings.found;
    }

    private static double Apart(in Root p, in Root q) => Math.Abs(p.U - q.U) + Math.Abs(p.V - q.V);

    private static Root NearerEnd(in Meeting meeting, in Root root) =>
        Apart(meeting.First, root) <= Apart(meeting.Last, root) ? meeting.First : meeting.Last;

    private void Add(int i, int j, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        (IPlaneCurve first, IPlaneCurve second, bool isOneSegment) = (a.Segments[i], b.Segments[j], isWithItself && i == j);
        ReadOnlySpan<Root> roots = isOneSegment ? solver.Within(first)
            : tolerance == 0 ? solver.Between(first, second)
            : Array.ConvertAll(first.Intersect(second, tolerance), hit => new Root(hit.T, hit.OtherT, 0, hit.Kind));

        (int count, Root start) = (found.Count, default);
        foreach (Root root in roots)
        {
            if (root.Kind == HitKind.OverlapStart) start = root;
            else if (root.Kind == HitKind.OverlapEnd) found.Add(new(i, j, start, root, [start, root]));
            else if (!IsNegligible(i, j, root)) found.Add(new(i, j, root, root, [root]));
        }
        if (tolerance > 0 && found.Count > count) Widen(count, first, second, isOneSegment);
    }

    /// <summary>Within a tolerance a joint is kept, since the meetings around it are known as part of it only through it.</summary>
    private bool IsNegligible(int i, int j, in Root root) => isWithItself && (tolerance == 0
        ? a.IsJoint(i, j, root)
        : i == j && a.Segments[i].Part(root.U, root.V).Bounds is var loop && (loop.Max - loop.Min).Length <= 2 * tolerance);

    /// <summary>A hit within a tolerance stands for a whole stretch, which reaches to true crossings and to ends that are near.</summary>
    private void Widen(int from, IPlaneCurve first, IPlaneCurve second, bool isOneSegment)
    {
        foreach (Root root in isOneSegment ? default : solver.Between(first, second))
        {
            // Each true crossing belongs to some stretch.
            if (Extend(from, first, second, root)) continue;
            int nearest = Enumerable.Range(from, found.Count - from).OrderBy(k => Apart(NearerEnd(found[k], root), root)).First();
            found[nearest] = found[nearest].Reaching(root);
        }

        Span<double> passes = stackalloc double[Polygon.Capacity];
        for (int end = 0; end < 2; end++)
        {
            foreach (double v in passes.Slice(0, second.Invert(first.PointAt(end), tolerance, passes)))
                Extend(from, first, second, new(end, v));
            foreach (double u in passes.Slice(0, first.Invert(second.PointAt(end), tolerance, passes)))
                Extend(from, first, second, new(u, end));
        }
    }

    /// <summary>Adds a pair of parameters to each stretch that it is part of, and says whether there is one.</summary>
    private bool Extend(int from, IPlaneCurve first, IPlaneCurve second, in Root root)
    {
        bool isPart = false;
        for (int k = from; k < found.Count; k++)
        {
            Root end = NearerEnd(found[k], root);
            if (Apart(end, root) > 4 * Root.Accuracy && !RunTogether(first.Part(end.U, root.U), second.Part(end.V, root.V))) continue;
            if (root with { Kind = end.Kind } != end) found[k] = found[k].Reaching(root);
            isPart = true;
        }
        return isPart;
    }

    private bool RunTogether(IPlaneCurve first, IPlaneCurve second) => Follows(first, second) && Follows(second, first);

    /// <summary>Whether a curve stays within the tolerance of another, and never has to go back along it.</summary>
    private bool Follows(IPlaneCurve curve, IPlaneCurve other)
    {
        double reach = 1.01 * tolerance + 8 * Floats.Roundoff * (curve.Bounds.Min.Length + curve.Bounds.Max.Length), reached = 0;
        for (int i = 1; i < Samples; i++)
        {
            if (!other.Part(reached, 1).TryInvert(curve.PointAt((double)i / Samples), reach, out double t)) return false;
            reached += t * (1 - reached);
        }
        return true;
    }
}
