namespace Implicit.Modeling;

/// <summary>Signed areas by Green's theorem, with the quadrature rule of arc lengths.</summary>
internal static class SweptArea
{
    private const int MaxDepth = 120;
    private const double Accuracy = 1e-15;

    /// <summary>The area that a closed contour winds around: positive if it runs counter-clockwise with y up.</summary>
    public static double Of(ReadOnlySpan<IPlaneCurve> contour) => Scaled(contour, out double scale) / scale / scale;

    /// <summary>The mean width of a closed curve, which is a double even where its area is not.</summary>
    public static double WidthOf(IPlaneCurve loop) =>
        loop.IsPoint() ? 0 : 2 * Math.Abs(Scaled([loop], out double scale)) / (scale * loop.Length()) / scale;

    /// <summary>The area with lengths multiplied by a scale that takes the contour's size near one.</summary>
    private static double Scaled(ReadOnlySpan<IPlaneCurve> contour, out double scale)
    {
        Vec2 origin = contour[0].Start();
        double size = 0, sum = 0;
        foreach (IPlaneCurve curve in contour)
            size = Floats.Max(size, Floats.Max((curve.Bounds.Min - origin).Length, (curve.Bounds.Max - origin).Length));
        scale = Floats.UnitScale(size);

        Span<Lanes> buffer = stackalloc Lanes[Polygon.Capacity];
        foreach (IPlaneCurve curve in contour)
        {
            Span<Lanes> piece = buffer.Slice(0, curve.Degree + 1);
            double greatest = 0;
            for (int i = 0; i < piece.Length; i++) greatest = Floats.Max(greatest, curve.Weight(i));
            for (int i = 0; i < piece.Length; i++)
            {
                Vec2 p = (curve.ControlPoint(i) - origin) * scale;
                piece[i] = Homogeneous.Of(new(p.X, p.Y, 0), Floats.Max(curve.Weight(i) / greatest, 1e-280));
            }
            sum += curve is Line ? Triangle(piece)
                : curve is Quadratic or Cubic ? Quadrature(piece)
                : ByHalves(piece, Quadrature(piece), 0);
        }
        return sum;
    }

    private static double Triangle(ReadOnlySpan<Lanes> piece) =>
        0.5 * Vec3.Cross(Homogeneous.Point(piece[0]), Homogeneous.Point(piece[piece.Length - 1])).Z;

    private static double Quadrature(ReadOnlySpan<Lanes> piece)
    {
        double sum = 0;
        for (int i = 0; i < 8; i++)
        {
            double node = i < 4 ? -ArcLength.Nodes[i] : ArcLength.Nodes[i - 4];
            Vec3 point = Homogeneous.PointAt(piece, 0.5 + 0.5 * node, out Vec3 velocity);
            sum += ArcLength.NodeWeights[i & 3] * Vec3.Cross(point, velocity).Z;
        }
        return 0.25 * sum;
    }

    private static double ByHalves(Span<Lanes> piece, double estimate, int depth)
    {
        if (depth == MaxDepth) return Triangle(piece);

        // Between weights that differ much, the curve may rush past the nodes.
        bool isEven = true;
        for (int i = 1; i < piece.Length; i++) isEven &= piece[i][3] / piece[i - 1][3] is > 0.4 and < 2.5;
        Span<Lanes> left = stackalloc Lanes[piece.Length];
        Homogeneous.Halve(piece, depth, left);
        double before = Quadrature(left), after = Quadrature(piece);
        return isEven && !(Math.Abs(before + after - estimate) > Accuracy * piece.Length * piece.Length)
            ? before + after
            : ByHalves(left, before, depth + 1) + ByHalves(piece, after, depth + 1);
    }
}
