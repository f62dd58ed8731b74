using System.Numerics;
using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A patch against a plane: the curve on which its height is zero. Its solutions go to a graph.</summary>
internal readonly struct PlaneSection(SectionGraph graph, Placement placement, Vec3 origin, Vec3 normal) : IQuery
{
    private static readonly Sides[] AllSides = [Sides.StartOfU, Sides.EndOfU, Sides.StartOfV, Sides.EndOfV];

    private readonly PatchCore patch = placement.First.Patch;
    private readonly (int, int, int, int) before = graph.Extent;

    public bool SubdividesFirst => true;

    public static void RequirePlane(Vec3 origin, Vec3 normal)
    {
        Require.Finite(origin, nameof(origin));
        Require.Finite(normal, nameof(normal));
        if (normal.MaxNorm == 0) throw new ArgumentException("The normal is zero. Pass a vector of any other length.", nameof(normal));
    }

    /// <summary>Adds the sections of one piece, and says which rung found them.</summary>
    public static Rung Add(SectionGraph graph, PatchPiece piece, Vec3 origin, Vec3 normal)
    {
        graph.Cancellation.ThrowIfCancellationRequested();
        var query = new PlaneSection(graph, new(piece, normal), origin, normal);
        var none = new RootList(default);
        return Ladder.Climb(ref query, ref none);
    }

    public bool TryShortcut(ref RootList roots) => !new PlaneOverlap(origin, normal).Passes(patch.Bounds);

    public bool TryEliminate(ref RootList roots) => false;

    /// <summary>The heights are in double-double, so that a border or a corner that lies in the plane is seen to.</summary>
    public bool TrySubdivide(ref RootList roots)
    {
        NetKernel kernel = patch.Net.Kernel;
        using var coefficients = new Scratch<DoubleDouble>(kernel.Size, stackalloc DoubleDouble[16]);
        var height = new PreciseNet(coefficients.Span, kernel.DegreeU, kernel.DegreeV);
        Measure(height);
        if (height.IsZero)
        {
            AddBorder();
            return true;
        }

        Span<DoubleDouble> buffer = stackalloc DoubleDouble[Math.Max(kernel.DegreeU, kernel.DegreeV) + 1];
        for (int side = 0; side < AllSides.Length; side++)
        {
            int multiplicity = 0;
            for (; IsZero(height.Read(AllSides[side], 0, buffer)); multiplicity++) height.DivideOut(AllSides[side]);
            AddSide(side, multiplicity);
        }

        using var net = new Scratch<double>(kernel.Size, stackalloc double[16]);
        (double magnitude, double error) = height.Round(net.Span, stride: 1);
        if (!(magnitude > 1e-200 && error < 1e-13 * magnitude)) return false;
        double scale = Floats.UnitScale(magnitude);
        var lanes = new Lanes[kernel.Size];
        for (int i = 0; i < lanes.Length; i++) lanes[i] = net.Span[i] *= scale;
        var cells = new LevelCells(
            graph, new(placement, kernel, lanes), kernel.DegreeU + 1, kernel.DegreeV + 1,
            error * scale + 2 * Quarters.RelativeError(kernel));

        List<CellPoint> points = [];
        for (int side = 0; side < AllSides.Length; side++)
        {
            Lanes start = Places.Unit(side / 2) * (side % 2), end = start + Places.Unit(1 - side / 2);
            if (!cells.TryFindRoots(height.Read(AllSides[side], 0, buffer), start, end, Root.Accuracy, points)) return false;
        }
        foreach (CellPoint point in points) point.In(graph, placement);
        return cells.TrySettle(net.Span, error * scale, 0, new(1, 1, 0, 0), points);
    }

    public bool TryRefine(ref RootList roots) => false;

    public bool TrySolvePrecisely(ref RootList roots) => false;

    public bool TryConclude(ref RootList roots) => true;

    public void SolveExactly(ref RootList roots)
    {
        graph.Extent = before;
        BigInteger[] across = Dyadics.Of([normal.X, normal.Y, normal.Z]).Integers;
        BivariatePolynomial height =
            patch.Exact.RelativeTo(origin).Numerators.Select((offset, axis) => across[axis] * offset).Aggregate((a, b) => a + b);
        if (height.IsZero)
        {
            AddBorder();
            return;
        }

        for (int side = 0; side < AllSides.Length; side++)
        {
            BivariatePolynomial parameter = side < 2 ? BivariatePolynomial.U : BivariatePolynomial.V;
            int multiplicity = 0;
            for (; (side < 2 ? height : height.Transposed()).Along(new(side % 2)).IsZero; multiplicity++)
                height = height.DivideExact(side % 2 == 0 ? parameter : parameter - BivariatePolynomial.One);
            AddSide(side, multiplicity);
        }
        LevelSweep.Add(graph, placement, height.WithoutContent());
    }

    private static bool IsZero(Span<DoubleDouble> line) => new PreciseNet(line, 0, line.Length - 1).IsZero;

    private void AddBorder()
    {
        for (int side = 0; side < AllSides.Length; side++)
            graph.Add(EdgeStretch.Whole(placement, side / 2, side % 2 == 1, SectionKind.Overlap));
    }

    private void AddSide(int side, int multiplicity)
    {
        if (multiplicity > 0)
            graph.Add(EdgeStretch.Whole(placement, side / 2, side % 2 == 1, multiplicity > 1 ? SectionKind.Tangent : SectionKind.Crossing));
    }

    private void Measure(PreciseNet height)
    {
        (Vec3[] points, double[] given) = (patch.GivenPoints, patch.GivenWeights);
        using var scratch = new Scratch<DoubleDouble>(2 * points.Length, stackalloc DoubleDouble[32]);
        Span<DoubleDouble> values = scratch.Span.Slice(0, points.Length), weights = scratch.Span.Slice(points.Length);
        double scale = patch.Net.Frame.Scale, unit = Floats.UnitScale(normal.MaxNorm), weightScale = Floats.UnitScale(Floats.MaxAbs(given));
        values.Clear();
        for (int axis = 0; axis < 3; axis++)
        {
            if (normal[axis] == 0) continue;
            DoubleDouble factor = (DoubleDouble)normal[axis] * unit * scale;
            for (int i = 0; i < points.Length; i++) values[i] += DoubleDouble.Difference(points[i][axis], origin[axis]) * factor;
        }
        weights.Fill(1);
        for (int i = 0; i < given.Length; i++) values[i] *= weights[i] = (DoubleDouble)given[i] * weightScale;
        patch.Blend(values, weights, height);
    }
}
