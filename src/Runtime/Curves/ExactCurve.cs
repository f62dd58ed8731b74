using System.Numerics;
using Implicit.Algebra;

namespace Implicit;

/// <summary>One coordinate of a curve, exactly: 2^Exponent Numerator(t) / Denominator(t).</summary>
internal readonly record struct ExactCoordinate(IntegerPolynomial Numerator, int Exponent, IntegerPolynomial Denominator)
{
    public static ExactCoordinate Of(ReadOnlySpan<double> coordinates, BigInteger[] weights, IntegerPolynomial denominator)
    {
        var exact = Dyadics.Of(coordinates);
        return new(PowerBasis.Weighted(exact.Integers, weights), exact.Exponent, denominator);
    }

    /// <summary>The three coordinates of a space curve.</summary>
    public static ExactCoordinate[] Of(in SpacePolygon curve)
    {
        Vec3[] points = curve.Points.ToArray();
        BigInteger[] weights = Dyadics.Weights(curve.Weights, points.Length);
        IntegerPolynomial denominator = PowerBasis.Of(weights);
        return [.. Enumerable.Range(0, 3).Select(axis => Of(Array.ConvertAll(points, point => point[axis]), weights, denominator))];
    }

    /// <summary>The map whose coordinates these are. They have one denominator.</summary>
    public static Parametrization ToParametrization(params ExactCoordinate[] coordinates) => ExactMaps.Of(
        ["t"], [.. coordinates.Select(c => (InU(c.Numerator), c.Exponent)), (InU(coordinates[0].Denominator), 0)]);

    /// <summary>A positive multiple, on the unit square, of this coordinate at u less the other at v.</summary>
    public BivariatePolynomial Less(ExactCoordinate other)
    {
        int unit = Math.Min(Exponent, other.Exponent);
        return BivariatePolynomial.Product(InUnit(unit), other.Denominator) - BivariatePolynomial.Product(Denominator, other.InUnit(unit));
    }

    /// <summary>This coordinate less a constant.</summary>
    public ExactCoordinate Less(double constant)
    {
        var exact = Dyadics.Of([constant]);
        int unit = Math.Min(Exponent, exact.Exponent);
        return new(InUnit(unit) - (exact.Integers[0] << exact.Exponent - unit) * Denominator, unit, Denominator);
    }

    /// <summary>The numerator for an exponent that is no greater than its own.</summary>
    public IntegerPolynomial InUnit(int unit) => (BigInteger.One << Exponent - unit) * Numerator;

    private static BivariatePolynomial InU(IntegerPolynomial inT) => BivariatePolynomial.Product(inT, IntegerPolynomial.One);
}

/// <summary>A plane curve as the rational functions that its doubles exactly define.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second, which has the same denominator.</param>
/// <param name="Point">The one point that the curve is, if it is.</param>
internal sealed record ExactCurve(ExactCoordinate X, ExactCoordinate Y, Vec2? Point)
{
    public static ExactCurve Of(in Polygon curve)
    {
        Span<double> xs = stackalloc double[curve.Points.Length], ys = stackalloc double[curve.Points.Length];
        for (int i = 0; i < xs.Length; i++) (xs[i], ys[i]) = curve.Points[i];
        BigInteger[] weights = Dyadics.Weights(curve.Weights, xs.Length);
        IntegerPolynomial denominator = PowerBasis.Of(weights);
        return new(
            ExactCoordinate.Of(xs, weights, denominator), ExactCoordinate.Of(ys, weights, denominator), curve.IsPoint ? curve.Start : null);
    }

    /// <summary>Polynomials that have the signs of the curve's offset from a point, for t in [0, 1].</summary>
    public (IntegerPolynomial X, IntegerPolynomial Y) RelativeTo(Vec2 p) => (X.Less(p.X).Numerator, Y.Less(p.Y).Numerator);
}
