using System.Numerics;

namespace Implicit.Released;

[BezierCurve(3)] internal readonly partial struct Cubic { }
[BezierCurve(2, Rational = true)] internal readonly partial struct Conic { }
[BezierCurve(6)] internal readonly partial struct Sextic { }
[BezierCurve(3, Dimension = 3, Vector = typeof(Vector3))] internal readonly partial struct Rail { }
[BezierPatch(2, 2)] internal readonly partial struct Biquadratic { }
[BezierTriangle(2, Rational = true)] internal readonly partial struct Cap { }
[RuledPatch(1, 2, Rational = true)] internal readonly partial struct Awning { }
[TranslationalPatch(2, 1)] internal readonly partial struct Gutter { }

internal readonly partial record struct Torus(double R, double Tube)
{
    [Implicitize]
    public Vec3 PointAt(double u, double v)
    {
        double ring = R + Tube * Math.Cos(v);
        return new(ring * Math.Cos(u), ring * Math.Sin(u), Tube * Math.Sin(v));
    }
}

internal static partial class Ellipse
{
    [Implicitize]
    public static Vec2 PointAt([Interval(0, Math.PI)] double t) => new(2 * Math.Cos(t), Math.Sin(t));
}

internal static partial class Twist
{
    [Implicitize]
    public static Vec3 PointAt(double t) => new(t, t * t, t * t * t);
}
