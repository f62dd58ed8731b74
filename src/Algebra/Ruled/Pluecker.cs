namespace Implicit.Algebra;

/// <summary>Lines in space by their six Plücker coordinates, in the order of <see cref="PolynomialVector.Wedge"/>.</summary>
internal static class Pluecker
{
    /// <summary>The two point coordinates that each minor is taken from.</summary>
    public static readonly (int First, int Second)[] Pairs = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];

    /// <summary>Turns the minors of two planes through a line into those of two points on it, and back.</summary>
    /// <remarks>Two lines meet when the coordinates of one are orthogonal to the dual coordinates of the other.</remarks>
    public static IntegerPolynomial[] Dual(IntegerPolynomial[] line) => [line[5], -line[4], line[3], line[2], -line[1], line[0]];

    /// <summary>Two points that span the line for almost every parameter: where it meets two coordinate planes.</summary>
    public static PolynomialVector[] Points(IntegerPolynomial[] line)
    {
        (int first, int second) = Pairs[Array.FindLastIndex(line, minor => !minor.IsZero)];
        return [Row(first), Row(second)];

        PolynomialVector Row(int i) => new([.. Enumerable.Range(0, 4).Select(j =>
            i == j ? IntegerPolynomial.Zero : i < j ? line[Array.IndexOf(Pairs, (i, j))] : -line[Array.IndexOf(Pairs, (j, i))])]);
    }

    /// <summary>The mu-basis of a moving line: the two moving planes of least degree through it.</summary>
    public static PolynomialVector[] Planes(RationalCurve line, Work work) => Syzygies.Of(Points(line.Coordinates), work);
}
