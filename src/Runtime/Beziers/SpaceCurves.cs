using System.ComponentModel;
using Implicit.Algebra;
using static Implicit.Polygon;

namespace Implicit.CompilerServices;

/// <summary>The members of <see cref="ISpaceCurve"/> for any degree. Generated types call those that they do not unroll.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SpaceCurves
{
    /// <summary>The least box around some finite points.</summary>
    public static Box3 Bounds(ReadOnlySpan<Vec3> points) => Box3.Around(points);

    /// <inheritdoc cref="ISpaceCurve.PointAt"/>
    public static Vec3 PointAt<TCurve>(in TCurve curve, double t) where TCurve : ISpaceCurve =>
        SpacePolygon.Of(curve, stackalloc Vec3[Capacity], stackalloc double[Capacity]).PointAt(t);

    /// <inheritdoc cref="ISpaceCurve.TangentAt"/>
    public static Vec3 TangentAt<TCurve>(in TCurve curve, double t) where TCurve : ISpaceCurve =>
        SpacePolygon.Of(curve, stackalloc Vec3[Capacity], stackalloc double[Capacity]).TangentAt(t);

    /// <inheritdoc cref="ISpaceCurve.TryInvert"/>
    public static bool TryInvert<TCurve>(in TCurve curve, Vec3 p, double tolerance, out double t) where TCurve : ISpaceCurve =>
        SpacePolygon.Of(curve, stackalloc Vec3[Capacity], stackalloc double[Capacity]).TryInvert(p, tolerance, out t);

    /// <inheritdoc cref="ISpaceCurve.Invert"/>
    public static int Invert<TCurve>(in TCurve curve, Vec3 p, double tolerance, Span<double> ts) where TCurve : ISpaceCurve =>
        SpacePolygon.Of(curve, stackalloc Vec3[Capacity], stackalloc double[Capacity]).Invert(p, tolerance, ts);

    /// <inheritdoc cref="ISpaceCurve.Nearest"/>
    public static CurvePoint3 Nearest<TCurve>(in TCurve curve, Vec3 p) where TCurve : ISpaceCurve
    {
        Require.Finite(p, nameof(p));
        (double t, double distance) = Approaches.Nearest(SpacePolygon.Of(curve, stackalloc Vec3[Capacity], stackalloc double[Capacity]), p);
        return new(t, InPlace.Call(curve).PointAt(t), distance);
    }

    /// <inheritdoc cref="PlaneCurves.Split"/>
    public static void Split<TCurve>(in TCurve curve, double t, Span<Vec3> points, Span<double> weights) where TCurve : ISpaceCurve =>
        SpacePolygon.Of(curve, stackalloc Vec3[Capacity], stackalloc double[Capacity]).Split(t, points, weights);

    /// <inheritdoc cref="ISpaceCurve.IntersectPlane(Vec3, Vec3, Span{PlaneHit})"/>
    public static int IntersectPlane<TCurve>(in TCurve curve, Vec3 origin, Vec3 normal, Span<PlaneHit> hits)
        where TCurve : ISpaceCurve => PlaneQuery.Intersect(curve, origin, normal, hits);

    /// <inheritdoc cref="ISpaceCurve.IntersectPlane(Vec3, Vec3)"/>
    public static PlaneHit[] IntersectPlane<TCurve>(in TCurve curve, Vec3 origin, Vec3 normal) where TCurve : ISpaceCurve =>
        PlaneQuery.Intersect(curve, origin, normal);

    /// <inheritdoc cref="ISpaceCurve.Intersect{T}(in T, double, Span{SpaceCurveHit})"/>
    public static int Intersect<TCurve, T>(in TCurve curve, in T other, double tolerance, Span<SpaceCurveHit> hits)
        where TCurve : ISpaceCurve where T : ISpaceCurve => SpaceTolerance.Intersect(curve, other, tolerance, hits);

    /// <inheritdoc cref="ISpaceCurve.Intersect{T}(in T, double)"/>
    public static SpaceCurveHit[] Intersect<TCurve, T>(in TCurve curve, in T other, double tolerance)
        where TCurve : ISpaceCurve where T : ISpaceCurve => SpaceTolerance.Intersect(curve, other, tolerance);

    /// <inheritdoc cref="ISpaceCurve.ToParametrization"/>
    public static Parametrization ToParametrization<TCurve>(in TCurve curve) where TCurve : ISpaceCurve =>
        ExactCoordinate.ToParametrization(
            ExactCoordinate.Of(SpacePolygon.Of(curve, stackalloc Vec3[Capacity], stackalloc double[Capacity])));
}
