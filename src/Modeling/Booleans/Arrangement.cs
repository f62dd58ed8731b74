namespace Implicit.Modeling;

/// <summary>Cuts contours into edges where they meet, and keeps those that have the result of an operation on one side only.</summary>
/// <remarks>
/// In the true arrangement, as many kept edges leave each vertex as reach it. Cuts that lie within their error of each other are not
/// put in order: their vertices are joined, which contracts the true edges between them and keeps that balance. Every other edge has a
/// parameter that is certainly its own, and is judged exactly at the rational point there. So the kept edges always close.
/// </remarks>
internal sealed class Arrangement
{
    /// <summary>Leaves a few doubles between the cuts at the ends of an edge.</summary>
    private const double LeastGap = 1e-15;

    private readonly Loops loops;
    private readonly PathSet paths;
    private readonly Cuts cuts;
    private readonly EdgeSides sides;
    private readonly DisjointSets vertices;
    private readonly Operation operation;
    private readonly CancellationToken cancellation;
    private readonly List<Edge> kept;
    private bool areSidesKnown;

    private Arrangement(Loops loops, PathSet paths, EdgeSides sides, Operation operation, CancellationToken cancellation)
    {
        (this.loops, this.paths, this.sides, this.operation, this.cancellation) = (loops, paths, sides, operation, cancellation);
        cuts = new(paths, cancellation);
        vertices = new(cuts.VertexCount);
        kept = new(paths.Segments.Length);
    }

    /// <summary>The result's contours, which have what is filled on their left.</summary>
    public static List<IPlaneCurve[]> Boundary(ReadOnlySpan<Operand> operands, Operation operation, CancellationToken cancellation)
    {
        var loops = new Loops(operands, cancellation);
        Windings left = new(loops.Fills), right = new(loops.Fills);
        List<IPlaneCurve[]> contours = [];
        foreach (Island island in Island.Of(loops.All, cancellation))
            contours.AddRange(new Arrangement(loops, island.Paths, new(island, left, right), operation, cancellation).Boundary());
        return contours;
    }

    private List<IPlaneCurve[]> Boundary()
    {
        for (int contour = 0; contour < paths.ContourCount; contour++)
        {
            areSidesKnown = false;
            for (int segment = paths.First(contour); segment < paths.First(contour + 1); segment++) Walk(segment);
        }
        for (int i = 0; i < kept.Count; i++) kept[i] = kept[i] with { From = vertices.Find(kept[i].From), To = vertices.Find(kept[i].To) };
        return Tracing.Contours(kept, cuts.VertexCount, cuts.Position, cancellation);
    }

    private void Walk(int segment)
    {
        ReadOnlySpan<Cut> along = cuts.Of(segment);
        (int vertex, double start, double reached) = (segment, 0, 0);
        for (int i = 0; i <= along.Length; i++)
        {
            Cut cut = i < along.Length ? along[i] : new(T: 1, Error: 0, paths.Next(segment), Other: segment, Step: 0);
            if (cut.Low - reached <= LeastGap)
            {
                vertices.Join(vertex, cut.Vertex);
                areSidesKnown = false;
            }
            else
            {
                if (!areSidesKnown) Measure(segment, reached, cut.Low);
                double end = cut.High + LeastGap >= 1 ? 1 : cut.T;
                Judge(paths.Segments[segment], start, end, vertex, cut.Vertex);
                (vertex, start) = (cut.Vertex, end);

                // Nothing changes at a plain joint, and one number at a plain crossing. Anywhere else a new ray is cast.
                areSidesKnown = !sides.IsShared && (i == along.Length || cut.Step != 0);
                if (areSidesKnown) sides.Pass(cut);
            }
            reached = Floats.Max(reached, cut.High);
        }
    }

    private void Measure(int segment, double low, double high)
    {
        cancellation.ThrowIfCancellationRequested();
        sides.Measure(segment, low, high);
    }

    private void Judge(IPlaneCurve curve, double start, double end, int from, int to)
    {
        bool isLeftIn = sides.Left.IsInResultOf(operation);
        if (sides.IsRepeated || isLeftIn == sides.Right.IsInResultOf(operation)) return;
        var edge = new Edge(curve, start, end, from, to) { DrawnAs = loops.DrawnAs(curve) };
        kept.Add(isLeftIn ? edge : edge.Reversed());
    }
}
