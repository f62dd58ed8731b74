using Implicit.Algebra;

namespace Implicit;

/// <summary>A Bezier surface over the unit square, or over the triangle of u, v and 1 - u - v not negative.</summary>
/// <remarks>
/// <see cref="TensorPatch"/>, <see cref="TrianglePatch"/> and the types with a patch attribute implement it.
/// A NaN or infinite argument is an <see cref="ArgumentException"/>.
/// </remarks>
public interface IPatch
{
    /// <summary>The degree in u; of a triangle, the total degree. The true degree may be lower.</summary>
    int DegreeU { get; }

    /// <summary>The degree in v; of a triangle, the total degree. The true degree may be lower.</summary>
    int DegreeV { get; }

    /// <summary>Whether the domain is the triangle.</summary>
    bool IsTriangle { get; }

    /// <summary>A box around the control points, which holds the patch.</summary>
    Box3 Bounds { get; }

    /// <summary>A control point. They are counted in rows of constant power of u, along which the power of v rises.</summary>
    /// <remarks>A ruled or translational patch gives those of the same surface as a tensor patch, rounded.</remarks>
    Vec3 ControlPoint(int index);

    /// <summary>The weight of a control point; 1 on a polynomial patch.</summary>
    double Weight(int index);

    /// <summary>The point at two parameters, to a few roundings. Exact at the corners; beyond the domain the surface is extended.</summary>
    Vec3 PointAt(double u, double v);

    /// <summary>The unit normal, along the derivative by u crossed with that by v.</summary>
    /// <remarks>
    /// Where that product vanishes, as on a collapsed edge, it is the normal just inside the patch, within about 1e-7 of the limit.
    /// A patch that is only a curve or a point has no normal, and gives some unit vector.
    /// </remarks>
    Vec3 NormalAt(double u, double v);

    /// <summary>Finds the hits that exact arithmetic gives: none missed, none invented, none twice.</summary>
    /// <param name="ray">The ray. Both ends of its range count, as do the edges of the patch.</param>
    /// <param name="hits">
    /// Receives them by ascending <see cref="RayHit.T"/>. Twice the product of the degrees suffices unless the ray lies in the surface.
    /// </param>
    /// <returns>The number of hits.</returns>
    /// <remarks>
    /// U and V are within 1e-10. T is too, in units of the patch's size plus its distance. A collapsed edge is one hit, and so is a
    /// tangency. A stretch of the ray that lies in the surface gives a hit wherever it meets the border, turns back at a fold, or
    /// reaches an end of the ray's range. Only degenerate rays allocate.
    /// </remarks>
    int Intersect(Ray3 ray, Span<RayHit> hits);

    /// <summary>Finds the hits that exact arithmetic gives, by ascending <see cref="RayHit.T"/>, as a new array.</summary>
    /// <inheritdoc cref="Intersect(Ray3, Span{RayHit})" path="/remarks"/>
    RayHit[] Intersect(Ray3 ray);

    /// <summary>Finds the first of the hits that <see cref="Intersect(Ray3)"/> gives, if there is any.</summary>
    bool Raycast(Ray3 ray, out RayHit hit);

    /// <summary>Finds the first hit of the ray from an origin along a direction, for T from zero on.</summary>
    bool Raycast(Vec3 origin, Vec3 direction, out RayHit hit);

    /// <summary>Finds the first hit of each of many rays. Fastest where each four in a row are neighbours, as from 2 by 2 pixels.</summary>
    /// <param name="rays">The rays, in any number and order.</param>
    /// <param name="hits">Receives the hit of each ray at its index, or null. It must be at least as long.</param>
    /// <returns>The number of rays that hit.</returns>
    /// <remarks>The hits, their accuracy and the degenerate cases are those of one ray at a time; the last digits may differ.</remarks>
    int Raycast(ReadOnlySpan<Ray3> rays, Span<RayHit?> hits);

    /// <summary>Finds parameters in the domain whose point is within <paramref name="tolerance"/> of <paramref name="p"/>.</summary>
    /// <remarks>
    /// The tolerance is a distance, and is compared to about 1e-14 of the patch's size; to about 1e-4 where a whole region is
    /// equally far, as from the centre of a sphere. Of several passes, any may be given. Never allocates.
    /// </remarks>
    bool TryInvert(Vec3 p, double tolerance, out double u, out double v);

    /// <summary>The patch as polynomials in u and v, exact in its doubles.</summary>
    Parametrization ToParametrization();
}
