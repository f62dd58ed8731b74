using System.Numerics;

namespace Implicit.Algebra;

/// <summary>The finest grading of the parameters' monomials in which every coordinate of a map is homogeneous.</summary>
/// <remarks>
/// The monomials of degree zero are a lattice, spanned by the quotients of terms of one coordinate. A basis of it gives the new
/// <see cref="Parameters"/>. Each coordinate is a monomial times a polynomial in those, its cofactor.
/// </remarks>
internal sealed class Grading
{
    /// <summary>The grading of a map onto a hypersurface, none of whose coordinates is zero.</summary>
    public Grading(Chart chart, Work work)
    {
        int count = chart.Parameters.Length;
        BigInteger[][] firsts = Array.ConvertAll(chart.Terms, terms => Exponents(terms[0]));
        BigInteger[][] quotients =
            [.. chart.Terms.SelectMany((terms, i) => terms.Select(term => Lattice.Less(Exponents(term), 1, firsts[i])))];
        work.Spend(Work.TermSteps * quotients.Length * count * count);
        List<BigInteger[]> neutral = Lattice.Triangulate(quotients, count).Basis;
        Index = neutral.Count == count ? Lattice.Index(neutral) : 0;
        (BigInteger[][] powers, Sheets) = Relations(firsts, neutral);

        // One row for each new parameter, with its exponent in each term and then in each invariant. Short rows are low degrees.
        BigInteger[][] columns =
            [.. quotients.Concat(powers.Select(power => Lattice.Combine(power, firsts))).Select(one => Lattice.Coordinates(one, neutral))];
        BigInteger[][] rows =
            Lattice.Shorten(neutral.Select((_, j) => Array.ConvertAll(columns, column => column[j])), quotients.Length, work);

        Parameters = VariableNames.Numbered(rows.Length);
        Cofactors = new Polynomial[firsts.Length];
        var lowest = new BigInteger[firsts.Length][];
        for (int i = 0, start = 0; i < firsts.Length; start += chart.Terms[i++].Length)
        {
            lowest[i] = Array.ConvertAll(rows, row => row.Skip(start).Take(chart.Terms[i].Length).Min());
            Cofactors[i] = Polynomial.FromTerms(Parameters, chart.Terms[i].Select((term, k) =>
                new Term(term.Coefficient, new([.. rows.Select((row, j) => (int)(row[start + k] - lowest[i][j]))]))));
        }
        Invariants = [.. powers.Select((power, k) =>
            new Invariant(power, [.. rows.Zip(Lattice.Combine(power, lowest), (row, shift) => row[quotients.Length + k] + shift)]))];
    }

    public string[] Parameters { get; }

    /// <summary>One for each projective coordinate. No parameter divides one.</summary>
    public Polynomial[] Cofactors { get; }

    /// <summary>A basis of the monomials of degree zero in the affine coordinates: one more than there are parameters.</summary>
    public Invariant[] Invariants { get; }

    /// <summary>How many different degrees there are; 0 for infinitely many.</summary>
    public BigInteger Index { get; }

    /// <summary>How many values of the map's own parameters agree in all coordinates and in the new parameters.</summary>
    public BigInteger Sheets { get; }

    private static BigInteger[] Exponents(Term term) => Array.ConvertAll(term.Monomial.Exponents, exponent => (BigInteger)exponent);

    // The powers of the coordinates in each invariant, and the index of the degrees that the coordinates span.
    private static (BigInteger[][] Powers, BigInteger Index) Relations(BigInteger[][] monomials, List<BigInteger[]> neutral)
    {
        int count = monomials[0].Length;
        BigInteger[] weight = Marked(monomials[^1], monomials.Length - 1);

        // Backwards, so that each invariant is a power of one coordinate times later ones, such as x/a for a constant a.
        IEnumerable<BigInteger[]> affine = monomials.Select(Marked).Reverse().Skip(1).Select(vector => Lattice.Less(vector, 1, weight));
        (List<BigInteger[]> span, List<BigInteger[]> relations) =
            Lattice.Triangulate(neutral.Select(vector => Marked(vector, -1)).Concat(affine), count);
        IEnumerable<BigInteger[]> powers = relations.Select(relation => relation.Skip(count).ToArray()).Reverse();
        return ([.. powers.Select(power => power.First(each => !each.IsZero) < 0 ? Lattice.Negated(power) : power)], Lattice.Index(span));

        BigInteger[] Marked(BigInteger[] vector, int coordinate) => [.. vector, .. monomials.Select((_, i) => i == coordinate ? 1 : 0)];
    }

    /// <summary>A product of powers of the projective coordinates. On the map, it is a monomial times those of the cofactors.</summary>
    /// <param name="Powers">The exponents of the coordinates, which add up to zero.</param>
    /// <param name="Monomial">The exponents of the new parameters.</param>
    public sealed record Invariant(BigInteger[] Powers, BigInteger[] Monomial);
}
