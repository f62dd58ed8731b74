using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Measures of any space curve. None allocates.</summary>
public static class SpaceCurveExtensions
{
    /// <inheritdoc cref="PlaneCurveExtensions.Length"/>
    public static double Length<T>(this T curve) where T : ISpaceCurve =>
        ArcLength.Of(Copy(curve, stackalloc Vec3[Polygon.Capacity], stackalloc double[Polygon.Capacity]));

    /// <inheritdoc cref="PlaneCurveExtensions.ParameterAtLength"/>
    public static double ParameterAtLength<T>(this T curve, double length) where T : ISpaceCurve =>
        ArcLength.ParameterAt(Copy(curve, stackalloc Vec3[Polygon.Capacity], stackalloc double[Polygon.Capacity]), length);

    /// <inheritdoc cref="PlaneCurveExtensions.TightBounds"/>
    public static Box3 TightBounds<T>(this T curve) where T : ISpaceCurve =>
        Extremes.Of(Copy(curve, stackalloc Vec3[Polygon.Capacity], stackalloc double[Polygon.Capacity]));

    private static SpacePolygon Copy<T>(scoped in T curve, Span<Vec3> points, Span<double> weights) where T : ISpaceCurve
    {
        Require.Given(curve, nameof(curve));
        return SpacePolygon.Of(curve, points, weights);
    }
}
