using static System.FormattableString;

namespace Implicit;

/// <summary>Collects the arcs, edges and points that pairs of pieces find, and joins them to sections.</summary>
internal sealed class SectionGraph : IDisposable
{
    /// <summary>A share of the size. At this tolerance a section takes some millions of points.</summary>
    private const double FinestTolerance = 1e-13;

    private readonly double tolerance;
    private readonly List<SectionArc> arcs = [];
    private readonly List<EdgeStretch> edges = [];
    private readonly List<Junction> junctions = [];

    /// <param name="tolerance">How far a chord may stray.</param>
    /// <param name="bounds">A box that holds the sections.</param>
    /// <param name="cancellation">Stops the work.</param>
    public SectionGraph(double tolerance, Box3 bounds, CancellationToken cancellation)
    {
        RequireTolerance(tolerance, bounds);
        cancellation.ThrowIfCancellationRequested();
        (this.tolerance, Cancellation, Output) = (tolerance, cancellation, new());
    }

    public CancellationToken Cancellation { get; }

    public double Tolerance => tolerance;

    public PointBuffer Output { get; }

    /// <summary>How much it holds. Setting an earlier value drops what a rung added before it gave up.</summary>
    public (int Points, int Arcs, int Edges, int Junctions) Extent
    {
        get => (Output.Count, arcs.Count, edges.Count, junctions.Count);
        set
        {
            Output.Count = value.Points;
            arcs.RemoveRange(value.Arcs, arcs.Count - value.Arcs);
            edges.RemoveRange(value.Edges, edges.Count - value.Edges);
            junctions.RemoveRange(value.Junctions, junctions.Count - value.Junctions);
        }
    }

    public static void RequireTolerance(double tolerance, Box3 bounds)
    {
        double finest = 2 * FinestTolerance * (0.5 * bounds.Max - 0.5 * bounds.Min).MaxNorm;
        if (tolerance is not (> 0 and <= double.MaxValue))
            throw new ArgumentOutOfRangeException(nameof(tolerance), tolerance, "Pass a finite, positive distance for chords to keep.");
        if (tolerance < finest)
            throw new ArgumentOutOfRangeException(
                nameof(tolerance), tolerance, Invariant($"The points would not fit in memory. Pass {finest:G2} or more."));
    }

    public Tracer TracerOf(Branch branch) => new(branch, Output, tolerance, Cancellation);

    /// <summary>Adds a junction, which is a lone point unless an arc ends there.</summary>
    public Junction Add(Junction junction)
    {
        junctions.Add(junction);
        return junction;
    }

    public void Add(EdgeStretch edge)
    {
        if (edge.IsPole) Add(edge.JunctionAt(0));
        else edges.Add(edge);
    }

    /// <summary>Makes an arc of the points from an index on. Its junctions have been added.</summary>
    public void AddArc(int first, Junction start, Junction end, SectionKind kind) =>
        arcs.Add(new(start, end, kind, first, Output.Count - first));

    /// <summary>Traces an arc between two stations.</summary>
    public bool TryAddArc(Branch branch, in Station from, in Station to, Junction start, Junction end, SectionKind kind)
    {
        int first = Output.Count;
        Tracer tracer = TracerOf(branch);
        tracer.Add(from);
        if (!tracer.TryTrace(from, to)) return false;
        AddArc(first, start, end, kind);
        return true;
    }

    public Section[] ToSections()
    {
        (Junction Start, Junction End)[] ends =
            [.. edges.Select(edge => (Add(edge.JunctionAt(edge.From)), Add(edge.JunctionAt(edge.To))))];
        List<Junction> onBorders = junctions.FindAll(junction => junction.Placement.IsOnBorder(junction.At));
        if (onBorders.Count > 1)
        {
            var tree = new BoxTree([.. onBorders.Select(each => new Box3(each.Point.Point, each.Point.Point).Widened(each.Reach))]);
            foreach ((int i, int j) in tree.Pairs())
                if (AreOne(onBorders[i], onBorders[j])) onBorders[i].Absorb(onBorders[j]);
            if (edges.Count > 0) TraceEdges(edges.SelectMany((edge, i) => Cut(edge, ends[i].Start, ends[i].End, onBorders, tree)));
        }
        return Chains.Join(arcs, junctions, Output);
    }

    public void Dispose() => Output.Dispose();

    /// <summary>Certain junctions of one placement are merged only at a pole or a seam.</summary>
    private static bool AreOne(Junction a, Junction b) =>
        (a.Point.Point - b.Point.Point).Length <= Math.Max(a.Reach, b.Reach)
        && !(a.IsCertain && b.IsCertain && a.Placement == b.Placement && (a.At - b.At).IsBelow(1e-6));

    /// <summary>Cuts an edge wherever anything else ends on it.</summary>
    private static List<EdgePart> Cut(EdgeStretch edge, Junction start, Junction end, List<Junction> onBorders, BoxTree tree)
    {
        List<(double T, Junction Root)> cuts = [];
        foreach (int i in tree.Meeting(edge.Curve.Bounds.Widened(edge.Reach)))
        {
            Junction root = onBorders[i].Root;
            if (root == start.Root || root == end.Root || cuts.Exists(cut => cut.Root == root)) continue;
            cuts.AddRange(edge.Passes(onBorders[i].Point.Point, Math.Max(onBorders[i].Reach, edge.Reach)).Select(t => (t, root)));
        }
        cuts = [(edge.From, start.Root), .. cuts.OrderBy(cut => cut.T), (edge.To, end.Root)];
        foreach ((_, Junction root) in cuts) root.MayBeLone = false;
        return [.. cuts.Zip(cuts.Skip(1), (from, to) => new EdgePart(edge with { From = from.T, To = to.T }, from.Root, to.Root))];
    }

    /// <summary>Traces each part once, though several pieces have it. One with a common region on both its sides bounds nothing.</summary>
    private void TraceEdges(IEnumerable<EdgePart> parts)
    {
        List<List<EdgePart>> groups = [];
        Dictionary<(Junction, Junction), List<List<EdgePart>>> byEnds = [];
        foreach (EdgePart part in parts)
        {
            if (!byEnds.TryGetValue((part.Start, part.End), out List<List<EdgePart>>? between))
                byEnds[(part.Start, part.End)] = byEnds[(part.End, part.Start)] = between = [];
            Vec3 middle = part.Edge.Curve.PointAt(part.Edge.Middle);
            List<EdgePart>? group =
                between.Find(known => known[0].Edge.Passes(middle, Math.Max(known[0].Edge.Reach, part.Edge.Reach)).Count > 0);
            if (group is null)
            {
                between.Add(group = []);
                groups.Add(group);
            }
            group.Add(part);
        }

        foreach (List<EdgePart> group in groups)
        {
            List<EdgePart> overlaps = group.FindAll(part => part.Edge.Kind == SectionKind.Overlap);
            if (overlaps.Select(part => part.Edge.Placement).Distinct().Count() > 1) continue;
            (EdgeStretch edge, Junction start, Junction end) = overlaps.Concat(group.OrderBy(part => part.Edge.Kind)).First();
            var line = new IsoBranch(edge.Placement, edge.HeldAxis, edge.Level);
            TryAddArc(line, line.StationAt(edge.From), line.StationAt(edge.To), start, end, edge.Kind);
        }
    }

    private sealed record EdgePart(EdgeStretch Edge, Junction Start, Junction End);
}
