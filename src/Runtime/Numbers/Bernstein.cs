using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Polynomials of any degree in the Bernstein basis on [0, 1], in floating point.</summary>
internal static class Bernstein
{
    public const int MaxCurveDegree = 32;

    /// <summary>Enough for the product of three curves' polynomials.</summary>
    private const int MaxDegree = 3 * MaxCurveDegree;

    private static readonly double[][] Pascal = PascalTriangle();

    /// <summary>The binomial coefficients of a degree; exact up to degree 56.</summary>
    public static double[] Binomials(int degree) => Pascal[degree];

    /// <summary>The roundings that those have been through.</summary>
    public static int BinomialRoundings(int degree) => Math.Max(0, degree - 56);

    /// <summary>Cuts at <paramref name="t"/>: the left part goes to <paramref name="left"/>, the right part stays in place.</summary>
    public static void Split(Span<double> coefficients, double t, Span<double> left)
    {
        for (int last = coefficients.Length - 1, i = 0; last >= 0; last--, i++)
        {
            left[i] = coefficients[0];
            for (int k = 0; k < last; k++) coefficients[k] = (1 - t) * coefficients[k] + t * coefficients[k + 1];
        }
    }

    /// <inheritdoc cref="Split(Span{double}, double, Span{double})"/>
    public static void Split(Span<Lanes> coefficients, double t, Span<Lanes> left)
    {
        Lanes after = t, before = 1 - t;
        for (int last = coefficients.Length - 1, i = 0; last >= 0; last--, i++)
        {
            left[i] = coefficients[0];
            for (int k = 0; k < last; k++) coefficients[k] = Fused.Fma(before, coefficients[k], after * coefficients[k + 1]);
        }
    }

#if NET
    /// <summary>The value and derivative of four polynomials of degree one or more, with at most 3 roundings a degree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Evaluate(ReadOnlySpan<Lanes> coefficients, Lanes t, out Lanes slope)
    {
        // Horner's rule in t and 1 - t gives the two points of de Casteljau's last step.
        double[] binomials = Pascal[coefficients.Length - 2];
        Lanes s = 1 - t, power = t, left = coefficients[0], right = coefficients[1];
        for (int k = 1; k < binomials.Length; k++, power *= t)
        {
            Lanes basis = power * binomials[k];
            left = Fused.Fma(left, s, basis * coefficients[k]);
            right = Fused.Fma(right, s, basis * coefficients[k + 1]);
        }
        slope = (right - left) * binomials.Length;
        return Fused.Fma(left, s, right * t);
    }
#else
    /// <summary>The value and derivative of four polynomials of degree one or more, with at most 3 roundings a degree.</summary>
    public static unsafe Lanes Evaluate(ReadOnlySpan<Lanes> coefficients, Lanes t, out Lanes slope)
    {
        Lanes values = default, slopes = default;
        int degree = coefficients.Length - 1;
        fixed (Lanes* lanes = coefficients)
        fixed (double* binomials = Pascal[degree - 1])
        {
            for (int lane = 0; lane < 4; lane++)
                ((double*)&values)[lane] = Evaluate((double*)lanes + lane, 4, binomials, degree, t[lane], out ((double*)&slopes)[lane]);
        }
        slope = slopes;
        return values;
    }

    /// <summary>The same for one polynomial, whose coefficients lie a stride apart, given the binomials of the degree below.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe double Evaluate(double* coefficients, int stride, double* binomials, int degree, double t, out double slope)
    {
        if (degree == 3) return EvaluateCubic(coefficients, stride, t, out slope);
        double s = 1 - t, power = t, left = *coefficients, right = *(coefficients += stride);
        for (int k = 1; k < degree; k++, power *= t)
        {
            double basis = power * binomials[k];
            left = left * s + basis * *coefficients;
            right = right * s + basis * *(coefficients += stride);
        }
        slope = (right - left) * degree;
        return left * s + right * t;
    }

    /// <summary>The same steps without the loop, through which Mono would keep every number in memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe double EvaluateCubic(double* c, int stride, double t, out double slope)
    {
        double s = 1 - t, middle = 2 * t, last = t * t, second = c[stride], third = c[2 * stride];
        double left = (*c * s + middle * second) * s + last * third, right = (second * s + middle * third) * s + last * c[3 * stride];
        slope = (right - left) * 3;
        return left * s + right * t;
    }
#endif

    /// <summary>Turns Bernstein coefficients into those of 1, t, t^2, ...: binomials times forward differences.</summary>
    public static void ToPowers(Span<Lanes> coefficients)
    {
        for (int k = 1; k < coefficients.Length; k++)
        {
            for (int i = coefficients.Length - 1; i >= k; i--) coefficients[i] -= coefficients[i - 1];
        }
        for (int k = 1; k < coefficients.Length; k++) coefficients[k] *= Pascal[coefficients.Length - 1][k];
    }

    private static double[][] PascalTriangle()
    {
        var rows = new double[MaxDegree + 1][];
        for (int n = 0; n <= MaxDegree; n++)
        {
            rows[n] = new double[n + 1];
            for (int k = 0; k <= n; k++) rows[n][k] = k == 0 || k == n ? 1 : rows[n - 1][k - 1] + rows[n - 1][k];
        }
        return rows;
    }
}
