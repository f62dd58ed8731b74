using System.Diagnostics.CodeAnalysis;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The queries on any patch that are not members of <see cref="IPatch"/>.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in the type of a required parameter.")]
public static class PatchExtensions
{
    /// <summary>Finds the curves in which a plane cuts the patch. Their topology is exact: no loop is lost, however small.</summary>
    /// <param name="patch">The patch.</param>
    /// <param name="origin">Any point of the plane.</param>
    /// <param name="normal">A vector across the plane, of any length but zero.</param>
    /// <param name="tolerance">How far a chord may stray from the true curve: at least 1e-13 of the patch's size.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <remarks>The border counts. A patch that lies in the plane gives its border, as <see cref="SectionKind.Overlap"/>.</remarks>
    /// <exception cref="ArgumentException">A number is not finite, the normal is zero, or the tolerance is too fine.</exception>
    /// <exception cref="Algebra.WorkLimitException">The plane touches a patch whose degrees are too high for exact arithmetic.</exception>
    public static Section[] IntersectPlane(
        this IPatch patch, Vec3 origin, Vec3 normal, double tolerance, CancellationToken cancellation = default)
    {
        PatchCore core = Cores.Of(patch, nameof(patch));
        PlaneSection.RequirePlane(origin, normal);
        using var graph = new SectionGraph(tolerance, core.Bounds, cancellation);
        PlaneSection.Add(graph, new(core), origin, normal);
        return graph.ToSections();
    }

    /// <summary>Finds the curves in which two patches meet.</summary>
    /// <param name="patch">The patch that has the parameters U and V.</param>
    /// <param name="other">The patch that has OtherU and OtherV.</param>
    /// <param name="tolerance">How far a chord may stray from the true curve: at least 1e-13 of the first patch's size.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <remarks>
    /// Borders count. A contact closer than about 1e-12 of the size is a <see cref="SectionKind.Tangent"/>, and a region in common gives
    /// its boundary, as <see cref="SectionKind.Overlap"/>. The topology is certified where the patches cross clearly.
    /// </remarks>
    /// <exception cref="ArgumentException">The tolerance is not finite, or is too fine.</exception>
    public static Section[] Intersect(this IPatch patch, IPatch other, double tolerance, CancellationToken cancellation = default)
    {
        (PatchCore first, PatchCore second) = (Cores.Of(patch, nameof(patch)), Cores.Of(other, nameof(other)));
        using var graph = new SectionGraph(tolerance, first.Bounds, cancellation);
        PairSection.Add(graph, new(first), new(second));
        return graph.ToSections();
    }

    /// <summary>Finds the hits of a space curve that exact arithmetic gives, by ascending <see cref="CurvePatchHit.T"/>.</summary>
    /// <remarks>
    /// None is missed, invented or given twice, and parameters are within 1e-10. Ends and borders count, and a collapsed edge is one hit.
    /// A stretch of the curve that lies in the patch gives its two ends.
    /// </remarks>
    /// <exception cref="Algebra.WorkLimitException">The curve touches a patch whose degrees are too high for exact arithmetic.</exception>
    public static CurvePatchHit[] Intersect(this IPatch patch, ISpaceCurve curve, CancellationToken cancellation = default)
    {
        Require.Given(curve, nameof(curve));
        return PiercingQuery.Intersect(Cores.Of(patch, nameof(patch)), curve, cancellation);
    }

    /// <summary>Finds the point of the patch that is nearest of all.</summary>
    /// <remarks>Of several whose squared distances agree to about 1e-14 of the squared size, any may be given.</remarks>
    /// <exception cref="ArgumentException">A coordinate is not finite.</exception>
    public static SurfacePoint Nearest(this IPatch patch, Vec3 p)
    {
        Require.Finite(p, nameof(p));
        return NearestSearch.Find(Cores.Of(patch, nameof(patch)), p);
    }
}
