using System.Numerics;

namespace Implicit.Released;

[BezierPatch(3, 3)] internal readonly partial struct Bicubic { }

[BezierCurve(2)]
internal readonly partial record struct Stroke
{
    public int Id { get; init; }
}

internal static partial class Rope
{
    [Implicitize]
    public static Vector2 PointAt(Vector2 start, Vector2 middle, Vector2 end, float t)
    {
        t = Math.Clamp(t, 0, 1);
        return Vector2.Lerp(Vector2.Lerp(start, middle, t), Vector2.Lerp(middle, end, t), t);
    }
}

internal static partial class Saddle
{
    [Implicitize(nameof(u), nameof(v))]
    public static Vec3 PointAt(double twist, [Interval(-1, 1)] double u, [Interval(-1, 1)] double v) => new(u, v, twist * u * v);
}

internal readonly partial record struct Ball(Matrix4x4 Frame, float Radius)
{
    [Implicitize]
    public Vector3 PointAt(float u, float v)
    {
        if (Radius <= 0) return Vector3.Zero;
        return Vector3.Transform(Radius * new Vector3(MathF.Cos(u) * MathF.Sin(v), MathF.Sin(u) * MathF.Sin(v), MathF.Cos(v)), Frame);
    }
}
