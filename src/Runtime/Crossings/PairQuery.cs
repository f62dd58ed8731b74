using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Where two plane curves meet that share no end point: a(u) = b(v).</summary>
/// <param name="a">The first curve.</param>
/// <param name="b">The second curve.</param>
/// <param name="kernel">Their generated resultant, if there is one.</param>
/// <param name="shift">The count must survive any move of one curve by this distance.</param>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly unsafe struct PairQuery(Polygon* a, Polygon* b, ResultantKernel? kernel, double shift) : IQuery
{
    public bool SubdividesFirst => false;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rung Solve(
        scoped in Polygon a, scoped in Polygon b, ResultantKernel? kernel, double shift, ref RootList roots, bool withExactRung)
    {
        fixed (Polygon* first = &a, second = &b)
        {
            var query = new PairQuery(first, second, kernel, shift);
            return Ladder.Climb(ref query, ref roots, withExactRung);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryShortcut(ref RootList roots) => a->Degree + b->Degree == 2
        && (shift == 0 || (Clearance.FromLine(*a, *b, shift) && Clearance.FromLine(*b, *a, shift)))
        && TrySegments(*a, *b, ref roots);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryEliminate(ref RootList roots)
    {
        if (kernel is null) return false;
        if (a->Degree <= b->Degree) return PairSystem.TryEliminate(kernel, *a, *b, ref roots, shift);
        if (!PairSystem.TryEliminate(kernel, *b, *a, ref roots, shift)) return false;
        roots.SwapUnknowns();
        return true;
    }

    public bool TrySubdivide(ref RootList roots) => PairSystem.TrySubdivide(*a, *b, settled: default, ref roots, shift);

    public bool TryConclude(ref RootList roots) => true;

    public void SolveExactly(ref RootList roots) => roots.AddRange(ExactIntersection.Of(ExactCurve.Of(*a), ExactCurve.Of(*b)));

    /// <summary>Two straight segments, by the exact side of each end. Leaves collinear and weighted ones to the ladder.</summary>
    private static bool TrySegments(scoped in Polygon a, scoped in Polygon b, ref RootList roots)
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
}
