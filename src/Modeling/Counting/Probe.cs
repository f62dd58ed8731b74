using static Implicit.Polygon;

namespace Implicit.Modeling;

/// <summary>
/// A ray that leaves the true point of a segment at a parameter, along the axis that is more across it. Its counts are exact:
/// they come from doubles where a bound on their error allows, and else from integers.
/// </summary>
/// <remarks>Coordinates are relative to the segment's start, and turned so that the ray runs along x.</remarks>
internal sealed class Probe
{
    /// <summary>Far above what underflow can lose.</summary>
    private const double Underflow = 1e-280;

    private IPlaneCurve segment = null!;
    private RationalPoint? exact;
    private Vec2 origin, offset, reach;
    private double t;

    /// <summary>The roundings that an offset from the point has been through, relative to the reach of the coordinates.</summary>
    private int roundings;

    /// <summary>A box that holds the ray.</summary>
    private Box2 track;
    private bool isAlongY;

    /// <summary>A box that holds the point.</summary>
    public Box2 Box { get; private set; }

    /// <summary>The count of the segment itself, which passes through the point once.</summary>
    public RayCount Own { get; private set; }

    /// <summary>Moves to a point strictly between two parameters, where the segment passes from one side of the ray to the other.</summary>
    public void MoveBetween(IPlaneCurve curve, double low, double high)
    {
        segment = curve;
        var polygon = Polygon.Of(curve, stackalloc Vec2[Capacity], stackalloc double[Capacity]);

        // Short parameters keep the integers small. They avoid the middle, where drawings have their special points.
        double grid = 256 * Floats.UnitScale(high - low), share = 0.46;
        for (int attempt = 0; ; attempt++, share = (share + 0.618) % 1)
        {
            (t, exact) = (Math.Round((low + (0.25 + 0.5 * share) * (high - low)) * grid) / grid, null);
            Vec2 tangent = curve.TangentAt(t);
            isAlongY = Math.Abs(tangent.X) > Math.Abs(tangent.Y) == (attempt % 2 == 0);
            Own = Locate(polygon) ?? Exactly(curve);
            if (Own.Through != 0) break;
        }
        track = Box with { Max = isAlongY ? Box.Max with { Y = double.MaxValue } : Box.Max with { X = double.MaxValue } };
    }

    /// <summary>The count of a run of segments whose box is clear of the point; null if that or the side of an end is in doubt.</summary>
    public RayCount? CountByEnds(in Box2 box, IPlaneCurve first, IPlaneCurve last)
    {
        if (!box.Intersects(track)) return default(RayCount);
        return !box.Intersects(Box) && Level(last.End()) - Level(first.Start()) is { } rise ? new(rise, 0) : null;
    }

    /// <summary>The count of another segment.</summary>
    public RayCount Count(IPlaneCurve other)
    {
        var polygon = Polygon.Of(other, stackalloc Vec2[Capacity], stackalloc double[Capacity]);
        Span<double> xs = stackalloc double[Capacity].Slice(0, polygon.Points.Length), ys = stackalloc double[Capacity].Slice(0, xs.Length);
        for (int i = 0; i < xs.Length; i++) (xs[i], ys[i]) = Turned(polygon.Points[i] - origin) - offset;
        double scaleX = Scale(reach.X + Floats.MaxAbs(xs), roundings), scaleY = Scale(reach.Y + Floats.MaxAbs(ys), roundings);
        for (int i = 0; i < xs.Length; i++) (xs[i], ys[i]) = (xs[i] * scaleX * polygon.Weight(i), ys[i] * scaleY * polygon.Weight(i));
        if (Rise(ys) is not { } rise) return Exactly(other);

        // Shared edges are common, and no precision would part them from the point.
        if (other is Line && segment is Line && IsOnLine(polygon.Start) && IsOnLine(polygon.End)) return new(0, rise);
        if (Repetition(polygon) is var direction and not 0) return new(direction * Own.Beyond, direction * Own.Through);
        return Winding.Estimate(xs, ys) is { } beyond ? new(beyond, 0) : Exactly(other);
    }

    /// <summary>A factor that takes values below one, and their error to one rounding of that.</summary>
    private static double Scale(double magnitude, int roundings) => Floats.UnitScale(magnitude + Underflow) / roundings;

    /// <summary>How a curve's ends lie to the ray: +1 from below to above. Null if either may be level with it.</summary>
    private static int? Rise(ReadOnlySpan<double> ys) =>
        Math.Abs(ys[0]) > 2 * Floats.Roundoff && Math.Abs(ys[^1]) > 2 * Floats.Roundoff ? (ys[^1] > 0 ? 1 : 0) - (ys[0] > 0 ? 1 : 0) : null;

    private Vec2 Turned(Vec2 vector) => isAlongY ? new(vector.Y, -vector.X) : vector;

    /// <summary>1 for a point above the ray's line, and 0 for one below; null if it may be on it.</summary>
    private int? Level(Vec2 p) =>
        isAlongY ? p.X < Box.Min.X ? 1 : p.X > Box.Max.X ? 0 : null : p.Y > Box.Max.Y ? 1 : p.Y < Box.Min.Y ? 0 : null;

    private bool IsOnLine(Vec2 p) => Determinant.Of(origin, segment.End(), origin, p) == 0;

    /// <summary>1 if a curve has the segment's own control points, -1 if it has them backwards, and else 0.</summary>
    private int Repetition(scoped in Polygon other)
    {
        if (!Same(other.Start, origin) && !Same(other.End, origin)) return 0;
        var own = Polygon.Of(segment, stackalloc Vec2[Capacity], stackalloc double[Capacity]);
        return JoinedPairQuery.Repeats(own, other, reversed: false) ? 1 : JoinedPairQuery.Repeats(own, other, reversed: true) ? -1 : 0;
    }

    private RayCount Exactly(IPlaneCurve curve) => (exact ??= RationalPoint.On(segment, t)).Count(curve, isAlongY);

    /// <summary>Finds the point, and the segment's own count if doubles can.</summary>
    private RayCount? Locate(scoped in Polygon curve)
    {
        int n = curve.Degree;
        Span<Lanes> after = stackalloc Lanes[n + 1], before = stackalloc Lanes[n + 1];
        (origin, reach, roundings) = (curve.Start, default, 6 * n + 8);
        for (int i = 0; i <= n; i++)
        {
            Vec2 p = Turned(curve.Points[i] - origin);
            reach = new(Floats.Max(reach.X, Math.Abs(p.X)), Floats.Max(reach.Y, Math.Abs(p.Y)));
            after[i] = new Lanes(p.X, p.Y, 0, 1) * curve.Weight(i);
        }
        Bernstein.Split(after, t, before);
        offset = new(after[0][0] / after[0][3], after[0][1] / after[0][3]);
        if (!(after[0][3] > 1e-20))
        {
            // With such weights underflow may have moved the point anywhere. NaN leaves all counts to the integers.
            (offset, Box) = (new(double.NaN, double.NaN), segment.Bounds);
            return null;
        }

        Vec2 point = origin + (isAlongY ? new(-offset.Y, offset.X) : offset);
        double error = Floats.Roundoff * (roundings * (reach.X + reach.Y) + 2 * (Math.Abs(point.X) + Math.Abs(point.Y))) + Underflow;
        Box = new(point - (error, error), point + (error, error));
        if (n == 1) return new(0, Math.Sign(Turned(curve.End - origin).Y));

        before.Reverse();
        return CountFromPoint(after, out bool rises) is { } ahead && CountFromPoint(before, out bool falls) is { } behind && rises != falls
            ? new(ahead - behind, rises ? 1 : -1)
            : null;
    }

    /// <summary>Counts a part that starts at the point. Divided by its parameter it has the same signs, and starts elsewhere.</summary>
    private int? CountFromPoint(ReadOnlySpan<Lanes> part, out bool leavesUpwards)
    {
        int n = part.Length - 1;
        Span<double> xs = stackalloc double[n], ys = stackalloc double[n];
        double scaleX = Scale(reach.X, 2 * roundings), scaleY = Scale(reach.Y, 2 * roundings);
        for (int i = 1; i <= n; i++)
        {
            xs[i - 1] = (part[i][0] - offset.X * part[i][3]) * scaleX / i;
            ys[i - 1] = (part[i][1] - offset.Y * part[i][3]) * scaleY / i;
        }
        leavesUpwards = ys[0] > 0;
        return Rise(ys) is null ? null : Winding.Estimate(xs, ys);
    }
}
