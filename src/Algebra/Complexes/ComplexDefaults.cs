namespace Implicit.Algebra;

/// <summary>The choices of polytope and of degree that a user has left open.</summary>
internal static class ComplexDefaults
{
    /// <summary>Among the Newton polygon, the box and the simplex: the fewest extraneous factors, and then the smallest matrix.</summary>
    public static LatticePolytope Polytope(Chart chart, Work work)
    {
        int parameters = chart.Parameters.Length;
        LatticePolytope simplex = LatticePolytope.Simplex(parameters);
        if (parameters == 1) return simplex;

        Monomial[] support = [.. chart.Support];
        List<LatticePolytope> polytopes = [simplex, LatticePolytope.Box([.. chart.Parameters.Select(chart.DegreeIn)]).SmallestHomothety()];
        if (parameters == 2) polytopes.Add(new LatticePolytope([.. support.Select(monomial => monomial.Exponents)]).SmallestHomothety());

        // A polytope that is mostly empty makes large matrices and bad base points, and is not worth examining.
        var candidates = (
            from polytope in polytopes.GroupBy(polytope => polytope.ToString()).Select(alike => alike.First())
            let complex = new KoszulComplex(chart, polytope, polytope.LeastMultipleHolding(support)!.Value)
            select (Complex: complex, Room: polytope.Points(complex.Multiple, interior: false, work).Count)).ToList();
        int least = candidates.Min(candidate => candidate.Room);
        KoszulComplex[] close = [.. candidates.Where(candidate => candidate.Room <= 3 * least).Select(candidate => candidate.Complex)];
        return (close.Length == 1 ? close[0] : close.OrderBy(complex => Cost(complex, work)).First()).Polytope;
    }

    /// <summary>The least degree from which the papers prove the determinant right, for finitely many good base points.</summary>
    /// <remarks>
    /// With k parameters, coordinates of degree d, and α the last multiple without interior points, it is
    /// max((k - 1) d - α, k d + 1 - j). Here j is the first degree in which the canonical module has a form that vanishes on
    /// the base points (Botbol, Dickenstein and Dohm, Theorem 11). Over projective space this is Busé and Chardin's bound.
    /// </remarks>
    public static int Nu(KoszulComplex complex, Work work)
    {
        (Chart chart, LatticePolytope polytope, int d) = (complex.Chart, complex.Polytope, complex.Multiple);
        int k = polytope.Dimension, alpha = 0;
        if (k == 1)
        {
            // A curve needs forms of one degree less than its own, whatever factor its coordinates share.
            int length = polytope.Points(1, interior: false, work).Count - 1;
            return (RationalCurve.Of(chart, work).Degree + length - 2) / length;
        }
        while (polytope.Points(alpha + 1, interior: true, work).Count == 0) alpha++;

        // From this degree on, the multiples of the coordinates are all the forms that vanish on the base points.
        int saturated = (k + 1) * d + 1;
        PrimeField field = chart.GenericField;
        Echelon ideal = complex.Boundary(order: 1, saturated - d, interior: true, _ => true, work).Eliminate(field, work);
        Dictionary<Monomial, int> top = KoszulComplex.Index(polytope.Points(saturated, interior: true, work));
        if (ideal.Rank == top.Count) return Math.Max(0, k * d - alpha);

        // A form vanishes on the base points if it does so times a power of a general linear form. These products are nested.
        List<Monomial> linear = polytope.Points(1, interior: false, work);
        ulong[] general = new SeededRandom(field.Prime).Point(linear.Count);
        List<Dictionary<Monomial, ulong>> powers = [new() { [Monomial.One(k)] = 1 }];
        while (powers.Count < saturated - alpha) powers.Add(Times(powers[^1]));

        int first = alpha + 1;
        for (int rank = ideal.Rank; first <= d + alpha; first++)
        {
            List<Monomial> forms = polytope.Points(first, interior: true, work);
            foreach (Monomial form in forms)
            {
                var product = new ulong[top.Count];
                foreach (KeyValuePair<Monomial, ulong> term in powers[saturated - first]) product[top[form * term.Key]] = term.Value;
                ideal.Add(product);
            }
            if (ideal.Rank - rank < forms.Count) break;
        }
        return Math.Max(0, k * d + 1 - first);

        Dictionary<Monomial, ulong> Times(Dictionary<Monomial, ulong> power)
        {
            work.Spend(Work.TermSteps * power.Count * linear.Count);
            Dictionary<Monomial, ulong> product = [];
            foreach (KeyValuePair<Monomial, ulong> term in power)
            {
                for (int i = 0; i < linear.Count; i++)
                {
                    product.TryGetValue(term.Key * linear[i], out ulong sum);
                    product[term.Key * linear[i]] = field.Add(sum, field.Multiply(term.Value, general[i]));
                }
            }
            return product;
        }
    }

    private static (int Degree, long Entries) Cost(KoszulComplex complex, Work work)
    {
        int nu = Nu(complex, work);
        long rows = complex.Polytope.Points(nu, interior: false, work).Count;
        return (complex.DeterminantDegree(nu, work) ?? int.MaxValue, rows * complex.CycleCount(order: 1, nu, work));
    }
}
