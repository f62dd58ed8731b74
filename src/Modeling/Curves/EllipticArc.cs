namespace Implicit.Modeling;

/// <summary>An arc of an ellipse, described from its chord, so that a far centre costs no accuracy.</summary>
/// <param name="From">Its start.</param>
/// <param name="To">Its end.</param>
/// <param name="Half">Half of the way from the one to the other.</param>
/// <param name="Bulge">The same, turned towards the arc by what is a right angle in the circle that the ellipse is an image of.</param>
internal readonly record struct EllipticArc(Vec2 From, Vec2 To, Vec2 Half, Vec2 Bulge)
{
    /// <summary>The centre of half an ellipse moves by the root of any rounding, so what is this nearly one counts as one.</summary>
    private const double NearlyHalf = 1 - 2e-15;

    private const double QuarterTangent = 1 + 1e-9;

    /// <summary>A quarter of an ellipse, in the corner of the parallelogram around it. These weights make it exact.</summary>
    public static Conic Quarter(Vec2 from, Vec2 corner, Vec2 to) => new(from, corner, to, 1, 1, 2);

    /// <summary>The conics of an arc as SVG gives it, each of a quarter at most. False if they leave the range of coordinates.</summary>
    /// <remarks>The first radius lies along the unit vector <paramref name="axis"/>. Radii too short for the chord grow.</remarks>
    public static bool TryAdd(List<IPlaneCurve> conics, Vec2 from, Vec2 to, Vec2 half, Vec2 radii, Vec2 axis, bool isLarge, bool turnsLeft)
    {
        Vec2 across = new(-axis.Y, axis.X), local = new(Vec2.Dot(half, axis), Vec2.Dot(half, across));
        Vec2 reach = new(local.X / radii.X, local.Y / radii.Y);
        Vec2 bulge = axis * (local.Y * (radii.X / radii.Y)) - across * (local.X * (radii.Y / radii.X));
        var arc = new EllipticArc(from, to, half, turnsLeft ? bulge : -bulge);

        // The sine and cosine of half the arc's angle.
        double squared = Vec2.Dot(reach, reach), sin = Math.Sqrt(squared), cos = Math.Sqrt(1 - squared);
        return squared > NearlyHalf ? arc.TryAddHalves(conics, 1)
            : isLarge ? arc.TryAddHalves(conics, (1 + cos) / sin)
            : arc.TryAdd(conics, sin / cos);
    }

    /// <summary>Adds an arc of less than half a turn, given the tangent of half its angle.</summary>
    public bool TryAdd(List<IPlaneCurve> conics, double tangent)
    {
        if (tangent > QuarterTangent) return TryAddHalves(conics, 1 / (1 / tangent + Math.Sqrt(1 + 1 / (tangent * tangent))));
        Vec2 corner = Above(tangent);
        if (!Segment.IsInRange(corner)) return false;
        conics.Add(new Conic(From, corner, To, 1, 1, 1 + tangent * tangent));
        return true;
    }

    /// <summary>Given the tangent of a quarter of the angle.</summary>
    private bool TryAddHalves(List<IPlaneCurve> conics, double tangent)
    {
        Vec2 middle = Above(tangent), rise = Bulge * tangent, run = Half * tangent;
        return Segment.IsInRange(middle)
            && new EllipticArc(From, middle, (Half + rise) / 2, (Bulge - run) / 2).TryAdd(conics, tangent)
            && new EllipticArc(middle, To, (Half - rise) / 2, (Bulge + run) / 2).TryAdd(conics, tangent);
    }

    /// <summary>A point above the chord's middle. Each coordinate is taken from the nearer end, so a level tangent is exactly so.</summary>
    private Vec2 Above(double height)
    {
        Vec2 fromStart = Bulge * height + Half, fromEnd = Bulge * height - Half;
        return new(
            Math.Abs(fromStart.X) < Math.Abs(fromEnd.X) ? From.X + fromStart.X : To.X + fromEnd.X,
            Math.Abs(fromStart.Y) < Math.Abs(fromEnd.Y) ? From.Y + fromStart.Y : To.Y + fromEnd.Y);
    }
}
