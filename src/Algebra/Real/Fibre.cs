using System.Numerics;

namespace Implicit.Algebra;

/// <summary>Polynomials in v taken at one real algebraic number, so that a polynomial in (u, v) is one in u over this ring.</summary>
internal sealed class Fibre(RealRoot<BigInteger> v) : OrderedRing<IntegerPolynomial>
{
    public RealRoot<BigInteger> V => v;

    /// <summary>Over an irrational number that takes subresultants, and what rounding has moved off zero shows long before.</summary>
    public override int BitsBeforeGcd => v.IsExact ? 0 : 2 * RealRoot<BigInteger>.UsualBits;

    public override IntegerPolynomial Add(IntegerPolynomial a, IntegerPolynomial b) => a + b;

    public override IntegerPolynomial Scale(IntegerPolynomial a, BigInteger factor) => factor * a;

    public override IntegerPolynomial ShiftLeft(IntegerPolynomial a, int bits) =>
        bits == 0 ? a : IntegerPolynomial.FromFunction(a.Degree, power => a[power] << bits);

    public override int Sign(IntegerPolynomial a) => v.SignOf(a);

    public override (BigInteger, BigInteger) Approximate(IntegerPolynomial a, IntegerPolynomial b, int bits)
    {
        if (a.Degree > 0 || b.Degree > 0) v.Refine(bits + RealRoot<BigInteger>.UsualBits / 2);
        BigInteger[] values = AtLowerEnd([a, b]);
        return (values[0], values[1]);
    }

    public override IntegerPolynomial[] Gcd(IntegerPolynomial[] p, IntegerPolynomial[] q) => Gcd(new(new(p), new(q)), leastDegree: 0);

    /// <summary>The greatest common divisor of a pair, reusing the subresultants that it has already worked out.</summary>
    public IntegerPolynomial[] Gcd(Subresultants pair, int leastDegree)
    {
        v.Refine(RealRoot<BigInteger>.UsualBits);
        if (v.IsExact) return Constants(IntegerRing.Instance.Gcd(AtLowerEnd(pair.F.Rows), AtLowerEnd(pair.G.Rows)));

        IntegerPolynomial[] f = Trim(pair.F.Rows), g = Trim(pair.G.Rows);
        if (f.Length == 0 || g.Length == 0) return f.Length == 0 ? g : f;
        if (f != pair.F.Rows || g != pair.G.Rows) (pair, leastDegree) = (new(new(f), new(g)), 0);
        for (int k = leastDegree; k < Math.Min(f.Length, g.Length) - 1; k++)
            if (Sign(pair[k][k]) != 0) return pair[k].Rows;
        return f.Length < g.Length ? f : g;
    }

    /// <summary>The same polynomial in u, with plain integers for coefficients if v is known exactly.</summary>
    public IntegerPolynomial[] Specialize(BivariatePolynomial p) => v.IsExact ? Constants(AtLowerEnd(p.Rows)) : p.Rows;

    protected override IntegerPolynomial[] SquareFree(IntegerPolynomial[] p)
    {
        if (p.Length == 2) return p;
        var whole = new BivariatePolynomial(p);
        var repeated = new BivariatePolynomial(Gcd(p, whole.ByU().Rows));
        return repeated.DegreeU == 0 ? p : whole.PseudoQuotient(repeated).Rows;
    }

    private static IntegerPolynomial[] Constants(BigInteger[] values) => Array.ConvertAll(values, value => new IntegerPolynomial(value));

    /// <summary>The values at the lower end of v's interval, all times one positive number.</summary>
    private BigInteger[] AtLowerEnd(IntegerPolynomial[] polynomials)
    {
        int degree = polynomials.Length == 0 ? 0 : polynomials.Max(p => p.Degree);
        return Array.ConvertAll(
            polynomials, p => p.IsZero
                ? 0
                : IntegerRing.Instance.Evaluate(p.Coefficients.ToArray(), v.Low, v.Bits) << v.Bits * (degree - p.Degree));
    }
}
