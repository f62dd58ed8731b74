using MathNet.Numerics.LinearAlgebra;

namespace Implicit;

/// <summary>
/// A basis of the polynomials in u and v up to some degrees, in rows of constant power of u. A curve's has degree 0
/// in v.
/// </summary>
internal sealed class PolynomialBasis
{
    private readonly int[] rowStarts;

    private PolynomialBasis(int degreeU, int degreeV, bool isTriangle, bool isBernstein)
    {
        (DegreeU, DegreeV, IsTriangle, IsBernstein) = (degreeU, degreeV, isTriangle, isBernstein);
        var exponents = new List<(int, int)>();
        rowStarts = new int[degreeU + 1];
        for (int i = 0; i <= degreeU; i++)
        {
            rowStarts[i] = exponents.Count;
            for (int j = 0; j <= LastInRow(i); j++) exponents.Add((i, j));
        }
        Exponents = [.. exponents];
        Factors =
            [.. Exponents.Select(e => isBernstein ? Bernstein.Binomials(degreeU)[e.I] * Bernstein.Binomials(LastInRow(e.I))[e.J] : 1)];
    }

    public int DegreeU { get; }

    public int DegreeV { get; }

    public bool IsTriangle { get; }

    public bool IsBernstein { get; }

    public int Count => Exponents.Length;

    /// <summary>
    /// The powers of u and v in each element. A Bernstein element makes up its degrees with 1 - u and 1 - v, or 1 - u -
    /// v.
    /// </summary>
    public (int I, int J)[] Exponents { get; }

    /// <summary>The constant factor of each element.</summary>
    public double[] Factors { get; }

    public static PolynomialBasis Powers(int degreeU, int degreeV = 0) => new(degreeU, degreeV, isTriangle: false, isBernstein: false);

    public static PolynomialBasis Tensor(int degreeU, int degreeV = 0) => new(degreeU, degreeV, isTriangle: false, isBernstein: true);

    public static PolynomialBasis Triangle(int degree) => new(degree, degree, isTriangle: true, isBernstein: true);

    /// <summary>The basis of the same kind with other degrees.</summary>
    public PolynomialBasis WithDegrees(int degreeU, int degreeV = 0) => new(degreeU, degreeV, IsTriangle, IsBernstein);

    public int IndexOf(int i, int j) => rowStarts[i] + j;

    /// <summary>
    /// The matrix that takes coefficients in <paramref name="other"/> to those of their product with a polynomial of
    /// this basis.
    /// </summary>
    public Matrix<double> Times(IReadOnlyList<double> polynomial, PolynomialBasis other)
    {
        PolynomialBasis product = WithDegrees(DegreeU + other.DegreeU, DegreeV + other.DegreeV);
        Matrix<double> matrix = Matrix<double>.Build.Dense(product.Count, other.Count);
        for (int column = 0; column < other.Count; column++)
        {
            for (int k = 0; k < Count; k++)
            {
                int row = product.IndexOf(Exponents[k].I + other.Exponents[column].I, Exponents[k].J + other.Exponents[column].J);
                matrix.At(row, column, polynomial[k] * (Factors[k] * other.Factors[column] / product.Factors[row]));
            }
        }
        return matrix;
    }

    /// <summary>The value and both derivatives of an element, as (value, by u, by v).</summary>
    public Vec3 JetAt(int index, double u, double v)
    {
        (int i, int j) = Exponents[index];
        Vec3 jet = Times(Power(u, 1, 0, i), Power(v, 0, 1, j)) * Factors[index];
        if (!IsBernstein) return jet;
        return Times(jet, IsTriangle
            ? Power(1 - u - v, -1, -1, DegreeU - i - j)
            : Times(Power(1 - u, -1, 0, DegreeU - i), Power(1 - v, 0, -1, DegreeV - j)));

        static Vec3 Times(Vec3 a, Vec3 b) => new(a.X * b.X, a.X * b.Y + a.Y * b.X, a.X * b.Z + a.Z * b.X);

        static Vec3 Power(double x, double byU, double byV, int n) =>
            n == 0 ? new(1, 0, 0) : new Vec3(x, n * byU, n * byV) * Floats.Power(x, n - 1);
    }

    private int LastInRow(int i) => IsTriangle ? DegreeU - i : DegreeV;
}
