namespace Implicit.Modeling;

/// <summary>Takes the hairlines and slivers out of a boundary.</summary>
/// <remarks>
/// Vertices within the tolerance become one, and a segment that passes that near a vertex is led through it. The two sides of a hairline
/// are then opposite edges between the same vertices, and cancel. Each step keeps as many edges leaving a vertex as reach it.
/// </remarks>
internal sealed class Snapping
{
    private const int MaxRounds = 4, Samples = 8;

    private readonly PathSet paths;
    private readonly double tolerance;
    private readonly CancellationToken cancellation;
    private readonly Vec2[] positions;

    /// <summary>For the start of each segment, the vertex that it is moved to.</summary>
    private readonly int[] leaders;
    private bool hasChanged;

    private Snapping(List<IPlaneCurve[]> contours, double tolerance, CancellationToken cancellation)
    {
        (paths, this.tolerance, this.cancellation) = (new(contours), tolerance, cancellation);
        positions = Array.ConvertAll(paths.Segments, Segment.Start);
        leaders = Array.ConvertAll(positions, _ => -1);
    }

    public static List<IPlaneCurve[]> Clean(List<IPlaneCurve[]> boundary, double tolerance, CancellationToken cancellation)
    {
        // Moved edges may cross, which the arrangement resolves, perhaps into new slivers.
        for (int round = 0; round < MaxRounds && new Snapping(boundary, tolerance, cancellation).Snap() is { } snapped; round++)
            boundary = Arrangement.Boundary([new(snapped, Fill.Positive)], Operation.Union, cancellation);
        return boundary;
    }

    /// <summary>Null if there is nothing to do.</summary>
    private List<IPlaneCurve[]>? Snap()
    {
        GatherVertices();
        List<Edge> edges = WithoutHairlines(CutAtVertices());
        return hasChanged ? Tracing.Contours(edges, positions.Length, vertex => positions[vertex], cancellation) : null;
    }

    private Box2 Around(Vec2 p) => new(p - (tolerance, tolerance), p + (tolerance, tolerance));

    /// <summary>A vertex joins only a leader, so that a row of close ones does not shrink to a point.</summary>
    private void GatherVertices()
    {
        for (int vertex = 0; vertex < leaders.Length; vertex++)
        {
            if (leaders[vertex] >= 0) continue;
            cancellation.ThrowIfCancellationRequested();
            foreach (int other in paths.Tree.Meeting(Around(positions[vertex])))
            {
                if (leaders[other] >= 0 || (positions[other] - positions[vertex]).Length > tolerance) continue;
                leaders[other] = vertex;
                hasChanged |= positions[other] != positions[vertex];
            }
        }
    }

    private List<Edge> CutAtVertices()
    {
        List<(int Segment, double T, int Vertex)> stops = [];
        Span<double> passes = stackalloc double[Polygon.Capacity];
        for (int vertex = 0; vertex < leaders.Length; vertex++)
        {
            stops.Add((vertex, 1, leaders[paths.Next(vertex)]));
            if (leaders[vertex] != vertex) continue;
            cancellation.ThrowIfCancellationRequested();
            foreach (int segment in paths.Tree.Meeting(Around(positions[vertex])))
            {
                if (leaders[segment] == vertex || leaders[paths.Next(segment)] == vertex) continue;
                foreach (double t in passes.Slice(0, paths.Segments[segment].Invert(positions[vertex], tolerance, passes)))
                    if (t is > 0 and < 1) stops.Add((segment, t, vertex));
            }
        }
        stops.Sort();
        hasChanged |= stops.Count > leaders.Length;

        List<Edge> edges = [];
        for (int i = 0; i < stops.Count; i++)
        {
            (int segment, double end, int to) = stops[i];
            (_, double start, int from) = i > 0 && stops[i - 1].Segment == segment ? stops[i - 1] : (segment, 0, leaders[segment]);
            edges.Add(new(paths.Segments[segment].Part(start, end, positions[from], positions[to]), 0, 1, from, to));
        }
        return edges;
    }

    private List<Edge> WithoutHairlines(List<Edge> edges)
    {
        ILookup<(int, int), int> byEnds = Enumerable.Range(0, edges.Count).ToLookup(i => (edges[i].From, edges[i].To));
        bool[] isDropped = new bool[edges.Count];
        for (int i = 0; i < edges.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            (IPlaneCurve curve, _, _, int from, int to) = edges[i];
            if (from == to) isDropped[i] = SweptArea.WidthOf(curve) <= tolerance;
            foreach (int k in from < to ? byEnds[(to, from)] : [])
            {
                if (isDropped[i] || isDropped[k] || !Follows(curve, edges[k].Curve) || !Follows(edges[k].Curve, curve)) continue;
                isDropped[i] = isDropped[k] = true;
            }
            hasChanged |= isDropped[i];
        }
        return [.. edges.Where((_, i) => !isDropped[i])];
    }

    private bool Follows(IPlaneCurve curve, IPlaneCurve other)
    {
        int count = Samples * (curve.Degree - 1);
        return Enumerable.Range(0, count).All(i => other.TryInvert(curve.PointAt((i + 0.5) / count), tolerance, out _));
    }
}
