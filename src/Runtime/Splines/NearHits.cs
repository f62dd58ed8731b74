namespace Implicit;

/// <summary>Intersects two NURBS curves within a tolerance: joins the stretches of their pieces across knots.</summary>
internal sealed class NearHits(PlaneNurbs first, PlaneNurbs second, double tolerance)
{
    /// <summary>
    /// Curves that only touch stay within the tolerance for about the root of that times their radius, and two knots in there make an
    /// overlap of pieces. A true one is this many times longer.
    /// </summary>
    private const double TouchLengths = 8;

    private readonly Dictionary<(int, int), List<Part>> parts = [];

    public CurveHit[] Find()
    {
        foreach ((int i, int j) in first.Tree.Pairs(second.Tree, tolerance)) Collect(i, j);
        foreach ((int i, int j) in parts.Keys)
        {
            if (first.After(i) is { } next)
                foreach (double t in Passes(second.Pieces[j], first.Pieces[next].PointAt(0))) Join(At(i, j, 1, t), At(next, j, 0, t));
            if (second.After(j) is { } otherNext)
                foreach (double t in Passes(first.Pieces[i], second.Pieces[otherNext].PointAt(0)))
                    Join(At(i, j, t, 1), At(i, otherNext, t, 0));
        }
        return
        [
            .. parts.Values.SelectMany(list => list).OrderBy(part => part.Start.T).GroupBy(part => part.Whole)
                .SelectMany(stretch => Report([.. stretch])).OrderBy(hit => hit.T),
        ];
    }

    private static void Join(Part? a, Part? b)
    {
        if (a is not null && b is not null && a.Whole != b.Whole) b.Whole.JoinedTo = a.Whole;
    }

    private void Collect(int i, int j)
    {
        CurveHit start = default;
        List<Part> found = [];
        foreach (CurveHit local in first.Pieces[i].Intersect(second.Pieces[j], tolerance))
        {
            CurveHit hit = local with { T = first.ParameterAt(i, local.T), OtherT = second.ParameterAt(j, local.OtherT) };
            Box2 bounds = first.Pieces[i].Bounds.Union(second.Pieces[j].Bounds);
            if (hit.Kind == HitKind.OverlapStart) start = hit;
            else found.Add(new(hit.Kind == HitKind.OverlapEnd ? start : hit, hit, (bounds.Max - bounds.Min).Length));
        }
        if (found.Count > 0) parts[(i, j)] = found;
    }

    private double[] Passes(PlaneBezier piece, Vec2 joint)
    {
        Span<double> ts = stackalloc double[Polygon.Capacity];
        Box2 bounds = piece.Bounds;
        double noise = 4 * NearIntersection.Noise(piece.Degree, piece.Degree) * (bounds.Max - bounds.Min).Length;
        return ts.Slice(0, piece.Invert(joint, Math.Max(tolerance, noise), ts)).ToArray();
    }

    /// <summary>The part of two pieces that is nearest to a pair of their parameters.</summary>
    private Part? At(int i, int j, double s, double t)
    {
        if (!parts.TryGetValue((i, j), out List<Part>? candidates)) return null;
        (s, t) = (first.ParameterAt(i, s), second.ParameterAt(j, t));
        double width = first.Breaks[i + 1] - first.Breaks[i], otherWidth = second.Breaks[j + 1] - second.Breaks[j];
        return candidates
            .OrderBy(
                part => Beyond(s, part.Start.T, part.End.T) / width + Beyond(t, part.Start.OtherT, part.End.OtherT) / otherWidth).First();

        static double Beyond(double x, double a, double b) => Math.Max(0, Math.Max(Math.Min(a, b) - x, x - Math.Max(a, b)));
    }

    private IEnumerable<CurveHit> Report(List<Part> stretch)
    {
        double size = stretch.Max(part => part.Size), reach = Math.Max(tolerance, 1e-13 * size);
        List<(CurveHit Start, CurveHit End)> runs = Runs(stretch.FindAll(part => part.End.Kind == HitKind.OverlapEnd), reach);
        bool isWhole = runs.Count > 0 && IsAtEnd(runs[0].Start) && IsAtEnd(runs[^1].End);
        if (isWhole || runs.Sum(run => Length(run.Start.T, run.End.T)) > Math.Min(TouchLengths * Math.Sqrt(reach * size), 0.1 * size))
            return runs.SelectMany(run => (CurveHit[])[run.Start, run.End]);

        double noise = 1e-14 * size + 8 * Floats.Roundoff * stretch[0].Start.Point.Length;
        CurveHit[] hits = [.. stretch.SelectMany(part => (CurveHit[])[part.Start, part.End])];
        double least = hits.Min(Gap);
        CurveHit[] closest = Array.FindAll(hits, hit => Gap(hit) <= least + noise);
        CurveHit best = closest.OrderBy(hit => hit.Kind > HitKind.Tangent).First();
        bool crossesOnce = best.Kind == HitKind.Crossing && closest.All(hit => (hit.Point - best.Point).Length <= 1e4 * noise);
        return [best with { Kind = crossesOnce ? HitKind.Crossing : HitKind.Tangent }];
    }

    /// <summary>Joins overlaps that follow each other on both curves. A run ends at a seam.</summary>
    private List<(CurveHit Start, CurveHit End)> Runs(List<Part> overlaps, double reach)
    {
        List<(CurveHit Start, CurveHit End)> runs = [];
        double halfway = 0.5 * (second.Breaks[^1] - second.Breaks[0]);
        foreach (Part part in overlaps)
        {
            bool goesOn = runs.Count > 0 && Math.Abs(part.Start.OtherT - runs[^1].End.OtherT) < halfway
                && Length(runs[^1].End.T, part.Start.T) <= 32 * reach;
            if (!goesOn) runs.Add((part.Start, part.End));
            else if (part.End.T > runs[^1].End.T) runs[^1] = (runs[^1].Start, part.End);
        }
        return runs;
    }

    private bool IsAtEnd(CurveHit hit) => first.EndsAt(hit.T) || second.EndsAt(hit.OtherT);

    private double Gap(CurveHit hit) => (first.PointAt(hit.T) - second.PointAt(hit.OtherT)).Length;

    /// <summary>The length along the first curve between two parameters, from below.</summary>
    private double Length(double from, double to)
    {
        const int Chords = 7;
        return Enumerable.Range(0, Chords).Sum(
            i => (first.PointAt(from + (to - from) * (i + 1) / Chords) - first.PointAt(from + (to - from) * i / Chords)).Length);
    }

    /// <summary>A stretch of two pieces: one hit twice, or the two ends of an overlap.</summary>
    private sealed class Part(CurveHit start, CurveHit end, double size)
    {
        public CurveHit Start => start;

        public CurveHit End => end;

        public double Size => size;

        public Part? JoinedTo { get; set; }

        public Part Whole
        {
            get
            {
                Part whole = this;
                while (whole.JoinedTo is not null) whole = whole.JoinedTo;
                if (whole != this) JoinedTo = whole;
                return whole;
            }
        }
    }
}
