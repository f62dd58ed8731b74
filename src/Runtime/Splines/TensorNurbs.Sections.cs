using System.Diagnostics.CodeAnalysis;
using Implicit.CompilerServices;

namespace Implicit;

[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in the type of a required parameter.")]
public sealed partial class TensorNurbs
{
    /// <summary>Finds the curves in which a plane cuts the surface, joined across knots, seams and poles.</summary>
    /// <inheritdoc cref="PatchExtensions.IntersectPlane" path="/param[@name!='patch']|/exception"/>
    /// <remarks>The topology is exact for the pieces. Those that lie in the plane give the boundary of their union.</remarks>
    public Section[] IntersectPlane(Vec3 origin, Vec3 normal, double tolerance, CancellationToken cancellation = default)
    {
        PlaneSection.RequirePlane(origin, normal);
        using var graph = new SectionGraph(tolerance, Bounds, cancellation);
        foreach (int i in tree.Meeting(origin, normal)) PlaneSection.Add(graph, PieceAt(i), origin, normal);
        return graph.ToSections();
    }

    /// <summary>Finds the curves in which two surfaces meet, joined across the knots, seams and poles of both.</summary>
    /// <inheritdoc cref="PatchExtensions.Intersect(IPatch, IPatch, double, CancellationToken)" path="/remarks|/exception"/>
    public Section[] Intersect(TensorNurbs other, double tolerance, CancellationToken cancellation = default)
    {
        Require.Given(other, nameof(other));
        using var graph = new SectionGraph(tolerance, Bounds, cancellation);
        foreach ((int i, int j) in tree.Pairs(other.tree, Math.Max(Margin(Bounds), Margin(other.Bounds))))
            PairSection.Add(graph, PieceAt(i), other.PieceAt(j));
        return graph.ToSections();
    }

    /// <summary>Finds the curves in which the surface meets a patch, joined across knots, seams and poles.</summary>
    /// <inheritdoc cref="PatchExtensions.Intersect(IPatch, IPatch, double, CancellationToken)" path="/remarks|/exception"/>
    public Section[] Intersect(IPatch other, double tolerance, CancellationToken cancellation = default)
    {
        var whole = new PatchPiece(Cores.Of(other, nameof(other)));
        using var graph = new SectionGraph(tolerance, Bounds, cancellation);
        foreach (PatchPiece piece in PiecesNear(whole.Patch.Bounds)) PairSection.Add(graph, piece, whole);
        return graph.ToSections();
    }

    /// <summary>Finds the hits of a NURBS curve that are exact for the pieces, by ascending <see cref="CurvePatchHit.T"/>.</summary>
    /// <remarks>A hit on a knot, a seam or a pole is given once. An overlap goes on across knots.</remarks>
    /// <inheritdoc cref="PatchExtensions.Intersect(IPatch, ISpaceCurve, CancellationToken)" path="/exception"/>
    public CurvePatchHit[] Intersect(SpaceNurbs curve, CancellationToken cancellation = default) =>
        JoinedPiercings.Of(curve ?? throw new ArgumentNullException(nameof(curve)), PiecesNear, cancellation);

    /// <summary>Finds the hits of a Bezier curve that are exact for the pieces, by ascending <see cref="CurvePatchHit.T"/>.</summary>
    /// <inheritdoc cref="Intersect(SpaceNurbs, CancellationToken)" path="/remarks|/exception"/>
    public CurvePatchHit[] Intersect(ISpaceCurve curve, CancellationToken cancellation = default) =>
        Intersect(SpaceNurbs.Of(curve ?? throw new ArgumentNullException(nameof(curve))), cancellation);

    /// <summary>The pieces that may touch something in a box.</summary>
    internal List<PatchPiece> PiecesNear(Box3 box)
    {
        double margin = Math.Max(Margin(Bounds), Margin(box));
        List<int> near = [];
        foreach (int i in tree.Meeting(box.Widened(margin))) near.Add(i);
        near.Sort();
        return near.ConvertAll(PieceAt);
    }

    internal PatchPiece PieceAt(int index) => new(pieces[index], (u, v) => ParametersAt(index, u, v));

    /// <summary>More than the closeness within which two patches in a box count as touching.</summary>
    private static double Margin(Box3 box) => 4e-12 * Math.Max(box.Min.MaxNorm, box.Max.MaxNorm);
}
