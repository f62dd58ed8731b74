namespace Implicit;

/// <summary>A place where a ray meets a surface.</summary>
/// <param name="T">The ray's parameter: a distance, if its direction has length one.</param>
/// <param name="U">The surface's first parameter.</param>
/// <param name="V">The surface's second parameter.</param>
/// <param name="Point">The point of the surface there.</param>
/// <param name="Normal">The unit normal, along the derivative by u crossed with that by v. It is not turned to face the ray.</param>
public readonly record struct RayHit(double T, double U, double V, Vec3 Point, Vec3 Normal);
