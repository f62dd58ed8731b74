using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Where a ray meets a patch: the common zeros of two planes through the ray. It writes hits, and leaves no roots.</summary>
/// <remarks>The error bounds are derived in docs/exactness.md.</remarks>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal unsafe struct RayQuery(PatchCore patch, Ray3* ray, RayPlanes* planes, Span<RayHit>* hits) : IQuery
{
    private const double Promise = 1e-10;

    private int count;

    /// <summary>Whether the ray passes so near a pole that doubles would only waste their time.</summary>
    private bool isNearPole;

    /// <summary>Whether the roots come from the precise rung, which has proved them to lie in the ray's range.</summary>
    private bool arePrecise;

    public readonly bool SubdividesFirst => patch.SubdividesFirst;

    /// <summary>Bezout's theorem allows 2 m n hits. A ray in the surface has more, at the border and where T turns back.</summary>
    public static int MaxHits(PatchCore patch) => 12 * (patch.DegreeU * patch.DegreeV + 1);

    /// <summary>Counts the hits, and writes the nearest of them as far as there is room.</summary>
    /// <remarks>Without the exact rung, the count is void where that is needed.</remarks>
    public static int Find(PatchCore patch, in Ray3 ray, Span<RayHit> hits, out Rung rung, bool withExactRung = true)
    {
        var planes = new RayPlanes(ray, patch.Net.Frame, patch.Net.Roundings);
        rung = Rung.Shortcut;
        return MayHit(patch, ray, planes) ? Solve(patch, ray, planes, hits, out rung, withExactRung) : 0;
    }

    /// <summary>The exact rung alone.</summary>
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
    public static bool MayHit(PatchCore patch, in Ray3 ray, in RayPlanes planes)
    {
        if (planes.F.MissesBox | planes.G.MissesBox) return false;
        (double least, double greatest) = RangeInBox(patch, ray, planes.Axis);
        return !(greatest < ray.MinT || least > ray.MaxT);
    }

    /// <summary>Bounds T on the patch's box, along one axis. NaN where doubles cannot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Least, double Greatest) RangeInBox(PatchCore patch, in Ray3 ray, int axis)
    {
        double origin = ray.Origin[axis], speed = ray.Direction[axis];
        double a = (patch.Bounds.Min[axis] - origin) / speed, b = (patch.Bounds.Max[axis] - origin) / speed;
        double slack = 3 * Floats.Roundoff * (Math.Abs(a) + Math.Abs(b)) + 1e-300;
        return (Floats.Min(a, b) - slack, Floats.Max(a, b) + slack);
    }

    /// <summary>The error that U and V may have. On a near patch, T keeps its promise only if they do better than theirs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Accuracy(in RayPlanes planes) => Promise * Floats.Min(0.9, 0.1 * (1 + Math.Abs(planes.Depth)));

    /// <summary>What <see cref="Find"/> does after culling.</summary>
    public static int Solve(PatchCore patch, in Ray3 ray, in RayPlanes planes, Span<RayHit> hits, out Rung rung, bool withExactRung)
    {
        // An exception merely leaves a borrowed buffer to the garbage collector, so this hot path does without a finally block.
        var found = new Scratch<Root>(2 * patch.DegreeU * patch.DegreeV + Pole.MaxCount, stackalloc Root[32]);
        var roots = new RootList(found.Span, Accuracy(planes));
        fixed (Ray3* pinnedRay = &ray)
        fixed (RayPlanes* pinnedPlanes = &planes)
        {
            var query = new RayQuery(patch, pinnedRay, pinnedPlanes, &hits);
            rung = Ladder.Climb(ref query, ref roots, withExactRung);
            found.Dispose();
            return query.count;
        }
    }

    /// <summary>Turns solutions into hits, in order. False if a T is too uncertain, or too near an end of the ray's range.</summary>
    public static bool TryReport(
        PatchCore patch, in Ray3 ray, in RayPlanes planes, ReadOnlySpan<Root> roots, Span<RayHit> hits, out int count,
        bool arePrecise = false)
    {
        count = 0;
        foreach (ref readonly Root place in roots)
        {
            Root root = patch.FromSquare(place);
            SurfaceJet jet = patch.JetAt(root.U, root.V);
            double depthError = DepthError(patch.Net, planes, root, jet, arePrecise ? CurvatureNear(patch, root) : patch.Net.Curvature);
            double speed = ray.Direction[planes.Axis] * patch.Net.Frame.Scale;
            double t = (planes.Depth + jet.Point[planes.Axis]) / speed, error = depthError / Math.Abs(speed);
            if (Math.Abs(speed) is not (> 1e-280 and < 1e280) || !Floats.IsFinite(t)) return false;

            if (t + error < ray.MinT || t - error > ray.MaxT) continue;
            if (!(depthError < Promise * (1 + Math.Abs(planes.Depth)))) return false;
            if (!(t - error > ray.MinT && t + error < ray.MaxT))
            {
                if (!arePrecise) return false;
                t = Floats.Min(Floats.Max(t, ray.MinT), ray.MaxT);
            }

            int at = MakeRoom(hits, count++, t);
            if (at < hits.Length) hits[at] = patch.HitAt(t, root.U, root.V, jet);
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryShortcut(ref RootList roots)
    {
        foreach (ref readonly Pole pole in patch.Poles.AsSpan()) isNearPole |= pole.DistanceTo(*planes, patch.Net.Frame) < Pole.Near;
        return false;
    }

    public readonly bool TryEliminate(ref RootList roots) => !isNearPole && patch.TryEliminate(*planes, ref roots);

    public readonly bool TrySubdivide(ref RootList roots)
    {
        if (isNearPole) return false;
        PatchNet net = patch.Net;
        var nets = new Scratch<Lanes>(4 * net.Kernel.Size, stackalloc Lanes[Subdivision.StackRoom]);
        net.Quarters.Project(*planes, nets.Span, nets.Span.Slice(net.Kernel.Size), out (Hull F, Hull G) hulls);
        var square = Cell.Square(new(planes->F.Magnitude, planes->G.Magnitude), new(planes->F.Error, planes->G.Error));
        bool isSolved = Subdivision.TrySolve(net.Kernel, nets.Span, hulls, square, ref roots, patience: 1, mayDoubt: true);
        nets.Dispose();
        return isSolved;
    }

    public bool TryRefine(ref RootList roots) => arePrecise = new PreciseRay(patch, *ray, *planes).TryRefine(ref roots);

    public bool TrySolvePrecisely(ref RootList roots) => arePrecise = new PreciseRay(patch, *ray, *planes).TrySolve(ref roots);

    public bool TryConclude(ref RootList roots) => TryReport(patch, *ray, *planes, roots.Items, *hits, out count, arePrecise);

    public void SolveExactly(ref RootList roots) => count = FindExactly(patch, *ray, *hits);

    /// <summary>Bounds the error of a solution's local depth, measured from the ray's origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double DepthError(PatchNet net, in RayPlanes planes, in Root root, in SurfaceJet jet, double curvature)
    {
        double rounding = (2 * net.Roundings + 8 * (net.Kernel.DegreeU + net.Kernel.DegreeV + 1)) * Floats.Roundoff;
        double slope = Math.Abs(jet.ByU[planes.Axis]) + Math.Abs(jet.ByV[planes.Axis]) + curvature * (root.Radius + rounding);
        return slope * root.Radius + rounding + 4 * Floats.Roundoff * Math.Abs(planes.Depth);
    }

    /// <summary>Away from the border the second derivatives are bounded whatever the weights.</summary>
    private static double CurvatureNear(PatchCore patch, in Root root)
    {
        double inside = Floats.Min(Floats.Min(root.U, root.V), 1 - (patch.IsTriangle ? root.U + root.V : Floats.Max(root.U, root.V)));
        return inside > 1e-3 ? Floats.Min(patch.Net.Curvature, PatchNet.CurvatureBound(patch.Net.Kernel, inside)) : patch.Net.Curvature;
    }

    /// <summary>Moves the hits beyond a T one place on, dropping what does not fit, and returns the place that is then free.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MakeRoom(Span<RayHit> hits, int count, double t)
    {
        int at = Math.Min(count, hits.Length);
        for (; at > 0 && hits[at - 1].T > t; at--)
            if (at < hits.Length) hits[at] = hits[at - 1];
        return at;
    }
}
