using static Implicit.Polygon;

namespace Implicit.Modeling;

/// <summary>Makes the segments of outlines: of a generated type where there is one, and as parts or images of others.</summary>
internal static class Segment
{
    /// <summary>The greatest coordinate of an outline, so that no difference of two overflows.</summary>
    public const double MaxCoordinate = 1e300;

    public static Vec2 Start(this IPlaneCurve curve) => curve.ControlPoint(0);

    public static Vec2 End(this IPlaneCurve curve) => curve.ControlPoint(curve.Degree);

    public static bool IsPoint(this IPlaneCurve curve) => curve.Bounds is var box && Same(box.Min, box.Max);

    public static bool IsInRange(Vec2 p) => Math.Abs(p.X) <= MaxCoordinate && Math.Abs(p.Y) <= MaxCoordinate;

    /// <summary>The curve with these control points. Weights that are all equal, or none, make it a polynomial one.</summary>
    public static IPlaneCurve Of(ReadOnlySpan<Vec2> p, ReadOnlySpan<double> weights)
    {
        foreach (double weight in weights)
        {
            if (weight != weights[0])
                return p.Length == 3 ? new Conic(p[0], p[1], p[2], weights[0], weights[1], weights[2]) : new PlaneBezier(p, weights);
        }
        return p.Length switch
        {
            2 => new Line(p[0], p[1]),
            3 => new Quadratic(p[0], p[1], p[2]),
            4 => new Cubic(p[0], p[1], p[2], p[3]),
            _ => new PlaneBezier(p),
        };
    }

    /// <summary>The same curve, of the fastest type for it.</summary>
    public static IPlaneCurve Of(IPlaneCurve curve)
    {
        if (curve is Line or Quadratic or Conic or Cubic) return curve;
        var polygon = Polygon.Of(curve, stackalloc Vec2[Capacity], stackalloc double[Capacity]);
        return Of(polygon.Points, polygon.Weights);
    }

    /// <summary>The curve with each control point mapped, which for an affine map is its image.</summary>
    public static IPlaneCurve Map(this IPlaneCurve curve, Func<Vec2, Vec2> map)
    {
        Span<Vec2> points = stackalloc Vec2[Capacity];
        var polygon = Polygon.Of(curve, points, stackalloc double[Capacity]);
        for (int i = 0; i <= polygon.Degree; i++) points[i] = map(points[i]);
        return Of(polygon.Points, polygon.Weights);
    }

    /// <summary>The part from one parameter to another, which may be the lesser.</summary>
    public static IPlaneCurve Part(this IPlaneCurve curve, double start, double end) =>
        curve.Part(start, end, curve.PointAt(start), curve.PointAt(end));

    /// <summary>The same with its ends moved to given points. A handle that lay on an end moves with it.</summary>
    public static IPlaneCurve Part(this IPlaneCurve curve, double start, double end, Vec2 first, Vec2 last)
    {
        if (start == 0 && end == 1 && Same(first, curve.Start()) && Same(last, curve.End())) return curve;
        Span<Vec2> points = stackalloc Vec2[Capacity];
        Span<double> weights = stackalloc double[Capacity];
        var polygon = Polygon.Of(curve, points, weights);
        int n = polygon.Degree;
        if (n == 1) return new Line(first, last);
        points = points.Slice(0, n + 1);
        weights = weights.Slice(0, polygon.Weights.Length);

        (double low, double high) = start < end ? (start, end) : (end, start);
        if (low > 0) KeepAfter(points, weights, low, 1 - low);
        if (high < 1 || start > end)
        {
            Reverse(points, weights);
            if (high < 1) KeepAfter(points, weights, (1 - high) / (1 - low), (high - low) / (1 - low));
            if (start <= end) Reverse(points, weights);
        }

        for (int i = 1; i < n; i++) points[i] = Same(points[i], points[0]) ? first : Same(points[i], points[n]) ? last : points[i];
        (points[0], points[n]) = (first, last);
        return Of(points, weights);
    }

    /// <summary>Whether all control points lie exactly on one line.</summary>
    public static bool IsStraight(this IPlaneCurve segment)
    {
        var curve = Polygon.Of(segment, stackalloc Vec2[Capacity], stackalloc double[Capacity]);
        Vec2 start = curve.Start, next = curve.FirstOtherPoint(fromEnd: false);
        for (int i = curve.Degree; i > 1; i--)
        {
            double turn = Determinant.Of(start, next, start, curve.Points[i]);
            if (double.IsNaN(turn) ? new Line(start, next).Side(curve.Points[i]) != 0 : turn != 0) return false;
        }
        return true;
    }

    private static void Reverse(Span<Vec2> points, Span<double> weights)
    {
        points.Reverse();
        weights.Reverse();
    }

    /// <summary>De Casteljau's steps at t = 1 - s, in a form that keeps equal coordinates equal: a level tangent stays level.</summary>
    private static void KeepAfter(Span<Vec2> points, Span<double> weights, double t, double s)
    {
        for (int last = points.Length - 1; last > 0; last--)
        {
            for (int i = 0; i < last; i++)
            {
                double share = t;
                if (!weights.IsEmpty)
                {
                    weights[i] = Floats.Min(Floats.Max(s * weights[i] + t * weights[i + 1], double.Epsilon), double.MaxValue);
                    share = t * weights[i + 1] / weights[i];
                }
                points[i] += (points[i + 1] - points[i]) * share;
            }
        }
    }
}
