using System.Runtime.CompilerServices;

namespace Implicit;

/// <summary>Two equations on the unit square, posed for each rung of the <see cref="Ladder"/>.</summary>
/// <remarks>
/// A rung adds every solution that is left and returns true, or is in doubt and adds none. Only a shortcut may add some that it has
/// proved and still give up. A query is a plain struct, since before .NET 9 a ref struct is no type argument: it points at the spans
/// of the method that made it, and must not outlive that.
/// </remarks>
internal interface IQuery
{
    /// <summary>Whether the resultant is the slower of the two rungs in doubles, and so only a second chance.</summary>
    bool SubdividesFirst { get; }

    bool TryShortcut(ref RootList roots);

    bool TryEliminate(ref RootList roots);

    bool TrySubdivide(ref RootList roots);

    /// <summary>Settles in double-double what the doubles have left open about the roots that they found.</summary>
    bool TryRefine(ref RootList roots);

    /// <summary>Starts again in double-double, given an empty list. If it gives up it may leave anything there.</summary>
    bool TrySolvePrecisely(ref RootList roots);

    /// <summary>Draws the query's own conclusions from rounded solutions; false if they are too coarse for that.</summary>
    bool TryConclude(ref RootList roots);

    /// <summary>Answers from the start, given an empty list.</summary>
    void SolveExactly(ref RootList roots);
}

/// <summary>The one policy of all certified queries: the cheapest rung that is certain answers.</summary>
internal static class Ladder
{
    /// <summary>Answers a query, and says which rung did. Without the exact rung, the list is empty where that is needed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rung Climb<TQuery>(scoped ref TQuery query, ref RootList roots, bool withExactRung = true) where TQuery : struct, IQuery
    {
        if (query.TryShortcut(ref roots)) return Rung.Shortcut;
        bool areLocated = TryInDoubles(ref query, ref roots, out Rung rung);
        if (areLocated && !roots.HasDoubts && query.TryConclude(ref roots)) return rung;
        return ClimbOn(ref query, ref roots, areLocated, withExactRung);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Rung ClimbOn<TQuery>(scoped ref TQuery query, ref RootList roots, bool areLocated, bool withExactRung)
        where TQuery : struct, IQuery
    {
        if (areLocated && query.TryRefine(ref roots) && query.TryConclude(ref roots)) return Rung.Precise;

        roots.Count = 0;
        if (query.TrySolvePrecisely(ref roots) && query.TryConclude(ref roots)) return Rung.Precise;

        roots.Count = 0;
        if (withExactRung) query.SolveExactly(ref roots);
        return Rung.Exact;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryInDoubles<TQuery>(scoped ref TQuery query, ref RootList roots, out Rung rung) where TQuery : struct, IQuery
    {
        rung = Rung.Resultant;
        if (!query.SubdividesFirst && query.TryEliminate(ref roots)) return true;
        if (!query.TrySubdivide(ref roots)) return query.SubdividesFirst && query.TryEliminate(ref roots);
        rung = Rung.Subdivision;
        return true;
    }
}
