using System.Numerics;
using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>An immutable matrix whose entries are linear forms, with integer coefficients, in the projective coordinates.</summary>
public sealed class LinearMatrix
{
    private readonly string[] variables;
    private readonly SparseVector[] columns;
    private readonly double workLimit;

    /// <summary>Each column holds the coefficient of a variable in a row at row * variables.Length + variable.</summary>
    internal LinearMatrix(int rows, string[] variables, SparseVector[] columns, double workLimit) =>
        (Rows, this.variables, this.columns, this.workLimit) = (rows, variables, columns, workLimit);

    /// <summary>The number of rows.</summary>
    public int Rows { get; }

    /// <summary>The number of columns, which may be zero.</summary>
    public int Columns => columns.Length;

    /// <summary>The projective coordinates, weight last.</summary>
    public IReadOnlyList<string> Variables => Array.AsReadOnly(variables);

    /// <summary>Hadamard's bound on the bits in the determinant's coefficients, and on its Mahler measure.</summary>
    internal double DeterminantBits => columns.Sum(column => Integers.OneNorm(column.Values).Log2());

    /// <summary>An entry: a linear form, or zero.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The entry is outside the matrix.</exception>
    public Polynomial this[int row, int column] =>
        Polynomial.Sum(variables.Select((name, variable) => Coefficient(row, column, variable) * Polynomial.Named(name)));

    /// <summary>The coefficient, in an entry, of one of the <see cref="Variables"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The entry is outside the matrix, or there is no such variable.</exception>
    public BigInteger Coefficient(int row, int column, int variable)
    {
        string? outside = (uint)row >= Rows ? nameof(row)
            : (uint)column >= Columns ? nameof(column)
            : (uint)variable >= variables.Length ? nameof(variable)
            : null;
        return outside is null
            ? columns[column][row * variables.Length + variable]
            : throw new ArgumentOutOfRangeException(
                outside, Invariant($"The matrix is {Rows} x {Columns} in {variables.Length} variables, counted from 0."));
    }

    /// <summary>The exact rank at a point.</summary>
    /// <param name="point">Affine coordinates, or projective ones with the weight last.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">The point has the wrong number of coordinates, or all of them are zero.</exception>
    public int RankAt(IReadOnlyList<Rational> point, CancellationToken cancellation = default)
    {
        BigInteger[] position = ProjectivePoint.From(point, variables.Length - 1);
        var transposed = new List<(int, BigInteger)>[Rows];
        for (int row = 0; row < Rows; row++) transposed[row] = [];
        for (int column = 0; column < Columns; column++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var entry in columns[column].Entries.GroupBy(entry => entry.Index / variables.Length))
                transposed[entry.Key].Add(
                    (column, entry.Aggregate(BigInteger.Zero, (sum, part) => sum + part.Value * position[part.Index % variables.Length])));
        }

        // A representation is wide, so the relations among its rows are the fewer.
        var matrix = new IntegerMatrix(Columns);
        foreach (List<(int, BigInteger)> row in transposed) matrix.Add(row);
        return Rows - matrix.Kernel(new Work(workLimit, parallel: true, cancellation: cancellation)).Length;
    }

    /// <summary>The determinant of a square matrix, as it is: not normalized. It is 1 if there are no rows.</summary>
    /// <exception cref="InvalidOperationException">The matrix is not square.</exception>
    /// <exception cref="WorkLimitException">The work would pass the limit of the map that the matrix came from.</exception>
    public Polynomial Determinant(CancellationToken cancellation = default) => Rows == Columns
        ? Determinant(new Work(workLimit, parallel: true, cancellation: cancellation))
        : throw new InvalidOperationException(
            Invariant($"A {Rows} x {Columns} matrix has no determinant. Take one of the complex's Minors."));

    /// <summary>Prints a row a line, as in <c>[x, -y]</c>.</summary>
    public override string ToString() => string.Join("\n", Enumerable.Range(0, Rows).Select(row =>
        $"[{string.Join(", ", Enumerable.Range(0, Columns).Select(column => this[row, column]))}]"));

    internal Polynomial Determinant(Work work)
    {
        string[] affine = [.. variables.Take(variables.Length - 1)];
        double steps = Integers.Binomial(Rows + affine.Length, affine.Length) * Rows * (300 + Rows * (Rows / 3.0 + 20));
        work.Require(steps * (DeterminantBits / PrimeField.Bits + 1));

        MonomialGrid grid = MonomialGrid.Simplex(affine.Length, Rows, work);
        BigInteger[] coefficients = Lifting.ByBound(grid.Count, DeterminantBits + 1, steps, field =>
        {
            Func<ulong[], ulong[][]> columnsAt = Reduce(field);
            return DensePolynomial.Interpolate(field, grid, At)!.Coefficients;

            ulong? At(ulong[] point) => Echelon.Determinant(field, columnsAt([.. point, 1]), work);
        }, work);
        return DensePolynomial.ToPolynomial(grid, affine, coefficients).Homogenize(variables[^1], Rows);
    }

    /// <summary>The function that gives the columns at a projective point, modulo a prime.</summary>
    internal Func<ulong[], ulong[][]> Reduce(PrimeField field)
    {
        ulong[][] residues = Array.ConvertAll(columns, column => field.Reduce(column.Values));
        return point => [.. columns.Select((column, c) =>
        {
            var values = new ulong[Rows];
            for (int i = 0; i < column.Indices.Length; i++)
            {
                int row = Math.DivRem(column.Indices[i], variables.Length, out int variable);
                values[row] = field.Add(values[row], field.Multiply(residues[c][i], point[variable]));
            }
            return values;
        })];
    }

    /// <summary>The submatrix on some rows and columns, both ascending.</summary>
    internal LinearMatrix Take(int[] rows, IEnumerable<int> kept) => new(rows.Length, variables, [.. kept.Select(column => SparseVector.Of(
        from entry in columns[column].Entries
        let row = Array.BinarySearch(rows, entry.Index / variables.Length)
        where row >= 0
        select (row * variables.Length + entry.Index % variables.Length, entry.Value)))], workLimit);
}
