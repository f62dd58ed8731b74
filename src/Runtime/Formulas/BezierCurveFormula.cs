using System.ComponentModel;

namespace Implicit.CompilerServices;

/// <summary>The queries on a plane formula that is a polynomial on a finite range. It is a Bezier curve, and has its exact hits.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class BezierCurveFormula
{
    /// <summary>Refuses control points that are not finite, in the words of any formula, and gives them back.</summary>
    public static ReadOnlySpan<Vec2> Checked(ReadOnlySpan<Vec2> points)
    {
        foreach (Vec2 point in points)
            if (!point.IsFinite) throw Formula.HasNoValue();
        return points;
    }

    /// <summary>Finds where a curve meets another, with T in a range.</summary>
    public static int Intersect<TCurve, T>(in TCurve curve, Vec2 range, in T other, Span<CurveHit> hits)
        where TCurve : IPlaneCurve where T : IPlaneCurve
    {
        int count = CurveIntersection.Intersect(curve, other, hits);
        Stretch(hits.Slice(0, count), range);
        return count;
    }

    /// <summary>Finds where a curve meets another, with T in a range, as a new array.</summary>
    public static CurveHit[] Intersect<TCurve, T>(in TCurve curve, Vec2 range, in T other)
        where TCurve : IPlaneCurve where T : IPlaneCurve
    {
        CurveHit[] hits = CurveIntersection.Intersect(curve, other);
        Stretch(hits, range);
        return hits;
    }

    /// <summary>The parameter at a share of a range. Exact at both ends.</summary>
    internal static double At(Vec2 range, double share) =>
        Floats.Min(Floats.Max((1 - share) * range.X + share * range.Y, range.X), range.Y);

    private static void Stretch(Span<CurveHit> hits, Vec2 range)
    {
        foreach (ref CurveHit hit in hits) hit = hit with { T = At(range, hit.T) };
    }
}
