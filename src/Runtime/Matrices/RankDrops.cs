using System.Numerics;
using Implicit.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Implicit;

/// <summary>Finds where along a curve the rank of a matrix may drop, as the eigenvalues of a block companion matrix.</summary>
/// <remarks>
/// With r = t / (1 - t), the Bernstein form of the matrix is a polynomial in r, led by its value at the curve's end. Where that has
/// full rank, its pseudo-inverse makes the polynomial square and monic, so that neither QZ nor a decision on a rank is needed.
/// Every drop stays an eigenvalue; those that squaring adds fail when they are polished.
/// </remarks>
internal static class RankDrops
{
    /// <summary>How far off the real unit interval an eigenvalue is still tried: a multiple one scatters.</summary>
    private const double Scatter = 0.02;

    /// <summary>Where the curve may be made to end. They lie beyond its own ends, so that no hit is at an infinite r.</summary>
    private static readonly double[] Anchors = [1.0731, -0.0619, 1.1913, -0.2157];

    /// <summary>The parameters to try; null if the rank is not clearly full anywhere.</summary>
    public static List<double>? Along(PlaneMatrix matrix, Lanes[] curve)
    {
        var anchors = Anchors.Select(t =>
        {
            Lanes point = Bernstein.Evaluate(curve, t, out _);
            Svd<double> svd = matrix.At(point).Svd();
            return (T: t, Svd: svd, Clearance: svd.Least() / (matrix.Noise * (Homogeneous.Xyz(point).Length + Math.Abs(point[3]))));
        }).Where(anchor => anchor.Clearance > 8);
        foreach ((double anchor, Svd<double> svd, _) in anchors.OrderByDescending(anchor => anchor.Clearance))
        {
            double start = anchor > 1 ? 0 : 1;
            if (Dense.TryEvd(Companion(matrix, Piece(curve, anchor), svd)) is not { } evd) continue;

            // Two close drops can come out as a complex pair. Starting on either side of them finds both.
            return
            [
                .. from r in evd.EigenValues
                   let t = start + (anchor - start) * r / (Complex.One + r)
                   where Math.Abs(t.Imaginary) < Scatter && t.Real is > -Scatter and < 1 + Scatter
                   select t.Real + t.Imaginary,
            ];
        }
        return null;
    }

    /// <summary>The curve from its farther end to an anchor.</summary>
    private static Lanes[] Piece(Lanes[] curve, double anchor)
    {
        Lanes[] right = [.. curve], left = new Lanes[curve.Length];
        Bernstein.Split(right, anchor, left);
        Array.Reverse(right);
        return anchor > 1 ? left : right;
    }

    private static Matrix<double> Companion(PlaneMatrix matrix, Lanes[] curve, Svd<double> leading)
    {
        int rows = matrix.Rows, degree = curve.Length - 1;
        Matrix<double> inverse = Matrix<double>.Build.Dense(matrix.Columns, rows, (i, k) => leading.VT[k, i] / leading.S[k]);
        Matrix<double> companion = Matrix<double>.Build.Dense(rows * degree, rows * degree, (i, k) => i == k + rows ? 1 : 0);
        for (int k = 0; k < degree; k++)
        {
            Matrix<double> block = leading.U.TransposeThisAndMultiply(matrix.At(curve[k] * -Bernstein.Binomials(degree)[k])) * inverse;
            companion.SetSubMatrix(k * rows, (degree - 1) * rows, block);
        }
        Dense.Balance(companion);
        return companion;
    }
}
