using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit.Formulas;

/// <summary>The angle of a direction to a few roundings, several times as fast as <see cref="Math.Atan2"/>.</summary>
internal static class Arctangent
{
    private const int Steps = 32;

    private static readonly double[] AtSteps = [.. Enumerable.Range(0, Steps + 1).Select(step => Math.Atan(step / (double)Steps))];

    /// <summary>An angle from -π to π; NaN for the zero vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double y, double x)
    {
        double run = Math.Abs(x), rise = Math.Abs(y), shorter = Floats.Min(run, rise), longer = Floats.Max(run, rise);

        // Turn back by the nearest tabulated angle. The tangent that is left is below 1/64, where five terms of the series suffice.
        double step = Math.Floor(Floats.ClampToUnit(shorter / longer) * Steps + 0.5), tangent = step * (1.0 / Steps);
        double rest = Fused.Fnma(tangent, longer, shorter) / Fused.Fma(tangent, shorter, longer), squared = rest * rest;
        double series = Fused.Fma(squared * squared, Fused.Fma(squared, 1.0 / 9, -1.0 / 7), Fused.Fma(squared, 1.0 / 5, -1.0 / 3));
        double angle = AtSteps[(int)step] + Fused.Fma(rest * squared, series, rest);

        // Mirror into the octant without a branch, which random directions would mispredict.
        angle = Fused.Fnma(SignOf(run - rise), Math.PI / 4 - angle, Math.PI / 4);
        return SignOf(y) * Fused.Fnma(SignOf(x), Math.PI / 2 - angle, Math.PI / 2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SignOf(double x) => Lanes.Sign(x + 0.0)[0];
}
