using System.Numerics;

namespace Implicit.Algebra;

/// <summary>The entries of an integer vector that are not zero, by ascending index.</summary>
internal readonly record struct SparseVector(int[] Indices, BigInteger[] Values)
{
    public IEnumerable<(int Index, BigInteger Value)> Entries => Indices.Zip(Values, (index, value) => (index, value));

    public BigInteger this[int index] => Array.BinarySearch(Indices, index) is >= 0 and var place ? Values[place] : BigInteger.Zero;

    /// <summary>Collects entries with distinct indices, in any order.</summary>
    public static SparseVector Of(IEnumerable<(int Index, BigInteger Value)> entries)
    {
        (int Index, BigInteger Value)[] present = [.. entries.Where(entry => !entry.Value.IsZero)];
        var vector = new SparseVector(Array.ConvertAll(present, entry => entry.Index), Array.ConvertAll(present, entry => entry.Value));
        Array.Sort(vector.Indices, vector.Values);
        return vector;
    }

    public BigInteger[] ToDense(int length)
    {
        var dense = new BigInteger[length];
        for (int i = 0; i < Indices.Length; i++) dense[Indices[i]] = Values[i];
        return dense;
    }
}
