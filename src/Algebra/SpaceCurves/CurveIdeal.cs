using System.Numerics;

namespace Implicit.Algebra;

/// <summary>
/// Minimal generators of the ideal of a properly parametrized space curve, by linear algebra in one degree after another.
/// </summary>
/// <remarks>
/// No generator has a degree above the sum of the two larger degrees of the mu-basis (Gruson, Lazarsfeld and Peskine, "On a theorem
/// of Castelnuovo, and the equations defining space curves", Proposition 1.2). And once the forms of degree k give every polynomial
/// of degree k d in the parameter, the ideal is (k + 1)-regular, which ends the search much sooner for a smooth curve.
/// </remarks>
internal sealed class CurveIdeal(RationalCurve curve, Work work)
{
    private readonly List<(SparseVector Form, int Degree)> generators = [];

    public Polynomial[] Generators(int degreeBound)
    {
        List<Polynomial> equations = [];
        IntegerPolynomial[] values = [IntegerPolynomial.One];
        for (int degree = 1; degree <= degreeBound; degree++)
        {
            var table = new FormTable(degree, work);
            values = Raise(values, table, degree);
            (SparseVector[] fresh, int rank) = FreshGenerators(table, values, degree);
            if (rank == degree * curve.Degree + 1) degreeBound = Math.Min(degreeBound, degree + 1);

            foreach (SparseVector form in fresh)
            {
                generators.Add((form, degree));
                equations.Add(table.ToPolynomial([form.ToDense(values.Length)], degree, "t"));
            }
        }
        return [.. equations];
    }

    // The monomials of one degree on the curve, from those of the degree before.
    private IntegerPolynomial[] Raise(IntegerPolynomial[] lower, FormTable table, int degree)
    {
        double wordsEach = (degree * curve.Degree + 1.0) * (lower[^1].OneNorm.BitLength() / 32.0 + 12);
        work.RequireMemory(4 * wordsEach * FormTable.Count(degree));
        return [.. Enumerable.Range(0, FormTable.Count(degree)).Select(i =>
        {
            if (i < lower.Length) return lower[i].Times(curve.Coordinates[3], work);
            int axis = Array.FindIndex(table[i].Exponents, exponent => exponent > 0);
            return lower[table.IndexOf(table[i].With(axis, table[i][axis] - 1))].Times(curve.Coordinates[axis], work);
        })];
    }

    // The relations among the monomials that no multiple of an earlier generator leads with, and the rank of all monomials.
    private (SparseVector[] Fresh, int Rank) FreshGenerators(FormTable table, IntegerPolynomial[] values, int degree)
    {
        IntegerMatrix multiples = Multiples(table, degree);
        for (int index = 0; ; index++)
        {
            Echelon echelon = multiples.Eliminate(PrimeField.At(index), work);
            int[] free = [.. Enumerable.Range(0, values.Length).Where(i => !echelon.IsPivot(values.Length - 1 - i))];
            var onCurve = IntegerMatrix.FromColumns(degree * curve.Degree + 1, free.Select(i => values[i].Coefficients.ToArray()));
            SparseVector[] relations = onCurve.Kernel(work);

            // A prime that lowers the rank of the multiples would pass some of them off as new.
            if (relations.Length > 0 && multiples.Columns - multiples.Kernel(work).Length > echelon.Rank) continue;
            return (Array.ConvertAll(relations, relation => relation with { Indices = Array.ConvertAll(relation.Indices, i => free[i]) }),
                free.Length - relations.Length);
        }
    }

    // The rows run from the highest monomial down, so that pivots are leading monomials.
    private IntegerMatrix Multiples(FormTable table, int degree)
    {
        int rows = FormTable.Count(degree);
        var multiples = new IntegerMatrix(rows);
        double size = generators.Sum(generator => (double)generator.Form.Indices.Length * FormTable.Count(degree - generator.Degree));
        work.RequireMemory(20 * size);
        work.Spend(Work.TermSteps * size);
        foreach ((SparseVector form, int lower) in generators)
        {
            for (int i = 0; i < FormTable.Count(degree - lower); i++)
                multiples.Add(form.Entries.Select(entry => (rows - 1 - table.IndexOf(table[entry.Index] * table[i]), entry.Value)));
        }
        return multiples;
    }
}
