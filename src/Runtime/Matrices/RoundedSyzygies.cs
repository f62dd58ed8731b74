using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using static System.FormattableString;

namespace Implicit;

/// <summary>A vector of polynomials in one parameter: a curve's homogeneous coordinates, or a moving plane.</summary>
internal readonly record struct RoundedVector(PolynomialBasis Basis, double[][] Entries)
{
    public int Degree => Basis.DegreeU;

    /// <summary>Scaled so that its coefficients have a Euclidean norm of one. They must not all be zero.</summary>
    public RoundedVector Normalized()
    {
        double scale = Floats.UnitScale(Entries.Max(entry => Floats.MaxAbs(entry)));
        double norm = Math.Sqrt(Entries.Sum(entry => entry.Sum(c => c * scale * (c * scale))));
        return this with { Entries = [.. Entries.Select(entry => entry.Select(c => c * scale / norm).ToArray())] };
    }

    /// <summary>For each entry, the matrix that multiplies it by a polynomial of some degree.</summary>
    public IEnumerable<Matrix<double>> Times(int degree)
    {
        (PolynomialBasis basis, PolynomialBasis other) = (Basis, Basis.WithDegrees(degree));
        return Entries.Select(entry => basis.Times(entry, other));
    }
}

/// <summary>Finds generators, of the least degrees, of the moving planes that hold one curve or two, to within a tolerance.</summary>
/// <remarks>
/// Generators of degrees m span k - m + 1 dimensions each in degree k, so what a kernel has in excess of that shows new ones. A common
/// factor needs no step of its own: it leaves the planes as they are, and shows in degrees that sum to less than the curves' do.
/// </remarks>
internal sealed class RoundedSyzygies
{
    private readonly RoundedVector[] curves;
    private readonly double tolerance;
    private readonly Dictionary<int, Vector<double>> singularValues = [];

    public RoundedSyzygies(RoundedVector[] curves, double tolerance)
    {
        (this.curves, this.tolerance) = ([.. curves.Select(curve => curve.Normalized())], tolerance);
        int count = Width - curves.Length, total = curves.Sum(curve => curve.Degree);
        for (int known = -1; Generators.Count < count;)
        {
            // The next degree is at most the mean of those that are left, and for generic input it is that.
            int degree = Math.Max(known + 1, (total - Generators.Sum(plane => plane.Degree)) / (count - Generators.Count));
            int excess = Excess(degree);
            for (int low = Math.Max(known + 1, degree - excess + 1), probe = degree - 1; low < degree; probe = (low + degree) / 2)
            {
                if (Excess(probe) > 0) degree = probe;
                else low = probe + 1;
            }
            excess = Excess(known = degree);
            if (excess < 1 || Generators.Count + excess > count)
            {
                throw new ArgumentException(Invariant($"Within {tolerance} of its size, the input has no one mu-basis: ")
                    + "the tolerance is too large, or the two curves of a ruled surface coincide. Pass a smaller one, or distinct curves.");
            }
            Add(degree, excess);
        }
    }

    /// <summary>By ascending degree, each of norm one.</summary>
    public List<RoundedVector> Generators { get; } = [];

    /// <summary>The greatest norm of a generator's product with the curves, which have norm one.</summary>
    public double Residual { get; private set; }

    /// <summary>Whether a singular value was within a factor of ten of the threshold.</summary>
    public bool IsAmbiguous { get; private set; }

    private int Width => curves[0].Entries.Length;

    private static Matrix<double> Stack(IEnumerable<Matrix<double>> blocks) => blocks.Aggregate((top, bottom) => top.Stack(bottom));

    private Matrix<double> Products(int degree) => Stack(curves.Select(curve => Dense.Beside(curve.Times(degree))));

    private int Spanned(int degree) => Generators.Sum(plane => degree - plane.Degree + 1);

    private int Excess(int degree)
    {
        if (!singularValues.TryGetValue(degree, out Vector<double>? values))
            singularValues[degree] = values = Products(degree).Svd(computeVectors: false).S;

        // An error in the coefficients recurs in each shifted column.
        double threshold = Floats.Max(tolerance, 64 * Floats.Roundoff) * Math.Sqrt(degree + 1);
        IsAmbiguous |= values.Any(value => value > Floats.Max(threshold / 10, 32 * Floats.Roundoff) && value < threshold * 10);
        return Width * (degree + 1) - values.Count(value => value > threshold) - Spanned(degree);
    }

    private void Add(int degree, int count)
    {
        // Where the rows are independent, as for generic input, QR gives the kernel in a third of the time.
        Matrix<double> products = Products(degree);
        int dimension = Spanned(degree) + count;
        Matrix<double> kernel = products.RowCount + dimension == products.ColumnCount
            ? products.Transpose().QR(QRMethod.Full).Q.SubMatrix(0, products.ColumnCount, products.RowCount, dimension)
            : products.Svd().LastRight(dimension);
        if (Generators.Count > 0)
        {
            Matrix<double> multiples = Dense.Beside(Generators.Select(plane => Stack(plane.Times(degree - plane.Degree))));
            kernel *= multiples.TransposeThisAndMultiply(kernel).Svd().LastRight(count);
        }
        Residual = Floats.Max(Residual, (products * kernel).ColumnNorms(2).Maximum());
        foreach (Vector<double> plane in kernel.EnumerateColumns())
        {
            double[][] entries = [.. Enumerable.Range(0, Width).Select(k => plane.SubVector(k * (degree + 1), degree + 1).ToArray())];
            Generators.Add(new(curves[0].Basis.WithDegrees(degree), entries));
        }
    }
}
