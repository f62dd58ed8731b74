using Implicit.CompilerServices;

namespace Implicit.Formulas;

/// <summary>Finds which stretches of a Bezier curve a formula reaches, when the Bezier curve satisfies its equation throughout.</summary>
internal static class FormulaOverlap
{
    /// <summary>
    /// Writes the ends of the common stretches, and the points where the two only touch, in order along the Bezier curve.
    /// </summary>
    public static int Find<T>(scoped in Formula shape, in T other, Span<CurveHit> hits) where T : IPlaneCurve
    {
        Box2 bounds = other.Bounds;
        double tolerance = 100 * Formula.Closeness * (shape.Size + (bounds.Max - bounds.Min).Length)
            + 64 * Floats.Roundoff * bounds.Max.Length;
        List<double> cuts = [0, 1];
        Span<double> ts = stackalloc double[other.Degree + 1];
        foreach (Vec3 end in PossibleEnds(shape))
        {
            foreach (double t in ts.Slice(0, end.IsFinite ? other.Invert(new(end.X, end.Y), tolerance, ts) : 0))
                if (cuts.TrueForAll(cut => Math.Abs(cut - t) > 1e-9)) cuts.Add(t);
        }
        cuts.Sort();

        int count = 0;
        bool wasInside = false;
        for (int i = 0; i < cuts.Count && count < hits.Length; i++)
        {
            bool isInside = i + 1 < cuts.Count && Reaches(shape, other.PointAt((cuts[i] + cuts[i + 1]) / 2), tolerance, out _);
            Vec2 point = other.PointAt(cuts[i]);
            if (!(wasInside && isInside) && (Reaches(shape, point, 2 * tolerance, out double t) || wasInside || isInside))
                hits[count++] = new(t, cuts[i], point, isInside ? HitKind.OverlapStart : wasInside ? HitKind.OverlapEnd : HitKind.Tangent);
            wasInside = isInside;
        }
        return count;
    }

    private static bool Reaches(scoped in Formula shape, Vec2 point, double tolerance, out double t) =>
        shape.TryInvert(new(point.X, point.Y, 0), tolerance, out t, out _);

    /// <summary>The formula's curve can end only where a subrange of its range ends, or where both coordinates turn back.</summary>
    private static List<Vec3> PossibleEnds(scoped in Formula shape)
    {
        List<Vec3> ends = [];
        int length = shape.Map.Length;
        Span<Lanes> powers = stackalloc Lanes[length];
        Span<double> slope = stackalloc double[2 * length], roots = stackalloc double[2 * length + 1],
            noErrors = stackalloc double[2 * length];
        noErrors.Clear();
        foreach (Subrange subrange in shape.U.Cover(stackalloc Subrange[FormulaParameter.MostSubranges]))
        {
            var local = new LocalMap(shape, subrange, default, default, powers);
            ends.Add(shape.Origin + local.PointAt(subrange.Low, 0, out _, out _));
            ends.Add(shape.Origin + local.PointAt(subrange.High, 0, out _, out _));
            for (int axis = 0; axis < 2; axis++)
            {
                slope.Clear();
                for (int i = 0; i < length; i++)
                {
                    for (int j = i == 0 ? 1 : 0; j < length; j++) slope[i + j - 1] += (i - j) * powers[i][axis] * powers[j][3];
                }
                Restriction turning = new Restriction(slope, noErrors).Trimmed();
                foreach (double s in roots.Slice(0, PowerRoots.Find(turning, subrange.Low, subrange.High, roots)))
                    ends.Add(shape.Origin + local.PointAt(s, 0, out _, out _));
            }
        }
        return ends;
    }
}
