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

            // A segment stays whole where it was only touched, or met by what is dropped.
            if (loop.Count > 0 && loop[^1].Curve == edge.Curve && loop[^1].End == edge.Start && !IsFork(edge.From)
                && loop[^1].Start < edge.Start == edge.Start < edge.End)
                loop[^1] = loop[^1] with { End = edge.End, To = edge.To };
            else loop.Add(edge);
            current = Successor(edge, first);
        }
        while (current != first);
    }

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
