using CsCheck;

namespace Implicit.Runtime.Tests;

/// <summary>Random curves. On a small grid nearly every degeneracy is common.</summary>
internal static class Draw
{
    public static Gen<double> Unit { get; } = Gen.Long[0, (1L << 53) - 1].Select(bits => bits / (double)(1L << 53));

    public static Gen<Vec2> Point { get; } = Gen.Select(Unit, Unit, (x, y) => new Vec2(x, y));

    public static Gen<Vec2> GridPoint { get; } = Gen.Select(Gen.Int[0, 3], Gen.Int[0, 3], (x, y) => new Vec2(x, y));

    public static Gen<Vec3> SpacePoint { get; } = Gen.Select(Point, Unit, (p, z) => new Vec3(p.X, p.Y, z));

    public static Gen<Vec3> SpaceGridPoint { get; } = Gen.Select(GridPoint, Gen.Int[0, 2], (p, z) => new Vec3(p.X, p.Y, z));

    public static Gen<Plane> Curve(int maxDegree = 6) => Polygon(Point, maxDegree, (p, w) => new Plane(p, w));

    public static Gen<Plane> GridCurve(int maxDegree = 3) => Polygon(GridPoint, maxDegree, (p, w) => new Plane(p, w));

    public static Gen<Plane> AnyCurve(int maxDegree = 3) => Gen.OneOf(Curve(maxDegree), GridCurve(maxDegree));

    public static Gen<Space> SpaceCurve(int maxDegree = 6) =>
        Gen.OneOf(Polygon(SpacePoint, maxDegree, (p, w) => new Space(p, w)), Polygon(SpaceGridPoint, maxDegree, (p, w) => new Space(p, w)));

    private static Gen<T> Polygon<TPoint, T>(Gen<TPoint> point, int maxDegree, Func<TPoint[], double[]?, T> create) =>
        from count in Gen.Int[2, maxDegree + 1]
        from points in point.Array[count]
        from weights in Gen.OneOfConst(0.25, 1, 2, 3).Array[count]
        from kind in Gen.Int[0, 2]
        select create(points, kind == 0 ? weights : null);
}
