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
        if (ray.Direction.MaxNorm == 0) throw Unset();
        PatchNet net = patch.Net;
        var sight = new Sight(ray, net.Frame, net.Roundings);
        rung = Rung.Shortcut;

        // An exception merely leaves a borrowed buffer to the garbage collector, so this hot path does without a finally block.
        int room = net.Columns.Room;
        var nets = new Scratch<double>(2 * room, stackalloc double[72]);
        Span<double> f = nets.Span.Slice(0, room), g = nets.Span.Slice(room);
        int count =
            net.Columns.Project(sight, sight.F, f) && net.Columns.Project(sight, sight.G, g) && MayReach(patch.Bounds, ray, sight.Axis)
            ? Solve(patch, ray, sight, f, g, hits, out rung)
            : 0;
        nets.Dispose();
        return rung == Rung.Exact && withExactRung ? FindExactly(patch, ray, hits) : count;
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

    private static ArgumentException Unset() =>
        new("The ray is the default value of its struct and has no direction. Create it with its constructor.", "ray");

    /// <summary>Whether the ray's range may reach the box, judged along one axis.</summary>
    private static bool MayReach(in Box3 box, in Ray3 ray, int axis)
    {
        double origin = ray.Origin[axis], speed = ray.Direction[axis];
        double a = (box.Min[axis] - origin) / speed, b = (box.Max[axis] - origin) / speed;
        double slack = 3 * Floats.Roundoff * (Math.Abs(a) + Math.Abs(b)) + 1e-300;
        return !(Floats.Max(a, b) + slack < ray.MinT || Floats.Min(a, b) - slack > ray.MaxT);
    }

    private static int Solve(
        PatchCore patch, in Ray3 ray, in Sight sight, ReadOnlySpan<double> f, ReadOnlySpan<double> g, Span<RayHit> hits, out Rung rung)
    {
        NetKernel kernel = patch.Net.Kernel;
        var scratch = new Scratch<Root>(2 * kernel.DegreeU * kernel.DegreeV, stackalloc Root[32]);

        // On a near patch, T keeps its promise only if U and V do better than theirs.
        var roots = new RootList(scratch.Span, Promise * Floats.Min(0.9, 0.1 * (1 + Math.Abs(sight.Way))));
        var fNet = new Net(f.Slice(0, kernel.Size), sight.F.Magnitude, sight.F.Error);
        var gNet = new Net(g.Slice(0, kernel.Size), sight.G.Magnitude, sight.G.Error);
        bool subdividesFirst = patch.SubdividesFirst;
        rung = !subdividesFirst && patch.TryEliminate(sight, ref roots) ? Rung.Resultant
            : Subdivision.TrySolve(kernel, fNet, gNet, default, ref roots, Patience) ? Rung.Subdivision
            : subdividesFirst && patch.TryEliminate(sight, ref roots) ? Rung.Resultant
            : Rung.Exact;
        int count = 0;
        if (rung != Rung.Exact && !TryReport(patch, ray, sight, roots.Items, hits, ref count)) rung = Rung.Exact;
        scratch.Dispose();
        return count;
    }

    /// <summary>Turns solutions into hits, in order. False if a T is too uncertain, or too near an end of the ray's range.</summary>
    private static bool TryReport(PatchCore patch, in Ray3 ray, in Sight sight, ReadOnlySpan<Root> roots, Span<RayHit> hits, ref int count)
    {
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
}
