using static System.Math;

namespace Implicit.Runtime.Tests.Formulas;

public readonly partial record struct Circle(Vec2 Center, double Radius)
{
    [Implicitize]
    public Vec2 PointAt(double t) => Center + Radius * new Vec2(Math.Cos(t), Math.Sin(t));
}

public readonly partial record struct Arc(double Rate, double Phase)
{
    [Implicitize]
    public Vec2 PointAt([Interval(0, 1)] double t) => new(Cos(Rate * t + Phase), Sin(Rate * t + Phase));
}

public readonly partial record struct TurnedEllipse(Vec2 Center, double A, double B, double Angle)
{
    [Implicitize]
    public Vec2 PointAt(double t) =>
        Center + A * Cos(t) * new Vec2(Cos(Angle), Sin(Angle)) + B * Sin(t) * new Vec2(-Sin(Angle), Cos(Angle));
}

public readonly partial record struct Lissajous(double Phase)
{
    [Implicitize]
    public Vec2 PointAt(double t) => new(Sin(3 * t + Phase), Sin(2 * t));
}

public readonly partial record struct Rose
{
    [Implicitize]
    public static Vec2 PointAt(double t) => Cos(4 * t) * new Vec2(Cos(t), Sin(t));
}

public readonly partial record struct Astroid
{
    [Implicitize]
    public static Vec2 PointAt(double t) => new(Pow(Cos(t), 3), Pow(Sin(t), 3));
}

public readonly partial record struct Spirograph(double R, double D)
{
    [Implicitize]
    public Vec2 PointAt(double t) => new(R * Cos(t) + D * Cos(2.0 / 3 * t), R * Sin(t) - D * Sin(2.0 / 3 * t));
}

public readonly partial record struct Folium
{
    [Implicitize]
    public static Vec2 PointAt(double t) => new Vec2(3 * t, 3 * t * t) / (1 + t * t * t);
}

public readonly partial record struct Witch(double A)
{
    [Implicitize]
    public Vec2 PointAt(double t) => new(2 * A * Tan(t), 2 * A * Pow(Cos(t), 2));
}

public readonly partial record struct Hyperbola(double A, double B)
{
    [Implicitize]
    public Vec2 PointAt(double t) => new(A * Cosh(t / 2), B * Sinh(t / 2));
}

/// <summary>The part of y = 2x^2 - 1 between x = -1 and 1, back and forth.</summary>
public readonly partial record struct Swing
{
    [Implicitize]
    public static Vec2 PointAt(double t) => new(Cos(t - 1), Cos(2 * t - 2));
}

public readonly partial record struct Casteljau(Vec2 A, Vec2 B, Vec2 C, Vec2 D)
{
    [Implicitize]
    public Vec2 PointAt([Interval(0, 1)] double t) => Mix(Mix(Mix(A, B, t), Mix(B, C, t), t), Mix(Mix(B, C, t), Mix(C, D, t), t), t);

    private static Vec2 Mix(Vec2 from, Vec2 to, double t) => from + (to - from) * t;
}

public readonly partial record struct Trefoil
{
    [Implicitize]
    public static Vec3 PointAt(double t) => new(Sin(t) + 2 * Sin(2 * t), Cos(t) - 2 * Cos(2 * t), -Sin(3 * t));
}

public readonly partial record struct TorusKnot(double R, double r)
{
    [Implicitize]
    public Vec3 PointAt(double t) => new((R + r * Cos(3 * t)) * Cos(2 * t), (R + r * Cos(3 * t)) * Sin(2 * t), r * Sin(3 * t));
}

public readonly partial record struct Viviani(double A)
{
    [Implicitize]
    public Vec3 PointAt(double t) => new(A * (1 + Math.Cos(t)), A * Math.Sin(t), 2 * A * Math.Sin(t / 2));
}

public readonly partial record struct Orbit(Vec3 Center, Vec3 U, Vec3 V)
{
    [Implicitize]
    public Vec3 PointAt(double t) => Center + Cos(t) * U + Sin(t) * V;
}
