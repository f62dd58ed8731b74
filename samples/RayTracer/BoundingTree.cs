using Implicit;

namespace RayTracer;

/// <summary>A binary tree of boxes around patches, so that a ray tries only the patches near it, the nearer ones first.</summary>
internal sealed class BoundingTree
{
    private readonly Box3 bounds;
    private readonly IPatch? leaf;
    private readonly BoundingTree? lower, upper;
    private readonly Vec3 axis;

    /// <summary>Builds the tree of one or more patches.</summary>
    public BoundingTree(IReadOnlyList<IPatch> patches)
    {
        bounds = patches.Select(patch => patch.Bounds).Aggregate((a, b) => a.Union(b));
        if (patches.Count == 1)
        {
            leaf = patches[0];
            return;
        }

        Vec3[] axes = [(1, 0, 0), (0, 1, 0), (0, 0, 1)];
        axis = axes.MaxBy(a => patches.Max(patch => Position(patch, a)) - patches.Min(patch => Position(patch, a)));
        IPatch[] sorted = [.. patches.OrderBy(patch => Position(patch, axis))];
        (lower, upper) = (new(sorted[..(sorted.Length / 2)]), new(sorted[(sorted.Length / 2)..]));
    }

    /// <summary>The patch that a ray hits first, if it hits any.</summary>
    public IPatch? Raycast(Ray3 ray, out RayHit hit)
    {
        var search = new Search(ray, anyWillDo: false);
        Visit(ref search);
        hit = search.Hit;
        return search.Patch;
    }

    public bool Blocks(Ray3 ray)
    {
        var search = new Search(ray, anyWillDo: true);
        Visit(ref search);
        return search.Patch is not null;
    }

    private static double Position(IPatch patch, Vec3 axis) => Vec3.Dot(patch.Bounds.Min + patch.Bounds.Max, axis);

    private void Visit(ref Search search)
    {
        if (!search.MayGainFrom(bounds)) return;
        if (leaf is not null)
        {
            search.Try(leaf);
            return;
        }
        bool ascends = Vec3.Dot(search.Ray.Direction, axis) >= 0;
        (ascends ? lower : upper)!.Visit(ref search);
        (ascends ? upper : lower)!.Visit(ref search);
    }

    private struct Search(Ray3 ray, bool anyWillDo)
    {
        public readonly Ray3 Ray = ray;
        public IPatch? Patch;
        public RayHit Hit;

        private readonly Vec3 inverse = (1 / ray.Direction.X, 1 / ray.Direction.Y, 1 / ray.Direction.Z);

        public void Try(IPatch patch)
        {
            if (patch.Raycast(Ray, out RayHit hit) && (Patch is null || hit.T < Hit.T)) (Patch, Hit) = (patch, hit);
        }

        public readonly bool MayGainFrom(in Box3 box)
        {
            if (anyWillDo && Patch is not null) return false;
            double enter = Ray.MinT, leave = Patch is null ? Ray.MaxT : Hit.T;
            Clip(box.Min.X - Ray.Origin.X, box.Max.X - Ray.Origin.X, inverse.X, ref enter, ref leave);
            Clip(box.Min.Y - Ray.Origin.Y, box.Max.Y - Ray.Origin.Y, inverse.Y, ref enter, ref leave);
            Clip(box.Min.Z - Ray.Origin.Z, box.Max.Z - Ray.Origin.Z, inverse.Z, ref enter, ref leave);

            // The margin covers the roundings above, which would otherwise let rays out between two boxes.
            return enter <= leave + 1e-14 * Math.Abs(leave);
        }

        /// <summary>A ray within a face of the box gives NaN, which fails both comparisons and so clips nothing.</summary>
        private static void Clip(double low, double high, double inverse, ref double enter, ref double leave)
        {
            (double near, double far) = inverse >= 0 ? (low * inverse, high * inverse) : (high * inverse, low * inverse);
            if (near > enter) enter = near;
            if (far < leave) leave = far;
        }
    }
}
