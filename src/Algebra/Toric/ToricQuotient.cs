using System.Numerics;

namespace Implicit.Algebra;

/// <summary>A sparse map in monomial coordinates that make it small and dense, and the way back for its equation.</summary>
/// <remarks>
/// <para>All terms of the equation have one degree in the map's <see cref="Grading"/>, so it is a monomial times a polynomial in
/// the invariants. Their degrees in the parameters bound the widths of its Newton polytope. A basis of low degrees therefore
/// fits the polytope into a box that holds few terms besides those that can occur.</para>
/// <para>The invariants map the torus smoothly onto its quotient by a group that keeps the hypersurface. So the quotient's
/// irreducible equation pulls back to the irreducible equation, and its proof is the only one needed.</para>
/// </remarks>
internal sealed class ToricQuotient
{
    // Below these, the change of coordinates costs more than it saves.
    private const int LeastGrid = 16, LeastGain = 4;

    private readonly Chart chart;
    private readonly Grading grading;
    private readonly Work work;
    private readonly List<(Polynomial Factor, int[] Powers)> factors;

    // Each invariant as its degrees, of which there are so many, then its monomial, and then its powers of the coordinates.
    private readonly BigInteger[][] basis;
    private readonly int width;

    private ToricQuotient(Chart chart, Work work)
    {
        (this.chart, this.work, grading) = (chart, work, Grading.Of(chart, work));
        factors = CoprimeFactors.Of(grading.Cofactors, work);
        width = 2 * grading.Parameters.Length + factors.Count;
        basis = [.. grading.Invariants.Select<Grading.Invariant, BigInteger[]>(invariant => [.. Orders(invariant), .. invariant.Powers])];
    }

    private double Volume => basis.Aggregate(1.0, (volume, invariant) => volume * Math.Max(2, (double)Lattice.Length(invariant, width)));

    /// <summary>The equation of a map with the right number of parameters; null if it is not sparse enough to gain.</summary>
    /// <param name="chart">The map.</param>
    /// <param name="implicitize">Finds the equation of the quotient.</param>
    /// <param name="work">The budget.</param>
    public static ImplicitEquation? TryImplicitize(Chart chart, Func<Chart, ImplicitEquation> implicitize, Work work)
    {
        double grid = MonomialGrid.Size(chart.Degree, chart.Parameters.Select(name => (double)chart.DegreeIn(name)));
        if (grid < LeastGrid || chart.Terms.Any(terms => terms.Length == 0 || 2 * terms.Length > grid)) return null;
        if (new Jacobian(chart, work).Rank < chart.Parameters.Length) return null;
        try
        {
            var quotient = new ToricQuotient(chart, work);
            return quotient.TryShrink() ? quotient.Implicitize(implicitize) : null;
        }
        catch (OverflowException)
        {
            throw new WorkLimitException("The degree of the equation, or that of the map, passes two billion. Lower the exponents.");
        }
    }

    // The orders at zero and at infinity of each parameter, then along each factor times its degree: twice the degree in all.
    private IEnumerable<BigInteger> Orders(Grading.Invariant invariant)
    {
        BigInteger[] powers = FactorPowers(invariant.Powers);
        return invariant.Monomial
            .Concat(grading.Parameters.Select((name, j) =>
                factors.Select((factor, f) => powers[f] * factor.Factor.DegreeIn(name)).Aggregate(invariant.Monomial[j], BigInteger.Add)))
            .Concat(factors.Select((factor, f) => powers[f] * grading.Parameters.Sum(factor.Factor.DegreeIn)));
    }

    private BigInteger[] FactorPowers(BigInteger[] ofCoordinates) =>
        [.. factors.Select(factor => ofCoordinates.Zip(factor.Powers, (a, b) => a * b).Aggregate(BigInteger.Add))];

    private bool TryShrink()
    {
        double before = Volume;
        Lattice.Shorten(basis, width, work);

        // Of an invariant and its reciprocal, the one that is more like a polynomial.
        int count = grading.Parameters.Length;
        for (int k = 0; k < basis.Length; k++)
            if (basis[k].Take(2 * count).Aggregate(BigInteger.Zero, BigInteger.Add) < 0) basis[k] = Array.ConvertAll(basis[k], BigInteger.Negate);
        return grading.Index.IsZero || (double)grading.Index * before >= LeastGain * Volume;
    }

    private ImplicitEquation Implicitize(Func<Chart, ImplicitEquation> implicitize)
    {
        string[] names = VariableNames.Affine(basis.Length);
        Polynomial[] coordinates = Coordinates();
        ImplicitEquation below = basis.Length == 1
            ? new(coordinates[1] * Polynomial.Named(names[0]) - coordinates[0], mapDegree: 1, ImplicitizationMethod.Toric)
            : implicitize(new Chart(coordinates, grading.Parameters));

        Term[] terms = below.Polynomial.TermsOver(names);
        work.Spend(Work.TermSteps * terms.Length * basis.Length);
        long[][] powers = Array.ConvertAll(basis, invariant => invariant.Skip(width).Take(chart.Dimension).Select(power => (long)power).ToArray());
        long[][] exponents = Array.ConvertAll(terms, term =>
            powers[0].Select((_, i) => powers.Select((power, k) => checked(power[i] * term.Monomial[k])).Sum()).ToArray());
        long[] lowest = [.. powers[0].Select((_, i) => exponents.Min(exponent => exponent[i]))];
        Polynomial equation = Polynomial.FromTerms(chart.AffineNames, terms.Select((term, t) =>
            new Term(term.Coefficient, new([.. lowest.Select((low, i) => checked((int)(exponents[t][i] - low)))]))));
        return new(equation, (int)(grading.Sheets * below.MapDegree), ImplicitizationMethod.Toric);
    }

    // The invariants over their least common denominator, and then that.
    private Polynomial[] Coordinates()
    {
        Polynomial[] bases = [.. grading.Parameters.Select(Polynomial.Named), .. factors.Select(factor => factor.Factor)];
        BigInteger[][] powers = [.. basis.Select(invariant => invariant.Skip(width).ToArray()), new BigInteger[chart.Dimension + 1]];
        BigInteger[][] exponents = [.. powers.Select<BigInteger[], BigInteger[]>((power, k) =>
            [.. k < basis.Length ? basis[k].Take(grading.Parameters.Length) : new BigInteger[grading.Parameters.Length], .. FactorPowers(power)])];
        BigInteger[] lowest = [.. bases.Select((_, b) => exponents.Min(exponent => exponent[b]))];

        // What the normalized factors leave of each cofactor.
        Rational[] units = [.. grading.Cofactors.Select(cofactor => cofactor.Leading / cofactor.Normalized().Leading)];
        return [.. exponents.Select((exponent, k) => bases.Select((factor, b) => Power(factor, (int)(exponent[b] - lowest[b])))
            .Concat(units.Select((unit, i) => Power(powers[k][i] < 0 ? 1 / unit : unit, (int)BigInteger.Abs(powers[k][i]))))
            .Aggregate((product, next) => product.Times(next, work)))];
    }

    private Polynomial Power(Polynomial factor, int exponent)
    {
        // Every method is at least quadratic in the degree.
        work.Require(Math.Pow((double)factor.Degree * exponent, 2));
        return factor is { Variables: [string name], TermCount: > 1 } && exponent > 2
            ? IntegerPolynomial.From(factor).Pow(exponent, work).ToPolynomial(name)
            : factor.Pow(exponent, work);
    }
}
