using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The hits of two plane curves of any types. Most pairs of a drawing are culled before they reach the ladder.</summary>
internal static class CurveIntersection
{
    /// <summary>The length of a stack buffer that holds the roots of two curves up to quartics.</summary>
    public const int StackRoots = 32;

    public static int MaxHits(int degree, int otherDegree) => 2 * degree * otherDegree;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Intersect<TA, TB>(in TA curve, in TB other, Span<CurveHit> hits) where TA : IPlaneCurve where TB : IPlaneCurve
    {
        if (!BoundsMeet(curve, other)) return 0;
        int count = Find(curve, other, hits, out _);
        if (count > hits.Length) Require.Room(hits.Length, count, MaxHits(curve.Degree, other.Degree), nameof(hits));
        return count;
    }

    public static CurveHit[] Intersect<TA, TB>(in TA curve, in TB other) where TA : IPlaneCurve where TB : IPlaneCurve
    {
        if (!BoundsMeet(curve, other)) return [];
        using var hits = new Scratch<CurveHit>(MaxHits(curve.Degree, other.Degree), stackalloc CurveHit[StackRoots]);
        return hits.Span.Slice(0, Find(curve, other, hits.Span, out _)).ToArray();
    }

    public static CurveHit[] SelfIntersect<TCurve>(in TCurve curve) where TCurve : IPlaneCurve
    {
        var polygon = Polygon.Of(curve, stackalloc Vec2[Polygon.Capacity], stackalloc double[Polygon.Capacity]);
        if (polygon.IsPoint) return [];
        using var scratch = new Scratch<Root>(MaxHits(polygon.Degree, polygon.Degree), stackalloc Root[StackRoots]);
        var roots = new RootList(scratch.Span);
        SelfQuery.Solve(polygon, ref roots, withExactRung: true);

        roots.Sort();
        CurveHit[] hits = roots.Count == 0 ? [] : new CurveHit[roots.Count];
        for (int i = 0; i < hits.Length; i++) hits[i] = HitAt(curve, polygon, roots.Items[i]);
        return hits;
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

        // An exception merely leaves a borrowed buffer to the garbage collector, so this hot path does without a finally block.
        var scratch = new Scratch<Root>(MaxHits(a.Degree, b.Degree), stackalloc Root[StackRoots]);
        var roots = new RootList(scratch.Span);
        rung = joint < 0
            ? PairQuery.Solve(a, b, KernelOf(curve, a, other, b), shift: 0, ref roots, withExactRung)
            : JoinedPairQuery.Solve(a, b, ref roots, withExactRung);
        if (roots.Count > 1) roots.Sort();
        if (roots.Count <= hits.Length) Report(curve, b, roots.Items, hits);
        scratch.Dispose();
        return roots.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Report<TA>(in TA curve, in Polygon other, ReadOnlySpan<Root> roots, Span<CurveHit> hits) where TA : IPlaneCurve
    {
        for (int i = 0; i < roots.Length; i++) hits[i] = HitAt(curve, other, roots[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CurveHit HitAt<TA>(in TA curve, in Polygon other, in Root root) where TA : IPlaneCurve =>
        root.U is > 0 and < 1 && root.V is 0 or 1
            ? new(root.U, root.V, root.V == 0 ? other.Start : other.End, root.Kind)
            : new(root.U, root.V, InPlace.Call(curve).PointAt(root.U), root.Kind);

    /// <summary>The generated resultant of two curves, if either has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ResultantKernel? KernelOf<TA, TB>(in TA curve, in Polygon a, in TB other, in Polygon b)
        where TA : IPlaneCurve where TB : IPlaneCurve =>
        InPlace.Call(curve).KernelAgainst(b.Degree, b.IsRational) ?? InPlace.Call(other).KernelAgainst(a.Degree, a.IsRational);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool BoundsMeet<TA, TB>(in TA curve, in TB other)
        where TA : IPlaneCurve where TB : IPlaneCurve
    {
        Require.Given(other, nameof(other));
        return InPlace.Call(curve).Bounds.Intersects(InPlace.Call(other).Bounds);
    }
}
