namespace Implicit.Modeling;

/// <summary>A place where a segment is met.</summary>
/// <param name="T">Its parameter.</param>
/// <param name="Error">Bounds the error of that.</param>
/// <param name="Vertex">The vertex there, which the other segment's cut shares.</param>
/// <param name="Other">The other segment.</param>
/// <param name="Step">How the other's winding number changes on passing, if it is a plain crossing; else zero.</param>
internal readonly record struct Cut(double T, float Error, int Vertex, int Other, int Step) : IOrdered<Cut>
{
    public double Low => T - Error;

    public double High => T + Error;

    public bool Precedes(in Cut other) => Low < other.Low;
}

/// <summary>All places where closed contours meet, but for their joints, in order along each segment.</summary>
/// <remarks>The start of each segment is the vertex of its own number. Those of the meetings follow.</remarks>
internal sealed class Cuts
{
    private const int FewCuts = 16;

    private static readonly Comparer<Cut> ByLow = Comparer<Cut>.Create((a, b) => a.Low.CompareTo(b.Low));

    private readonly PathSet paths;
    private readonly List<(int A, int B, double U, double V, float Error, int Step)> meetings;
    private readonly int[] firsts;
    private readonly Cut[] cuts;

    public Cuts(PathSet paths, CancellationToken cancellation)
    {
        this.paths = paths;
        IPlaneCurve[] segments = paths.Segments;
        (firsts, meetings) = (new int[segments.Length + 1], new(segments.Length));
        var solver = new SegmentRoots();
        for (int i = 0; i < segments.Length; i++) Add(i, i, solver.Within(segments[i]), cancellation);
        foreach ((int a, int b) in paths.Tree.Pairs()) Add(a, b, solver.Between(segments[a], segments[b]), cancellation);

        // A counting sort: each entry goes from the end of its segment's range down to its start.
        for (int i = 1; i < firsts.Length; i++) firsts[i] += firsts[i - 1];
        cuts = new Cut[2 * meetings.Count];
        for (int i = 0; i < meetings.Count; i++)
        {
            (int a, int b, double u, double v, float error, int step) = meetings[i];
            cuts[--firsts[a]] = new(u, error, segments.Length + i, b, step);
            cuts[--firsts[b]] = new(v, error, segments.Length + i, a, -step);
        }
        for (int i = 0; i < segments.Length; i++) Sort(firsts[i], firsts[i + 1]);
    }

    public int VertexCount => paths.Segments.Length + meetings.Count;

    /// <summary>The cuts of a segment, by ascending <see cref="Cut.Low"/>.</summary>
    public ReadOnlySpan<Cut> Of(int segment) => cuts.AsSpan(firsts[segment], firsts[segment + 1] - firsts[segment]);

    /// <summary>A vertex, rounded. It lies in the boxes of both segments, so a level or upright line stays so.</summary>
    public Vec2 Position(int vertex)
    {
        if (vertex < paths.Segments.Length) return paths.Segments[vertex].Start();
        (int a, int b, double u, double v, _, _) = meetings[vertex - paths.Segments.Length];
        Vec2 p = Size(paths.Boxes[a]) <= Size(paths.Boxes[b]) ? paths.Segments[a].PointAt(u) : paths.Segments[b].PointAt(v);
        return Clamp(Clamp(p, paths.Boxes[a]), paths.Boxes[b]);

        static Vec2 Clamp(Vec2 p, Box2 box) =>
            new(Floats.Min(Floats.Max(p.X, box.Min.X), box.Max.X), Floats.Min(Floats.Max(p.Y, box.Min.Y), box.Max.Y));
    }

    private static double Size(in Box2 box) => Floats.Max(box.Max.X - box.Min.X, box.Max.Y - box.Min.Y);

    private void Add(int a, int b, ReadOnlySpan<Root> roots, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        foreach (ref readonly Root root in roots)
        {
            if (paths.IsJoint(a, b, root)) continue;
            float error = (float)(1.001 * SegmentRoots.ErrorOf(root));
            meetings.Add((a, b, root.U, root.V, error, SegmentRoots.IsPlainCrossing(root) ? Step(a, b, root) : 0));
            firsts[a]++;
            firsts[b]++;
        }
    }

    /// <summary>1 if a passes from the right of b to its left, and -1 for the other way; 0 if the angle is too small to tell.</summary>
    private int Step(int a, int b, in Root root)
    {
        (Vec2 onA, double errorA) = Velocity(a, root.U);
        (Vec2 onB, double errorB) = Velocity(b, root.V);
        double cross = Vec2.Cross(onB, onA);
        double error = errorA * (Math.Abs(onB.X) + Math.Abs(onB.Y) + 2 * errorB) + errorB * (Math.Abs(onA.X) + Math.Abs(onA.Y));
        return cross > error ? 1 : cross < -error ? -1 : 0;
    }

    /// <summary>The derivative in units of the segment's size, and a bound on its error at a root.</summary>
    private (Vec2 Value, double Error) Velocity(int segment, double t)
    {
        IPlaneCurve curve = paths.Segments[segment];
        double least = 1, greatest = 1, size = Size(paths.Boxes[segment]);
        if (size is < 1e-280 or > 1e280) return (default, 0);
        if (curve is Conic or PlaneBezier)
        {
            for (int i = 1; i <= curve.Degree; i++)
            {
                double weight = curve.Weight(i) / curve.Weight(0);
                (least, greatest) = (Floats.Min(least, weight), Floats.Max(greatest, weight));
            }
        }

        // The second derivative is at most 14 (degree times weight ratio) squared.
        double spread = curve.Degree * greatest / least;
        return (curve.TangentAt(t) / size, 32 * Root.Accuracy * spread * spread);
    }

    private void Sort(int start, int end)
    {
        if (end - start > FewCuts) Array.Sort(cuts, start, end - start, ByLow);
        else InsertionSort.Sort(cuts.AsSpan(start, end - start));
    }
}
