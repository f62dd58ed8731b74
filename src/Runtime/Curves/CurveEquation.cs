using System.Numerics;
using System.Runtime.InteropServices;
using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A curve's irreducible equation, worked out exactly and then rounded, around its start and in the scale of its frame.</summary>
/// <remarks>It serves where the Bezout determinant cannot: for a curve whose true degree is lower, or nearly so.</remarks>
internal sealed class CurveEquation
{
    /// <summary>Above this no generated twin evaluates the determinant, whose binomials would make the values huge.</summary>
    private const int MaxUnrolledDegree = 5;

    private readonly Vec2 origin;
    private readonly double scale;

    /// <summary>The equation is this polynomial, with x for u and y for v, times <see cref="factor"/>.</summary>
    private readonly BivariatePolynomial exact;
    private readonly Rational factor;
    private readonly double[][] rounded;

    private CurveEquation(in Polygon curve)
    {
        (origin, scale) = (curve.Start, curve.Frame.Scale);
        var local = ExactCurve.Of(curve);
        int shift = Dyadics.Of([scale]).Exponent;
        ExactCoordinate x = local.X.Less(origin.X), y = local.Y.Less(origin.Y);
        exact = curve.IsPoint
            ? BivariatePolynomial.U * BivariatePolynomial.U + BivariatePolynomial.V * BivariatePolynomial.V
            : ExactMaps.Implicitize(
                ExactCoordinate.ToParametrization(x with { Exponent = x.Exponent + shift }, y with { Exponent = y.Exponent + shift }));

        BigInteger greatest = exact.Rows.SelectMany(row => row.Coefficients.ToArray()).Max(BigInteger.Abs);
        factor = curve.IsPoint ? 1 : FactorOfDeterminant(curve) is not { } matching ? new(SignOnTheLeft(curve), greatest)
            : Math.Abs((matching * greatest).ToDouble()) is > 1e-100 and < 1e100 ? matching : new(matching.Sign, greatest);
        rounded = Array.ConvertAll(
            exact.Rows,
            row => Array.ConvertAll(row.Coefficients.ToArray(), c => Rational.Quotient(c * factor.Numerator, factor.Denominator)));
    }

    public static CurveEquation Of(in Polygon curve) => curve.Frame.Equation is { } cache ? cache.Value ??= new(curve) : new(curve);

    public double Evaluate(Vec2 p) => Estimate(p) ?? (factor * Exactly(exact, p)).ToDouble();

    public int Side(Vec2 p) => Estimate(p) is { } value ? Math.Sign(value) : factor.Sign * Exactly(exact, p).Sign;

    public void Evaluate(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, Span<double> values)
    {
        ReadOnlySpan<Lanes> xsWide = MemoryMarshal.Cast<double, Lanes>(xs), ysWide = MemoryMarshal.Cast<double, Lanes>(ys);
        Span<Lanes> valuesWide = MemoryMarshal.Cast<double, Lanes>(values);
        for (int i = 0; i < valuesWide.Length; i++) valuesWide[i] = Horner(xsWide[i], ysWide[i]);
        for (int i = 4 * valuesWide.Length; i < values.Length; i++) values[i] = Horner(xs[i], ys[i])[0];
    }

    public Vec2 Gradient(Vec2 p)
    {
        (double x, double y) = (p - origin) * scale;
        double value = 0, byX = 0, byY = 0;
        for (int i = rounded.Length - 1; i >= 0; i--)
        {
            double row = 0, rowByY = 0;
            for (int j = rounded[i].Length - 1; j >= 0; j--) (row, rowByY) = (row * y + rounded[i][j], rowByY * y + row);
            (value, byX, byY) = (value * x + row, byX * x + value, byY * x + rowByY);
        }
        Vec2 gradient = new Vec2(byX, byY) * scale;
        return gradient.IsFinite ? gradient : new(Slope(exact.ByU()), Slope(exact.ByV()));

        double Slope(BivariatePolynomial derivative) => (factor * Rational.FromDouble(scale) * Exactly(derivative, p)).ToDouble();
    }

    private Lanes Horner(Lanes x, Lanes y)
    {
        (x, y) = ((x - origin.X) * scale, (y - origin.Y) * scale);

        // A coordinate that the equation does not mention must still show if it is not finite.
        Lanes value = 0 * y;
        for (int i = rounded.Length - 1; i >= 0; i--)
        {
            Lanes row = 0;
            for (int j = rounded[i].Length - 1; j >= 0; j--) row = Fused.Fma(row, y, rounded[i][j]);
            value = Fused.Fma(value, x, row);
        }
        return value;
    }

    /// <summary>The value in doubles, if its sign is certain.</summary>
    private double? Estimate(Vec2 p)
    {
        // Each coefficient and coordinate is padded by more than underflow can have taken from it.
        const double Padding = 1e-290;
        (double x, double y) = (p - origin) * scale;
        double value = 0, size = 0;
        for (int i = rounded.Length - 1; i >= 0; i--)
        {
            double row = 0, rowSize = 0;
            for (int j = rounded[i].Length - 1; j >= 0; j--)
                (row, rowSize) = (row * y + rounded[i][j], rowSize * (Math.Abs(y) + Padding) + Math.Abs(rounded[i][j]) + Padding);
            (value, size) = (value * x + row, size * (Math.Abs(x) + Padding) + rowSize + Padding);
        }
        return Math.Abs(value) > 3 * (exact.DegreeU + exact.DegreeV + 1) * Floats.Roundoff * size ? value : null;
    }

    private Rational Exactly(BivariatePolynomial polynomial, Vec2 p) => polynomial.Evaluate(Local(p.X, origin.X), Local(p.Y, origin.Y));

    private Rational Local(double coordinate, double start) =>
        (Rational.FromDouble(coordinate) - Rational.FromDouble(start)) * Rational.FromDouble(scale);

    /// <summary>
    /// The factor that makes this the Bezout determinant, as a generated twin evaluates it; null if there is no such twin, or
    /// the true degree is lower.
    /// </summary>
    private Rational? FactorOfDeterminant(in Polygon curve)
    {
        if (curve.Degree > MaxUnrolledDegree) return null;
        if (exact.Rows.Select((row, i) => row.IsZero ? 0 : i + row.Degree).Max() < curve.Degree) return null;
        for (int i = 0; ; i++)
        {
            var probe = new Vec2(i / (curve.Degree + 1), i % (curve.Degree + 1));
            if (Exactly(exact, probe) is not { IsZero: false } value) continue;
            (BigInteger integer, int exponent) = ExactBezout.Determinant(curve, probe);
            return integer * Dyadics.PowerOfTwo(exponent) / value;
        }
    }

    /// <summary>
    /// The sign of the polynomial just left of the first leg of the control polygon, at the start; 1 if that is a singular point.
    /// </summary>
    private int SignOnTheLeft(in Polygon curve)
    {
        Vec2 towards = curve.FirstOtherPoint(fromEnd: false);
        return (Local(towards.X, origin.X) * exact[0][1] - Local(towards.Y, origin.Y) * exact[1][0]).Sign < 0 ? -1 : 1;
    }
}
