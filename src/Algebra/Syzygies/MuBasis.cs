namespace Implicit.Algebra;

/// <summary>Finds the moving lines or planes of least degree that generate all those that follow a curve.</summary>
public static class MuBasis
{
    /// <summary>The exact mu-basis of a curve, by ascending degree: two moving lines in the plane, three moving planes in space.</summary>
    /// <remarks>
    /// The degrees add up to that of the map without its common factor. An improper map is taken as it is. A curve that lies
    /// in a plane has that plane as an element of degree 0. Each element is reduced by the others, which makes the basis
    /// unique and keeps its coefficients short.
    /// </remarks>
    /// <exception cref="ArgumentException">The map has more than one parameter, or its image is a point.</exception>
    /// <exception cref="WorkLimitException">The work would pass the map's limit.</exception>
    public static IReadOnlyList<MovingSurface> Of(Parametrization curve, CancellationToken cancellation = default)
    {
        Work work = (curve ?? throw new ArgumentNullException(nameof(curve))).NewWork(cancellation);
        (RationalCurve coprime, string parameter) = FamilyInput.Curve(curve, work);
        return Array.AsReadOnly(Array.ConvertAll(Syzygies.Of(coprime, work), plane => plane.ToMovingPlane(parameter)));
    }
}
