namespace Implicit.Modeling;

/// <summary>
/// Generated code for the pieces that CAD parts are mostly made of: planes, cylinders, cones, spheres, tori and bicubics.
/// </summary>
internal static partial class PatchTypes
{
    /// <summary>The same patch with generated kernels, if there are any for its degrees.</summary>
    public static PatchCore Fastest(TensorPatch patch)
    {
        (Vec3[] points, double[] weights) = (patch.GivenPoints, patch.GivenWeights);
        IPatch fastest = (patch.DegreeU, patch.DegreeV, IsRational: weights.Length > 0) switch
        {
            (1, 1, false) => new Bilinear(points),
            (3, 1, false) => new CubicByLine(points),
            (1, 3, false) => new LineByCubic(points),
            (3, 3, false) => new Bicubic(points),
            (2, 1, true) => new ArcByLine(points, weights),
            (1, 2, true) => new LineByArc(points, weights),
            (2, 2, true) => new ArcByArc(points, weights),
            (2, 3, true) => new ArcByCubic(points, weights),
            (3, 2, true) => new CubicByArc(points, weights),
            _ => patch,
        };
        return Cores.Of(fastest, nameof(patch));
    }

    [BezierPatch(1, 1)]
    private readonly partial struct Bilinear;

    [BezierPatch(3, 1)]
    private readonly partial struct CubicByLine;

    [BezierPatch(1, 3)]
    private readonly partial struct LineByCubic;

    [BezierPatch(3, 3)]
    private readonly partial struct Bicubic;

    [BezierPatch(2, 1, Rational = true)]
    private readonly partial struct ArcByLine;

    [BezierPatch(1, 2, Rational = true)]
    private readonly partial struct LineByArc;

    [BezierPatch(2, 2, Rational = true)]
    private readonly partial struct ArcByArc;

    [BezierPatch(2, 3, Rational = true)]
    private readonly partial struct ArcByCubic;

    [BezierPatch(3, 2, Rational = true)]
    private readonly partial struct CubicByArc;
}
