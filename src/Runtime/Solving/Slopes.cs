using System.Runtime.CompilerServices;
using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;
using static Implicit.CompilerServices.Lanes;

namespace Implicit;

/// <summary>Bounds on two equations throughout a cell: dp/du ≥ pu, |dp/dv| ≤ pv, |dq/du| ≤ qu and dq/dv ≥ qv.</summary>
internal struct Slopes
{
    private Lanes pu, pv, qu, qv, determinant;

    /// <summary>Returns the lanes in which (p, q) maps the cell one-to-one. All else holds only for those.</summary>
    /// <remarks>No constructor, whose result the JIT would copy.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Measure(
        NetKernel kernel, int lanes, ReadOnlySpan<Lanes> ps, ReadOnlySpan<Lanes> qs, in Lanes pError, in Lanes qError, out Slopes slopes)
    {
        kernel.Differences(lanes, ps, out Hull pAlongU, out Hull pAlongV);
        kernel.Differences(lanes, qs, out Hull qAlongU, out Hull qAlongV);
        Lanes degreeU = kernel.DegreeU, degreeV = kernel.DegreeV, two = 2;
        Lanes pu = slopes.pu = Fnma(two, pError, pAlongU.Low) * degreeU;
        Lanes pv = slopes.pv = Fma(two, pError, pAlongV.Magnitude) * degreeV;
        Lanes qu = slopes.qu = Fma(two, qError, qAlongU.Magnitude) * degreeU;
        Lanes qv = slopes.qv = Fnma(two, qError, qAlongV.Low) * degreeV;
        Lanes determinant = slopes.determinant = Fnma(1.01 * pv, qu, 0.99 * pu * qv);
        return lanes & (pu > 0) & (determinant > 1e-250);
    }

    /// <summary>The box around a place that any solution lies in. By Poincare and Miranda it holds one, if it is inside the cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Radii(in Lanes pSize, in Lanes qSize, out Lanes inU, out Lanes inV)
    {
        inU = Fma(qv, pSize, pv * qSize) / determinant;
        inV = Fma(pu, qSize, qu * pSize) / determinant;
    }

    /// <summary>On a side of the cell, a p too far from zero for q to make up keeps its sign on all of the curve q = 0.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly int EmptyBeyondSide(in Lanes u, in Lanes v, in Lanes p, in Lanes q, in Lanes pError, in Lanes qError)
    {
        Lanes pNeeded = Fma(1.01 * pv, Abs(q) + qError, pError * qv), qNeeded = Fma(1.01 * qu, Abs(p) + pError, qError * pu);
        Lanes pHas = p * qv, qHas = q * pu;
        return (~(u > 0) & (pHas > pNeeded)) | (~(u < 1) & (pHas < -pNeeded))
            | (~(v > 0) & (qHas > qNeeded)) | (~(v < 1) & (qHas < -qNeeded));
    }
}
