using static System.Math;

namespace Implicit.Runtime.Tests.Formulas;

public readonly partial record struct Torus(double R, double r)
{
    [Implicitize]
    public Vec3 PointAt(double u, double v)
    {
        double ring = R + r * Math.Cos(v);
        return new(ring * Math.Cos(u), ring * Math.Sin(u), r * Math.Sin(v));
    }
}

public readonly partial record struct Sphere(Vec3 Center, double Radius)
{
    [Implicitize]
    public Vec3 PointAt(double u, double v) => Center + Radius * new Vec3(Cos(u) * Sin(v), Sin(u) * Sin(v), Cos(v));
}

public readonly partial record struct Globe(double A, double B, double C)
{
    [Implicitize]
    public Vec3 PointAt(double latitude, double longitude) =>
        new(A * Cos(latitude) * Cos(longitude), B * Cos(latitude) * Sin(longitude), C * Sin(latitude));
}

public readonly partial record struct Cone(double K)
{
    [Implicitize]
    public Vec3 PointAt(double u, double v) => new(K * v * Cos(u), K * v * Sin(u), v);
}

public readonly partial record struct HalfPipe(double Radius)
{
    [Implicitize]
    public Vec3 PointAt([Interval(0, 0.5)] double turn, [Interval(-1, 3)] double height) =>
        new(Radius * Math.Cos(2 * Math.PI * turn), Radius * Math.Sin(2 * Math.PI * turn), height);
}

public readonly partial record struct Moebius(double R)
{
    [Implicitize]
    public Vec3 PointAt([Interval(0, 2 * PI)] double u, [Interval(-0.5, 0.5)] double v) =>
        new((R + v * Cos(u / 2)) * Cos(u), (R + v * Cos(u / 2)) * Sin(u), v * Sin(u / 2));
}

public readonly partial record struct Roman
{
    [Implicitize]
    public static Vec3 PointAt(double u, double v) => new(Sin(2 * u) * Pow(Sin(v), 2), Sin(u) * Sin(2 * v), Cos(u) * Sin(2 * v));
}

public readonly partial record struct CrossCap
{
    [Implicitize]
    public static Vec3 PointAt(double u, double v) =>
        new(Cos(u) * Sin(2 * v), Sin(u) * Sin(2 * v), Pow(Cos(v), 2) - Pow(Cos(u) * Sin(v), 2));
}

public readonly partial record struct KleinBagel(double R)
{
    [Implicitize]
    public Vec3 PointAt(double u, double v)
    {
        double ring = R + Cos(u / 2) * Sin(v) - Sin(u / 2) * Sin(2 * v);
        return new(ring * Cos(u), ring * Sin(u), Sin(u / 2) * Sin(v) + Cos(u / 2) * Sin(2 * v));
    }
}

public readonly partial record struct Cyclide(double D)
{
    private const double A = 2.6, B = 2.4;

    [Implicitize]
    public Vec3 PointAt(double u, double v)
    {
        double c = Sqrt(A * A - B * B), below = A - c * Cos(u) * Cos(v);
        return new Vec3(
            D * (c - A * Cos(u) * Cos(v)) + B * B * Cos(u), B * Sin(u) * (A - D * Cos(v)), B * Sin(v) * (c * Cos(u) - D)) / below;
    }
}

public readonly partial record struct TiltedTorus(Vec3 Center, double R, double r, double Tilt)
{
    [Implicitize]
    public Vec3 PointAt(double u, double v)
    {
        Vec3 p = new((R + r * Cos(v)) * Cos(u), (R + r * Cos(v)) * Sin(u), r * Sin(v));
        return Center + new Vec3(p.X, Cos(Tilt) * p.Y - Sin(Tilt) * p.Z, Sin(Tilt) * p.Y + Cos(Tilt) * p.Z);
    }
}

public readonly partial record struct Hyperboloid(double A, double C)
{
    [Implicitize]
    public Vec3 PointAt(double u, double v) => new(A * Cosh(v) * Cos(u), A * Cosh(v) * Sin(u), C * Sinh(v));
}

public readonly partial record struct OneSheetOfTwo
{
    [Implicitize]
    public static Vec3 PointAt(double u, double v) => new(Sinh(u) * Cos(v), Sinh(u) * Sin(v), Cosh(u));
}

public readonly partial record struct MonkeySaddle
{
    [Implicitize]
    public static Vec3 PointAt(double u, double v) => new(u, v, u * u * u - 3 * u * v * v);
}

public readonly partial record struct Umbrella
{
    [Implicitize]
    public static Vec3 PointAt(double u, double v) => new(u * v, u, v * v);
}

public readonly partial record struct Enneper
{
    [Implicitize]
    public static Vec3 PointAt(double u, double v) => new(u - u * u * u / 3 + u * v * v, v - v * v * v / 3 + v * u * u, u * u - v * v);
}

public readonly partial record struct Stereographic
{
    [Implicitize]
    public static Vec3 PointAt(double u, double v) => new Vec3(2 * u, 2 * v, u * u + v * v - 1) / (1 + u * u + v * v);
}

public readonly partial record struct Astroidal
{
    [Implicitize]
    public static Vec3 PointAt(double u, double v) => new(Pow(Cos(u) * Cos(v), 3), Pow(Sin(u) * Cos(v), 3), Pow(Sin(v), 3));
}

public readonly partial record struct SineSurface
{
    [Implicitize]
    public static Vec3 PointAt(double u, double v) => new(Sin(u), Sin(v), Sin(u + v));
}

public readonly partial record struct Parallelogram(Vec3 Corner, Vec3 A, Vec3 B)
{
    [Implicitize]
    public Vec3 PointAt([Interval(0, 1)] double u, [Interval(0, 1)] double v) => Corner + u * A + v * B;
}

public readonly partial record struct Disc(double Height)
{
    [Implicitize]
    public Vec3 PointAt([Interval(0, 2)] double radius, double angle) => new(radius * Cos(angle), radius * Sin(angle), Height);
}
