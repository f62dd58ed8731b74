using Implicit.CompilerServices;

namespace Implicit.Formulas;

/// <summary>Intersects a formula's plane curve with a Bezier curve, by cutting it into rational Bezier curves.</summary>
/// <remarks>
/// Their control points are rounded, as are those of any circular arc, so they meet the other curve within a tolerance of that size.
/// </remarks>
internal ref struct FormulaCrossings
{
    private const int MaxDepth = 56;
    private const double MaxWeightRatio = 16, LeastSine = 1e-6;

    private readonly Formula shape;
    private readonly IPlaneCurve other;
    private readonly Box2 bounds;
    private readonly List<CurveHit> points = [];
    private readonly List<(CurveHit Start, CurveHit End)> overlaps = [];

    private FormulaCrossings(Formula shape, IPlaneCurve other)
    {
        this.shape = shape;
        (this.other, bounds) = (other, other.Bounds);
    }

    public static CurveHit[] Intersect(scoped in Formula shape, IPlaneCurve other)
    {
        var crossings = new FormulaCrossings(shape, other);
        using var buffer = new Scratch<Lanes>(2 * shape.Map.Length, stackalloc Lanes[32]);
        foreach (Subrange subrange in shape.U.Cover(stackalloc Subrange[FormulaParameter.MostSubranges]))
            crossings.Cut(subrange, buffer.Span, depth: 0);
        return crossings.overlaps.Count == 0 ? [.. crossings.points.OrderBy(hit => hit.T)] : crossings.WithOverlaps();
    }

    /// <summary>
    /// Halves a subrange until it is a Bezier curve with fair weights, or lies beyond the other curve's box, as a pole does.
    /// </summary>
    private readonly void Cut(Subrange subrange, scoped Span<Lanes> buffer, int depth)
    {
        var map = new LocalMap(shape, subrange, default, default, buffer.Slice(0, shape.Map.Length));
        Span<Lanes> piece = map.ToCurve(buffer.Slice(shape.Map.Length));
        double middle = subrange.At(0.5);
        if (IsBeyondBounds(piece)) return;
        if (piece.Length <= Polygon.Capacity && HasFairWeights(piece))
        {
            if (map.IsDefined(middle, 0)) Meet(ToBezier(piece), subrange);
        }
        else if (depth < MaxDepth && (map.IsDefined(subrange.Low, 0) || map.IsDefined(subrange.High, 0) || map.IsDefined(middle, 0)))
        {
            Cut(subrange with { High = middle }, buffer, depth + 1);
            Cut(subrange with { Low = middle }, buffer, depth + 1);
        }
    }

    private static bool HasFairWeights(ReadOnlySpan<Lanes> piece)
    {
        double least = double.MaxValue, greatest = 0, sign = piece[0][3] < 0 ? -1 : 1;
        foreach (Lanes point in piece) (least, greatest) = (Floats.Min(least, sign * point[3]), Floats.Max(greatest, sign * point[3]));
        return least > 0 && greatest <= MaxWeightRatio * least;
    }

    // Comparing numerators with the weight's magnitude holds whatever the weight's sign.
    private readonly bool IsBeyondBounds(scoped ReadOnlySpan<Lanes> piece)
    {
        Vec2 half = 0.5 * bounds.Max - 0.5 * bounds.Min, middle = bounds.Min + half;
        Lanes centre = new(middle.X - shape.Origin.X, middle.Y - shape.Origin.Y, 0, 0), low = double.MaxValue, high = double.MinValue;
        Lanes reach = new Lanes(half.X, half.Y, 0, 0) + 4 * Tolerance(middle) + Formula.Closeness * (half.X + half.Y);
        foreach (Lanes point in piece)
        {
            Lanes offset = point - centre * point[3], margin = reach * Math.Abs(point[3]);
            (low, high) = (Lanes.Min(low, offset - margin), Lanes.Max(high, offset + margin));
        }
        const int Axes = 0b11;
        return (((low > 0) | (high < 0)) & Axes) != 0;
    }

    private readonly double Tolerance(Vec2 near) =>
        Formula.Closeness * (shape.Size + (near - new Vec2(shape.Origin.X, shape.Origin.Y)).Length)
        + 8 * Floats.Roundoff * (shape.Origin.MaxNorm + bounds.Min.Length + bounds.Max.Length);

    private readonly PlaneBezier ToBezier(scoped ReadOnlySpan<Lanes> piece)
    {
        Span<Vec2> controls = stackalloc Vec2[piece.Length];
        Span<double> weights = stackalloc double[piece.Length];
        for (int i = 0; i < piece.Length; i++)
        {
            Vec3 point = shape.Origin + Homogeneous.Point(piece[i]);
            (controls[i], weights[i]) = (new(point.X, point.Y), Math.Abs(piece[i][3]));
        }
        return new(controls, weights);
    }

    private readonly void Meet(PlaneBezier piece, Subrange subrange)
    {
        double tolerance = Tolerance(piece.ControlPoint(0));
        CurveHit start = default;
        foreach (CurveHit found in piece.Intersect(other, tolerance))
        {
            CurveHit hit = found with { T = shape.U.ParameterAt(subrange, subrange.At(found.T)) };
            if (hit.Kind == HitKind.OverlapStart) start = hit;
            else if (hit.Kind == HitKind.OverlapEnd) overlaps.Add(start.OtherT <= hit.OtherT ? (start, hit) : (hit, start));
            else AddPoint(hit, piece.TangentAt(found.T), tolerance);
        }
    }

    /// <summary>Adds a hit, unless the other curve stays on this one, but for rounding, from there to one that is known.</summary>
    private readonly void AddPoint(CurveHit hit, Vec2 tangent, double tolerance)
    {
        Vec2 velocity = other.TangentAt(hit.OtherT);
        double sine = Math.Abs(Vec2.Cross(tangent.Normalized(), velocity.Normalized()));
        if (sine <= LeastSine) hit = hit with { Kind = HitKind.Tangent };

        double apart = hit.Kind == HitKind.Tangent ? 4 * tolerance / LeastSine : 16 * tolerance / sine;
        foreach (CurveHit known in points)
        {
            Vec2 between = other.PointAt(0.5 * (known.OtherT + hit.OtherT));
            if (Math.Max((known.Point - hit.Point).Length, (between - hit.Point).Length) <= apart) return;
        }
        points.Add(hit);
    }

    /// <summary>Joins the overlaps of the pieces, and gives their ends and the hits outside them, in order along the other curve.</summary>
    private readonly CurveHit[] WithOverlaps()
    {
        const double Gap = 1e-9;
        List<(CurveHit Start, CurveHit End)> joined = [];
        foreach ((CurveHit start, CurveHit end) in overlaps.OrderBy(overlap => overlap.Start.OtherT))
        {
            if (joined.Count == 0 || start.OtherT > joined[^1].End.OtherT + Gap) joined.Add((start, end));
            else if (end.OtherT > joined[^1].End.OtherT + Gap) joined[^1] = (joined[^1].Start, end);
        }
        IEnumerable<CurveHit> ends = joined.SelectMany(
            overlap => new[] { overlap.Start with { Kind = HitKind.OverlapStart }, overlap.End with { Kind = HitKind.OverlapEnd } });
        return [.. points.Where(IsOutside).Concat(ends).OrderBy(hit => hit.OtherT)];

        bool IsOutside(CurveHit hit) => joined.TrueForAll(o => hit.OtherT < o.Start.OtherT - Gap || hit.OtherT > o.End.OtherT + Gap);
    }
}
