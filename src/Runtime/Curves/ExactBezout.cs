using System.Numerics;

namespace Implicit;

/// <summary>The exact value of the determinant that a generated curve evaluates in doubles.</summary>
internal static class ExactBezout
{
    /// <summary>The determinant of the Bezout matrix at a point, in the scale of the curve's frame: Integer 2^Exponent.</summary>
    public static (BigInteger Integer, int Exponent) Determinant(in Polygon curve, Vec2 p)
    {
        int n = curve.Degree;
        Vec2[] points = [.. curve.Points, p];
        Dyadics xs = Dyadics.Of([.. points.Select(point => point.X)]), ys = Dyadics.Of([.. points.Select(point => point.Y)]);
        Dyadics weights = curve.IsRational ? Dyadics.Of(curve.Weights) : new(Dyadics.Weights(default, n + 1), 0);
        BigInteger[] x = Offsets(xs), y = Offsets(ys);

        var matrix = new BigInteger[n, n];
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
            {
                BigInteger carried = i > 0 && j + 1 < n ? matrix[i - 1, j + 1] : 0;
                matrix[i, j] = j < i ? matrix[j, i] : carried + x[i] * y[j + 1] - x[j + 1] * y[i];
            }
        }
        int weightExponent = curve.IsRational ? weights.Exponent + Dyadics.Of([curve.Frame.WeightScale]).Exponent : 0;
        return (Bareiss(matrix, n), n * (xs.Exponent + ys.Exponent + 2 * (Dyadics.Of([curve.Frame.Scale]).Exponent + weightExponent)));

        BigInteger[] Offsets(Dyadics axis) =>
        [
            .. Bernstein.Binomials(n)
                .Select((binomial, i) => (axis.Integers[i] - axis.Integers[n + 1]) * weights.Integers[i] * (long)binomial),
        ];
    }

    /// <summary>Elimination in which every division is exact.</summary>
    private static BigInteger Bareiss(BigInteger[,] matrix, int n)
    {
        BigInteger previous = 1;
        for (int k = 0; k < n; previous = matrix[k, k], k++)
        {
            for (int i = k + 1; i < n && matrix[k, k].IsZero; i++)
                for (int j = k; j < n; j++) matrix[k, j] += matrix[i, j];
            if (matrix[k, k].IsZero) return 0;
            for (int i = k + 1; i < n; i++)
                for (int j = k + 1; j < n; j++) matrix[i, j] = (matrix[i, j] * matrix[k, k] - matrix[i, k] * matrix[k, j]) / previous;
        }
        return previous;
    }
}
