namespace Implicit;

/// <summary>Intersects two NURBS curves piece by piece. What several pieces find at a joint is one hit.</summary>
internal static class PiecewiseHits
{
    public static CurveHit[] Of(PlaneNurbs first, PlaneNurbs second)
    {
        List<(int I, int J, CurveHit Hit)> found = [];
        foreach ((int i, int j) in first.Tree.Pairs(second.Tree))
        {
            if (first.Pauses.Skips(i) || second.Pauses.Skips(j)) continue;
            found.AddRange(first.Pieces[i].Intersect(second.Pieces[j]).Select(hit => (i, j, hit)));
        }
        return Join(first, second, found);
    }

    /// <summary>The hits of a curve with itself. A piece that is one point only makes a longer joint.</summary>
    public static CurveHit[] Of(PlaneNurbs curve)
    {
        IReadOnlyList<PlaneBezier> pieces = curve.Pieces;
        List<(int I, int J, CurveHit Hit)> found = [.. pieces.SelectMany((piece, i) => piece.SelfIntersect().Select(hit => (i, i, hit)))];
        foreach ((int i, int j) in curve.Tree.Pairs())
        {
            if (curve.Pauses.Skips(i) || curve.Pauses.Skips(j)) continue;
            bool areNeighbours = curve.Pauses.Rank(j) == curve.Pauses.Rank(i) + 1;
            foreach (CurveHit hit in pieces[i].Intersect(pieces[j]))
                if (!(areNeighbours && hit is { T: 1, OtherT: 0, Kind: <= HitKind.Tangent })) found.Add((i, j, hit));
        }
        CurveHit[] hits = Join(curve, curve, found);

        // Rounding can make of a cusp at a knot a loop or an overlap that is too short for the parameter.
        return Array.FindAll(hits, hit => hit.T != hit.OtherT || (hit.Kind > HitKind.Tangent && !EndsAtOnce(hit)));

        bool EndsAtOnce(CurveHit end) =>
            Array.Exists(hits, hit => hit.Kind > HitKind.Tangent && hit.Kind != end.Kind && hit.T == end.T && hit.OtherT == end.T);
    }

    private static CurveHit[] Join(PlaneNurbs first, PlaneNurbs second, List<(int I, int J, CurveHit Hit)> found)
    {
        List<CurveHit> hits = [], atJoints = [];
        foreach ((int i, int j, CurveHit hit) in found.OrderBy(each => (each.I, each.J)))
        {
            List<CurveHit> list = hit.T is 0 or 1 || hit.OtherT is 0 or 1 ? atJoints : hits;
            list.Add(hit with { T = first.ParameterAt(i, hit.T), OtherT = second.ParameterAt(j, hit.OtherT) });
        }

        // A hit at the end of a piece has that end point exactly.
        foreach (IGrouping<Vec2, CurveHit> atPoint in atJoints.GroupBy(hit => hit.Point))
        {
            foreach (List<CurveHit> pass in Passes(atPoint, acrossSeams: true))
            {
                CurveHit[] overlaps = [.. pass.Where(hit => hit.Kind is HitKind.OverlapStart or HitKind.OverlapEnd)];
                hits.AddRange(overlaps.Length == 0 ? pass.Take(1) : Passes(overlaps, acrossSeams: false).SelectMany(Unmatched));
            }
        }
        return [.. hits.OrderBy(hit => hit.T).ThenBy(hit => hit.OtherT)];

        // A chain may come by one point several times.
        IEnumerable<List<CurveHit>> Passes(IEnumerable<CurveHit> atPoint, bool acrossSeams)
        {
            for (List<CurveHit> rest = [.. atPoint]; rest.Count > 0;)
            {
                CurveHit lead = rest[0];
                bool IsSame(CurveHit hit) =>
                    IsOnePlace(first, lead.T, hit.T, acrossSeams) && IsOnePlace(second, lead.OtherT, hit.OtherT, acrossSeams);
                yield return rest.FindAll(IsSame);
                rest.RemoveAll(IsSame);
            }
        }
    }

    /// <summary>Where one overlap ends and the next starts, the stretch goes on.</summary>
    private static IEnumerable<CurveHit> Unmatched(List<CurveHit> ends)
    {
        int surplus = ends.Sum(hit => hit.Kind == HitKind.OverlapStart ? 1 : -1);
        return ends.Where(hit => hit.Kind == (surplus > 0 ? HitKind.OverlapStart : HitKind.OverlapEnd)).Take(Math.Abs(surplus));
    }

    private static bool IsOnePlace(PlaneNurbs curve, double s, double t, bool acrossSeam)
    {
        const double twiceTheAccuracy = 2e-10;
        double domain = curve.BeforePause(curve.Breaks[^1]) - curve.Breaks[0];
        double distance = Math.Abs(curve.BeforePause(s) - curve.BeforePause(t));
        return distance <= twiceTheAccuracy * domain || (acrossSeam && distance == domain);
    }
}
