using System.Numerics;
using Implicit.Algebra;

namespace Implicit.Modeling;

/// <summary>The true point of a curve at a parameter that is a double, and exact counts of the rays that leave it.</summary>
internal sealed record RationalPoint(Rational X, Rational Y)
{
    public static RationalPoint On(IPlaneCurve curve, double t)
    {
        ExactCurve exact = Exact(curve);
        var parameter = Rational.FromDouble(t);
        Rational denominator = ValueAt(exact.X.Denominator, parameter);
        return new(Coordinate(exact.X), Coordinate(exact.Y));

        Rational Coordinate(ExactCoordinate c) => ValueAt(c.Numerator, parameter) * Dyadics.PowerOfTwo(c.Exponent) / denominator;
    }

    /// <summary>Counts a curve on the ray along x, or with the plane turned so that the ray runs along y.</summary>
    public RayCount Count(IPlaneCurve curve, bool alongY)
    {
        (IntegerPolynomial x, IntegerPolynomial y) = Offsets(curve);
        return alongY ? Count(y, -x) : Count(x, y);
    }

    /// <summary>Counts a part of a curve on the ray to the right; or, mirrored in the point, on the ray to the left.</summary>
    public int CountPart(IPlaneCurve curve, double start, double end, bool isMirrored)
    {
        (IntegerPolynomial x, IntegerPolynomial y) = Offsets(curve);
        var range = Dyadics.Of([start, end, 1]);
        IntegerPolynomial above = new(range.Integers[0], range.Integers[1] - range.Integers[0]), below = new(range.Integers[2]);
        return Count(OnPart(x), OnPart(y)).Beyond;

        IntegerPolynomial OnPart(IntegerPolynomial p) => (isMirrored ? -p : p).Compose(above, below, curve.Degree, Work.Unlimited());
    }

    private static ExactCurve Exact(IPlaneCurve curve) =>
        ExactCurve.Of(Polygon.Of(curve, stackalloc Vec2[Polygon.Capacity], stackalloc double[Polygon.Capacity]));

    private static Rational ValueAt(IntegerPolynomial p, Rational t) =>
        p.IsZero ? default : new(p.Evaluate(t.Numerator, t.Denominator), BigInteger.Pow(t.Denominator, p.Degree));

    private static RayCount Count(IntegerPolynomial x, IntegerPolynomial y)
    {
        (int beyond, int through) = (0, 0);
        foreach (RealRoot<BigInteger> root in y.RootsInUnitInterval())
        {
            int side = root.SignOf(x);
            if (side > 0) beyond += Winding.Share(root, y);
            if (side == 0) through += Winding.Share(root, y);
        }
        return new(beyond, through);
    }

    /// <summary>Polynomials that have the signs of a curve's offset from this point.</summary>
    private (IntegerPolynomial X, IntegerPolynomial Y) Offsets(IPlaneCurve curve)
    {
        ExactCurve exact = Exact(curve);
        return (Less(exact.X, X), Less(exact.Y, Y));

        static IntegerPolynomial Less(ExactCoordinate c, Rational value) =>
            (value.Denominator << Math.Max(c.Exponent, 0)) * c.Numerator - (value.Numerator << Math.Max(-c.Exponent, 0)) * c.Denominator;
    }
}
