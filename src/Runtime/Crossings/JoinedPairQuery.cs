namespace Implicit;

/// <summary>Where two plane curves meet that share an end point. No solver could certify a joint, so those go first.</summary>
internal unsafe struct JoinedPairQuery(Polygon* a, Polygon* b, Box2* settled) : IQuery
{
    private const int Corners = 4;

    private bool areJointsSettled;

    public readonly bool SubdividesFirst => false;

    public static Rung Solve(scoped in Polygon a, scoped in Polygon b, ref RootList roots, bool withExactRung)
    {
        Box2* settled = stackalloc Box2[Corners];
        fixed (Polygon* first = &a, second = &b)
        {
            var query = new JoinedPairQuery(first, second, settled);
            return Ladder.Climb(ref query, ref roots, withExactRung);
        }
    }

    public bool TryShortcut(ref RootList roots)
    {
        for (int corner = 0; corner < Corners; corner++)
        {
            bool atEndOfA = corner < 2, atEndOfB = (corner & 1) != 0;
            if (!Polygon.Same(atEndOfA ? a->End : a->Start, atEndOfB ? b->End : b->Start)) continue;

            double reach = SharedEnds.Reach(*a, atEndOfA, *b, atEndOfB);
            if (reach == 0 || SharedEnds.Kind(*a, atEndOfA, *b, atEndOfB) is not { } kind)
            {
                roots.Count = 0;
                return (a->Degree + b->Degree == 2 && Segments.TrySolve(*a, *b, ref roots)) || TryRepeated(*a, *b, ref roots);
            }
            var joint = new Root(atEndOfA ? 1 : 0, atEndOfB ? 1 : 0, 0, kind);
            settled[roots.Count] = SharedEnds.Around(joint, reach);
            roots.Add(joint);
            if (reach == 1) return true;
        }
        areJointsSettled = true;
        return false;
    }

    public readonly bool TryEliminate(ref RootList roots) => false;

    public readonly bool TrySubdivide(ref RootList roots) =>
        areJointsSettled && PairSystem.TrySubdivide(*a, *b, new(settled, roots.Count), ref roots);

    public readonly bool TryRefine(ref RootList roots) => PrecisePair.TryRefine(*a, *b, ref roots);

    public readonly bool TrySolvePrecisely(ref RootList roots) => PrecisePair.TrySolve(*a, *b, ref roots);

    public readonly bool TryConclude(ref RootList roots) => true;

    public readonly void SolveExactly(ref RootList roots) => roots.AddRange(ExactIntersection.Of(ExactCurve.Of(*a), ExactCurve.Of(*b)));

    /// <summary>A segment drawn twice, in either direction, overlaps itself whole and also meets itself at each of its loops.</summary>
    private static bool TryRepeated(scoped in Polygon a, scoped in Polygon b, ref RootList roots)
    {
        bool isReversed = !Repeats(a, b, reversed: false);
        if ((isReversed && !Repeats(a, b, reversed: true)) || a.IsPoint) return false;
        if (SelfQuery.Solve(a, ref roots, withExactRung: false) == Rung.Exact) return false;

        foreach (Root loop in roots.Items) roots.Add(loop.Swapped());
        roots.Add(new(0, 0, 0, HitKind.OverlapStart));
        roots.Add(new(1, 1, 0, HitKind.OverlapEnd));
        foreach (ref Root root in roots.Items) root = root with { V = isReversed ? 1 - root.V : root.V };
        return true;
    }

    public static bool Repeats(in Polygon a, in Polygon b, bool reversed)
    {
        bool repeats = a.Degree == b.Degree && a.IsRational == b.IsRational;
        for (int i = 0; repeats && i <= a.Degree; i++)
        {
            int k = reversed ? a.Degree - i : i;
            repeats = Polygon.Same(a.Points[i], b.Points[k]) && (!a.IsRational || a.Weights[i] == b.Weights[k]);
        }
        return repeats;
    }
}
