using System.Numerics;

namespace Implicit.Algebra;

/// <summary>The polynomial vectors of least degree that are orthogonal to given ones: every mu-basis is such a kernel.</summary>
/// <remarks>
/// The columns of a block Toeplitz matrix hold the entries times 1, then times the parameter, and so on. For each entry, the first
/// column that depends on earlier ones gives a generator (Hong, Hough and Kogan, "Algorithm for computing mu-bases of univariate
/// polynomials"). Its coefficients are minors of that matrix, over their common factor.
/// </remarks>
internal static class Syzygies
{
    /// <summary>The mu-basis of a curve, by ascending degree.</summary>
    public static PolynomialVector[] Of(RationalCurve curve, Work work) =>
        Of([new(curve.Coordinates)], curve.Coordinates.Length - 1, curve.Degree, work);

    /// <summary>A minimal basis, by ascending degree.</summary>
    /// <param name="rows">The vectors to be orthogonal to.</param>
    /// <param name="count">The size of the basis: the length of a row, less the rank of the rows.</param>
    /// <param name="degreeSum">A bound on the sum of the degrees in the basis.</param>
    /// <param name="work">The budget.</param>
    public static PolynomialVector[] Of(PolynomialVector[] rows, int count, int degreeSum, Work work)
    {
        int length = rows[0].Length, degree = rows.Max(row => row.Degree);
        SparseVector[] unshifted = [.. Enumerable.Range(0, length).Select(entry => SparseVector.Of(
            from power in Enumerable.Range(0, degree + 1)
            from row in Enumerable.Range(0, rows.Length)
            select (power * rows.Length + row, rows[row][entry][power])))];

        double size = (degreeSum + 1.0) * unshifted.Sum(column => column.Indices.Length);
        work.RequireMemory(20 * size);
        work.Spend(20 * size);
        var matrix = new IntegerMatrix((degree + degreeSum + 1) * rows.Length);
        for (int shift = 0; shift <= degreeSum; shift++)
        {
            foreach (SparseVector column in unshifted) matrix.Add(column.Entries.Select(entry => (entry.Index + shift * rows.Length, entry.Value)));
        }
        return Array.ConvertAll(matrix.Kernel(period: length, count, work), relation => Unpack(relation, length));
    }

    private static PolynomialVector Unpack(SparseVector relation, int length)
    {
        int degree = relation.Indices[^1] / length;
        BigInteger[] dense = relation.ToDense((degree + 1) * length);
        return new([.. Enumerable.Range(0, length).Select(entry => IntegerPolynomial.FromFunction(degree, power => dense[power * length + entry]))]);
    }
}
