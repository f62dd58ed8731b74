using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Measures of any plane curve. None allocates.</summary>
public static class PlaneCurveExtensions
{
    /// <summary>The length along the curve, to about 1e-13 of its size, through cusps too.</summary>
    public static double Length<T>(this T curve) where T : IPlaneCurve =>
        ArcLength.Of(InSpace(curve, stackalloc Vec3[Polygon.Capacity], stackalloc double[Polygon.Capacity]));

    /// <summary>The parameter at a length along the curve from its start. A length beyond either end gives that end.</summary>
    /// <exception cref="ArgumentException">The length is not finite.</exception>
    public static double ParameterAtLength<T>(this T curve, double length) where T : IPlaneCurve =>
        ArcLength.ParameterAt(InSpace(curve, stackalloc Vec3[Polygon.Capacity], stackalloc double[Polygon.Capacity]), length);

    /// <summary>The least box around the curve itself, to a few roundings. A side that an end point decides is exact.</summary>
    public static Box2 TightBounds<T>(this T curve) where T : IPlaneCurve
    {
        Box3 box = Extremes.Of(InSpace(curve, stackalloc Vec3[Polygon.Capacity], stackalloc double[Polygon.Capacity]));
        return new(new(box.Min.X, box.Min.Y), new(box.Max.X, box.Max.Y));
    }

    private static SpacePolygon InSpace<T>(scoped in T curve, Span<Vec3> points, Span<double> weights) where T : IPlaneCurve
    {
        Require.Given(curve, nameof(curve));
        Polygon flat = Polygon.Of(curve, stackalloc Vec2[Polygon.Capacity], weights);
        flat.InSpace(points);
        return new(points.Slice(0, flat.Points.Length), weights.Slice(0, flat.Weights.Length));
    }
}
