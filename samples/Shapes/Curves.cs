using Implicit;
using static System.Math;

namespace Shapes;

internal static partial class Rose
{
    [Implicitize]
    public static Vec2 PointAt(double t) => Cos(5 * t) * new Vec2(Cos(t), Sin(t));
}

internal readonly partial record struct Lissajous(double Phase)
{
    [Implicitize]
    public Vec2 PointAt(double t) => new(Sin(3 * t + Phase), Sin(2 * t));
}
