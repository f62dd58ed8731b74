using Implicit.CompilerServices;

namespace Implicit.Formulas;

/// <summary>The real roots of a noisy polynomial in the power basis, on a range that may be infinite.</summary>
/// <remarks>The roots of each derivative bracket those of the one before, and a turn within the noise is a multiple root.</remarks>
internal static class PowerRoots
{
    private const int MostSteps = 200;

    /// <summary>Writes the roots, ascending, to a span one longer than the coefficients, and returns their number.</summary>
    public static int Find(scoped in Restriction polynomial, double low, double high, Span<double> roots)
    {
        int degree = polynomial.Values.Length - 1, count = 0;
        using var scratch = new Scratch<double>(2 * degree + 4, stackalloc double[64]);
        Span<double> turns = scratch.Span.Slice(0, degree + 3);
        for (int order = degree - 1; order >= 0; order--)
        {
            // This derivative, scaled to keep its leading coefficient, which keeps the others from overflowing.
            Span<double> derivative = scratch.Span.Slice(turns.Length, degree - order + 1);
            double factor = 1;
            for (int k = derivative.Length - 1; k >= 0; k--)
            {
                derivative[k] = factor * polynomial.Values[k + order];
                if (order > 0) factor *= k / (double)(k + order);
            }
            roots.Slice(0, count).CopyTo(turns);
            turns[count] = high;
            count = Between(derivative, order == 0 ? polynomial : default, low, turns.Slice(0, count + 1), roots);
        }
        return count;
    }

    public static double ValueAt(ReadOnlySpan<double> coefficients, double x)
    {
        double value = 0;
        for (int k = coefficients.Length - 1; k >= 0; k--) value = Fused.Fma(value, x, coefficients[k]);
        return value;
    }

    /// <summary>Finds the roots of a polynomial that is monotonic from each stop to the next.</summary>
    private static int Between(
        ReadOnlySpan<double> c, scoped in Restriction noise, double low, ReadOnlySpan<double> stops, Span<double> roots)
    {
        int count = 0, sign = SignAt(c, noise, low);
        if (sign == 0) roots[count++] = low;
        foreach (double high in stops)
        {
            if (count == roots.Length) break;
            int next = SignAt(c, noise, high);
            if (sign * next < 0) roots[count++] = Refine(c, low, high, rises: next > 0);
            else if (next == 0 && high > low && (sign != 0 || !noise.Errors.IsEmpty)) roots[count++] = high;
            (low, sign) = (high, next);
        }
        return count;
    }

    private static int SignAt(ReadOnlySpan<double> c, scoped in Restriction noise, double x)
    {
        if (double.IsInfinity(x)) return c[c.Length - 1] > 0 == (x > 0 || c.Length % 2 == 1) ? 1 : -1;
        double value = ValueAt(c, x);
        return Math.Abs(value) <= noise.ErrorAt(x) ? 0 : value < 0 ? -1 : 1;
    }

    /// <summary>Newton's method, which gives way to bisection when it leaves the bracket or crawls.</summary>
    private static double Refine(ReadOnlySpan<double> c, double low, double high, bool rises)
    {
        if (c.Length == 2) return Math.Min(Math.Max(-c[0] / c[1], low), high);
        double x = Middle(low, high), lastMove = double.PositiveInfinity;
        for (int step = 0; step < MostSteps; step++)
        {
            double value = 0, slope = 0;
            for (int k = c.Length - 1; k >= 0; k--) (value, slope) = (Fused.Fma(value, x, c[k]), Fused.Fma(slope, x, value));
            if (value == 0) break;
            if (value < 0 == rises) low = x;
            else high = x;

            double next = x - value / slope, move = Math.Abs(next - x);
            if (move <= 1e-13 * Math.Abs(x) || high - low <= 1e-15 * Math.Abs(x)) return next >= low && next <= high ? next : x;
            if (!(next > low && next < high) || (step > 6 && move > lastMove / 2)) next = Middle(low, high);
            (lastMove, x) = (Math.Abs(next - x), next);
        }
        return x;
    }

    /// <summary>A point inside a bracket. In a very long one it stays near the origin, where the roots are that matter most.</summary>
    private static double Middle(double low, double high)
    {
        double near = Floats.Min(Floats.Max(0, low), high), stride = 0.25 + Math.Abs(near) * (Math.Abs(near) < 16 ? 0.5 : 16);
        return 0.5 * (Floats.Max(low, near - 2 * stride) + Floats.Min(high, near + 2 * stride));
    }
}
