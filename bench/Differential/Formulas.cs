using static System.Math;

namespace Implicit.Differential;

/// <summary>A surface that turns a profile about the third axis of a frame.</summary>
internal interface ITurned
{
    RayHit[] Intersect(Ray3 ray);

    bool Raycast(Ray3 ray, out RayHit hit);

    Vec3 At(double u, double v);
}

internal readonly record struct Axes(Vec3 Origin, Vec3 X, Vec3 Y, Vec3 Z)
{
    public static Vec3 Place(Axes frame, double x, double y, double z) => frame.Origin + x * frame.X + y * frame.Y + z * frame.Z;
}

internal readonly partial record struct CubicBlend(Vec2 A, Vec2 B, Vec2 C, Vec2 D)
{
    [Implicitize]
    public Vec2 At([Interval(0, 1)] double t) => (1 - t) * (1 - t) * ((1 - t) * A + 3 * t * B) + t * t * (3 * (1 - t) * C + t * D);
}

internal readonly partial record struct ConicBlend(Vec2 A, Vec2 B, Vec2 C, double Weight)
{
    [Implicitize]
    public Vec2 At([Interval(0, 1)] double t) =>
        ((1 - t) * (1 - t) * A + 2 * Weight * t * (1 - t) * B + t * t * C) / ((1 - t) * (1 - t) + 2 * Weight * t * (1 - t) + t * t);
}

internal readonly partial record struct BilinearBlend(Vec3 A, Vec3 B, Vec3 C, Vec3 D)
{
    [Implicitize]
    public Vec3 At([Interval(0, 1)] double u, [Interval(0, 1)] double v) => (1 - u) * ((1 - v) * A + v * B) + u * ((1 - v) * C + v * D);
}

internal readonly partial record struct FramedTorus(Axes Frame, double Bend, double Bore) : ITurned
{
    [Implicitize]
    public Vec3 At(double u, double v) =>
        Axes.Place(Frame, (Bend + Bore * Cos(v)) * Cos(u), (Bend + Bore * Cos(v)) * Sin(u), Bore * Sin(v));
}

internal readonly partial record struct FramedSphere(Axes Frame) : ITurned
{
    [Implicitize]
    public Vec3 At(double u, double v) => Axes.Place(Frame, Sin(v) * Cos(u), Sin(v) * Sin(u), Cos(v));
}

internal readonly partial record struct FramedCone(Axes Frame, double Radius, double Flare) : ITurned
{
    [Implicitize]
    public Vec3 At(double u, [Interval(0, 2)] double v) =>
        Axes.Place(Frame, (Radius + Flare * v) * Cos(u), (Radius + Flare * v) * Sin(u), v);
}

/// <summary>Its profile is a conic, or for special radii a line.</summary>
internal readonly partial record struct FramedVase(Axes Frame, double Foot, double Belly, double Lip) : ITurned
{
    [Implicitize]
    public Vec3 At(double u, [Interval(0, 1)] double v)
    {
        double radius = (1 - v) * (1 - v) * Foot + 2 * v * (1 - v) * Belly + v * v * Lip;
        return Axes.Place(Frame, radius * Cos(u), radius * Sin(u), 2 * v);
    }
}

/// <summary>Its profile is a cubic, so it has no closed form, and its equation has degree six.</summary>
internal readonly partial record struct FramedBottle(Axes Frame, double Waist, double Neck) : ITurned
{
    [Implicitize]
    public Vec3 At(double u, [Interval(0, 1)] double v)
    {
        double radius = 1 + 3 * v * (1 - v) * ((1 - v) * Waist + v * Neck);
        return Axes.Place(Frame, radius * Cos(u), radius * Sin(u), 3 * v);
    }
}
