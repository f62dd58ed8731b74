using System.Numerics;

namespace Implicit.Algebra;

/// <summary>Bases of the integer combinations of integer vectors.</summary>
/// <remarks>Only a vector's first entries are looked at. The others go along, and so record how each vector was combined.</remarks>
internal static class Lattice
{
    /// <summary>A basis in echelon form, and the combinations that are zero in the entries looked at.</summary>
    public static (List<BigInteger[]> Basis, List<BigInteger[]> Relations) Triangulate(IEnumerable<BigInteger[]> vectors, int width)
    {
        var pivots = new BigInteger[]?[width];
        List<BigInteger[]> relations = [];
        foreach (BigInteger[] vector in vectors)
        {
            BigInteger[]? rest = vector;
            for (int i = 0; i < width && rest is not null; i++)
            {
                // Euclid's algorithm, on this entry.
                while (rest is not null && !rest[i].IsZero)
                {
                    if (pivots[i] is { } pivot) rest = Less(rest, rest[i] / pivot[i], pivot);
                    if (!rest[i].IsZero) (pivots[i], rest) = (rest, pivots[i]);
                }
            }
            if (rest is not null) relations.Add(rest);
        }
        return ([.. pivots.OfType<BigInteger[]>()], relations);
    }

    /// <summary>The coordinates of a vector of the lattice in an echelon basis.</summary>
    public static BigInteger[] Coordinates(BigInteger[] vector, List<BigInteger[]> basis) => [.. basis.Select(row =>
    {
        int pivot = Array.FindIndex(row, entry => !entry.IsZero);
        BigInteger multiple = vector[pivot] / row[pivot];
        vector = Less(vector, multiple, row);
        return multiple;
    })];

    /// <summary>The volume of a cell of a lattice of full rank, from an echelon basis.</summary>
    public static BigInteger Index(List<BigInteger[]> basis) =>
        BigInteger.Abs(basis.Select((row, i) => row[i]).Aggregate(BigInteger.One, BigInteger.Multiply));

    /// <summary>The sum of the absolute values of the entries looked at.</summary>
    public static BigInteger Length(BigInteger[] vector, int width) => Integers.OneNorm(vector.Take(width));

    /// <summary>Takes multiples of one vector from another for as long as that shortens it (Gauss's reduction, pair by pair).</summary>
    public static BigInteger[][] Shorten(IEnumerable<BigInteger[]> vectors, int width, Work work)
    {
        BigInteger[][] basis = [.. vectors];
        for (bool hasChanged = true; hasChanged;)
        {
            hasChanged = false;
            for (int i = 0; i < basis.Length; i++)
            {
                for (int j = 0; j < basis.Length; j++)
                    while (i != j && (TryShorten(ref basis[i], basis[j], 1) || TryShorten(ref basis[i], basis[j], -1))) hasChanged = true;
            }
        }
        return basis;

        // The length is convex in the multiple, so that is doubled until it no longer helps.
        bool TryShorten(ref BigInteger[] vector, BigInteger[] other, int sign)
        {
            for (BigInteger multiple = sign; ; multiple *= 2)
            {
                work.Spend(30.0 * vector.Length);
                BigInteger[] shorter = Less(vector, multiple, other);
                if (Length(shorter, width) >= Length(vector, width)) return multiple != sign;
                vector = shorter;
            }
        }
    }

    public static BigInteger[] Combine(BigInteger[] multiples, BigInteger[][] vectors) =>
        [.. vectors[0].Select((_, i) => Integers.Sum(multiples.Zip(vectors, (multiple, vector) => multiple * vector[i])))];

    public static BigInteger[] Negated(BigInteger[] vector) => Array.ConvertAll(vector, BigInteger.Negate);

    public static BigInteger[] Less(BigInteger[] vector, BigInteger multiple, BigInteger[] other)
    {
        var difference = new BigInteger[vector.Length];
        for (int i = 0; i < difference.Length; i++) difference[i] = vector[i] - multiple * other[i];
        return difference;
    }
}
