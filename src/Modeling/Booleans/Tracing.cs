namespace Implicit.Modeling;

/// <summary>Follows edges into closed contours, given that as many leave each vertex as reach it.</summary>
internal sealed class Tracing
{
    private readonly List<Edge> edges;
    private readonly Func<int, Vec2> position;

    /// <summary>The edges that leave each vertex, as linked lists of indices plus one.</summary>
    private readonly int[] firstLeaving, nextLeaving;
    private readonly bool[] isTraced;
    private readonly List<Edge> loop = [];
    private readonly List<IPlaneCurve> curves = [];
    private double[]? headings;

    private Tracing(List<Edge> edges, int vertexCount, Func<int, Vec2> position)
    {
        (this.edges, this.position) = (edges, position);
        (firstLeaving, nextLeaving, isTraced) = (new int[vertexCount], new int[edges.Count], new bool[edges.Count]);
        for (int i = edges.Count - 1; i >= 0; i--) (nextLeaving[i], firstLeaving[edges[i].From]) = (firstLeaving[edges[i].From], i + 1);
    }

    public static List<IPlaneCurve[]> Contours(List<Edge> edges, int vertexCount, Func<int, Vec2> position, CancellationToken cancellation)
    {
        var tracing = new Tracing(edges, vertexCount, position);
        List<IPlaneCurve[]> contours = [];
        for (int first = 0; first < edges.Count; first++)
        {
            if (tracing.isTraced[first]) continue;
            cancellation.ThrowIfCancellationRequested();
            tracing.Trace(first);
            if (tracing.Round() is { } contour) contours.Add(contour);
        }
        return contours;
    }

    private void Trace(int first)
    {
        loop.Clear();
        int current = first;
        do
        {
            isTraced[current] = true;
            Edge edge = edges[current];
            if (loop.Count > 0 && Joined(loop[^1], edge) is { } longer) loop[^1] = longer;
            else loop.Add(edge);
            current = Successor(edge, first);
        }
        while (current != first);

        if (loop.Count == 1 || Joined(loop[^1], loop[0]) is not { } whole) return;
        loop[0] = whole;
        loop.RemoveAt(loop.Count - 1);
    }

    /// <summary>A segment stays whole where it was only met by what is dropped.</summary>
    private Edge? Joined(in Edge edge, in Edge next) =>
        edge.Curve == next.Curve && edge.End == next.Start && edge.Start < edge.End == next.Start < next.End && !IsFork(next.From)
            ? edge with { End = next.End, To = next.To }
            : null;

    private bool IsFork(int vertex) => nextLeaving[firstLeaving[vertex] - 1] != 0;

    /// <summary>At a fork any choice fills the same. The sharpest turn to the left keeps regions apart that only touch.</summary>
    private int Successor(in Edge edge, int first)
    {
        if (!IsFork(edge.To)) return firstLeaving[edge.To] - 1;
        headings ??= [.. edges.Select(e => IsFork(e.From) ? e.Heading : 0)];
        (int best, double least, double back) = (-1, 0, edge.Reversed().Heading);
        for (int i = firstLeaving[edge.To] - 1; i >= 0; i = nextLeaving[i] - 1)
        {
            double clockwise = back > headings[i] ? back - headings[i] : back - headings[i] + 2 * Math.PI;
            if ((!isTraced[i] || i == first) && (best < 0 || clockwise < least)) (best, least) = (i, clockwise);
        }
        return best;
    }

    /// <summary>The loop as curves; null if rounding leaves nothing inside it.</summary>
    private IPlaneCurve[]? Round()
    {
        curves.Clear();
        Vec2 from = position(loop[0].From);
        foreach (Edge edge in loop)
        {
            Vec2 to = position(edge.To);
            IPlaneCurve curve = edge.ToCurve(from, to);
            if (!curve.IsPoint()) curves.Add(curve);
            from = to;
        }
        return curves is [] or [Line, Line] ? null : [.. curves];
    }
}
