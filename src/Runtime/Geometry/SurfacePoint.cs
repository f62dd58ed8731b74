namespace Implicit;

/// <summary>The point of a surface that is nearest to a given one.</summary>
/// <param name="Point">The point of the surface.</param>
/// <param name="U">The surface's first parameter there.</param>
/// <param name="V">Its second parameter.</param>
/// <param name="Distance">How far the given point is.</param>
public readonly record struct SurfacePoint(Vec3 Point, double U, double V, double Distance);
