namespace Implicit.Bench.Formulas;

/// <summary>Ray casts as a programmer would write them, with the parameters and the normal, for rays of length one from outside.</summary>
internal static class ClosedForms
{
    public static RayHit? Ellipsoid(in Ray3 ray, Vec3 radii)
    {
        Vec3 Shrunk(Vec3 p) => new(p.X / radii.X, p.Y / radii.Y, p.Z / radii.Z);
        (Vec3 start, Vec3 step) = (Shrunk(ray.Origin), Shrunk(ray.Direction));
        if (Roots(Vec3.Dot(step, step), Vec3.Dot(start, step), Vec3.Dot(start, start) - 1) is not var (t, _)) return null;
        Vec3 on = start + t * step;
        return new(t, Math.Atan2(on.Y, on.X), Math.Acos(on.Z), ray.PointAt(t), Shrunk(on).Normalized());
    }

    public static RayHit? Sphere(in Ray3 ray, Vec3 centre, double radius)
    {
        Vec3 start = ray.Origin - centre;
        if (Roots(1, Vec3.Dot(start, ray.Direction), Vec3.Dot(start, start) - radius * radius) is not var (t, _)) return null;
        Vec3 normal = (start + t * ray.Direction) / radius;
        return new(t, Math.Atan2(normal.Y, normal.X), Math.Acos(normal.Z), ray.PointAt(t), normal);
    }

    /// <summary>Between the heights -1 and 1, with the radius given at zero. Without a flare it is a cylinder.</summary>
    public static RayHit? Cone(in Ray3 ray, double radius, double flare)
    {
        (Vec3 o, Vec3 d) = (ray.Origin, ray.Direction);
        (double wide, double widens) = (radius + flare * o.Z, flare * d.Z);
        if (Roots(d.X * d.X + d.Y * d.Y - widens * widens, o.X * d.X + o.Y * d.Y - wide * widens, o.X * o.X + o.Y * o.Y - wide * wide)
            is not var (near, far)) return null;
        double t = Math.Abs(o.Z + near * d.Z) <= 1 ? near : far;
        Vec3 on = ray.PointAt(t);
        if (Math.Abs(on.Z) > 1) return null;
        return new(t, Math.Atan2(on.Y, on.X), on.Z, on, new Vec3(on.X, on.Y, -flare * (radius + flare * on.Z)).Normalized());
    }

    /// <summary>Splits the quartic into two quadratics, measured from the ray's point that is nearest the centre.</summary>
    public static RayHit? Torus(in Ray3 ray, double major, double minor)
    {
        double passT = -Vec3.Dot(ray.Origin, ray.Direction), rise = ray.Direction.Z, twice = 4 * major * major;
        Vec3 pass = ray.PointAt(passT);
        double sum = Vec3.Dot(pass, pass) + major * major - minor * minor;
        double p = 2 * sum - twice * (1 - rise * rise), q = 2 * twice * pass.Z * rise;
        double r = sum * sum - twice * (pass.X * pass.X + pass.Y * pass.Y);

        double split = GreatestRoot(2 * p, p * p - 4 * r, -q * q), s = Math.Sqrt(split), mean = (p + split) / 2, skew = q / (2 * s);
        if ((Roots(1, s / 2, mean - skew) ?? Roots(1, -s / 2, mean + skew)) is not var (t, _)) return null;
        Vec3 on = pass + t * ray.Direction;
        double radius = Math.Sqrt(on.X * on.X + on.Y * on.Y), outwards = 1 - major / radius;
        return new(
            passT + t, Math.Atan2(on.Y, on.X), Math.Atan2(on.Z, radius - major), on,
            new Vec3(outwards * on.X, outwards * on.Y, on.Z) / minor);
    }

    /// <summary>The real roots of a t^2 + 2 b t + c, ascending.</summary>
    private static (double Near, double Far)? Roots(double a, double b, double c)
    {
        if (b * b - a * c is not (>= 0 and var discriminant)) return null;
        double spread = Math.Sqrt(discriminant) / Math.Abs(a), middle = -b / a;
        return (middle - spread, middle + spread);
    }

    /// <summary>Of t^3 + a t^2 + b t + c.</summary>
    private static double GreatestRoot(double a, double b, double c)
    {
        double spread = (a * a - 3 * b) / 9, lean = (9 * a * b - 27 * c - 2 * a * a * a) / 54,
            excess = lean * lean - spread * spread * spread;
        if (excess < 0) return 2 * Math.Sqrt(spread) * Math.Cos(Math.Acos(lean / (spread * Math.Sqrt(spread))) / 3) - a / 3;
        double part = Math.Cbrt(lean + Math.CopySign(Math.Sqrt(excess), lean));
        return part + spread / part - a / 3;
    }
}
