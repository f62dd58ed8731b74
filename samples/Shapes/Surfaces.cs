using Implicit;
using static System.Math;

namespace Shapes;

internal readonly partial record struct Torus(double R, double r)
{
    [Implicitize]
    public Vec3 PointAt(double u, double v)
    {
        double ring = R + r * Cos(v);
        return new(ring * Cos(u), ring * Sin(u), r * Sin(v));
    }
}

internal readonly partial record struct Ellipsoid(double A, double B, double C)
{
    [Implicitize]
    public Vec3 PointAt(double u, double v) => new(A * Cos(u) * Sin(v), B * Sin(u) * Sin(v), C * Cos(v));
}

internal readonly partial record struct Hyperboloid(double Waist)
{
    [Implicitize]
    public Vec3 PointAt(double u, [Interval(-1.2, 1.2)] double v) => Waist * new Vec3(Cosh(v) * Cos(u), Cosh(v) * Sin(u), 1.3 * Sinh(v));
}

internal readonly partial record struct MoebiusStrip(double Radius)
{
    [Implicitize]
    public Vec3 PointAt([Interval(0, 2 * PI)] double u, [Interval(-0.4, 0.4)] double v)
    {
        double ring = Radius + v * Cos(u / 2);
        return new(ring * Cos(u), ring * Sin(u), v * Sin(u / 2));
    }
}

internal readonly partial record struct KleinBottle(double Radius)
{
    [Implicitize]
    public Vec3 PointAt([Interval(0, 1.6 * PI)] double u, double v)
    {
        double ring = Radius + Cos(u / 2) * Sin(v) - Sin(u / 2) * Sin(2 * v);
        return new(ring * Cos(u), ring * Sin(u), Sin(u / 2) * Sin(v) + Cos(u / 2) * Sin(2 * v));
    }
}

internal readonly partial record struct Cyclide(double Thickness)
{
    private const double A = 1.3, B = 1.2, C = 0.5;

    [Implicitize]
    public Vec3 PointAt(double u, double v) => new Vec3(
        Thickness * (C - A * Cos(u) * Cos(v)) + B * B * Cos(u),
        B * Sin(u) * (A - Thickness * Cos(v)),
        B * Sin(v) * (C * Cos(u) - Thickness)) / (A - C * Cos(u) * Cos(v));
}

internal static partial class RomanSurface
{
    [Implicitize]
    public static Vec3 PointAt(double u, double v) => new(Sin(2 * u) * Pow(Sin(v), 2), Sin(u) * Sin(2 * v), Cos(u) * Sin(2 * v));
}

internal static partial class Enneper
{
    [Implicitize]
    public static Vec3 PointAt([Interval(-1.7, 1.7)] double u, [Interval(-1.7, 1.7)] double v) =>
        new(u - u * u * u / 3 + u * v * v, v - v * v * v / 3 + v * u * u, u * u - v * v);
}

internal static partial class MonkeySaddle
{
    [Implicitize]
    public static Vec3 PointAt([Interval(0, 1)] double radius, double angle) =>
        new(radius * Cos(angle), radius * Sin(angle), 0.5 * Pow(radius, 3) * Cos(3 * angle));
}

internal static partial class WhitneyUmbrella
{
    [Implicitize]
    public static Vec3 PointAt([Interval(-1, 1)] double u, [Interval(-1, 1)] double v) => new(u * v, u, 1.4 * v * v - 0.7);
}
