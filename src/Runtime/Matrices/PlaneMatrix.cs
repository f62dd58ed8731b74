using System.Numerics;
using Implicit.Algebra;
using Implicit.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Implicit;

/// <summary>The matrix x X + y Y + z Z + w W in doubles, no taller than wide. Each column is a moving plane.</summary>
internal sealed class PlaneMatrix
{
    /// <summary>A singular value of the syzygies' matrix below this share of the greatest counts as zero.</summary>
    private const double Cut = 1e-13;

    /// <summary>One that lies within this factor of the cut could be on either side of it by rounding.</summary>
    private const double Doubt = 20;

    private const int MaxProjections = 12;

    private readonly Matrix<double>[] blocks;

    private PlaneMatrix(Matrix<double>[] blocks, double gain, double noise) => (this.blocks, Gain, Noise) = (blocks, gain, noise);

    public int Rows => blocks[0].RowCount;

    public int Columns => blocks[0].ColumnCount;

    /// <summary>Bounds the change of a singular value for each unit that the point moves.</summary>
    public double Gain { get; }

    /// <summary>Bounds the least singular value at a point of the shape, for each unit of the point's homogeneous length.</summary>
    public double Noise { get; }

    public bool IsAmbiguous { get; private init; }

    /// <summary>
    /// An orthonormal basis of the moving planes that follow a map, with coefficients in the basis <paramref
    /// name="rows"/>.
    /// </summary>
    public static PlaneMatrix Of(RationalMap map, PolynomialBasis rows)
    {
        Svd<double> svd =
            Dense.Beside(Enumerable.Range(0, 4).Select(k => map.Basis.Times([.. map.Coefficients.Select(c => c[k])], rows))).Svd();
        double cut = Cut * svd.S[0];
        int rank = svd.S.Count(value => value > cut);
        Matrix<double> planes = svd.LastRight(4 * rows.Count - rank);
        double residual = Floats.Max(rank < svd.S.Count ? svd.S[rank] : 0, 8 * Floats.Roundoff * svd.S[0]);
        double lightest = map.Coefficients.Min(c => c[3]);
        return new([.. Enumerable.Range(0, 4).Select(k => planes.SubMatrix(k * rows.Count, rows.Count, 0, planes.ColumnCount))],
            gain: 1, noise: residual * Math.Sqrt(rows.Count) / lightest)
        {
            IsAmbiguous = svd.S.Any(value => value > cut / Doubt && value < cut * Doubt),
        };
    }

    /// <summary>An exact matrix, with each column divided by its greatest coefficient.</summary>
    public static PlaneMatrix Of(LinearMatrix exact)
    {
        Matrix<double>[] blocks = [.. Enumerable.Range(0, 4).Select(_ => Matrix<double>.Build.Dense(exact.Rows, exact.Columns))];
        for (int column = 0; column < exact.Columns; column++)
        {
            BigInteger[] entries = [.. Enumerable.Range(0, 4 * exact.Rows).Select(k => exact.Coefficient(k / 4, column, k % 4))];
            BigInteger greatest = entries.Max(BigInteger.Abs);
            for (int k = 0; k < entries.Length; k++)
                if (!entries[k].IsZero) blocks[k % 4].At(k / 4, column, new Rational(entries[k], greatest).ToDouble());
        }
        double norm = Math.Sqrt(blocks.Sum(block => Math.Pow(block.FrobeniusNorm(), 2)));
        return new(blocks, norm, 8 * Floats.Roundoff * norm);
    }

    public Matrix<double> At(Vec3 point) => At(Homogeneous.Of(point, 1));

    public Matrix<double> At(Lanes point) => blocks[0] * point[0] + blocks[1] * point[1] + blocks[2] * point[2] + blocks[3] * point[3];

    /// <summary>The most that the least singular value can be within a distance of the shape.</summary>
    public double Threshold(Vec3 point, double distance) => Gain * distance + Noise * (1 + point.Length);

    /// <summary>
    /// Whether Newton's method finds the rank to drop within a distance of a point, with room for all that noise can
    /// hide.
    /// </summary>
    /// <param name="start">The point.</param>
    /// <param name="distance">The distance.</param>
    /// <param name="codimension">One for a surface and two for a curve.</param>
    public bool DropsNear(Vec3 start, double distance, int codimension)
    {
        Vec3 point = start;
        for (int i = 0; i < MaxProjections; i++)
        {
            // To first order, a move changes only how the last left vector meets the last right vectors.
            Svd<double> svd = At(point).Svd();
            Matrix<double> left = svd.LastLeft(1), right = svd.LastRight(Columns - Rows + 1);
            Svd<double> slopes =
                Dense.Beside(blocks.Take(3).Select(block => right.TransposeThisAndMultiply(block.TransposeThisAndMultiply(left)))).Svd();

            Vec3 back = start - point, move = default;
            double blur = 0, noise = Threshold(point, 0);
            for (int k = 0; k < Math.Min(codimension, slopes.S.Count); k++)
            {
                var normal = new Vec3(slopes.VT[k, 0], slopes.VT[k, 1], slopes.VT[k, 2]);
                move -= normal * (svd.Least() * slopes.U[0, k] / slopes.S[k]);
                back -= normal * Vec3.Dot(back, normal);
                blur = noise / slopes.S[k];
            }
            if (svd.Least() <= noise && (point - start).Length + blur <= distance) return true;

            // While it is far from settled, the point also slides along the shape, to the foot of the start.
            point += move + (back.Length > 1e-3 * distance ? back : default);
            if (!(point.MaxNorm < 1e100)) break;
        }
        return false;
    }
}
