namespace Implicit.Algebra;

/// <summary>Decides exactly whether a polynomial vanishes on a map, without multiplying the substitution out.</summary>
/// <remarks>
/// The substitution has known degrees and a known bound on its coefficients. It is zero modulo a prime if it is zero on a
/// grid that interpolates those degrees, and zero outright if it is so modulo primes whose product exceeds the bound.
/// </remarks>
internal sealed class SubstitutionProof
{
    private readonly Chart chart;
    private readonly Term[] terms;
    private readonly int degree;
    private readonly int firstDegree;

    // The monomials in all coordinates but the first, and the one that each term has.
    private readonly MonomialGrid tails;
    private readonly int[] tailOf;

    private SubstitutionProof(Polynomial polynomial, string[] names, Chart chart, Work work)
    {
        (this.chart, terms, degree, firstDegree) = (chart, polynomial.TermsOver(names), polynomial.Degree, polynomial.DegreeIn(names[0]));
        tails = new(degree, [.. names.Skip(1).Select(polynomial.DegreeIn)], work);
        tailOf = Array.ConvertAll(terms, term => tails.IndexOf(new(term.Monomial.Exponents.AsSpan(1).ToArray())));
    }

    /// <summary>Whether a non-zero integer polynomial vanishes when the map's affine coordinates take these names.</summary>
    public static bool Vanishes(Polynomial polynomial, string[] names, Chart chart, Work work) =>
        new SubstitutionProof(polynomial, names, chart, work).Holds(work);

    private bool Holds(Work work)
    {
        double bits = Math.Log(terms.Length, 2) + 1 + Largest(
            part => Integers.OneNorm(part.Terms.Select(term => term.Coefficient.Numerator)).Log2(),
            term => term.Coefficient.Numerator.Log2());
        int total = (int)Largest(part => Math.Max(0, part.Degree), _ => 0);
        int[] caps = Array.ConvertAll(chart.Parameters, name => (int)Largest(part => Math.Max(0, part.DegreeIn(name)), _ => 0));

        int[] lengths = new int[firstDegree + 1];
        for (int t = 0; t < terms.Length; t++) lengths[terms[t].Monomial[0]] = Math.Max(lengths[terms[t].Monomial[0]], tailOf[t] + 1);
        double pointSteps = 50 + 2.0 * tails.Count + 10.0 * lengths.Length + 0.6 * lengths.Sum() + 12.0 * chart.Degree;
        int primes = PrimeField.CountFor((long)bits);
        work.Require(primes * pointSteps * MonomialGrid.Size(total, caps.Select(cap => (double)cap)));

        // A row of the grid runs along the last parameter.
        var rows = new MonomialGrid(total, [.. caps.Take(caps.Length - 1)], work);
        bool fails = false;
        for (int index = 0; index < primes && !fails; index++)
        {
            PrimeField field = PrimeField.At(index);
            ReducedPolynomial[] coordinates = chart.Reduce(field);
            ulong[][] slices = Array.ConvertAll(lengths, length => new ulong[length]);
            for (int t = 0; t < terms.Length; t++) slices[terms[t].Monomial[0]][tailOf[t]] = field.Reduce(terms[t].Coefficient.Numerator);

            ulong[] corner = new SeededRandom(field.Prime).Point(caps.Length - 1);
            work.For(rows.Count, caps[^1] * pointSteps, row =>
            {
                int count = Math.Min(caps[^1], total - rows[row].Degree) + 1;
                work.Spend(count * pointSteps);
                ulong[] node = rows.Node(field, row, corner);
                if (!fails && !VanishesOn(field, Array.ConvertAll(coordinates, part => part.InLastVariable(node)), count, slices))
                    fails = true;
            });
        }
        return !fails;
    }

    // The largest, over the terms made homogeneous, of a measure that adds up over factors.
    private double Largest(Func<Polynomial, double> ofCoordinate, Func<Term, double> ofCoefficient)
    {
        double[] measures = [.. chart.Coordinates.Select(ofCoordinate)];
        double largest = 0;
        foreach (Term term in terms)
        {
            double sum = ofCoefficient(term) + (degree - term.Degree) * measures[^1];
            for (int i = 0; i < measures.Length - 1; i++) sum += term.Monomial[i] * measures[i];
            largest = Math.Max(largest, sum);
        }
        return largest;
    }

    private bool VanishesOn(PrimeField field, ulong[][] curve, int count, ulong[][] slices)
    {
        // Where the weight is zero throughout, only the terms of full degree are left of the homogeneous polynomial.
        bool isAtInfinity = ModularPolynomials.Degree(curve[^1]) < 0;
        if (isAtInfinity)
            slices =
                [.. slices.Select((slice, power) => slice.Select((value, i) => power + tails[i].Degree == degree ? value : 0).ToArray())];

        // Along the row any distinct nodes will do, so the poles are stepped over.
        ulong[] nodes = new ulong[count], scales = new ulong[count];
        for (ulong node = 0, found = 0; found < (ulong)count; node++)
        {
            (nodes[found], scales[found]) = (node, isAtInfinity ? 1 : field.Evaluate(curve[^1], node));
            if (scales[found] != 0) found++;
        }
        field.InvertAll(scales);

        ulong[] point = new ulong[chart.Dimension], monomials = new ulong[tails.Count];
        for (int n = 0; n < count; n++)
        {
            for (int i = 0; i < point.Length; i++) point[i] = field.Multiply(field.Evaluate(curve[i], nodes[n]), scales[n]);
            tails.Evaluate(field, point.AsSpan(1), monomials);
            ulong value = 0;
            for (int power = slices.Length - 1; power >= 0; power--)
                value = field.Add(field.Multiply(value, point[0]), field.Dot(slices[power], monomials));
            if (value != 0) return false;
        }
        return true;
    }
}
