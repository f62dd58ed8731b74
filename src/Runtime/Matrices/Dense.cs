using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Implicit;

/// <summary>What MathNet leaves to its caller. Its process-wide settings are left alone.</summary>
internal static class Dense
{
    /// <summary>The matrices side by side.</summary>
    public static Matrix<double> Beside(IEnumerable<Matrix<double>> blocks) => blocks.Aggregate((left, right) => left.Append(right));

    /// <summary>The last right singular vectors, as columns.</summary>
    public static Matrix<double> LastRight(this Svd<double> svd, int count) =>
        svd.VT.SubMatrix(svd.VT.RowCount - count, count, 0, svd.VT.ColumnCount).Transpose();

    /// <summary>The last left singular vectors, as columns.</summary>
    public static Matrix<double> LastLeft(this Svd<double> svd, int count) =>
        svd.U.SubMatrix(0, svd.U.RowCount, svd.U.ColumnCount - count, count);

    public static double Least(this Svd<double> svd) => svd.S[svd.S.Count - 1];

    /// <summary>The real decomposition, which gives up where the complex one can hang; null if it did.</summary>
    public static Evd<double>? TryEvd(Matrix<double> matrix)
    {
        try
        {
            return matrix.ForAll(Floats.IsFinite) ? matrix.Evd(Symmetricity.Asymmetric) : null;
        }
        catch (NonConvergenceException)
        {
            return null;
        }
    }

    /// <summary>Evens out the norms of each row and its column by powers of two, which keeps the eigenvalues and sharpens them.</summary>
    public static void Balance(Matrix<double> matrix)
    {
        const int MaxSweeps = 20;
        bool hasChanged = true;
        for (int sweep = 0; hasChanged && sweep < MaxSweeps; sweep++)
        {
            hasChanged = false;
            for (int i = 0; i < matrix.RowCount; i++)
            {
                double row = 0, column = 0;
                for (int k = 0; k < matrix.RowCount; k++)
                    if (k != i) (row, column) = (row + Math.Abs(matrix.At(i, k)), column + Math.Abs(matrix.At(k, i)));
                double factor = Floats.UnitScale(Math.Sqrt(0.5 * column / row));
                if (row == 0 || column == 0 || !(column * factor + row / factor < 0.9 * (column + row))) continue;
                for (int k = 0; k < matrix.RowCount; k++)
                {
                    matrix.At(i, k, matrix.At(i, k) / factor);
                    matrix.At(k, i, matrix.At(k, i) * factor);
                }
                hasChanged = true;
            }
        }
    }
}
