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
    // If the box shrinks less, the change of coordinates costs more than it saves.
    private const int LeastGain = 4;

    private readonly Grading grading;
    private readonly List<(Polynomial Factor, int[] Powers)> factors;
    private readonly Work work;

    // Each invariant as its orders, and then its powers of the projective coordinates.
    private readonly BigInteger[][] basis;

    private ToricQuotient(Grading grading, List<(Polynomial, int[])> factors, BigInteger[][]? basis, Work work)
    {
        (this.grading, this.factors, this.work) = (grading, factors, work);
        this.basis = basis ?? Array.ConvertAll(grading.Invariants, WithOrders);
    }

    /// <summary>The map by the invariants, in the grading's parameters.</summary>
    public Chart Chart => field ??= new(Coordinates(), grading.Parameters);

    public int Dimension => basis.Length;

    private int Orders => 2 * grading.Parameters.Length + factors.Count;

    private double Volume => basis.Aggregate(1.0, (volume, invariant) => volume * Math.Max(2, (double)Lattice.Length(invariant, Orders)));

    /// <summary>The quotient of a map onto a hypersurface with no zero coordinate, by invariants close to its coordinates.</summary>
    public static ToricQuotient Of(Chart chart, Work work)
    {
        var grading = new Grading(chart, work);
        return new(grading, CoprimeFactors.Of(grading.Cofactors, work), basis: null, work);
    }

    /// <summary>The same quotient by invariants of low degrees.</summary>
    public ToricQuotient Shortened()
    {
        return new(grading, factors, Array.ConvertAll(Lattice.Shorten(basis, Orders, work), MoreLikeAPolynomial), work);

        // An invariant or its reciprocal.
        BigInteger[] MoreLikeAPolynomial(BigInteger[] invariant) =>
            Integers.Sum(invariant.Take(2 * grading.Parameters.Length)) < 0 ? Lattice.Negated(invariant) : invariant;
    }

    /// <summary>Whether this has fewer dimensions than another, or as many and a much smaller box.</summary>
    public bool IsSmallerThan(ToricQuotient other) =>
        Dimension != other.Dimension ? Dimension < other.Dimension : LeastGain * Volume <= other.Volume;

    /// <summary>Whether this is much smaller than the map itself, whose plain quotient is given.</summary>
    public bool IsSmallerThanMapOf(ToricQuotient plain) =>
        grading.Index.IsZero || LeastGain * Volume <= (double)grading.Index * plain.Volume;

    /// <summary>The equation of the map, from that of the <see cref="Chart"/>.</summary>
    public ImplicitEquation PullBack(ImplicitEquation below)
    {
        string[] names = VariableNames.Affine(grading.Cofactors.Length - 1);
        Term[] terms = below.Polynomial.TermsOver(Chart.AffineNames);
        work.Spend(Work.TermSteps * terms.Length * Dimension);

        long[][] powers = [.. names.Select((_, i) => Array.ConvertAll(basis, invariant => (long)invariant[Orders + i]))];
        long[][] exponents = Array.ConvertAll(terms, term =>
            Array.ConvertAll(powers, power => power.Select((each, k) => checked(each * term.Monomial[k])).Sum()));
        long[] lowest = [.. names.Select((_, i) => exponents.Min(exponent => exponent[i]))];
        Polynomial equation = Polynomial.FromTerms(names, terms.Select((term, t) =>
            new Term(term.Coefficient, new([.. lowest.Select((low, i) => checked((int)(exponents[t][i] - low)))]))));
        return new(equation, (int)(grading.Sheets * below.MapDegree), ImplicitizationMethod.Toric);
    }

    // The orders at zero and at infinity of each parameter, then along each factor times its degree. Their length is twice the degree.
    private BigInteger[] WithOrders(Grading.Invariant invariant)
    {
        BigInteger[] powers = FactorPowers(invariant.Powers);
        return
        [
            .. invariant.Monomial,
            .. grading.Parameters.Select((name, j) =>
                invariant.Monomial[j] + Integers.Sum(factors.Select((part, f) => powers[f] * part.Factor.DegreeIn(name)))),
            .. factors.Select((part, f) => powers[f] * grading.Parameters.Sum(part.Factor.DegreeIn)),
            .. invariant.Powers,
        ];
    }

    private BigInteger[] FactorPowers(IEnumerable<BigInteger> ofCoordinates) =>
        [.. factors.Select(part => Integers.Sum(ofCoordinates.Zip(part.Powers, (a, b) => a * b)))];

    // The invariants over their least common denominator, which is the numerator of the invariant 1.
    private Polynomial[] Coordinates()
    {
        // A curve's resultant has a term for each product of the two degrees, and each takes that many steps.
        if (Dimension == 2) work.Require(Math.Pow(Volume / 4, 2));
        BigInteger[][] invariants = [.. basis, new BigInteger[basis[0].Length]];
        Polynomial[] bases = [.. grading.Parameters.Select(Polynomial.Named), .. factors.Select(part => part.Factor)];
        BigInteger[][] exponents = Array.ConvertAll(invariants, invariant =>
            invariant.Take(grading.Parameters.Length).Concat(FactorPowers(invariant.Skip(Orders))).ToArray());
        BigInteger[] lowest = [.. bases.Select((_, b) => exponents.Min(exponent => exponent[b]))];

        // What the normalized factors leave of each cofactor.
        Rational[] units = [.. grading.Cofactors.Select(cofactor => cofactor.Leading / cofactor.Normalized().Leading)];
        return [.. invariants.Select((invariant, k) => bases.Select((factor, b) => Power(factor, exponents[k][b] - lowest[b]))
            .Concat(units.Zip(invariant.Skip(Orders), (unit, power) => Power(power < 0 ? 1 / unit : unit, BigInteger.Abs(power))))
            .Aggregate((product, next) => product.Times(next, work)))];
    }

    private Polynomial Power(Polynomial factor, BigInteger exponent)
    {
        // Whatever follows is at least quadratic in the degree.
        work.Require(Math.Pow(factor.Degree * (double)exponent, 2));
        return factor is { Variables: [string name], TermCount: > 2 } && exponent > 2
            ? IntegerPolynomial.From(factor).Pow((int)exponent, work).ToPolynomial(name)
            : factor.Pow((int)exponent, work);
    }
}
