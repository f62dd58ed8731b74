namespace Implicit.Modeling;

/// <summary>A place on an outline, whose curve is <c>Contours[Contour][Segment]</c>.</summary>
/// <param name="Contour">The index of the contour.</param>
/// <param name="Segment">The index of the segment in that contour.</param>
/// <param name="T">The parameter on that segment.</param>
public readonly record struct OutlinePlace(int Contour, int Segment, double T);
