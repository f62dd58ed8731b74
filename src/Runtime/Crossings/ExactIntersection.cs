using System.Numerics;
using Implicit.Algebra;

namespace Implicit;

/// <summary>Reads the exact solutions of a(u) = b(v) as hits.</summary>
internal static class ExactIntersection
{
    private static readonly BivariatePolynomial AboveDiagonal = BivariatePolynomial.V - BivariatePolynomial.U;

    public static List<Root> Of(ExactCurve a, ExactCurve b)
    {
        if (a.Point is { } pointA) return Passes(b, pointA).ConvertAll(v => new Root(0, v, 0, HitKind.Tangent));
        if (b.Point is { } pointB) return Passes(a, pointB).ConvertAll(u => new Root(u, 0, 0, HitKind.Tangent));
        return Solve(a.X.Less(b.X), a.Y.Less(b.Y), isWithItself: false);
    }

    /// <summary>The hits with u less than v of a curve that is not one point.</summary>
    public static List<Root> OfItself(ExactCurve curve) =>
        Solve(curve.X.Less(curve.X).DivideExact(AboveDiagonal), curve.Y.Less(curve.Y).DivideExact(AboveDiagonal), isWithItself: true);

    private static List<double> Passes(ExactCurve curve, Vec2 point)
    {
        (IntegerPolynomial x, IntegerPolynomial y) = curve.RelativeTo(point);
        return x.IsZero && y.IsZero ? [0] : IntegerPolynomial.Gcd(x, y).RootsInUnitInterval().ConvertAll(root => root.ToDouble());
    }

    private static List<Root> Solve(BivariatePolynomial f, BivariatePolynomial g, bool isWithItself)
    {
        var solutions = SquareSystem.Solve(f, g);
        List<Root> roots = solutions.Curve is { } common ? Overlaps(common, isWithItself) : [];
        foreach (AlgebraicPoint point in solutions.Points)
        {
            if (isWithItself && point.SignOf(AboveDiagonal) <= 0) continue;
            bool isTangent = point.IsSingular() ?? point.SignOf(BivariatePolynomial.Jacobian(f, g)) == 0;
            roots.Add(new(point.U, point.V, 0, isTangent ? HitKind.Tangent : HitKind.Crossing));
        }
        return roots;
    }

    /// <summary>
    /// Sweeps a curve of solutions along u. A stretch of u that it covers is an overlap, and a lone point of it a tangent.
    /// </summary>
    private static List<Root> Overlaps(BivariatePolynomial common, bool isWithItself)
    {
        BivariatePolynomial inV = common.Transposed();
        List<RealRoot<BigInteger>> events = Events(inV, isWithItself);
        List<Root> roots = [];
        bool wasCovered = false;
        for (int i = 0; i < events.Count; i++)
        {
            bool isCovered = i + 1 < events.Count && PointsAt(Between(events[i], events[i + 1]), leastSide: 1).Count > 0;
            if (!wasCovered && !isCovered)
            {
                roots.AddRange(PointsAt(events[i], leastSide: 1).Select(point => new Root(point.U, point.V, 0, HitKind.Tangent)));
            }
            else if (wasCovered != isCovered)
            {
                List<AlgebraicPoint> partners = PointsAt(events[i], leastSide: 0);
                AlgebraicPoint end = isCovered != isWithItself ? partners[0] : partners[^1];
                roots.Add(new(end.U, end.V, 0, isCovered ? HitKind.OverlapStart : HitKind.OverlapEnd));
            }
            wasCovered = isCovered;
        }
        return roots;

        List<AlgebraicPoint> PointsAt(RealRoot<BigInteger> u, int leastSide)
        {
            var fibre = new Fibre(u);
            return fibre.RootsInUnitInterval(fibre.Specialize(inV))
                .ConvertAll(v => new AlgebraicPoint(fibre, v, isTransposed: true))
                .FindAll(point => !isWithItself || point.SignOf(AboveDiagonal) >= leastSide);
        }
    }

    /// <summary>The values of u, with 0 and 1, between which the number of points of the curve in the square cannot change.</summary>
    private static List<RealRoot<BigInteger>> Events(BivariatePolynomial inV, bool isWithItself)
    {
        IntegerPolynomial[] conditions =
        [
            new(0, 1, -1),
            inV.Along(IntegerPolynomial.Zero),
            inV.Along(IntegerPolynomial.One),
            isWithItself ? inV.Along(new(0, 1)) : IntegerPolynomial.One,
            inV.DegreeU < 2 ? IntegerPolynomial.One : new Subresultants(inV, inV.ByU()).FirstNonZero().Rows[^1],
        ];
        return conditions.Where(condition => !condition.IsZero)
            .Aggregate((product, next) => product * next.SquareFree()).RootsInUnitInterval();
    }

    private static RealRoot<BigInteger> Between(RealRoot<BigInteger> lower, RealRoot<BigInteger> upper)
    {
        for (int bits = 2; ; bits *= 2)
        {
            lower.Refine(bits);
            upper.Refine(bits);
            BigInteger candidate = (lower.Low << bits >> lower.Bits) + 2;
            if (candidate << upper.Bits < upper.Low << bits) return new(IntegerRing.Instance, [], candidate, bits, signAtLow: 0);
        }
    }
}
