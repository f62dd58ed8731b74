using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Where a space curve meets a patch. Its solutions have three unknowns, so it keeps them itself.</summary>
internal readonly unsafe struct PiercingQuery(
    PatchCore patch, SpacePolygon* curve, Piercings found, CancellationToken cancellation) : IQuery
{
    /// <summary>The sine of the angle below which a hit is a tangent.</summary>
    private const double LeastSine = 1e-6;

    private readonly List<(Vec3 At, HitKind Kind)> hits = [];

    public bool SubdividesFirst => true;

    public static CurvePatchHit[] Intersect(PatchCore patch, ISpaceCurve curve, CancellationToken cancellation)
    {
        var polygon = SpacePolygon.Of(curve, stackalloc Vec3[Polygon.Capacity], stackalloc double[Polygon.Capacity]);
        if (!patch.Bounds.Intersects(curve.Bounds)) return [];
        var query =
            new PiercingQuery(patch, &polygon, new() { Accuracy = Root.Accuracy, LeastSize = 1e-8, MaxCells = 20_000 }, cancellation);
        var none = new RootList(default);
        Ladder.Climb(ref query, ref none);

        var all = new CurvePatchHit[query.hits.Count];
        for (int i = 0; i < all.Length; i++)
        {
            (Vec3 at, HitKind kind) = query.hits[i];
            Root own = patch.FromSquare(new(at.Y, at.Z));
            Vec3 velocity = curve.TangentAt(at.X).Normalized();
            if (kind == HitKind.Crossing && Math.Abs(Vec3.Dot(velocity, patch.NormalAt(own.U, own.V))) <= LeastSine) kind = HitKind.Tangent;
            int k = i;
            for (; k > 0 && all[k - 1].T > at.X; k--) all[k] = all[k - 1];
            all[k] = new(at.X, own.U, own.V, curve.PointAt(at.X), kind);
        }
        return all;
    }

    public bool TryShortcut(ref RootList roots) => false;

    public bool TryEliminate(ref RootList roots) => false;

    public bool TrySubdivide(ref RootList roots)
    {
        // A curve that reaches beyond the patch's frame shrinks both.
        PatchNet net = patch.Net;
        Span<Lanes> offsets = stackalloc Lanes[curve->Points.Length];
        double curveScale = curve->ToHomogeneous(net.Frame.Centre, offsets), scale = Math.Min(curveScale, net.Frame.Scale);
        if (!Floats.IsModerate(curveScale / net.Frame.Scale)) return false;
        using var shrunk = new Scratch<Lanes>(net.Points.Length, stackalloc Lanes[36]);
        for (int i = 0; i < offsets.Length; i++) offsets[i] *= Stretch(scale / curveScale);
        for (int i = 0; i < net.Points.Length; i++) shrunk.Span[i] = net.Points[i] * Stretch(scale / net.Frame.Scale);
        if (!curve->Weights.IsEmpty && Floats.MaxAbs(curve->Weights) > 1e100 * Least(curve->Weights)) return false;
        return PiercingSearch.TryFind(
            new(NetKernel.For(curve->Degree, 0), !curve->Weights.IsEmpty), offsets, new(net.Kernel, patch.GivenWeights.Length > 0),
            shrunk.Span, 2 * (net.Roundings + 2) * Floats.Roundoff, found);

        static Lanes Stretch(double factor) => new(factor, factor, factor, 1);
    }

    public bool TryRefine(ref RootList roots)
    {
        var exact = new ExactPiercings(patch, *curve, cancellation);
        List<Piercing> doubtful = found.Found.FindAll(piercing => piercing.IsDoubtful);
        found.Found.RemoveAll(piercing => piercing.IsDoubtful);
        foreach (Piercing piercing in doubtful)
        {
            if (!exact.TryRefine(piercing.At, out Vec3? refined)) return false;
            if (refined is { } at && !found.Found.Exists(known => (known.At - at).MaxNorm <= known.Radius))
                found.Found.Add(new(at, 4 * Floats.Roundoff, IsDoubtful: false));
        }
        return true;
    }

    public bool TrySolvePrecisely(ref RootList roots) => false;

    public bool TryConclude(ref RootList roots)
    {
        if (found.Found.Exists(piercing => piercing.IsDoubtful)) return false;
        foreach (Piercing piercing in found.Found) hits.Add((piercing.At, HitKind.Crossing));
        return true;
    }

    public void SolveExactly(ref RootList roots) => hits.AddRange(new ExactPiercings(patch, *curve, cancellation).Solve());

    private static double Least(ReadOnlySpan<double> values)
    {
        double least = double.MaxValue;
        foreach (double value in values) least = Math.Min(least, value);
        return least;
    }
}
