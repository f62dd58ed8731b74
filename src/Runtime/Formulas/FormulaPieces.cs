using Implicit.CompilerServices;

namespace Implicit.Formulas;

/// <summary>Cuts the part of a formula's surface that is near a box into rational Bezier patches.</summary>
/// <remarks>They end where its ranges do, and are rounded far below the closeness within which two patches count as touching.</remarks>
internal readonly ref struct FormulaPieces
{
    private const int MaxDepth = 112, MaxPieces = 10_000;
    private const double MaxWeightRatio = 16;

    private readonly Formula shape;
    private readonly Box3 bounds;
    private readonly CancellationToken cancellation;
    private readonly List<PatchPiece> pieces = [];

    private FormulaPieces(Formula shape, Box3 bounds, CancellationToken cancellation)
    {
        this.shape = shape;
        (this.bounds, this.cancellation) = (bounds, cancellation);
    }

    /// <summary>The sections with a surface in a box, which can name its pieces that are near another box.</summary>
    public static Section[] Intersect(
        scoped in Formula shape, Box3 bounds, Func<Box3, IEnumerable<PatchPiece>> near, double tolerance, CancellationToken cancellation)
    {
        using var graph = new SectionGraph(tolerance, bounds, cancellation);
        foreach (PatchPiece piece in Near(shape, bounds, cancellation))
            foreach (PatchPiece other in near(piece.Patch.Bounds)) PairSection.Add(graph, other, piece);
        return graph.ToSections();
    }

    private static List<PatchPiece> Near(scoped in Formula shape, Box3 bounds, CancellationToken cancellation)
    {
        if (Math.Max(shape.U.Degree, shape.V.Degree) > Bernstein.MaxCurveDegree)
            throw new NotSupportedException("Sections need a degree of 32 at most in each parameter. Use lower powers.");
        var cutter = new FormulaPieces(shape, bounds, cancellation);
        Span<Subrange> us = shape.U.Cover(stackalloc Subrange[FormulaParameter.MostSubranges]);
        Span<Subrange> vs = shape.V.Cover(stackalloc Subrange[FormulaParameter.MostSubranges]);
        for (int box = 0; box < us.Length * vs.Length; box++)
        {
            (Subrange u, Subrange v) = shape.Box(box, us, vs);
            if (u.High - u.Low > 1e-14 * u.High && v.High - v.Low > 1e-14 * v.High) cutter.Cut(u, v, depth: 0);
        }
        return cutter.pieces;
    }

    /// <summary>The greatest ratio of two weights along a line of a net; infinite if they change sign.</summary>
    private static double WeightRatio(Lanes[] net, int stride, int count)
    {
        double ratio = 1;
        for (int k = 0; k < net.Length; k++)
        {
            for (int i = 0, first = k - k / stride % count * stride; i < count; i++)
                ratio =
                    Math.Max(ratio, net[k][3] / net[first + i * stride][3] is > 0 and var quotient ? quotient : double.PositiveInfinity);
        }
        return ratio;
    }

    private void Cut(Subrange u, Subrange v, int depth)
    {
        cancellation.ThrowIfCancellationRequested();
        Lanes[] net = new Lanes[shape.Map.Length];
        var map = new LocalMap(shape, u, v, default, new Lanes[net.Length]);
        map.ToBernstein(net);
        if (IsBeyondBounds(net)) return;

        int columns = shape.V.Degree + 1;
        double alongU = WeightRatio(net, columns, shape.U.Degree + 1), alongV = WeightRatio(net, 1, columns);
        if (Math.Max(alongU, alongV) <= MaxWeightRatio)
        {
            if (map.IsDefined(u.At(0.5), v.At(0.5))) Keep(net, u, v);
        }
        else if (depth < MaxDepth && (map.IsDefined(u.Low, v.Low) || map.IsDefined(u.High, v.High) || map.IsDefined(u.At(0.5), v.At(0.5))))
        {
            bool cutsU = alongV <= MaxWeightRatio || (alongU > MaxWeightRatio && depth % 2 == 0);
            Cut(cutsU ? u with { High = u.At(0.5) } : u, cutsU ? v : v with { High = v.At(0.5) }, depth + 1);
            Cut(cutsU ? u with { Low = u.At(0.5) } : u, cutsU ? v : v with { Low = v.At(0.5) }, depth + 1);
        }
    }

    // Comparing numerators with the weight's magnitude holds whatever the weight's sign.
    private bool IsBeyondBounds(Lanes[] net)
    {
        (Vec3 middle, Vec3 half) = PatchFrame.Measure(bounds);
        Lanes centre = Homogeneous.Of(middle - shape.Origin, 1), low = double.MaxValue, high = double.MinValue;
        Lanes reach = Homogeneous.Of(half, 1) + 4 * Formula.Closeness * (half.MaxNorm + middle.MaxNorm + shape.Origin.MaxNorm);
        foreach (Lanes point in net)
        {
            Lanes offset = point - centre * point[3], margin = reach * Math.Abs(point[3]);
            (low, high) = (Lanes.Min(low, offset - margin), Lanes.Max(high, offset + margin));
        }
        return (((low > 0) | (high < 0)) & DualBasis.Axes) != 0;
    }

    /// <summary>Keeps a patch unless an earlier one has the same control points: a sphere's angles cover it twice.</summary>
    private void Keep(Lanes[] net, Subrange u, Subrange v)
    {
        (Vec3 origin, FormulaParameter first, FormulaParameter second) = (shape.Origin, shape.U, shape.V);
        Vec3[] points = Array.ConvertAll(net, point => origin + Homogeneous.Point(point));
        var patch =
            new TensorPatch(points, Array.ConvertAll(net, point => Math.Abs(point[3])), NetKernel.For(first.Degree, second.Degree), null);
        double rounding = Formula.Closeness * (patch.Bounds.Min.MaxNorm + patch.Bounds.Max.MaxNorm);
        if (pieces.Exists(known => points.All(p => known.Patch.GivenPoints.Any(q => (p - q).MaxNorm <= rounding)))) return;
        if (pieces.Count == MaxPieces)
            throw new NotSupportedException("The formula divides by zero too near the patch. Give it ranges that avoid that.");
        pieces.Add(new(patch, (s, t) => (first.ParameterAt(u, u.At(s)), second.ParameterAt(v, v.At(t)))));
    }
}
