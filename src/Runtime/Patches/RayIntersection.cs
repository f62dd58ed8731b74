using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The ladder for a ray and a patch: culling, the resultant, subdivision, exact arithmetic.</summary>
/// <remarks>The error bounds are derived in docs/exactness.md.</remarks>
internal static class RayIntersection
{
    private const double Promise = 1e-10;

    /// <summary>The exact rung is this much slower on a patch than on two curves, so subdivision may try for longer.</summary>
    private const int Patience = 6;

    /// <summary>Bezout's theorem allows 2 m n hits. A ray in the surface has more, at the border and where T turns back.</summary>
    public static int MaxHits(PatchCore patch) => 12 * (patch.DegreeU * patch.DegreeV + 1);

    /// <summary>Counts the hits, and writes the nearest of them as far as there is room.</summary>
    /// <remarks>Without the exact rung, the count is void where that is needed.</remarks>
    public static int Find(PatchCore patch, in Ray3 ray, Span<RayHit> hits, out Rung rung, bool withExactRung = true)
    {
        var sight = new Sight(ray, patch.Net.Frame, patch.Net.Roundings);
        rung = Rung.Shortcut;
        return MayHit(patch, ray, sight) ? Solve(patch, ray, sight, hits, out rung, withExactRung) : 0;
    }

    /// <summary>The third rung alone.</summary>
    public static int FindExactly(PatchCore patch, in Ray3 ray, Span<RayHit> hits)
    {
        List<(double T, Root Place)> found = ExactRay.Hits(patch.Exact, ray);
        for (int i = 0; i < found.Count && i < hits.Length; i++)
        {
            Root root = patch.FromSquare(found[i].Place);
            hits[i] = patch.HitAt(found[i].T, root.U, root.V, patch.JetAt(root.U, root.V));
        }
        return found.Count;
    }

    /// <summary>Whether the ray may meet the patch's box: its line does, and its range, judged along one axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayHit(PatchCore patch, in Ray3 ray, in Sight sight)
    {
        if (sight.F.MissesBox | sight.G.MissesBox) return false;
        double origin = ray.Origin[sight.Axis], speed = ray.Direction[sight.Axis];
        double a = (patch.Bounds.Min[sight.Axis] - origin) / speed, b = (patch.Bounds.Max[sight.Axis] - origin) / speed;
        double slack = 3 * Floats.Roundoff * (Math.Abs(a) + Math.Abs(b)) + 1e-300;
        return !(Floats.Max(a, b) + slack < ray.MinT || Floats.Min(a, b) - slack > ray.MaxT);
    }

    /// <summary>The error that U and V may have. On a near patch, T keeps its promise only if they do better than theirs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Accuracy(in Sight sight) => Promise * Floats.Min(0.9, 0.1 * (1 + Math.Abs(sight.Way)));

    /// <summary>What <see cref="Find"/> does after culling.</summary>
    public static int Solve(PatchCore patch, in Ray3 ray, in Sight sight, Span<RayHit> hits, out Rung rung, bool withExactRung)
    {
        // An exception merely leaves a borrowed buffer to the garbage collector, so this hot path does without a finally block.
        NetKernel kernel = patch.Net.Kernel;
        var nets = new Scratch<Lanes>(4 * kernel.Size, stackalloc Lanes[Subdivision.StackRoom]);
        var found = new Scratch<Root>(2 * kernel.DegreeU * kernel.DegreeV, stackalloc Root[32]);
        var roots = new RootList(found.Span, Accuracy(sight));
        bool subdividesFirst = patch.SubdividesFirst;
        rung = !subdividesFirst && patch.TryEliminate(sight, ref roots) ? Rung.Resultant
            : TrySubdivide(patch.Net, sight, nets.Span, ref roots) ? Rung.Subdivision
            : subdividesFirst && patch.TryEliminate(sight, ref roots) ? Rung.Resultant
            : Rung.Exact;
        int count = 0;
        if (rung != Rung.Exact && !TryReport(patch, ray, sight, roots.Items, hits, out count)) rung = Rung.Exact;
        nets.Dispose();
        found.Dispose();
        return rung == Rung.Exact && withExactRung ? FindExactly(patch, ray, hits) : count;
    }

    /// <summary>Turns solutions into hits, in order. False if a T is too uncertain, or too near an end of the ray's range.</summary>
    public static bool TryReport(PatchCore patch, in Ray3 ray, in Sight sight, ReadOnlySpan<Root> roots, Span<RayHit> hits, out int count)
    {
        count = 0;
        PatchNet net = patch.Net;
        int axis = sight.Axis;
        double way = sight.Way, speed = ray.Direction[axis] * net.Frame.Scale;
        double rounding = (2 * net.Roundings + 8 * (net.Kernel.DegreeU + net.Kernel.DegreeV + 1)) * Floats.Roundoff;
        foreach (ref readonly Root place in roots)
        {
            Root root = patch.FromSquare(place);
            SurfaceJet jet = patch.JetAt(root.U, root.V);
            double slope = Math.Abs(jet.ByU[axis]) + Math.Abs(jet.ByV[axis]) + net.Curvature * (root.Radius + rounding);
            double depthError = slope * root.Radius + rounding + 4 * Floats.Roundoff * Math.Abs(way);
            double t = (way + jet.Point[axis]) / speed, error = depthError / Math.Abs(speed);
            if (Math.Abs(speed) is not (> 1e-280 and < 1e280) || !Floats.IsFinite(t)) return false;
            if (t + error < ray.MinT || t - error > ray.MaxT) continue;
            if (!(t - error > ray.MinT && t + error < ray.MaxT && depthError < Promise * (1 + Math.Abs(way)))) return false;

            int at = Math.Min(count++, hits.Length);
            for (; at > 0 && hits[at - 1].T > t; at--)
                if (at < hits.Length) hits[at] = hits[at - 1];
            if (at < hits.Length) hits[at] = patch.HitAt(t, root.U, root.V, jet);
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TrySubdivide(PatchNet net, scoped in Sight sight, scoped Span<Lanes> nets, ref RootList roots)
    {
        (Hull F, Hull G) hulls;
        net.Quarters.Project(sight, sight.F, nets, out hulls.F);
        net.Quarters.Project(sight, sight.G, nets.Slice(net.Kernel.Size), out hulls.G);
        var square = Cell.Square(new(sight.F.Magnitude, sight.G.Magnitude), new(sight.F.Error, sight.G.Error));
        return Subdivision.TrySolve(net.Kernel, nets, hulls, square, ref roots, Patience);
    }
}
