namespace Implicit;

/// <summary>Intersects a space curve and a surface piece by piece. What several pieces find at a knot is one hit.</summary>
internal static class JoinedPiercings
{
    /// <summary>Twice the accuracy of a hit's parameters.</summary>
    private const double Slack = 2e-10;

    /// <param name="curve">The curve.</param>
    /// <param name="near">The pieces of the surface that may meet a box.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static CurvePatchHit[] Of(SpaceNurbs curve, Func<Box3, IEnumerable<PatchPiece>> near, CancellationToken cancellation)
    {
        List<Found> points = [];
        List<(Found Start, Found End)> overlaps = [];
        for (int i = 0; i < curve.Pieces.Count; i++)
        {
            if (curve.Pauses.Skips(i)) continue;
            int rank = curve.Pauses.Rank(i);
            foreach (PatchPiece piece in near(curve.Pieces[i].Bounds))
            {
                cancellation.ThrowIfCancellationRequested();
                Found start = default;
                foreach (CurvePatchHit hit in PiercingQuery.Intersect(piece.Patch, curve.Pieces[i], cancellation))
                {
                    (double u, double v) = piece.ToWhole?.Invoke(hit.U, hit.V) ?? (hit.U, hit.V);
                    bool isAtKnot = new Vec3(hit.T - 0.5, hit.U - 0.5, hit.V - 0.5).MaxNorm >= 0.5 - Slack;
                    var found = new Found(hit with { T = curve.ParameterAt(i, hit.T), U = u, V = v }, rank + hit.T, isAtKnot);
                    if (hit.Kind == HitKind.OverlapStart) start = found;
                    else if (hit.Kind == HitKind.OverlapEnd) overlaps.Add((start, found));
                    else points.Add(found);
                }
            }
        }

        List<(Found Start, Found End)> runs = Join(overlaps);
        List<Found> kept = [];
        foreach (Found next in points.OrderBy(point => point.Position))
        {
            bool isCovered = runs.Exists(run => next.Position >= run.Start.Position - Slack && next.Position <= run.End.Position + Slack);
            bool isRepeated = kept.Count > 0 && next.IsAtKnot && kept[^1].IsAtKnot && next.Position - kept[^1].Position <= Slack;
            bool closesLoop = next.Position == curve.Pauses.Rank(curve.Pieces.Count) && kept is [{ Position: 0 } first, ..]
                && first.Hit.Point == next.Hit.Point;
            if (!isCovered && !isRepeated && !closesLoop) kept.Add(next);
        }
        return [.. kept.Concat(runs.SelectMany(run => (Found[])[run.Start, run.End])).OrderBy(found => found.Position)
            .Select(found => found.Hit)];
    }

    private static List<(Found Start, Found End)> Join(List<(Found Start, Found End)> overlaps)
    {
        List<(Found Start, Found End)> runs = [];
        foreach ((Found start, Found end) in overlaps.OrderBy(overlap => overlap.Start.Position))
        {
            if (runs.Count == 0 || start.Position > runs[^1].End.Position + Slack) runs.Add((start, end));
            else if (end.Position > runs[^1].End.Position) runs[^1] = (runs[^1].Start, end);
        }
        return runs;
    }

    /// <summary>The position is the rank of the curve's piece plus the parameter on that.</summary>
    private readonly record struct Found(CurvePatchHit Hit, double Position, bool IsAtKnot);
}
