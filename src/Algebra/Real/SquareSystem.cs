using System.Numerics;

namespace Implicit.Algebra;

/// <summary>The last rung: all real solutions of two polynomial equations on the closed unit square, however degenerate.</summary>
/// <param name="Curve">The common factor, all of whose zeros are solutions; null if there is none, and zero if both equations are.</param>
/// <param name="Points">The other solutions, each once.</param>
internal sealed record SquareSystem(BivariatePolynomial? Curve, List<AlgebraicPoint> Points)
{
    /// <summary>Measured: the roots of a resultant of this squared degree times bits take some seconds.</summary>
    private const double MaxResultantSize = 5e8;

    public static SquareSystem Solve(BivariatePolynomial f, BivariatePolynomial g)
    {
        if (f.IsZero || g.IsZero) return new(f.IsZero ? g : f, []);

        // Eliminating the unknown of the lower degree takes the smaller determinants.
        bool transpose = Math.Max(f.DegreeU, g.DegreeU) > Math.Max(f.DegreeV, g.DegreeV);
        if (transpose) (f, g) = (f.Transposed(), g.Transposed());

        var common = new BivariatePolynomial(IntegerPolynomial.Gcd(f.Rows.Concat(g.Rows).OrderBy(row => row.Degree)));
        var pair = common.DegreeV == 0 ? new Subresultants(f, g) : new(f.DivideExact(common), g.DivideExact(common));
        pair.RequireSize(0, MaxResultantSize);
        if (pair.Count > 0 && pair[0].IsZero)
        {
            BivariatePolynomial factor = pair.FirstNonZero().PrimitivePart();
            common *= factor;
            pair = new(pair.F.DivideExact(factor), pair.G.DivideExact(factor));
        }

        List<AlgebraicPoint> points = SolveCoprime(pair, transpose);
        if (common.DegreeU + common.DegreeV == 0) return new(null, points);
        BivariatePolynomial curve = transpose ? common.Transposed() : common;
        return new(curve, points.FindAll(point => point.SignOf(curve) != 0));
    }

    private static List<AlgebraicPoint> SolveCoprime(Subresultants pair, bool isTransposed)
    {
        IntegerPolynomial eliminant = pair.Count > 0 ? pair[0][0] : pair.F.DegreeU == 0 ? pair.F[0] : pair.G[0];
        List<AlgebraicPoint> points = [];
        foreach (RealRoot<BigInteger> v in eliminant.RootsInUnitInterval())
        {
            var fibre = new Fibre(v);
            IntegerPolynomial[] gcd = fibre.Gcd(pair, leastDegree: Math.Min(1, pair.Count));
            foreach (RealRoot<IntegerPolynomial> u in fibre.RootsInUnitInterval(gcd))
                points.Add(new(fibre, u, isTransposed) { IsSingular = () => pair.Count > 0 ? IsSingular(pair, v, gcd.Length - 1) : null });
        }
        return points;
    }

    /// <summary>The order of a root of the resultant adds up the multiplicities of all solutions above it, infinite ones too.</summary>
    private static bool? IsSingular(Subresultants pair, RealRoot<BigInteger> v, int gcdDegree)
    {
        if (v.SignOf(pair[0][0].Derivative()) != 0) return false;
        return gcdDegree == 1 && (v.SignOf(pair.F.Rows[^1]) != 0 || v.SignOf(pair.G.Rows[^1]) != 0) ? true : null;
    }
}
