using System.Numerics;

namespace Implicit.Modeling;

public sealed partial class Outline
{
    /// <summary>The closed polygon with these corners.</summary>
    /// <exception cref="ArgumentException">A corner is not finite.</exception>
    public static Outline Polygon(IEnumerable<Vec2> corners, FillRule rule = FillRule.NonZero)
    {
        Require.Given(corners, nameof(corners));
        Vec2[] points = [.. corners];
        Require.Points(points, points.Length, nameof(corners));
        return new([points.Select(IPlaneCurve (point, i) => new Line(point, points[(i + 1) % points.Length]))], rule);
    }

    /// <summary>A rectangle, counter-clockwise with y up.</summary>
    /// <param name="corner">Any corner.</param>
    /// <param name="opposite">The opposite one.</param>
    /// <param name="cornerRadius">Rounds the corners. It is at most half of the shorter side.</param>
    public static Outline Rectangle(Vec2 corner, Vec2 opposite, double cornerRadius = 0)
    {
        Require.Finite(corner, nameof(corner));
        Require.Finite(opposite, nameof(opposite));
        RequireRadius(cornerRadius, nameof(cornerRadius));
        (Vec2 min, Vec2 max) = new Box2(corner, corner).Union(new(opposite, opposite));
        double radius = Math.Min(cornerRadius, Math.Min(max.X - min.X, max.Y - min.Y) / 2);
        (double left, double right) = Inset(min.X, max.X);
        (double bottom, double top) = Inset(min.Y, max.Y);
        Vec2[] points =
        [
            (left, min.Y), (right, min.Y), (max.X, min.Y), (max.X, bottom), (max.X, top), max,
            (right, max.Y), (left, max.Y), (min.X, max.Y), (min.X, top), (min.X, bottom), min, (left, min.Y),
        ];
        return new([Enumerable.Range(0, 4).SelectMany(IEnumerable<IPlaneCurve> (i) =>
            [new Line(points[3 * i], points[3 * i + 1]), EllipticArc.Quarter(points[3 * i + 1], points[3 * i + 2], points[3 * i + 3])])]);

        // Where two corners meet, no rounding may leave a side between them.
        (double, double) Inset(double low, double high) =>
            (low + radius, 2 * radius < high - low ? Math.Max(high - radius, low + radius) : low + radius);
    }

    /// <summary>A circle of four conics, counter-clockwise with y up. It is exact if its extreme points are doubles.</summary>
    public static Outline Circle(Vec2 center, double radius)
    {
        RequireRadius(radius, nameof(radius));
        return Ellipse(center, radius, radius);
    }

    /// <summary>An ellipse of four conics, counter-clockwise with y up, turned about its centre by an angle in radians.</summary>
    public static Outline Ellipse(Vec2 center, double radiusX, double radiusY, double rotation = 0)
    {
        (Vec2 x, Vec2 y) = Axes(center, radiusX, radiusY, rotation);
        Vec2[] ends = [x, y, -x, -y, x];
        return new([Enumerable.Range(0, 4).Select(IPlaneCurve (i) =>
            EllipticArc.Quarter(center + ends[i], center + (ends[i] + ends[i + 1]), center + ends[i + 1]))]);
    }

    /// <summary>An open arc of an ellipse or circle. Angles are in radians, and grow from the x axis towards the y axis.</summary>
    /// <param name="center">The centre.</param>
    /// <param name="radiusX">The radius at the angle zero.</param>
    /// <param name="radiusY">The radius at a right angle.</param>
    /// <param name="startAngle">Where it starts, as an angle of the circle that the radii stretch.</param>
    /// <param name="sweepAngle">How far it goes, either way. A whole turn or more gives one closed turn.</param>
    /// <param name="rotation">Turns the ellipse about its centre.</param>
    public static Outline Arc(Vec2 center, double radiusX, double radiusY, double startAngle, double sweepAngle, double rotation = 0)
    {
        (Vec2 x, Vec2 y) = Axes(center, radiusX, radiusY, rotation);
        Require.Finite(startAngle, nameof(startAngle));
        Require.Finite(sweepAngle, nameof(sweepAngle));
        double sweep = Math.Min(Math.Abs(sweepAngle), 2 * Math.PI);
        int count = (int)Math.Ceiling(sweep / (Math.PI / 2) * (1 - 1e-12));
        double step = Math.Sign(sweepAngle) * sweep / count, tangent = Math.Tan(step / 2);
        return new([Enumerable.Range(0, count).Select(IPlaneCurve (i) =>
        {
            Vec2 from = DirectionAt(i), corner = from + new Vec2(-from.Y, from.X) * tangent;
            return new Conic(Stretched(from), Stretched(corner), Stretched(DirectionAt(i + 1)), 1, 1, 1 + tangent * tangent);
        })]);

        Vec2 DirectionAt(int i) => Direction(startAngle + (i == count && sweep == 2 * Math.PI ? 0 : i * step));

        Vec2 Stretched(Vec2 p) => center + (x * p.X + y * p.Y);
    }

    /// <summary>The image under the affine map that takes (x, y) to <c>origin + x * xAxis + y * yAxis</c>.</summary>
    /// <exception cref="ArgumentException">The map is not finite, or takes a point beyond 1e300.</exception>
    public Outline Transform(Vec2 xAxis, Vec2 yAxis, Vec2 origin)
    {
        Require.Finite(xAxis, nameof(xAxis));
        Require.Finite(yAxis, nameof(yAxis));
        Require.Finite(origin, nameof(origin));
        return new(contours.Select(contour => contour.Select(curve => curve.Map(p => xAxis * p.X + yAxis * p.Y + origin))), Rule);
    }

    /// <summary>The image under a matrix, as <see cref="Vector2.Transform(Vector2, Matrix3x2)"/> applies it, but in doubles.</summary>
    public Outline Transform(Matrix3x2 matrix) => Transform((matrix.M11, matrix.M12), (matrix.M21, matrix.M22), (matrix.M31, matrix.M32));

    /// <summary>The outline moved.</summary>
    public Outline Translate(Vec2 offset)
    {
        Require.Finite(offset, nameof(offset));
        return Transform((1, 0), (0, 1), offset);
    }

    /// <summary>The outline scaled about the origin.</summary>
    public Outline Scale(double factor)
    {
        Require.Finite(factor, nameof(factor));
        return Transform((factor, 0), (0, factor), default);
    }

    /// <summary>The outline turned about the origin, from the x axis towards the y axis. Right angles are exact.</summary>
    public Outline Rotate(double radians)
    {
        Require.Finite(radians, nameof(radians));
        Vec2 x = Direction(radians);
        return Transform(x, (-x.Y, x.X), default);
    }

    /// <summary>The unit vector at an angle. A rounded multiple of a right angle counts as the true one.</summary>
    private static Vec2 Direction(double radians)
    {
        (double cos, double sin) = (Math.Cos(radians), Math.Sin(radians));
        double rounding = 2 * Floats.Roundoff * Math.Min(Math.Abs(radians), 100);
        return new(Math.Abs(cos) < rounding ? 0 : cos, Math.Abs(sin) < rounding ? 0 : sin);
    }

    private static (Vec2 X, Vec2 Y) Axes(Vec2 center, double radiusX, double radiusY, double rotation)
    {
        Require.Finite(center, nameof(center));
        RequireRadius(radiusX, nameof(radiusX));
        RequireRadius(radiusY, nameof(radiusY));
        Require.Finite(rotation, nameof(rotation));
        Vec2 x = Direction(rotation);
        return (x * radiusX, new Vec2(-x.Y, x.X) * radiusY);
    }

    private static void RequireRadius(double radius, string name)
    {
        if (radius is not (>= 0 and <= Segment.MaxCoordinate))
            throw new ArgumentOutOfRangeException(name, radius, "Pass a radius from 0 to 1e300.");
    }
}
