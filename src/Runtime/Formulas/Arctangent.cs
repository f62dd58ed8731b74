using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;
using static Implicit.CompilerServices.Lanes;

namespace Implicit.Formulas;

/// <summary>The angles of four directions to a few roundings of π, in less time than <see cref="Math.Atan2"/> takes for one.</summary>
internal static class Arctangent
{
    /// <summary>An angle from -π to π in each lane; NaN for the zero vector.</summary>
    public static Lanes Of(in Lanes y, in Lanes x)
    {
        Lanes run = Abs(x), rise = Abs(y), shorter = Min(run, rise), longer = Max(run, rise);

        // Turn back by π/4 where that is nearer, which leaves a tangent of at most √2 - 1.
        Lanes turns = Max(Sign(Fnma(0.41421356, longer, shorter)), 0);
        Lanes tangent = Fnma(turns, longer, shorter) / Fma(turns, shorter, longer);
        Lanes z = tangent * tangent, z2 = z * z, z4 = z2 * z2;

        // The Chebyshev interpolant of (atan(t) - t) / t³ in z = t², which errs by less than 1e-17 in the angle.
        Lanes low = Fma(z2, Fma(z, 0.11111111015227572, -0.14285714284666184), Fma(z, 0.19999999999995519, -0.3333333333333333));
        Lanes middle = Fma(z2, Fma(z, 0.05858145587628202, -0.06664511064599371), Fma(z, 0.07692183163650894, -0.09090904576954117));
        Lanes high = Fma(z2, -0.01917627151752634, Fma(z, 0.0392311556198723, -0.050854323376990765));
        Lanes angle = Fma(tangent * z, Fma(z4, Fma(z4, high, middle), low), Fma(turns, Math.PI / 4, tangent));

        // Mirror into the octant. Adding zero makes a negative zero positive.
        Lanes isFlat = Sign(run - rise), isRight = Sign(x + 0), isUp = Sign(y + 0);
        Lanes offset = Fma(isRight, Fnma(isFlat, Math.PI / 4, -Math.PI / 4), Math.PI / 2);
        return Fma(isUp * isRight * isFlat, angle, isUp * offset);
    }
}
