using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit.Formulas;

/// <summary>The real roots of a polynomial of degree 1, 2 or 4 in closed form, ascending, if their number is certain.</summary>
/// <remarks>The error bounds are derived in docs/exactness.md. Any NaN fails a comparison, and so ends in doubt.</remarks>
internal readonly struct DirectRoots
{
    /// <summary>The roundings that the errors must allow for, beyond those of the coefficients themselves.</summary>
    public const int Roundings = 16;

    private readonly double first, second, third, fourth;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private DirectRoots(int count, double first = 0, double second = 0, double third = 0, double fourth = 0) =>
        (Count, this.first, this.second, this.third, this.fourth) = (count, first, second, third, fourth);

    private static DirectRoots InDoubt => new(-1);

    /// <summary>Negative if in doubt.</summary>
    public int Count { get; }

    public double this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => index == 0 ? first : index == 1 ? second : index == 2 ? third : fourth;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DirectRoots Of(int degree, in Quartic p, in Quartic errors) =>
        degree == 1 ? Math.Abs(p.C1) > 8 * errors.C1 ? new(1, -p.C0 / p.C1) : InDoubt
        : degree == 2 ? OfQuadratic(p, errors)
        : OfQuartic(p, errors);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DirectRoots OfQuadratic(in Quartic p, in Quartic errors)
    {
        double discriminant = Fused.Fnma(4 * p.C2, p.C0, p.C1 * p.C1);
        double error = (2 * Math.Abs(p.C1) + errors.C1) * errors.C1
            + 4 * ((Math.Abs(p.C2) + errors.C2) * errors.C0 + errors.C2 * Math.Abs(p.C0)) + 1e-290;
        if (discriminant < -error) return new(0);
        if (!(discriminant > 64 * error && Math.Abs(p.C2) > 8 * errors.C2)) return InDoubt;

        // The sum without cancellation gives both roots.
        double half = -0.5 * Fused.Fma(Lanes.Sign(p.C1)[0], Math.Sqrt(discriminant), p.C1), a = half / p.C2, b = p.C0 / half;
        return new(2, Floats.Min(a, b), Floats.Max(a, b));
    }

    /// <summary>Ferrari's method guesses two quadratic factors. Their product has the same roots, if it is near enough.</summary>
    private static DirectRoots OfQuartic(in Quartic given, in Quartic errors)
    {
        // x^4 + p x^2 + q x + r, for x = t - centre.
        double inverse = 1 / given.C4, centre = -0.25 * given.C3 * inverse;
        double p = Fused.Fnma(6 * centre, centre, given.C2 * inverse);
        double q = given.SlopeAt(centre, 4) * inverse, r = given.At(centre, 4) * inverse;

        // (x^2 + s x + alpha) (x^2 - s x + beta)
        (double s, double sum, double difference) = Factor(p, q, r);
        double alpha = 0.5 * (sum - difference), beta = 0.5 * (sum + difference);
        double low = Fused.Fma(0.25 * s, s, -alpha), high = Fused.Fma(0.25 * s, s, -beta);
        double lowSpread = Math.Sqrt(Math.Abs(low)), highSpread = Math.Sqrt(Math.Abs(high));

        double reach = s + 2 * Floats.Max(lowSpread, highSpread);
        double misfit = (Math.Abs(sum - s * s - p) * reach + Math.Abs(s * difference - q)) * reach + Math.Abs(alpha * beta - r);
        double error = misfit + errors.At(Math.Abs(centre) + reach, 4) * Math.Abs(inverse);
        if (!(error < LeastAwayFromRoots(s, lowSpread, highSpread, areAllReal: low > 0 & high > 0))) return InDoubt;

        double left = centre - 0.5 * s, right = centre + 0.5 * s;
        return low > 0 ? new(high > 0 ? 4 : 2, left - lowSpread, left + lowSpread, right - highSpread, right + highSpread)
            : new(high > 0 ? 2 : 0, right - highSpread, right + highSpread);
    }

    /// <summary>The factors' s, alpha + beta and beta - alpha, from the greatest root of the resolvent cubic, which is s squared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double S, double Sum, double Difference) Factor(double p, double q, double r)
    {
        double g = (p * p + 12 * r) * (1.0 / 9), h = (2 * p * p * p - 72 * p * r + 27 * q * q) * (1.0 / 54), gap = h * h - g * g * g, m;
        if (gap < 0)
        {
            double root = Math.Sqrt(g);
            m = 2 * root * Math.Cos(Arctangent.Of(Math.Sqrt(-gap), h)[0] * (1.0 / 3));
        }
        else
        {
            double cube = Lanes.Sign(h)[0] * Math.Pow(Math.Abs(h) + Math.Sqrt(gap), 1.0 / 3);
            m = cube + g / cube;
        }
        m = Floats.Max(m - p * (2.0 / 3), 0);

        // Their product is q. The larger is the more accurate, and gives the other.
        double sum = p + m, squaredDifference = Fused.Fnma(4, r, sum * sum);
        if (m * m > 1e-4 * squaredDifference) return (Math.Sqrt(m), sum, q / Math.Sqrt(m));
        double difference = Lanes.Sign(q)[0] * Math.Sqrt(squaredDifference);
        return (q / difference, sum, difference);
    }

    /// <summary>
    /// Bounds the product of the factors from below, on small circles around its real roots and on the line outside them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LeastAwayFromRoots(double s, double lowSpread, double highSpread, bool areAllReal)
    {
        double clearance = Floats.Min(lowSpread, highSpread), spreads = lowSpread + highSpread;
        if (s > 4 * spreads) return clearance * clearance * s * s * (1.0 / 32);
        if (areAllReal) clearance = Floats.Max(Floats.Min(clearance, 0.5 * (s - spreads)), 0);
        return clearance * clearance * lowSpread * highSpread * (1.0 / 16);
    }
}
