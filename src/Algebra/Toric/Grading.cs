using System.Numerics;

namespace Implicit.Algebra;

/// <summary>The finest grading of the parameters' monomials for which every coordinate of a map is homogeneous.</summary>
/// <remarks>
/// The monomials of degree zero are a lattice, spanned by the quotients of terms of one coordinate. A basis of it gives the
/// <see cref="Parameters"/>. Each coordinate is a monomial times a polynomial in those, its <em>cofactor</em>.
/// </remarks>
internal sealed class Grading
{
    private Grading(string[] parameters, Polynomial[] cofactors, Invariant[] invariants, BigInteger index, BigInteger sheets) =>
        (Parameters, Cofactors, Invariants, Index, Sheets) = (parameters, cofactors, invariants, index, sheets);

    public string[] Parameters { get; }

    /// <summary>One for each projective coordinate. No parameter divides one.</summary>
    public Polynomial[] Cofactors { get; }

    /// <summary>A basis of the monomials of degree zero in the affine coordinates: one more than there are parameters.</summary>
    public Invariant[] Invariants { get; }

    /// <summary>How many different degrees there are; 0 for infinitely many.</summary>
    public BigInteger Index { get; }

    /// <summary>How many values of the map's own parameters agree in all coordinates and in the new parameters.</summary>
    public BigInteger Sheets { get; }

    /// <summary>The grading of a map onto a hypersurface, none of whose coordinates is zero.</summary>
    public static Grading Of(Chart chart, Work work)
    {
        int count = chart.Parameters.Length;
        BigInteger[][] firsts = Array.ConvertAll(chart.Terms, terms => Exponents(terms[0]));
        BigInteger[][] steps =
            [.. chart.Terms.SelectMany((terms, i) => terms.Select(term => Lattice.Less(Exponents(term), 1, firsts[i])))];
        work.Spend(Work.TermSteps * steps.Length * count * count);
        List<BigInteger[]> neutral = Lattice.Triangulate(steps, count).Basis;

        // Each relation among the degrees of the coordinates records its powers of them.
        BigInteger[][] degrees = [.. firsts.Take(chart.Dimension).Select(first => Lattice.Less(first, 1, firsts[^1]))];
        (List<BigInteger[]> span, List<BigInteger[]> relations) = Lattice.Triangulate(
            [.. neutral.Select(row => Marked(row, -1)), .. degrees.Select(Marked)], count);
        BigInteger[][] powers = [.. relations.Select(relation => relation.Skip(count).ToArray())];
        IEnumerable<BigInteger[]> monomials = powers.Select(power =>
            degrees.Select((degree, i) => (degree, i)).Aggregate(new BigInteger[count], (sum, next) => Lattice.Less(sum, -power[next.i], next.degree)));

        // One row for each new parameter, with its exponent in each term and then in each invariant. Short rows are low degrees.
        BigInteger[][] columns = [.. steps.Concat(monomials).Select(vector => Lattice.Coordinates(vector, neutral))];
        BigInteger[][] rows = [.. neutral.Select((_, j) => Array.ConvertAll(columns, column => column[j]))];
        Lattice.Shorten(rows, steps.Length, work);

        string[] parameters = VariableNames.Numbered(rows.Length);
        var cofactors = new Polynomial[chart.Terms.Length];
        var lowest = new BigInteger[cofactors.Length][];
        for (int i = 0, start = 0; i < cofactors.Length; start += chart.Terms[i++].Length)
        {
            BigInteger[] low = lowest[i] = Array.ConvertAll(rows, row => row.Skip(start).Take(chart.Terms[i].Length).Min());
            cofactors[i] = Polynomial.FromTerms(parameters, chart.Terms[i].Select((term, k) =>
                new Term(term.Coefficient, new([.. rows.Select((row, j) => (int)(row[start + k] - low[j]))]))));
        }

        return new(parameters, cofactors, [.. powers.Select(InvariantOf)], rows.Length == count ? Lattice.Index(neutral) : 0, Lattice.Index(span));

        BigInteger[] Marked(BigInteger[] vector, int axis) =>
            [.. vector, .. Enumerable.Range(0, chart.Dimension).Select(i => (BigInteger)(i == axis ? 1 : 0))];

        Invariant InvariantOf(BigInteger[] affine, int k)
        {
            BigInteger[] power = [.. affine, -affine.Aggregate(BigInteger.Add)], monomial = Array.ConvertAll(rows, row => row[steps.Length + k]);
            for (int i = 0; i < power.Length; i++) monomial = Lattice.Less(monomial, -power[i], lowest[i]);
            return new(power, monomial);
        }
    }

    private static BigInteger[] Exponents(Term term) => Array.ConvertAll(term.Monomial.Exponents, exponent => (BigInteger)exponent);

    /// <summary>A product of powers of the projective coordinates. On the map it is those powers of the cofactors, times a monomial.</summary>
    /// <param name="Powers">The exponents of the coordinates, which add up to zero.</param>
    /// <param name="Monomial">The exponents of the new parameters.</param>
    public sealed record Invariant(BigInteger[] Powers, BigInteger[] Monomial);
}
