using System.Numerics;

namespace Implicit.Algebra;

/// <summary>The polynomial vectors of least degree that are orthogonal to given ones: every mu-basis is such a kernel.</summary>
/// <remarks>
/// It is the kernel of a block Toeplitz matrix, found modulo primes and lifted. In reduced echelon form it is unique, and its
/// coefficients are minors of that matrix over their common factor, which is as short as they can be expected to be.
/// </remarks>
internal static class Syzygies
{
    /// <summary>The mu-basis of a curve, by ascending degree.</summary>
    public static PolynomialVector[] Of(RationalCurve curve, Work work) => Of([new(curve.Coordinates)], work);

    /// <summary>A minimal basis, by ascending degree, of the vectors that are orthogonal to independent rows.</summary>
    public static PolynomialVector[] Of(PolynomialVector[] rows, Work work)
    {
        int length = rows[0].Length;
        BigInteger[][] columns = [.. Enumerable.Range(0, length).Select(entry => Column(rows, entry))];
        int normBits = Integers.OneNorm(columns.Select(Integers.OneNorm)).BitLength();
        return Lifting.ByProof<ModularImage, PolynomialVector[]>(
            field => OrderBasis.Kernel(field, columns, rows.Length, work), Accept, work);

        // The products vanish modulo the primes, so they vanish if they are too small to be any other multiple.
        // And no basis has lower degrees, since none has modulo a prime.
        PolynomialVector[]? Accept(ModularImage image, BigInteger[][] vectors, int modulusBits) =>
            vectors.All(vector => vector.Max(Integers.BitLength) + normBits <= modulusBits) ? Array.ConvertAll(vectors, Unpack) : null;

        PolynomialVector Unpack(BigInteger[] vector) => new([.. Enumerable.Range(0, length).Select(entry =>
            IntegerPolynomial.FromFunction(vector.Length / length - 1, power => vector[power * length + entry]))]);
    }

    /// <summary>A constant point that lies on all these moving planes, or null.</summary>
    public static BigInteger[]? CommonPoint(PolynomialVector[] planes, Work work)
    {
        BigInteger[][] columns = [.. Enumerable.Range(0, planes[0].Length).Select(entry => Column(planes, entry))];
        return IntegerMatrix.FromColumns(columns[0].Length, columns).Kernel(work) is [SparseVector point, ..]
            ? point.ToDense(columns.Length)
            : null;
    }

    // The coefficients of one entry of every row, ascending.
    private static BigInteger[] Column(PolynomialVector[] rows, int entry)
    {
        var column = new BigInteger[(rows.Max(row => row.Degree) + 1) * rows.Length];
        for (int i = 0; i < column.Length; i++) column[i] = rows[i % rows.Length][entry][i / rows.Length];
        return column;
    }
}
