using System.Runtime.CompilerServices;
using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;
using static Implicit.CompilerServices.Lanes;

namespace Implicit;

/// <summary>Bounds on the derivatives of two equations throughout a cell: dp/du ≥ pu, |dp/dv| ≤ pv, |dq/du| ≤ qu and dq/dv ≥ qv.</summary>
internal readonly struct Slopes
{
    private readonly Lanes pu, pv, qu, qv, determinant;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Slopes(NetKernel kernel, int lanes, ReadOnlySpan<Lanes> ps, ReadOnlySpan<Lanes> qs, in Lanes pError, in Lanes qError)
    {
        kernel.Differences(lanes, ps, out Hull pAlongU, out Hull pAlongV);
        kernel.Differences(lanes, qs, out Hull qAlongU, out Hull qAlongV);
        Lanes degreeU = kernel.DegreeU, degreeV = kernel.DegreeV, two = 2;
        pu = Fnma(two, pError, pAlongU.Low) * degreeU;
        pv = Fma(two, pError, pAlongV.Magnitude) * degreeV;
        qu = Fma(two, qError, qAlongU.Magnitude) * degreeU;
        qv = Fnma(two, qError, qAlongV.Low) * degreeV;
        determinant = Fnma(1.01 * pv, qu, 0.99 * pu * qv);
        OneToOne = (pu > 0) & (determinant > 1e-250);
    }

    /// <summary>The lanes in which (p, q) maps the cell one-to-one. All else holds only for those.</summary>
    public int OneToOne { get; }

    /// <summary>The box around a place that any solution lies in. By Poincare and Miranda it holds one, if it is inside the cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Radii(in Lanes pSize, in Lanes qSize, out Lanes inU, out Lanes inV)
    {
        inU = Fma(qv, pSize, pv * qSize) / determinant;
        inV = Fma(pu, qSize, qu * pSize) / determinant;
    }

    /// <summary>On a side of the cell, a p too far from zero for q to make up keeps its sign on all of the curve q = 0.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int EmptyBeyondSide(in Lanes u, in Lanes v, in Lanes p, in Lanes q, in Lanes pError, in Lanes qError)
    {
        Lanes pNeeded = Fma(1.01 * pv, Abs(q) + qError, pError * qv), qNeeded = Fma(1.01 * qu, Abs(p) + pError, qError * pu);
        Lanes pHas = p * qv, qHas = q * pu;
        return (~(u > 0) & (pHas > pNeeded)) | (~(u < 1) & (pHas < -pNeeded))
            | (~(v > 0) & (qHas > qNeeded)) | (~(v < 1) & (qHas < -qNeeded));
    }
}
