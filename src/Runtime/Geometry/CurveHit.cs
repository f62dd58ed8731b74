namespace Implicit;

/// <summary>A place where two plane curves meet.</summary>
/// <param name="T">The parameter on the curve that was asked.</param>
/// <param name="OtherT">The parameter on the other curve.</param>
/// <param name="Point">The point there. Where either curve ends, it is that end point exactly.</param>
/// <param name="Kind">How the curves meet.</param>
public readonly record struct CurveHit(double T, double OtherT, Vec2 Point, HitKind Kind);
