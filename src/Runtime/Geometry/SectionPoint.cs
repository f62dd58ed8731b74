namespace Implicit;

/// <summary>A point of a section, which lies on both surfaces but for rounding.</summary>
/// <param name="Point">The point.</param>
/// <param name="U">The first parameter of the surface that was asked; for a formula, of the patch that was passed.</param>
/// <param name="V">That surface's second parameter.</param>
/// <param name="OtherU">The first parameter of the other surface; zero for a plane.</param>
/// <param name="OtherV">The second parameter of the other surface; zero for a plane.</param>
public readonly record struct SectionPoint(Vec3 Point, double U, double V, double OtherU, double OtherV);
