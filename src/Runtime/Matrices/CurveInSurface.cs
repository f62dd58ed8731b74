namespace Implicit;

/// <summary>The parts of a curve that lie on a patch, when all of the curve lies in the patch's surface.</summary>
internal static class CurveInSurface
{
    public static CurvePatchHit[] Hits(ISpaceCurve curve, IPatch patch, PolynomialBasis basis, double tolerance)
    {
        // The curve can enter or leave only across the border, or at a fold.
        double[] stops =
        [
            .. Edges(patch, basis).SelectMany(edge => curve.Intersect(edge, tolerance)).Select(hit => hit.T).Concat([0, 1]).Distinct()
                .OrderBy(t => t),
        ];
        var hits = new List<CurvePatchHit>();
        bool wasInside = false;
        for (int i = 0; i < stops.Length; i++)
        {
            double t = stops[i];
            int last = i;
            while (last + 1 < stops.Length && IsShort(t, stops[last + 1])) last++;
            bool isInside = last + 1 < stops.Length && HitAt(0.5 * (stops[last] + stops[last + 1]), default) is not null;
            if (isInside && !wasInside) hits.Add(Border(t, 0.5 * (stops[last] + stops[last + 1]), HitKind.OverlapStart));
            else if (wasInside && !isInside) hits.Add(Border(stops[last], 0.5 * (stops[i - 1] + t), HitKind.OverlapEnd));
            else if (!isInside && HitAt(t, HitKind.Tangent) is { } touch) hits.Add(touch);
            (wasInside, i) = (isInside, last);
        }
        return [.. hits];

        bool IsShort(double from, double to) => Chord(from, to) + Chord(from, 0.5 * (from + to)) <= 8 * tolerance;

        double Chord(double from, double to) => (curve.PointAt(to) - curve.PointAt(from)).Length;

        CurvePatchHit? HitAt(double t, HitKind kind) =>
            patch.TryInvert(curve.PointAt(t), 2 * tolerance, out double u, out double v) ? new(t, u, v, curve.PointAt(t), kind) : null;

        CurvePatchHit Border(double outer, double inner, HitKind kind)
        {
            if (HitAt(outer, kind) is { } hit) return hit;
            for (int i = 0; i < 44; i++)
            {
                double middle = 0.5 * (outer + inner);
                (outer, inner) = HitAt(middle, kind) is null ? (middle, inner) : (outer, middle);
            }
            return HitAt(inner, kind)!.Value;
        }
    }

    private static IEnumerable<SpaceBezier> Edges(IPatch patch, PolynomialBasis basis)
    {
        Func<(int I, int J), bool>[] sides = basis.IsTriangle
            ? [e => e.I == 0, e => e.J == 0, e => e.I + e.J == basis.DegreeU]
            : [e => e.I == 0, e => e.J == 0, e => e.I == basis.DegreeU, e => e.J == basis.DegreeV];
        return from side in sides
               let indices = Enumerable.Range(0, basis.Count).Where(k => side(basis.Exponents[k]))
               select new SpaceBezier([.. indices.Select(patch.ControlPoint)], [.. indices.Select(patch.Weight)]);
    }
}
