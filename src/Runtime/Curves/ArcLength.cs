using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Measures along a curve, by Gauss-Legendre quadrature on halves that are cut until the speed is smooth on each.</summary>
internal struct ArcLength
{
    private const int MaxDepth = 120;
    private const double Accuracy = 1e-14;

    // The positive half of the rule with eight nodes on [-1, 1].
    public static readonly Lanes Nodes = new(0.1834346424956498, 0.5255324099163290, 0.7966664774136267, 0.9602898564975363);
    public static readonly Lanes NodeWeights = new(0.3626837833783620, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763);

    private double target, length, parameter;

    public static double Of(SpacePolygon curve) => Walk(curve, double.PositiveInfinity).Length;

    public static double ParameterAt(SpacePolygon curve, double length)
    {
        Require.Finite(length, nameof(length));
        return length <= 0 ? 0 : Walk(curve, length).T;
    }

    private static (double Length, double T) Walk(SpacePolygon curve, double target)
    {
        Span<Lanes> piece = stackalloc Lanes[curve.Points.Length];
        double scale = curve.ToHomogeneous(curve.Points[0], piece);
        var walk = new ArcLength { target = target * scale, parameter = 1 };
        walk.Passes(piece, 0, 1, Quadrature(piece, 1), 0);
        return (walk.length / scale, walk.parameter);
    }

    /// <summary>The length of a piece from 0 to a parameter.</summary>
    private static double Quadrature(ReadOnlySpan<Lanes> piece, double end)
    {
        double sum = 0;
        for (int i = 0; i < 8; i++)
        {
            Homogeneous.PointAt(piece, 0.5 * end * (i < 4 ? 1 - Nodes[i] : 1 + Nodes[i - 4]), out Vec3 velocity);
            sum += NodeWeights[i & 3] * velocity.Length;
        }
        return 0.5 * end * sum;
    }

    /// <summary>Whether no cusp and no sudden change of speed can hide between the nodes.</summary>
    private static bool IsTame(ReadOnlySpan<Lanes> piece, out double polygonLength)
    {
        Vec3 previous = Homogeneous.Point(piece[0]), chord = Homogeneous.Point(piece[piece.Length - 1]) - previous;
        bool isTame = true;
        polygonLength = 0;
        for (int i = 1; i < piece.Length; i++)
        {
            Vec3 point = Homogeneous.Point(piece[i]), leg = point - previous;
            isTame &= Vec3.Dot(leg, chord) >= 0.5 * leg.Length * chord.Length && piece[i][3] / piece[i - 1][3] is > 0.5 and < 2;
            (previous, polygonLength) = (point, polygonLength + leg.Length);
        }
        return isTame && chord != default;
    }

    /// <summary>Adds a piece's length, unless the target lies on it: then finds the parameter there, and returns false.</summary>
    private bool Passes(Span<Lanes> piece, double start, double width, double estimate, int depth)
    {
        bool isTame = IsTame(piece, out double polygonLength);
        if (polygonLength < Accuracy || depth == MaxDepth)
        {
            length += polygonLength;
            if (length >= target) parameter = start + width;
            return length < target;
        }

        Span<Lanes> left = stackalloc Lanes[piece.Length];
        Homogeneous.Halve(piece, depth, left);
        double half = 0.5 * width, before = Quadrature(left, 1), after = Quadrature(piece, 1);
        return isTame && Math.Abs(before + after - estimate) < Accuracy * piece.Length
            ? PassesSmooth(left, start, half, before) && PassesSmooth(piece, start + half, half, after)
            : Passes(left, start, half, before, depth + 1) && Passes(piece, start + half, half, after, depth + 1);
    }

    private bool PassesSmooth(ReadOnlySpan<Lanes> piece, double start, double width, double pieceLength)
    {
        double rest = target - length;
        length += pieceLength;
        if (length < target) return true;
        if (length == target)
        {
            parameter = start + width;
            return false;
        }
        var bracket = new Bracket(0, 1, rises: true);
        while (bracket.Advance(Quadrature(piece, bracket.T) - rest)) { }
        parameter = start + width * bracket.T;
        return false;
    }
}
