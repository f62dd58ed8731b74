namespace Implicit.Modeling;

/// <summary>The point of an outline that is nearest to another point.</summary>
/// <param name="At">Its place.</param>
/// <param name="Point">Its position.</param>
/// <param name="Distance">Its distance from the other point.</param>
public readonly record struct OutlinePoint(OutlinePlace At, Vec2 Point, double Distance);
