using System.Runtime.CompilerServices;
using Implicit.CompilerServices;
#if NET
using static Implicit.CompilerServices.Fused;
using static Implicit.CompilerServices.Lanes;
#endif

namespace Implicit;

/// <summary>Newton's method in a cell where p grows mainly with u and q with v. The <see cref="CellTest"/> proves its result.</summary>
/// <remarks>Without hardware vectors it takes only the lanes that are asked for, in plain doubles.</remarks>
internal static class CellNewton
{
    /// <summary>After a step this short, the next would be lost in rounding.</summary>
    private const double LastStep = 1e-7;

    /// <summary>The zero of the planes through the corners.</summary>
    public static void Start(int degreeV, ReadOnlySpan<Lanes> ps, ReadOnlySpan<Lanes> qs, out Lanes u, out Lanes v)
    {
        int last = ps.Length - 1, endU = last - degreeV;
        Lanes pFirst = ps[0] + ps[degreeV], pLast = ps[endU] + ps[last], qFirst = qs[0] + qs[endU], qLast = qs[degreeV] + qs[last];
        u = Lanes.ClampToUnit(pFirst / (pFirst - pLast));
        v = Lanes.ClampToUnit(qFirst / (qFirst - qLast));
    }

    /// <summary>Takes a step that stays in the cell, and returns the lanes in which it is the last that is needed.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static unsafe int Step(int lanes, in Jet p, in Jet q, ref Lanes u, ref Lanes v, out Lanes stepU, out Lanes stepV)
    {
#if NET
        Lanes inverse = 1 / Fnma(p.ByV, q.ByU, p.ByU * q.ByV);
        Lanes nextU = ClampToUnit(Fnma(Fnma(q.Value, p.ByV, p.Value * q.ByV), inverse, u));
        Lanes nextV = ClampToUnit(Fnma(Fnma(p.Value, q.ByU, q.Value * p.ByU), inverse, v));
        (stepU, stepV, u, v) = (nextU - u, nextV - v, nextU, nextV);
        return lanes & (Abs(stepU) + Abs(stepV) < LastStep);
#else
        stepU = stepV = default;
        fixed (Lanes* us = &u, vs = &v, stepsU = &stepU, stepsV = &stepV)
        {
            for (int lane = 0; lanes >> lane != 0; lane++)
            {
                if ((lanes >> lane & 1) == 0) continue;
                double pu = p.ByU[lane], pv = p.ByV[lane], qu = q.ByU[lane], qv = q.ByV[lane], ofP = p.Value[lane], ofQ = q.Value[lane];
                double inverse = 1 / (pu * qv - pv * qu);
                double length = Move((double*)us + lane, (ofP * qv - ofQ * pv) * inverse, (double*)stepsU + lane)
                    + Move((double*)vs + lane, (ofQ * pu - ofP * qu) * inverse, (double*)stepsV + lane);
                if (!(length < LastStep)) lanes &= ~(1 << lane);
            }
        }
        return lanes;

        static double Move(double* place, double back, double* step)
        {
            double next = Floats.ClampToUnit(*place - back);
            (*step, *place) = (next - *place, next);
            return Math.Abs(*step);
        }
#endif
    }
}
