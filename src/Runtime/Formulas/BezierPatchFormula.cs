using System.ComponentModel;
using Implicit.Formulas;

namespace Implicit.CompilerServices;

/// <summary>The rays of a formula that is a polynomial on finite ranges. It is a Bezier patch, and has its exact hits.</summary>
/// <remarks>
/// Its constants may change between any two calls, so an ordinary ray is settled on the stack. Only one in doubt builds the patch.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct BezierPatchFormula
{
    private readonly ReadOnlySpan<Vec3> points;
    private readonly NetKernel kernel;
    private readonly Vec2 rangeU, rangeV;

    /// <summary>Describes a patch.</summary>
    /// <param name="degreeU">The degree in u.</param>
    /// <param name="degreeV">The degree in v.</param>
    /// <param name="points">The control points, in rows of constant u.</param>
    /// <param name="steps">The generated steps of subdivision, if the degrees are unrolled.</param>
    /// <param name="rangeU">The least and the greatest u.</param>
    /// <param name="rangeV">The least and the greatest v.</param>
    public BezierPatchFormula(int degreeU, int degreeV, ReadOnlySpan<Vec3> points, NetKernel? steps, Vec2 rangeU, Vec2 rangeV)
    {
        foreach (Vec3 point in points)
            if (!point.IsFinite) throw Formula.HasNoValue();
        this.points = points;
        (kernel, this.rangeU, this.rangeV) = (NetKernel.Fastest(steps, degreeU, degreeV), rangeU, rangeV);
    }

    /// <summary>Finds the nearest hit of a ray.</summary>
    public bool Raycast(Ray3 ray, out RayHit hit)
    {
        Span<RayHit> first = stackalloc RayHit[1];
        bool isHit = TryFind(ray, first, out int count) ? count > 0 : Patch().Raycast(ray, out first[0]);
        hit = isHit ? Stretched(first[0]) : default;
        return isHit;
    }

    /// <summary>Finds the hits of a ray, by ascending T.</summary>
    public int Intersect(Ray3 ray, Span<RayHit> hits)
    {
        if (!TryFind(ray, hits, out int count) || count > hits.Length) count = Patch().Intersect(ray, hits);
        foreach (ref RayHit hit in hits.Slice(0, count)) hit = Stretched(hit);
        return count;
    }

    /// <summary>Finds the hits of a ray, by ascending T, as a new array.</summary>
    public RayHit[] Intersect(Ray3 ray)
    {
        using var hits = new Scratch<RayHit>(12 * kernel.Size, stackalloc RayHit[128]);
        return hits.Span.Slice(0, Intersect(ray, hits.Span)).ToArray();
    }

    private TensorPatch Patch() => new(points, default, kernel, null);

    private RayHit Stretched(in RayHit hit) =>
        hit with { U = BezierCurveFormula.At(rangeU, hit.U), V = BezierCurveFormula.At(rangeV, hit.V) };

    /// <summary>Counts the hits, and writes the nearest as far as there is room; false if anything is in doubt.</summary>
    private bool TryFind(in Ray3 ray, Span<RayHit> hits, out int count)
    {
        count = 0;
        if (ray.Direction == default) return false;
        var frame = PatchFrame.Around(Box3.Around(points));
        var planes = new RayPlanes(ray, frame, roundings: 2);
        if (planes.F.MissesBox | planes.G.MissesBox) return true;

        using var net = new Scratch<Lanes>(points.Length, stackalloc Lanes[36]);
        for (int i = 0; i < points.Length; i++) net.Span[i] = Homogeneous.Of(frame.ToLocal(points[i]), 1);

        // No derivative of a local coordinate exceeds twice the degree, so parameters this near keep the promise for T.
        const double DepthAccuracy = 5e-11;
        using var found = new Scratch<Root>(2 * kernel.DegreeU * kernel.DegreeV, stackalloc Root[32]);
        var roots = new RootList(found.Span, DepthAccuracy / (2 * Math.Max(kernel.DegreeU, kernel.DegreeV)));
        if (!MapQuery.TrySubdivide(kernel, net.Span, planes, ref roots)) return false;

        double speed = ray.Direction[planes.Axis] * frame.Scale, error = 2 * DepthAccuracy * (1 + Math.Abs(planes.Depth)) / Math.Abs(speed);
        foreach (Root root in roots.Items)
        {
            kernel.Evaluate(net.Span, root.U, root.V, out Jet weighted);
            var jet = SurfaceJet.Of(weighted);
            double t = (planes.Depth + jet.Point[planes.Axis]) / speed;
            if (Math.Abs(speed) is not (> 1e-280 and < 1e280) || !Floats.IsFinite(t)) return false;
            if (t + error < ray.MinT || t - error > ray.MaxT) continue;
            if (!(t - error > ray.MinT && t + error < ray.MaxT && jet.TryNormal(out Vec3 normal))) return false;

            int at = RayQuery.MakeRoom(hits, count++, t);
            if (at < hits.Length) hits[at] = new(t, root.U, root.V, frame.ToWorld(jet.Point), normal);
        }
        return true;
    }
}
