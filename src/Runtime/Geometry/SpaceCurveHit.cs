namespace Implicit;

/// <summary>A place where two space curves meet, within a tolerance.</summary>
/// <param name="T">The parameter on the curve that was asked.</param>
/// <param name="OtherT">The parameter on the other curve.</param>
/// <param name="Point">The point of the curve that was asked; or, where only the other curve ends, that end point exactly.</param>
/// <param name="Kind">How the curves meet.</param>
public readonly record struct SpaceCurveHit(double T, double OtherT, Vec3 Point, HitKind Kind);
