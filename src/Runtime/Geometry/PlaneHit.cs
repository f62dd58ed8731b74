namespace Implicit;

/// <summary>A place where a space curve meets a plane.</summary>
/// <param name="T">The curve's parameter.</param>
/// <param name="Point">The point of the curve there.</param>
/// <param name="Kind">How they meet: a tangent where the curve's derivative lies in the plane, or is zero.</param>
public readonly record struct PlaneHit(double T, Vec3 Point, HitKind Kind);
