using System.Numerics;

namespace Implicit.Algebra;

/// <summary>The differentials after the first: the Koszul boundary, with the coordinates' names in place of their polynomials.</summary>
internal static class HigherDifferentials
{
    public static IEnumerable<LinearMatrix> Of(KoszulComplex koszul, int nu, SparseVector[] syzygies, double workLimit, Work work)
    {
        string[] names = koszul.Chart.Names;
        var basis = new CycleBasis(syzygies, [.. syzygies.Select(_ => Rational.One)]);
        for (int order = 2; order <= koszul.Chart.Dimension; order++)
        {
            SparseVector[] cycles = koszul.Cycles(order, nu, work);
            if (cycles.Length == 0) yield break;

            var faces = koszul.Faces(order);
            int sets = koszul.SetCount(order - 1);
            var columns = new SparseVector[cycles.Length];
            var scales = new Rational[cycles.Length];
            for (int c = 0; c < cycles.Length; c++)
            {
                // What a coordinate multiplies is again a cycle.
                (int Index, Rational Value)[] column = [..
                    from entry in cycles[c].Entries
                    from face in faces[entry.Index % faces.Length]
                    group (entry.Index / faces.Length * sets + face.Others, face.Sign * entry.Value) by face.Coordinate into part
                    from coefficient in basis.Express(part, work)
                    select (coefficient.Index * names.Length + part.Key, coefficient.Value)];

                BigInteger[] integers = Rational.ClearDenominators([.. column.Select(entry => entry.Value)]);
                scales[c] = integers[0] / column[0].Value;
                columns[c] = SparseVector.Of(column.Select((entry, i) => (entry.Index, integers[i])));
            }
            yield return new(basis.Count, names, columns, workLimit);
            basis = new(cycles, scales);
        }
    }

    // Multiples of cycles that end at distinct indices. The entries at those indices determine a cycle.
    private sealed class CycleBasis
    {
        private readonly int[] ends;
        private readonly SparseVector[] atEnds;
        private readonly Rational[] scales;

        public CycleBasis(SparseVector[] cycles, Rational[] scales)
        {
            (ends, this.scales) = (Array.ConvertAll(cycles, cycle => cycle.Indices[^1]), scales);
            atEnds = Array.ConvertAll(cycles, cycle => SparseVector.Of(AtEnds(cycle.Entries)));
        }

        public int Count => ends.Length;

        /// <summary>The coefficients of a cycle that are not zero, by back-substitution.</summary>
        public IEnumerable<(int Index, Rational Value)> Express(IEnumerable<(int Index, BigInteger Value)> cycle, Work work)
        {
            var rest = new Rational[Count];
            foreach ((int index, BigInteger value) in AtEnds(cycle)) rest[index] = value;
            for (int index = Count - 1; index >= 0; index--)
            {
                if (rest[index].IsZero) continue;
                (int[] indices, BigInteger[] values) = atEnds[index];
                work.Spend(indices.Length * Math.Pow(30 + values[^1].BitLength() / 8.0, 2));
                Rational factor = rest[index] / values[^1];
                for (int i = 0; i < indices.Length - 1; i++) rest[indices[i]] -= factor * values[i];
                yield return (index, factor / scales[index]);
            }
        }

        private IEnumerable<(int, BigInteger)> AtEnds(IEnumerable<(int Index, BigInteger Value)> entries) =>
            entries.Select(entry => (Index: Array.BinarySearch(ends, entry.Index), entry.Value)).Where(entry => entry.Index >= 0);
    }
}
