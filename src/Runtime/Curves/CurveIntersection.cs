using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The ladder for two plane curves: cheap exact tests, the resultant, subdivision, exact arithmetic.</summary>
internal static class CurveIntersection
{
    /// <summary>The length of a stack buffer that holds the roots of two curves up to quartics.</summary>
    public const int StackRoots = 32;

    public static int MaxHits(int degree, int otherDegree) => 2 * degree * otherDegree;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool BoundsMeet<TA, TB>(in TA curve, in TB other)
        where TA : IPlaneCurve where TB : IPlaneCurve
    {
        Require.Given(other, nameof(other));
        return InPlace.Call(curve).Bounds.Intersects(InPlace.Call(other).Bounds);
    }

    /// <summary>Counts the hits, and writes them if they all fit. Without the exact rung, the count is void where that is needed.</summary>
    public static int Find<TA, TB>(in TA curve, in TB other, Span<CurveHit> hits, out Rung rung, bool withExactRung = true)
        where TA : IPlaneCurve where TB : IPlaneCurve
    {
        var a = Polygon.Of(curve, stackalloc Vec2[Polygon.Capacity], stackalloc double[Polygon.Capacity]);
        var b = Polygon.Of(other, stackalloc Vec2[Polygon.Capacity], stackalloc double[Polygon.Capacity]);
        rung = Rung.Shortcut;
        int joint = SharedEnds.First(a, b);
        if (joint < 0 && Separation.AreApart(a, b)) return 0;
        if (joint >= 0 && !hits.IsEmpty && SharedEnds.IsOnlyHit(a, b, joint, out hits[0])) return 1;

        ResultantKernel? kernel =
            InPlace.Call(curve).KernelAgainst(b.Degree, b.IsRational) ?? InPlace.Call(other).KernelAgainst(a.Degree, a.IsRational);

        // An exception merely leaves a borrowed buffer to the garbage collector, so this hot path does without a finally block.
        var scratch = new Scratch<Root>(MaxHits(a.Degree, b.Degree), stackalloc Root[StackRoots]);
        var roots = new RootList(scratch.Span);
        rung = joint < 0 ? Solve(a, b, kernel, ref roots) : SolveJoined(a, b, ref roots);
        if (rung == Rung.Exact && withExactRung) SolveExactly(a, b, ref roots);
        if (roots.Count > 1) roots.Sort();
        for (int i = 0; i < roots.Count && roots.Count <= hits.Length; i++) hits[i] = HitAt(curve, b, roots.Items[i]);
        scratch.Dispose();
        return roots.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CurveHit HitAt<TA>(in TA curve, in Polygon other, in Root root) where TA : IPlaneCurve =>
        root.U is > 0 and < 1 && root.V is 0 or 1
            ? new(root.U, root.V, root.V == 0 ? other.Start : other.End, root.Kind)
            : new(root.U, root.V, InPlace.Call(curve).PointAt(root.U), root.Kind);

    private static Rung Solve(scoped in Polygon a, scoped in Polygon b, ResultantKernel? kernel, ref RootList roots)
    {
        if (a.Degree + b.Degree == 2 && TrySegments(a, b, ref roots)) return Rung.Shortcut;
        if (kernel is not null && TryEliminate(kernel, a, b, ref roots)) return Rung.Resultant;
        return PairSystem.TrySubdivide(a, b, default, ref roots) ? Rung.Subdivision : Rung.Exact;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryEliminate(ResultantKernel kernel, scoped in Polygon a, scoped in Polygon b, ref RootList roots)
    {
        if (a.Degree <= b.Degree) return PairSystem.TryEliminate(kernel, a, b, ref roots);
        if (!PairSystem.TryEliminate(kernel, b, a, ref roots)) return false;
        roots.SwapUnknowns();
        return true;
    }

    private static Rung SolveJoined(scoped in Polygon a, scoped in Polygon b, ref RootList roots)
    {
        Span<Box2> settled = stackalloc Box2[4];
        for (int corner = 0; corner < 4; corner++)
        {
            bool atEndOfA = corner < 2, atEndOfB = (corner & 1) != 0;
            if (!Polygon.Same(atEndOfA ? a.End : a.Start, atEndOfB ? b.End : b.Start)) continue;
            double reach = SharedEnds.Reach(a, atEndOfA, b, atEndOfB);
            if (reach == 0 || SharedEnds.Kind(a, atEndOfA, b, atEndOfB) is not { } kind)
            {
                roots.Count = 0;
                return SolveRepeated(a, b, ref roots) ?? Rung.Exact;
            }
            var joint = new Root(atEndOfA ? 1 : 0, atEndOfB ? 1 : 0, 0, kind);
            settled[roots.Count] = SharedEnds.Around(joint, reach);
            roots.Add(joint);
            if (reach == 1) return Rung.Shortcut;
        }
        return PairSystem.TrySubdivide(a, b, settled.Slice(0, roots.Count), ref roots) ? Rung.Subdivision : Rung.Exact;
    }

    /// <summary>A segment drawn twice, in either direction, overlaps itself whole and also meets itself at each of its loops.</summary>
    private static Rung? SolveRepeated(scoped in Polygon a, scoped in Polygon b, ref RootList roots)
    {
        bool isReversed = !Repeats(a, b, reversed: false);
        if ((isReversed && !Repeats(a, b, reversed: true)) || a.IsPoint || SelfIntersection.TrySolve(a, ref roots) is not { } rung)
            return null;

        foreach (Root loop in roots.Items) roots.Add(loop.Swapped());
        roots.Add(new(0, 0, 0, HitKind.OverlapStart));
        roots.Add(new(1, 1, 0, HitKind.OverlapEnd));
        foreach (ref Root root in roots.Items) root = root with { V = isReversed ? 1 - root.V : root.V };
        return rung;
    }

    private static bool Repeats(in Polygon a, in Polygon b, bool reversed)
    {
        bool repeats = a.Degree == b.Degree && a.IsRational == b.IsRational;
        for (int i = 0; repeats && i <= a.Degree; i++)
        {
            int k = reversed ? a.Degree - i : i;
            repeats = Polygon.Same(a.Points[i], b.Points[k]) && (!a.IsRational || a.Weights[i] == b.Weights[k]);
        }
        return repeats;
    }

    /// <summary>Two straight segments, by the exact side of each end. Leaves collinear and weighted ones to the ladder.</summary>
    public static bool TrySegments(scoped in Polygon a, scoped in Polygon b, ref RootList roots)
    {
        if (a.IsRational || b.IsRational) return false;
        double a0 = Determinant.Of(b.Start, b.End, b.Start, a.Start), a1 = Determinant.Of(b.Start, b.End, b.Start, a.End);
        if ((a0 > 0 & a1 > 0) | (a0 < 0 & a1 < 0)) return true;
        double b0 = Determinant.Of(a.Start, a.End, a.Start, b.Start), b1 = Determinant.Of(a.Start, a.End, a.Start, b.End);
        if ((b0 > 0 & b1 > 0) | (b0 < 0 & b1 < 0)) return true;

        double spanA = Math.Abs(a0) + Math.Abs(a1), spanB = Math.Abs(b0) + Math.Abs(b1);
        if (spanA is not (> 0 and <= double.MaxValue) || spanB is not (> 0 and <= double.MaxValue)) return false;
        roots.Add(new(Math.Abs(a0) / spanA, Math.Abs(b0) / spanB, 2 * Determinant.RelativeError));
        return true;
    }

    private static void SolveExactly(scoped in Polygon a, scoped in Polygon b, ref RootList roots)
    {
        roots.Count = 0;
        foreach (Root root in ExactIntersection.Of(ExactCurve.Of(a), ExactCurve.Of(b))) roots.Add(root);
    }
}
