namespace Implicit.Modeling;

/// <summary>A place where two outlines meet, or one meets itself.</summary>
/// <param name="At">The place on the outline that was asked.</param>
/// <param name="OtherAt">The place on the other, or the second pass of the same one.</param>
/// <param name="Point">The point there. At a joint or an end of either path, it is that point exactly.</param>
/// <param name="Kind">How the paths meet.</param>
public readonly record struct OutlineHit(OutlinePlace At, OutlinePlace OtherAt, Vec2 Point, Contact Kind);
