using System.ComponentModel;
using System.Runtime.CompilerServices;
using Implicit.Algebra;
using static Implicit.Polygon;

namespace Implicit.CompilerServices;

/// <summary>The members of <see cref="IPlaneCurve"/> for any degree. Generated types call those that they do not unroll.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PlaneCurves
{
    /// <summary>The least box around some finite points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box2 Bounds(ReadOnlySpan<Vec2> points)
    {
        var bounds = new Box2(points[0], points[0]);
        foreach (Vec2 point in points.Slice(1)) bounds = bounds.Union(new(point, point));
        return bounds;
    }

    /// <inheritdoc cref="IPlaneCurve.PointAt"/>
    public static Vec2 PointAt<TCurve>(in TCurve curve, double t) where TCurve : IPlaneCurve =>
        Flat(Of(curve, stackalloc Vec2[Capacity], stackalloc double[Capacity]).InSpace(stackalloc Vec3[Capacity]).PointAt(t));

    /// <inheritdoc cref="IPlaneCurve.TangentAt"/>
    public static Vec2 TangentAt<TCurve>(in TCurve curve, double t) where TCurve : IPlaneCurve =>
        Flat(Of(curve, stackalloc Vec2[Capacity], stackalloc double[Capacity]).InSpace(stackalloc Vec3[Capacity]).TangentAt(t));

    /// <inheritdoc cref="IPlaneCurve.Evaluate(Vec2)"/>
    public static double Evaluate<TCurve>(in TCurve curve, Vec2 p) where TCurve : IPlaneCurve => Equation(curve).Evaluate(Finite(p));

    /// <inheritdoc cref="IPlaneCurve.Evaluate(ReadOnlySpan{double}, ReadOnlySpan{double}, Span{double})"/>
    public static void Evaluate<TCurve>(in TCurve curve, ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, Span<double> values)
        where TCurve : IPlaneCurve
    {
        Require.Count(ys.Length, xs.Length, nameof(ys));
        Require.Count(values.Length, xs.Length, nameof(values));
        Equation(curve).Evaluate(xs, ys, values);
        Repair(curve, xs, ys, values);
    }

    /// <summary>Works out again, with care, each value of a batch that is not finite, and refuses a point that is not.</summary>
    public static void Repair<TCurve>(in TCurve curve, ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, Span<double> values)
        where TCurve : IPlaneCurve
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (Floats.IsFinite(values[i])) continue;
            Require.Finite(xs[i], nameof(xs));
            Require.Finite(ys[i], nameof(ys));
            values[i] = InPlace.Call(curve).Evaluate(new Vec2(xs[i], ys[i]));
        }
    }

    /// <inheritdoc cref="IPlaneCurve.Gradient"/>
    public static Vec2 Gradient<TCurve>(in TCurve curve, Vec2 p) where TCurve : IPlaneCurve => Equation(curve).Gradient(Finite(p));

    /// <inheritdoc cref="IPlaneCurve.Side"/>
    public static int Side<TCurve>(in TCurve curve, Vec2 p) where TCurve : IPlaneCurve
    {
        var polygon = Of(curve, stackalloc Vec2[Capacity], stackalloc double[Capacity]);
        if (polygon.Degree == 1 && !polygon.IsPoint && Determinant.Of(polygon.Start, polygon.End, polygon.Start, Finite(p)) is var area
            && Floats.IsFinite(area))
            return Math.Sign(area);
        return polygon.Frame.IsWellConditioned
            ? ExactBezout.Determinant(polygon, Finite(p)).Integer.Sign
            : CurveEquation.Of(polygon).Side(Finite(p));
    }

    /// <inheritdoc cref="IPlaneCurve.Winding"/>
    public static int Winding<TCurve>(in TCurve curve, Vec2 p) where TCurve : IPlaneCurve =>
        Implicit.Winding.Beyond(InPlace.Call(curve).Bounds, Finite(p))
        ?? Implicit.Winding.Of(Of(curve, stackalloc Vec2[Capacity], stackalloc double[Capacity]), p);

    /// <inheritdoc cref="IPlaneCurve.TryInvert"/>
    public static bool TryInvert<TCurve>(in TCurve curve, Vec2 p, double tolerance, out double t) where TCurve : IPlaneCurve =>
        Of(curve, stackalloc Vec2[Capacity], stackalloc double[Capacity])
            .InSpace(stackalloc Vec3[Capacity]).TryInvert(Raised(p), tolerance, out t);

    /// <inheritdoc cref="IPlaneCurve.Invert"/>
    public static int Invert<TCurve>(in TCurve curve, Vec2 p, double tolerance, Span<double> ts) where TCurve : IPlaneCurve =>
        Of(curve, stackalloc Vec2[Capacity], stackalloc double[Capacity])
            .InSpace(stackalloc Vec3[Capacity]).Invert(Raised(p), tolerance, ts);

    /// <inheritdoc cref="IPlaneCurve.Nearest"/>
    public static CurvePoint2 Nearest<TCurve>(in TCurve curve, Vec2 p) where TCurve : IPlaneCurve
    {
        (double t, double distance) =
            Approaches.Nearest(
                Of(curve, stackalloc Vec2[Capacity], stackalloc double[Capacity]).InSpace(stackalloc Vec3[Capacity]), Raised(p));
        return new(t, InPlace.Call(curve).PointAt(t), distance);
    }

    /// <summary>Writes the control points and weights of the part before <paramref name="t"/>, then those of the part after it.</summary>
    public static void Split<TCurve>(in TCurve curve, double t, Span<Vec2> points, Span<double> weights) where TCurve : IPlaneCurve
    {
        Span<Vec3> raised = stackalloc Vec3[2 * Capacity];
        Of(curve, stackalloc Vec2[Capacity], stackalloc double[Capacity]).InSpace(stackalloc Vec3[Capacity]).Split(t, raised, weights);
        for (int i = 0; i < points.Length; i++) points[i] = Flat(raised[i]);
    }

    /// <inheritdoc cref="IPlaneCurve.Intersect{T}(in T, Span{CurveHit})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Intersect<TCurve, T>(in TCurve curve, in T other, Span<CurveHit> hits)
        where TCurve : IPlaneCurve where T : IPlaneCurve => CurveIntersection.Intersect(curve, other, hits);

    /// <inheritdoc cref="IPlaneCurve.Intersect{T}(in T)"/>
    public static CurveHit[] Intersect<TCurve, T>(in TCurve curve, in T other)
        where TCurve : IPlaneCurve where T : IPlaneCurve => CurveIntersection.Intersect(curve, other);

    /// <inheritdoc cref="IPlaneCurve.Intersect{T}(in T, double, Span{CurveHit})"/>
    public static int Intersect<TCurve, T>(in TCurve curve, in T other, double tolerance, Span<CurveHit> hits)
        where TCurve : IPlaneCurve where T : IPlaneCurve => PlaneTolerance.Intersect(curve, other, tolerance, hits);

    /// <inheritdoc cref="IPlaneCurve.Intersect{T}(in T, double)"/>
    public static CurveHit[] Intersect<TCurve, T>(in TCurve curve, in T other, double tolerance)
        where TCurve : IPlaneCurve where T : IPlaneCurve => PlaneTolerance.Intersect(curve, other, tolerance);

    /// <inheritdoc cref="IPlaneCurve.SelfIntersect"/>
    public static CurveHit[] SelfIntersect<TCurve>(in TCurve curve) where TCurve : IPlaneCurve => CurveIntersection.SelfIntersect(curve);

    /// <inheritdoc cref="IPlaneCurve.ToParametrization"/>
    public static Parametrization ToParametrization<TCurve>(in TCurve curve) where TCurve : IPlaneCurve
    {
        var exact = ExactCurve.Of(Of(curve, stackalloc Vec2[Capacity], stackalloc double[Capacity]));
        return ExactCoordinate.ToParametrization(exact.X, exact.Y);
    }

    private static CurveEquation Equation<TCurve>(in TCurve curve) where TCurve : IPlaneCurve =>
        CurveEquation.Of(Of(curve, stackalloc Vec2[Capacity], stackalloc double[Capacity]));

    private static Vec2 Finite(Vec2 p)
    {
        Require.Finite(p, nameof(p));
        return p;
    }

    private static Vec3 Raised(Vec2 p) => new(Finite(p).X, p.Y, 0);

    private static Vec2 Flat(Vec3 p) => new(p.X, p.Y);
}
