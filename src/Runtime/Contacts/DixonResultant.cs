using System.Numerics;
using Implicit.Algebra;

namespace Implicit;

/// <summary>The equation of a patch along one curve, as a polynomial in t, without the work of the whole equation.</summary>
/// <remarks>
/// By Dixon, "The eliminant of three quantics in two independent variables". His matrix is taken as values on a grid, which only
/// multiplies its determinant by a constant. That is zero throughout if the patch has base points.
/// </remarks>
internal static class DixonResultant
{
    /// <summary>Null if it would take more work than is left, or seems to be zero throughout.</summary>
    public static IntegerPolynomial? Along(ExactPatch patch, ExactCoordinate[] curve, Work work)
    {
        int unit = Math.Min(0, Math.Min(patch.Coordinates.Min(c => c.Exponent), curve.Min(c => c.Exponent)));
        BivariatePolynomial[] surface =
            [.. patch.Coordinates.Select(c => (BigInteger.One << c.Exponent - unit) * c.Numerator), patch.Weight];
        IntegerPolynomial[] path = [.. curve.Select(c => c.InUnit(unit)), curve[0].Denominator];
        int m = surface.Max(p => p.DegreeU), n = surface.Max(p => p.DegreeV), size = 2 * m * n, nodes = size * path.Max(p => p.Degree) + 1;
        double stepsPerPrime = nodes * Math.Pow(size, 3);
        if (size == 0 || stepsPerPrime * size > work.Remaining) return null;

        BigInteger[][][] points =
        [
            .. Enumerable.Range(0, 3 * m).Select(u => Enumerable.Range(0, 3 * n)
                .Select(v => Array.ConvertAll(surface, p => p.Evaluate(u - m, v - n).Numerator)).ToArray()),
        ];
        IntegerPolynomial[][] matrix =
        [
            .. from u in Enumerable.Range(0, m)
               from v in Enumerable.Range(0, 2 * n)
               select (IntegerPolynomial[])
               [
                   .. from s in Enumerable.Range(m, 2 * m)
                      from t in Enumerable.Range(2 * n, n)
                      select Volume(points[u][v], points[s][v], points[s][t], path, (u - s) * (v - t)),
               ],
        ];

        // The product of the sums of the rows bounds each coefficient.
        double bits = matrix.Sum(row => row.Aggregate(BigInteger.One, (sum, entry) => sum + entry.OneNorm).BitLength());
        if (stepsPerPrime * PrimeField.CountFor((long)bits) > work.Remaining) return null;
        if (Determinant(matrix, nodes, PrimeField.At(0), work).All(coefficient => coefficient == 0)) return null;
        return new(Lifting.ByBound(nodes, bits, stepsPerPrime, field => Determinant(matrix, nodes, field, work), work));
    }

    private static ulong[] Determinant(IntegerPolynomial[][] matrix, int nodes, PrimeField field, Work work)
    {
        ulong[][][] residues = Array.ConvertAll(matrix, row => Array.ConvertAll(row, entry => entry.Reduce(field)));
        var values = new ulong[nodes];
        for (ulong t = 0; t < (ulong)nodes; t++)
            values[t] =
                Echelon.Determinant(field, Array.ConvertAll(residues, row => Array.ConvertAll(row, p => field.Evaluate(p, t))), work);
        return field.Interpolate(values);
    }

    /// <summary>The determinant of three points and the curve's, over a known divisor.</summary>
    private static IntegerPolynomial Volume(BigInteger[] a, BigInteger[] b, BigInteger[] c, IntegerPolynomial[] path, int divisor)
    {
        IntegerPolynomial sum = IntegerPolynomial.Zero;
        for (int axis = 0; axis < 4; axis++)
        {
            int i = (axis + 1) % 4, j = (axis + 2) % 4, k = (axis + 3) % 4;
            BigInteger minor = a[i] * (b[j] * c[k] - b[k] * c[j]) - a[j] * (b[i] * c[k] - b[k] * c[i]) + a[k] * (b[i] * c[j] - b[j] * c[i]);
            sum += minor / (axis % 2 == 0 ? divisor : -divisor) * path[axis];
        }
        return sum;
    }
}
