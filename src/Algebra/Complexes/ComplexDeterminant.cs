namespace Implicit.Algebra;

/// <summary>The determinant of a complex as an alternating product of minors (Gelfand, Kapranov and Zelevinsky, Appendix A).</summary>
internal static class ComplexDeterminant
{
    /// <summary>Square submatrices that are generically invertible and use every basis vector once; null if there are none.</summary>
    public static LinearMatrix[]? Minors(LinearMatrix[] differentials, Chart chart, Work work)
    {
        PrimeField field = chart.GenericField;
        ulong[] point = new SeededRandom(field.Prime).Point(chart.Names.Length);
        List<LinearMatrix> minors = [];
        int[] rows = [.. Enumerable.Range(0, differentials[0].Rows)];
        foreach (LinearMatrix differential in differentials)
        {
            int[] all = [.. Enumerable.Range(0, differential.Columns)];
            ulong[][] columns = differential.Take(rows, all).Reduce(field)(point);
            var echelon = new Echelon(field, rows.Length, work);
            int[] independent = [.. all.Where(column => echelon.Add(columns[column]))];
            if (independent.Length < rows.Length) return null;

            minors.Add(differential.Take(rows, independent));
            rows = [.. all.Except(independent)];
        }
        return rows.Length == 0 ? [.. minors] : null;
    }

    /// <summary>The alternating product, normalized; null if it is not a polynomial multiple of the equation to the map's degree.</summary>
    /// <remarks>Only the cofactor of that power is interpolated. It has few terms, where the whole product has very many.</remarks>
    public static Polynomial? Of(LinearMatrix[] minors, ImplicitEquation equation, Chart chart, Work work)
    {
        int degree = minors.Select((minor, i) => i % 2 == 0 ? minor.Rows : -minor.Rows).Sum() - equation.MapDegree * equation.Degree;
        if (degree < 0) return null;

        string[] names = chart.AffineNames;
        MonomialGrid grid = MonomialGrid.Simplex(names.Length, degree, work);
        if (Interpolate(chart.GenericField) is null) return null;

        // The cofactor divides the first minor, which bounds its coefficients. Two such vectors cannot agree modulo so large a number.
        double bound = minors[0].DeterminantBits + names.Length * degree + 2;
        Polynomial cofactor = degree == 0
            ? Polynomial.One
            : Lifting.LiftPolynomial(names, Interpolate, (candidate, modulusBits) => modulusBits > bound + candidate.Bits, work);
        Polynomial extraneous = cofactor.Homogenize(VariableNames.Weight, degree);
        return equation.Homogeneous.Pow(equation.MapDegree, work).Times(extraneous, work).Normalized();

        // Null if the quotient is not a polynomial of that degree, which one more point shows.
        DensePolynomial? Interpolate(PrimeField field)
        {
            var power = new ReducedPolynomial(field, equation.Polynomial.TermsOver(names));
            Func<ulong[], ulong[][]>[] matrices = Array.ConvertAll(minors, minor => minor.Reduce(field));
            ulong[] probe = new SeededRandom(~field.Prime).Point(names.Length);
            DensePolynomial? found = DensePolynomial.Interpolate(field, grid, Quotient);
            return found?.Evaluate(field, probe) == Quotient(probe) ? found : null;

            ulong? Quotient(ulong[] point)
            {
                work.Spend(power.Steps);
                ulong[] sides = [1, field.Power(power.Evaluate(point), (ulong)equation.MapDegree)];
                for (int i = 0; i < minors.Length; i++)
                    sides[i % 2] = field.Multiply(sides[i % 2], Echelon.Determinant(field, matrices[i]([.. point, 1]), work));
                return sides[1] == 0 ? null : field.Divide(sides[0], sides[1]);
            }
        }
    }
}
