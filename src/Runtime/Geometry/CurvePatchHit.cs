namespace Implicit;

/// <summary>A place where a space curve meets a surface.</summary>
/// <param name="T">The curve's parameter.</param>
/// <param name="U">The surface's first parameter.</param>
/// <param name="V">The surface's second parameter.</param>
/// <param name="Point">The point of the curve there.</param>
/// <param name="Kind">How they meet: a tangent where the curve's derivative is zero, or within 1e-6 radians of the tangent plane.</param>
public readonly record struct CurvePatchHit(double T, double U, double V, Vec3 Point, HitKind Kind);
