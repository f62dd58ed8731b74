using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A Bezier curve in space, over t from 0 to 1. It may be flat, straight, or one point.</summary>
/// <remarks>
/// <see cref="SpaceBezier"/> and the types marked <see cref="BezierCurveAttribute"/> with dimension 3 implement it. Do not implement
/// it by hand: the solvers trust hidden members. A NaN or infinite argument is an <see cref="ArgumentException"/>.
/// </remarks>
public interface ISpaceCurve : ISpaceControlPolygon
{
    /// <inheritdoc cref="IPlaneCurve.Degree"/>
    int Degree { get; }

    /// <inheritdoc cref="IPlaneCurve.Bounds"/>
    Box3 Bounds { get; }

    /// <summary>The control point with an index from 0 to <see cref="Degree"/>.</summary>
    Vec3 ControlPoint(int index);

    /// <inheritdoc cref="IPlaneCurve.Weight"/>
    double Weight(int index);

    /// <inheritdoc cref="IPlaneCurve.PointAt"/>
    Vec3 PointAt(double t);

    /// <inheritdoc cref="IPlaneCurve.TangentAt"/>
    Vec3 TangentAt(double t);

    /// <inheritdoc cref="IPlaneCurve.TryInvert"/>
    bool TryInvert(Vec3 p, double tolerance, out double t);

    /// <inheritdoc cref="IPlaneCurve.Invert"/>
    int Invert(Vec3 p, double tolerance, Span<double> ts);

    /// <inheritdoc cref="IPlaneCurve.Nearest"/>
    CurvePoint3 Nearest(Vec3 p);

    /// <summary>Finds the hits with a plane that exact arithmetic gives: none missed, invented or twice, parameters within 1e-10.</summary>
    /// <param name="origin">Any point of the plane.</param>
    /// <param name="normal">A vector across the plane, of any length but zero.</param>
    /// <param name="hits">
    /// Receives them by ascending <see cref="PlaneHit.T"/>. A length of <see cref="Degree"/> + 1 always suffices.
    /// </param>
    /// <returns>The number of hits.</returns>
    /// <remarks>
    /// End points count. A curve that lies in the plane is an overlap from 0 to 1, or if it is one point a tangent at 0.
    /// Only degenerate cases allocate.
    /// </remarks>
    int IntersectPlane(Vec3 origin, Vec3 normal, Span<PlaneHit> hits);

    /// <summary>Finds the hits with a plane that exact arithmetic gives, by ascending <see cref="PlaneHit.T"/>, as a new array.</summary>
    /// <inheritdoc cref="IntersectPlane(Vec3, Vec3, Span{PlaneHit})" path="/remarks"/>
    PlaneHit[] IntersectPlane(Vec3 origin, Vec3 normal);

    /// <inheritdoc cref="IPlaneCurve.Intersect{T}(in T, double, Span{CurveHit})"/>
    int Intersect<T>(in T other, double tolerance, Span<SpaceCurveHit> hits) where T : ISpaceCurve;

    /// <inheritdoc cref="IPlaneCurve.Intersect{T}(in T, double)"/>
    SpaceCurveHit[] Intersect<T>(in T other, double tolerance) where T : ISpaceCurve;

    /// <inheritdoc cref="IPlaneCurve.ToParametrization"/>
    Parametrization ToParametrization();
}
