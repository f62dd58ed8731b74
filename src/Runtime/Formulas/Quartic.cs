using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Implicit.CompilerServices;

/// <summary>The coefficients of a polynomial of degree four at most, or bounds on their errors.</summary>
/// <param name="c0">The constant one.</param>
/// <param name="c1">That of t.</param>
/// <param name="c2">That of its square.</param>
/// <param name="c3">That of its cube.</param>
/// <param name="c4">That of its fourth power.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
public readonly struct Quartic(double c0, double c1, double c2, double c3, double c4)
{
    internal readonly double C0 = c0, C1 = c1, C2 = c2, C3 = c3, C4 = c4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double At(double t, int degree) =>
        Fused.Fma(Fused.Fma(degree <= 2 ? C2 : Fused.Fma(Fused.Fma(C4, t, C3), t, C2), t, C1), t, C0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double SlopeAt(double t, int degree) =>
        Fused.Fma(degree <= 2 ? 2 * C2 : Fused.Fma(Fused.Fma(4 * C4, t, 3 * C3), t, 2 * C2), t, C1);
}
