using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A fractional linear map u = φ(v), by its values at 0 and 1. The ratio of their denominators matters too.</summary>
internal readonly record struct ParameterMap(Fraction Start, Fraction End)
{
    /// <summary>An end point that is farther from the other curve than this share of its size is not on it.</summary>
    private const double MaxGap = 1e-4;

    public ParameterMap Inverse => new(new(End.T, -Start.T), new(-End.S, Start.S));

    /// <summary>Whether it takes [0, 1] to something longer.</summary>
    public bool Stretches => Math.Abs(Start.S * End.T - Start.T * End.S) > (Start.S + Start.T) * (End.S + End.T);

    /// <summary>Guesses a map under which b(v) is nearly a(φ(v)), from the ends of each curve that lie on the other.</summary>
    public static ParameterMap? Between(scoped in Polygon a, scoped in Polygon b)
    {
        SpacePolygon onA = a.InSpace(stackalloc Vec3[Polygon.Capacity]), onB = b.InSpace(stackalloc Vec3[Polygon.Capacity]);
        double gap = MaxGap / Floats.Max(a.Frame.Scale, b.Frame.Scale);
        Vec2 first = new(0, 1), last = new(0, 0);
        for (int end = 0; end < 2; end++)
        {
            if (Foot(onA, onB.Points[end * b.Degree], gap) is { } u) Include(new(u, end));
            if (Foot(onB, onA.Points[end * a.Degree], gap) is { } v) Include(new(end, v));
        }
        if (!(last.Y > first.Y)) return null;

        // Between polynomial curves the map is linear. Otherwise a third pair fixes it.
        Span<Lanes> points = stackalloc Lanes[b.Degree + 1];
        double scale = onB.ToHomogeneous(onB.Points[0], points);
        Vec3 halfway = onB.Points[0] + Homogeneous.PointAt(points, 0.5 * (first.Y + last.Y), out _) / scale;
        if (Foot(onA, halfway, gap) is not { } middle) return null;
        double skew = a.IsRational || b.IsRational ? (middle - first.X) / (last.X - middle) : 1;
        return new(At(0), At(1));

        void Include(Vec2 pair) => (first, last) = (pair.Y < first.Y ? pair : first, pair.Y > last.Y ? pair : last);

        Fraction At(double v)
        {
            double before = (last.Y - v) / (last.Y - first.Y), after = skew * (v - first.Y) / (last.Y - first.Y);
            return new(before * (1 - first.X) + after * (1 - last.X), before * first.X + after * last.X);
        }
    }

    /// <summary>Bounds how far φ(v) is from a root's U, for all v within its radius.</summary>
    public double GreatestDistance(in Root root)
    {
        // The numerator and the denominator of φ(v) - U are linear in v.
        double size = Math.Abs(Start.S) + Math.Abs(Start.T) + Math.Abs(End.S) + Math.Abs(End.T);
        double s = (1 - root.V) * Start.S + root.V * End.S, t = (1 - root.V) * Start.T + root.V * End.T;
        double slack = size * (root.Radius + 8 * Floats.Roundoff);
        return (Math.Abs((1 - root.U) * t - root.U * s) + slack) / Floats.Max(Math.Abs(s + t) - slack, 0);
    }

    private static double? Foot(scoped in SpacePolygon curve, Vec3 point, double gap) =>
        Approaches.Nearest(curve, point, gap) is var (t, distance) && distance <= gap ? t : null;
}
