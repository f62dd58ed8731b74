using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A place (t, u, v) where a curve meets a patch.</summary>
/// <param name="At">The three parameters.</param>
/// <param name="Radius">Bounds the error of each.</param>
/// <param name="IsDoubtful">Its cell has no solution but within the radius, and perhaps none at all.</param>
internal readonly record struct Piercing(Vec3 At, double Radius, bool IsDoubtful);

/// <summary>What a <see cref="PiercingSearch"/> is asked for, and what it finds.</summary>
internal sealed class Piercings
{
    /// <summary>Nothing counts as certain that would change if the shapes moved by this distance.</summary>
    public double Margin { get; init; }

    /// <summary>The greatest radius of a piercing that is not doubtful.</summary>
    public double Accuracy { get; init; }

    /// <summary>A cell is not cut again once both its parts are this small in space.</summary>
    public double LeastSize { get; init; }

    public int MaxCells { get; init; }

    public List<Piercing> Found { get; } = [];

    /// <summary>Receives the cells of the least size that stay open. Without it, the search gives up at the first.</summary>
    public List<Box3>? Open { get; init; }
}

/// <summary>Subdivision in three unknowns: halves a curve and a patch until each pair of parts is apart, or meets at most once.</summary>
/// <remarks>The error bounds are derived in docs/exactness.md.</remarks>
internal unsafe struct PiercingSearch
{
    /// <summary>A float, and a little off one half, where symmetric input has its roots.</summary>
    private const double Cut = 0.4970831f;

    private const int MaxDepth = 96, MaxNewtonSteps = 8;
    private const double MaxDoubt = 1e-5, PlaceError = 4 * MaxDepth * Floats.Roundoff;

    /// <summary>From this depth on, the shapes may be nearly parallel, and the basis of the Jacobian then has only one direction.</summary>
    private const int GrazingDepth = 14;

    private readonly NetShape curveShape, patchShape;
    private readonly Piercings result;
    private readonly Lanes* curveImage, patchImage;
    private readonly double evaluationError;
    private int cells;

    private PiercingSearch(NetShape curve, NetShape patch, Piercings result, Lanes* images)
    {
        (curveShape, patchShape, this.result, cells) = (curve, patch, result, result.MaxCells);
        curveImage = images;
        patchImage = images + curve.Size;
        evaluationError = curve.CutError(0) + patch.CutError(0) + patch.CutError(1) + 12 * Floats.Roundoff;
    }

    /// <summary>Searches two nets whose coordinates are below one, and together off by at most an error. False if it gives up.</summary>
    public static bool TryFind(
        NetShape curveShape, ReadOnlySpan<Lanes> curve, NetShape patchShape, ReadOnlySpan<Lanes> patch, double error, Piercings result)
    {
        using var scratch = new Scratch<Lanes>((2 * MaxDepth + 4) * Math.Max(curve.Length, patch.Length), default);
        fixed (Lanes* curveNet = curve, patchNet = patch, memory = scratch.Span)
        {
            var images = (Lanes*)(((nuint)memory + 31) & ~(nuint)31);
            var search = new PiercingSearch(curveShape, patchShape, result, images);
            Part a = new() { Net = curveNet }, b = new() { Net = patchNet };
            curveShape.BoundPoints(curveNet, out a.Bounds.Points);
            patchShape.BoundPoints(patchNet, out b.Bounds.Points);
            error += search.evaluationError + result.Margin;
            if (DualBasis.AreApart(a.Bounds.Points, b.Bounds.Points, error)) return true;
            curveShape.BoundDerivatives(curveNet, search.curveImage, ref a.Bounds);
            patchShape.BoundDerivatives(patchNet, search.patchImage, ref b.Bounds);
            return search.Settle(a, b, corner: 0, extent: 1, error, images + curve.Length + patch.Length, depth: 0);
        }
    }

    private static double Length(in Hull derivative)
    {
        Lanes size = derivative.Magnitude;
        return size[0] + size[1] + size[2];
    }

    private bool Settle(in Part curve, in Part patch, in Lanes corner, in Lanes extent, double error, Lanes* free, int depth)
    {
        if (--cells < 0) return false;
        if (IsSettled(curve, patch, corner, extent, error, depth)) return true;

        double alongT = Length(curve.Bounds.ByU), alongU = Length(patch.Bounds.ByU), alongV = Length(patch.Bounds.ByV);
        if (depth == MaxDepth || !(Math.Max(alongT, Math.Max(alongU, alongV)) > result.LeastSize))
        {
            result.Open?.Add(new(Homogeneous.Xyz(corner), Homogeneous.Xyz(corner + extent)));
            return result.Open is not null;
        }

        // Cutting the curve costs less.
        bool cutsCurve = 1.5 * alongT > Floats.Max(alongU, alongV);
        int axis = cutsCurve || alongU > alongV ? 0 : 1;
        NetShape shape = cutsCurve ? curveShape : patchShape;
        shape.Split(cutsCurve ? curve.Net : patch.Net, axis, Cut, free, free + shape.Size);
        error += shape.CutError(axis);
        Lanes along = extent * (cutsCurve ? new Lanes(1, 0, 0, 0) : new(0, 1 - axis, axis, 0)), first = along * Cut;
        Lanes* rest = free + 2 * shape.Size;
        Part half;
        for (int side = 0; side < 2; side++)
        {
            half.Net = free + side * shape.Size;
            half.Bounds.ByU = half.Bounds.ByV = default;
            shape.BoundPoints(half.Net, out half.Bounds.Points);
            if (DualBasis.AreApart(half.Bounds.Points, cutsCurve ? patch.Bounds.Points : curve.Bounds.Points, error)) continue;
            shape.BoundDerivatives(half.Net, cutsCurve ? curveImage : patchImage, ref half.Bounds);
            (Lanes start, Lanes size) = side == 0 ? (corner, extent - along + first) : (corner + first, extent - first);
            bool isSettled = cutsCurve
                ? Settle(half, patch, start, size, error, rest, depth + 1)
                : Settle(curve, half, start, size, error, rest, depth + 1);
            if (!isSettled) return false;
        }
        return true;
    }

    private readonly bool IsSettled(in Part curve, in Part patch, in Lanes corner, in Lanes extent, double error, int depth)
    {
        var basis = new DualBasis(
            -DualBasis.Typical(curve.Bounds.ByU), DualBasis.Typical(patch.Bounds.ByU), DualBasis.Typical(patch.Bounds.ByV));
        NetBounds a, b;
        a.ByU = a.ByV = b.ByU = b.ByV = default;
        curveShape.Transform(curve.Net, basis, curveImage, out a.Points);
        patchShape.Transform(patch.Net, basis, patchImage, out b.Points);
        Lanes errors = basis.Norm * error;
        if (DualBasis.AreApart(a.Points, b.Points, errors)) return true;

        curveShape.BoundDerivatives(curveImage, curveImage, ref a);
        patchShape.BoundDerivatives(patchImage, patchImage, ref b);
        int degree = Math.Max(curveShape.Size - 1, Math.Max(patchShape.Degree(0), patchShape.Degree(1)));
        var dominance = new Dominance(Dominance.Opposite(a.ByU), b.ByU, b.ByV, errors * (4 * degree));
        if (dominance.IsOneToOne && TrySolve(curve, patch, basis, dominance.Inverse, errors, corner, extent)) return true;
        return depth >= GrazingDepth && AreApartAlongPatch(curve, patch, error);
    }

    private readonly bool AreApartAlongPatch(in Part curve, in Part patch, double error)
    {
        var basis = DualBasis.Along(patch.Bounds);
        curveShape.Transform(curve.Net, basis, curveImage, out Hull a);
        patchShape.Transform(patch.Net, basis, patchImage, out Hull b);
        return DualBasis.AreApart(a, b, basis.Norm * error);
    }

    /// <summary>Newton's method within a cell that has at most one solution, until that is pinned down or ruled out.</summary>
    private readonly bool TrySolve(
        in Part curve, in Part patch, in DualBasis basis, in DualBasis inverse, Lanes errors, Lanes corner, Lanes extent)
    {
        Lanes at = 0.5;
        for (int step = 0; step < MaxNewtonSteps; step++)
        {
            Vec3 point = Homogeneous.PointAt(new(curve.Net, curveShape.Size), at[0], out Vec3 velocity);
            SurfaceJet jet = patchShape.JetAt(new(patch.Net, patchShape.Size), at[1], at[2]);
            Vec3 gap = jet.Point - point;
            Lanes values = basis.Of(gap), sizes = Lanes.Abs(values);

            // On a side of the cell, a value that asks for a step outwards counts against any solution inside.
            int outwards = ((~(at > 0) & (values > 0)) | (~(at < 1) & (values < 0))) & DualBasis.Axes;
            if (outwards != 0)
            {
                Lanes signs = new(1 - 2 * (outwards & 1), 1 - (outwards & 2), 1 - (outwards & 4) / 2, 0);
                if (((inverse.Of(Homogeneous.Xyz(sizes * signs + errors)) < 0) & DualBasis.Axes) != 0) return true;
            }

            var newton = new DualBasis(-velocity, jet.ByU, jet.ByV);
            Lanes next = Lanes.Min(Lanes.Max(at - newton.Of(gap) / newton.Volume, 0), 1), moved = Lanes.Abs(next - at);
            Lanes radii = inverse.Of(Homogeneous.Xyz(sizes + errors)) / inverse.Volume;
            double radius = Homogeneous.Xyz((radii + moved) * extent).MaxNorm + PlaceError;
            bool isInside = ((radii < Lanes.Min(at, 1 - at)) & DualBasis.Axes) == DualBasis.Axes;
            bool isCertain = isInside && radius < result.Accuracy, isStalled = !(Homogeneous.Xyz(moved * extent).MaxNorm > 1e-13);
            if (isCertain || (isStalled && radius < Math.Max(MaxDoubt, result.Accuracy)))
            {
                result.Found.Add(new(Homogeneous.Xyz(Lanes.Min(corner + next * extent, 1)), radius, !isCertain));
                return true;
            }
            if (isStalled) break;
            at = next;
        }
        return false;
    }

    private struct Part
    {
        public NetBounds Bounds;
        public Lanes* Net;
    }
}
