using System.Numerics;
using Implicit.Algebra;

namespace Implicit;

/// <summary>A patch as the rational functions that its doubles exactly define: coordinate k is 2^Exponent Numerator / Weight.</summary>
/// <param name="Coordinates">The three numerators, with their exponents.</param>
/// <param name="Weight">The denominator, positive on the unit square.</param>
/// <param name="WeightBits">Bounds the ratio of its values there, as a power of two.</param>
internal sealed record ExactPatch((BivariatePolynomial Numerator, int Exponent)[] Coordinates, BivariatePolynomial Weight, int WeightBits)
{
    /// <param name="points">The control points.</param>
    /// <param name="weights">Their weights, if they have any.</param>
    /// <param name="blend">Makes one weighted coordinate of the surface from that of each point, and their weights.</param>
    public static ExactPatch Of(Vec3[] points, double[] weights, Func<BigInteger[], BigInteger[], BivariatePolynomial> blend)
    {
        BigInteger[] integers = Dyadics.Weights(weights, points.Length);
        return new(
            [
                .. from axis in Enumerable.Range(0, 3)
                   let exact = Dyadics.Of(Array.ConvertAll(points, point => point[axis]))
                   select (blend([.. exact.Integers.Select((value, i) => value * integers[i])], integers), exact.Exponent),
            ],
            blend(integers, integers),
            2 * (integers.Max().BitLength() - integers.Min().BitLength() + 1));
    }

    /// <summary>The polynomial whose Bernstein coefficients in u are curves in v, given row after row.</summary>
    public static BivariatePolynomial BlendRows(BigInteger[] coefficients, int degree, Func<int, int> rowLength)
    {
        var rows = new IntegerPolynomial[degree + 1];
        for (int i = 0, start = 0; i <= degree; start += rowLength(i++)) rows[i] = PowerBasis.Of(coefficients.AsSpan(start, rowLength(i)));
        return BivariatePolynomial.FromRows(rowLength(0) - 1, j => PowerBasis.Of(Array.ConvertAll(rows, row => row[j]))).Transposed();
    }

    public ExactPatch Select(Func<BivariatePolynomial, BivariatePolynomial> change) =>
        new(Array.ConvertAll(Coordinates, c => (change(c.Numerator), c.Exponent)), change(Weight), WeightBits);

    public Parametrization ToParametrization() => ExactMaps.Of(["u", "v"], [.. Coordinates, (Weight, 0)]);

    /// <summary>The numerators of the offsets from a point, all in one unit of 2^Exponent.</summary>
    public (BivariatePolynomial[] Numerators, int Exponent) RelativeTo(Vec3 origin)
    {
        var exact = Dyadics.Of([origin.X, origin.Y, origin.Z]);
        int unit = Math.Min(exact.Exponent, Coordinates.Min(c => c.Exponent));
        return (
            [
                .. Coordinates.Select((c, axis) =>
                    (BigInteger.One << c.Exponent - unit) * c.Numerator - (exact.Integers[axis] << exact.Exponent - unit) * Weight),
            ],
            unit);
    }
}
