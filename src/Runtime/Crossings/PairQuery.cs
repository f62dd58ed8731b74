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
        && Segments.TrySolve(*a, *b, ref roots);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryEliminate(ref RootList roots)
    {
        if (kernel is null) return false;
        if (a->Degree <= b->Degree) return PairSystem.TryEliminate(kernel, *a, *b, ref roots, shift);
        if (!PairSystem.TryEliminate(kernel, *b, *a, ref roots, shift)) return false;
        roots.SwapUnknowns();
        return true;
    }

    public bool TrySubdivide(ref RootList roots)
    {
        // Subdivision gets about as much time as what follows it would take, which is little where that is a resultant.
        int product = a->Degree * b->Degree;
        int budget = Math.Min(a->Degree, b->Degree) > PreciseResultant.MaxDegree ? 64 + 4 * product
            : (kernel is null || shift > 0 ? 3 : 1) * (2 + product);
        return PairSystem.TrySubdivide(*a, *b, settled: default, ref roots, shift, budget);
    }

    /// <summary>No precision removes a doubt that comes from the shift, so that is left to the caller.</summary>
    public bool TryRefine(ref RootList roots) => shift > 0 || PrecisePair.TryRefine(*a, *b, ref roots);

    public bool TrySolvePrecisely(ref RootList roots) => shift == 0 && PrecisePair.TrySolve(*a, *b, ref roots);

    public bool TryConclude(ref RootList roots) => true;

    public void SolveExactly(ref RootList roots) => roots.AddRange(ExactIntersection.Of(ExactCurve.Of(*a), ExactCurve.Of(*b)));
}
