using System.Numerics;

namespace Implicit.Algebra;

/// <summary>A sparse matrix of integers, filled one column at a time, and its exact kernel.</summary>
internal sealed class IntegerMatrix(int rows)
{
    private readonly List<SparseVector> columns = [];

    public int Columns => columns.Count;

    public static IntegerMatrix FromColumns(int rows, IEnumerable<IEnumerable<BigInteger>> columns)
    {
        var matrix = new IntegerMatrix(rows);
        foreach (IEnumerable<BigInteger> column in columns) matrix.Add(column.Select((value, row) => (row, value)));
        return matrix;
    }

    /// <summary>Appends a column, given by entries in distinct rows.</summary>
    public void Add(IEnumerable<(int Row, BigInteger Value)> entries) => columns.Add(SparseVector.Of(entries));

    /// <summary>The columns in echelon form modulo a prime, where the rank may be too low but never too high.</summary>
    public Echelon Eliminate(PrimeField field, Work work)
    {
        var echelon = new Echelon(field, rows, work);
        for (int column = 0; column < Columns; column++) echelon.Add(Reduce(field, column));
        return echelon;
    }

    /// <summary>Whether the columns are independent modulo a prime, which proves that they are.</summary>
    public bool IsIndependent(PrimeField field, Work work) =>
        Columns <= rows && Enumerable.Range(0, Columns).Select(column => Reduce(field, column)).All(new Echelon(field, rows, work).Add);

    /// <summary>A basis of the kernel: for each column that depends on earlier ones, that relation, in coprime integers.</summary>
    /// <remarks>A vector's last entry is positive, and every other vector is zero there.</remarks>
    public SparseVector[] Kernel(Work work)
    {
        int normBits =
            columns.SelectMany(column => column.Values).Select(Integers.BitLength).DefaultIfEmpty().Max() + Integers.BitLength(Columns);
        return Lifting.ByProof<KernelImage, SparseVector[]>(field => Relations(field, work), Accept, work);

        // The products vanish modulo the primes, so they vanish if they are too small to be any other multiple.
        // And there is no further relation, since there is none modulo a prime.
        SparseVector[]? Accept(KernelImage image, BigInteger[][] relations, int modulusBits)
        {
            BigInteger limit = modulusBits > normBits ? BigInteger.One << (modulusBits - normBits) : BigInteger.Zero;
            if (!relations.All(relation => Array.TrueForAll(relation, value => BigInteger.Abs(value) < limit))) return null;

            return [.. relations.Select((relation, r) =>
                SparseVector.Of(relation.Select((value, i) => (i < relation.Length - 1 ? image.Independent[i] : image.Shape[r], value))))];
        }
    }

    private KernelImage Relations(PrimeField field, Work work)
    {
        var echelon = new Echelon(field, rows, work);
        List<int> independent = [], dependent = [];
        List<ulong[]> relations = [];
        for (int column = 0; column < Columns; column++)
        {
            if (echelon.Add(Reduce(field, column)))
            {
                independent.Add(column);
                continue;
            }
            dependent.Add(column);
            relations.Add(echelon.Relation());
            work.RequireMemory(24.0 * relations.Count * echelon.Rank);
        }
        return new(independent, [.. dependent], [.. relations]);
    }

    private ulong[] Reduce(PrimeField field, int column)
    {
        var vector = new ulong[rows];
        (int[] indices, BigInteger[] values) = columns[column];
        for (int i = 0; i < indices.Length; i++) vector[indices[i]] = field.Reduce(values[i]);
        return vector;
    }

    // The shape is the list of dependent columns.
    private sealed record KernelImage(List<int> Independent, int[] Shape, ulong[][] Vectors) : ModularImage(Shape, Vectors);
}
