namespace Implicit.Modeling;

/// <summary>Where a ray crosses the surface of a <see cref="Body"/>.</summary>
/// <param name="Face">The face that it crosses.</param>
/// <param name="T">The position along the ray, in lengths of its direction.</param>
/// <param name="U">The face's first parameter: that of the knots, for a NURBS surface.</param>
/// <param name="V">Its second parameter.</param>
/// <param name="Point">The point. Between two faces it is on the ray, and within a few tolerances of the face's point.</param>
/// <param name="Normal">The outward unit normal.</param>
public readonly record struct FaceHit(Face Face, double T, double U, double V, Vec3 Point, Vec3 Normal);
