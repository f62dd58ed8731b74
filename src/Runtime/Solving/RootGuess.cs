using System.Runtime.CompilerServices;
using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;

namespace Implicit;

/// <summary>Guesses the root of a polynomial whose Bernstein coefficients change sign once. Only speed rests on the guess.</summary>
/// <remarks>It takes each lane in plain doubles, since mostly just one holds a root. So every fourth double is a coefficient.</remarks>
internal static unsafe class RootGuess
{
    /// <summary>The guesses for some of the lanes, in their own parameters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Of(int lanes, ReadOnlySpan<Lanes> coefficients)
    {
        int degree = coefficients.Length - 1;
        fixed (Lanes* first = coefficients)
        {
            double* c = (double*)first;
            return new(
                (lanes & 1) == 0 ? 0 : Of(c, degree), (lanes & 2) == 0 ? 0 : Of(c + 1, degree),
                (lanes & 4) == 0 ? 0 : Of(c + 2, degree), (lanes & 8) == 0 ? 0 : Of(c + 3, degree));
        }
    }

    private static double Of(double* c, int degree)
    {
        double t = PolygonCrossing(c, degree);
        return degree == 1 ? t : HalleyStep(c, degree, HalleyStep(c, degree, t));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double PolygonCrossing(double* c, int degree)
    {
        // From the last leg, go back one for each inner coefficient whose sign bit is not that of the first.
        long* bits = (long*)c;
        int leg = degree - 1;
        for (int i = 1; i < degree; i++) leg += (int)((bits[4 * i] ^ *bits) >> 63);
        return (leg + c[4 * leg] / (c[4 * leg] - c[4 * leg + 4])) * (1.0 / degree);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double HalleyStep(double* c, int degree, double t)
    {
        // Horner's rule in t and 1 - t gives the three points that de Casteljau's algorithm has before its last two steps.
        double[] binomials = Bernstein.Binomials(degree - 2);
        double s = 1 - t, power = t, left = c[0], middle = c[4], right = c[8];
        for (int k = 1; k < binomials.Length; k++, power *= t)
        {
            double basis = power * binomials[k];
            left = Fma(left, s, basis * c[4 * k]);
            middle = Fma(middle, s, basis * c[4 * k + 4]);
            right = Fma(right, s, basis * c[4 * k + 8]);
        }
        double rise = middle - left, bend = right - middle - rise, slope = Fma(t, bend, rise), value = Fma(t, rise + slope, left);
        return Floats.ClampToUnit(t - value * slope / Fnma(0.5 * (degree - 1) * bend, value, degree * slope * slope));
    }
}
