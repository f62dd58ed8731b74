namespace Implicit;

/// <summary>The point of a space curve that is nearest to another point.</summary>
/// <param name="T">Its parameter.</param>
/// <param name="Point">Its position.</param>
/// <param name="Distance">Its distance from the other point.</param>
public readonly record struct CurvePoint3(double T, Vec3 Point, double Distance);
