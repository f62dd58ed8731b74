namespace Implicit.Modeling;

/// <summary>The point of a <see cref="Body"/>'s surface that is nearest to another.</summary>
/// <param name="Face">The face that it is on.</param>
/// <param name="U">The face's first parameter: that of the knots, for a NURBS surface.</param>
/// <param name="V">Its second parameter.</param>
/// <param name="Point">The point.</param>
/// <param name="Distance">How far that is from the other.</param>
public readonly record struct FacePoint(Face Face, double U, double V, Vec3 Point, double Distance);
