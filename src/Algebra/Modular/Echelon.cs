namespace Implicit.Algebra;

/// <summary>Gaussian elimination modulo a prime, one vector at a time: the source of every rank, kernel and determinant.</summary>
/// <remarks>A pivot is a vector's first entry that is not zero, and only the stretch up to its last is kept, so bands stay bands.</remarks>
internal sealed class Echelon(PrimeField field, int length, Work work)
{
    private readonly Row?[] rowAt = new Row?[length];
    private readonly List<Row> rows = [];
    private readonly ulong[] multipliers = new ulong[length];
    private double bytes;

    public int Rank => rows.Count;

    public static ulong Determinant(PrimeField field, IReadOnlyCollection<ulong[]> vectors, Work work)
    {
        var echelon = new Echelon(field, vectors.Count, work);
        if (!vectors.All(echelon.Add)) return 0;

        ulong determinant = 1;
        for (int i = 0; i < echelon.Rank; i++)
        {
            determinant = field.Multiply(determinant, echelon.rows[i].Entries[0]);
            for (int earlier = 0; earlier < i; earlier++)
                if (echelon.rows[earlier].Pivot > echelon.rows[i].Pivot) determinant = field.Negate(determinant);
        }
        return determinant;
    }

    /// <summary>Whether some vector has its pivot here. The span takes any values at those positions.</summary>
    public bool IsPivot(int position) => rowAt[position] is not null;

    /// <summary>Keeps a vector, and says so, if it is independent of those kept before. Destroys the vector.</summary>
    public bool Add(ulong[] vector)
    {
        Array.Clear(multipliers, 0, Rank);
        long steps = 300 + 2 * length;
        for (int position = 0; position < length; position++)
        {
            if (vector[position] == 0) continue;
            if (rowAt[position] is not { } row)
            {
                Keep(vector, position);
                work.Spend(steps);
                return true;
            }
            multipliers[row.Index] = field.Multiply(vector[position], row.InversePivot);
            field.AddMultiple(vector.AsSpan(position), row.Entries, field.Negate(multipliers[row.Index]));
            steps += 10 + row.Entries.Length;
        }
        work.Spend(steps);
        return false;
    }

    /// <summary>After <see cref="Add"/> declined a vector: the combination of the kept vectors, then of it, that is zero.</summary>
    public ulong[] Relation()
    {
        var relation = new ulong[Rank + 1];
        long steps = 0;
        for (int i = Rank - 1; i >= 0; i--)
        {
            relation[i] = field.Negate(multipliers[i]);
            field.AddMultiple(multipliers.AsSpan(rows[i].FirstMultiplier), rows[i].Multipliers, relation[i]);
            steps += 10 + rows[i].Multipliers.Length;
        }
        work.Spend(steps);
        relation[Rank] = 1;
        return relation;
    }

    private void Keep(ulong[] vector, int pivot)
    {
        int first = 0;
        while (first < Rank && multipliers[first] == 0) first++;
        ulong[] entries = vector.AsSpan(pivot, ModularPolynomials.Degree(vector) + 1 - pivot).ToArray();
        var row = new Row(Rank, pivot, entries, field.Inverse(entries[0]), first, multipliers.AsSpan(first, Rank - first).ToArray());
        work.RequireMemory(bytes += 8 * (entries.Length + row.Multipliers.Length));
        rows.Add(rowAt[pivot] = row);
    }

    // The entries are a kept vector less the multipliers times the entries of earlier rows.
    private sealed record Row(int Index, int Pivot, ulong[] Entries, ulong InversePivot, int FirstMultiplier, ulong[] Multipliers);
}
