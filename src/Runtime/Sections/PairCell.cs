using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A part of a patch, as its own net.</summary>
internal sealed unsafe class PatchPart
{
    public readonly NetShape Shape;
    public readonly Lanes[] Net;
    public readonly NetBounds Bounds;

    public PatchPart(NetShape shape, Lanes[] net)
    {
        (Shape, Net) = (shape, net);
        using var spare = new Scratch<Lanes>(net.Length, stackalloc Lanes[36]);
        fixed (Lanes* points = net, room = spare.Span)
        {
            shape.BoundPoints(points, out Bounds.Points);
            shape.BoundDerivatives(points, room, ref Bounds);
        }
    }

    /// <summary>About how long it is along an axis.</summary>
    public double Length(int axis) => Homogeneous.Xyz((axis == 0 ? Bounds.ByU : Bounds.ByV).Magnitude).Length;

    public (PatchPart Before, PatchPart After) Split(int axis, double share)
    {
        Lanes[] before = new Lanes[Net.Length], after = new Lanes[Net.Length];
        fixed (Lanes* whole = Net, first = before, second = after) Shape.Split(whole, axis, share, first, second);
        return (new(Shape, before), new(Shape, after));
    }

    /// <summary>Bounds its points, and if asked its derivatives, in another basis.</summary>
    public NetBounds In(in DualBasis basis, bool withDerivatives)
    {
        NetBounds bounds = default;
        using var image = new Scratch<Lanes>(Net.Length, stackalloc Lanes[36]);
        fixed (Lanes* points = Net, room = image.Span)
        {
            Shape.Transform(points, basis, room, out bounds.Points);
            if (withDerivatives) Shape.BoundDerivatives(room, room, ref bounds);
        }
        return bounds;
    }
}

/// <summary>A part of each of two patches: a box in their four parameters.</summary>
internal sealed class PairCell
{
    public PairCell(PatchPart first, PatchPart second, Lanes low, Lanes high, double error, double margin)
    {
        (First, Second, Low, High, Error) = (first, second, low, high, error);
        IsEmpty = DualBasis.AreApart(first.Bounds.Points, second.Bounds.Points, error + margin) || Examine(error + margin);
    }

    public PatchPart First { get; }

    public PatchPart Second { get; }

    public Lanes Low { get; }

    public Lanes High { get; }

    /// <summary>Bounds the errors of a control point of each part, together.</summary>
    public double Error { get; }

    /// <summary>Whether the parts are certainly farther apart than the margin.</summary>
    public bool IsEmpty { get; }

    /// <summary>A parameter for each value of which the parts meet at most once, if there is one. They then hold no loop.</summary>
    public int? FreeAxis { get; private set; }

    /// <summary>Where sections pass its sides.</summary>
    public List<CellPoint> Points => field ??= [];

    public Lanes Lengths => new(First.Length(0), First.Length(1), Second.Length(0), Second.Length(1));

    /// <summary>Looks for a free axis, and says whether the parts are apart along any direction that it tries.</summary>
    private bool Examine(double error)
    {
        ReadOnlySpan<Vec3> columns =
        [
            DualBasis.Typical(First.Bounds.ByU), DualBasis.Typical(First.Bounds.ByV),
            -DualBasis.Typical(Second.Bounds.ByU), -DualBasis.Typical(Second.Bounds.ByV),
        ];
        Vec3 first = Vec3.Cross(columns[0], columns[1]), second = Vec3.Cross(columns[2], columns[3]);
        Lanes minors =
            new(Vec3.Dot(columns[1], second), Vec3.Dot(columns[0], second), Vec3.Dot(columns[3], first), Vec3.Dot(columns[2], first));
        int free = minors.Dominant();
        var basis = new DualBasis(columns[free ^ 1], columns[free ^ 2], columns[free ^ 3]);
        NetBounds a = First.In(basis, withDerivatives: true), b = Second.In(basis, withDerivatives: true);
        Lanes errors = basis.Norm * error;
        if (DualBasis.AreApart(a.Points, b.Points, errors)) return true;

        ReadOnlySpan<Hull> slopes = [a.ByU, a.ByV, Dominance.Opposite(b.ByU), Dominance.Opposite(b.ByV)];
        int degree =
            Math.Max(Math.Max(First.Shape.Degree(0), First.Shape.Degree(1)), Math.Max(Second.Shape.Degree(0), Second.Shape.Degree(1)));
        if (new Dominance(slopes[free ^ 1], slopes[free ^ 2], slopes[free ^ 3], errors * (4 * degree)).IsOneToOne)
        {
            FreeAxis = free;
            return false;
        }

        // Where the parts are nearly parallel, that basis had only their normal.
        basis = DualBasis.Along((free < 2 ? First : Second).Bounds);
        return DualBasis.AreApart(
            First.In(basis, withDerivatives: false).Points, Second.In(basis, withDerivatives: false).Points, basis.Norm * error);
    }
}
