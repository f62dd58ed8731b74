using System.Runtime.CompilerServices;
using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;
using static Implicit.CompilerServices.Lanes;

namespace Implicit;

/// <summary>Proves that a cell has no solution, or is mapped one-to-one by (f, g) and has one that Newton's method pins down.</summary>
/// <remarks>The error bounds are derived in docs/exactness.md.</remarks>
/// <param name="kernel">The steps for the nets' bidegree.</param>
/// <param name="accuracy">The greatest error that a solution may have.</param>
/// <param name="shift">The count must hold for all f and g whose coefficients are this near.</param>
/// <param name="mayDoubt">Whether a solution that is on the square's border, or too coarse, may be left to a refinement.</param>
internal readonly struct CellTest(NetKernel kernel, double accuracy, Vec2 shift, bool mayDoubt = false)
{
    /// <summary>The most quarterings that may lead to a cell.</summary>
    public const int MaxDepth = 28;

    /// <summary>The greatest radius of a doubtful root.</summary>
    public const double MaxDoubt = 1e-8;

    /// <summary>The same where the radius has to cover a shift.</summary>
    private const double MaxShiftedDoubt = 1e-3;

    private const int MaxNewtonSteps = 7;

    /// <summary>Bounds what their roundings move a cell by.</summary>
    private const double PlaceError = 4 * MaxDepth * Floats.Roundoff;

    /// <summary>Far above what underflow can lose, and far below any rounding error of a moderate net.</summary>
    private const double Underflow = 1e-200;

    /// <summary>Tries to settle each open lane without cutting it further, and returns those that stay open.</summary>
    /// <param name="open">The lanes to look at.</param>
    /// <param name="cells">Where each lies.</param>
    /// <param name="nets">The nets of f and of g, and room for two more.</param>
    /// <param name="fError">Bounds the error of a coefficient of f, with that of a combination and an evaluation.</param>
    /// <param name="gError">The same for g.</param>
    /// <param name="solutions">Receives the solution of each solved lane, at its index.</param>
    /// <param name="solved">The lanes that have one.</param>
    public int Resolve(int open, in Cells cells, Span<Lanes> nets, in Lanes fError, in Lanes gError, Span<Root> solutions, out int solved)
    {
        solved = 0;

        // Mix the equations into p and q, with the same zeros, such that p grows mainly with u and q with v.
        int size = kernel.Size, endV = kernel.DegreeV, endU = size - 1 - endV;
        Span<Lanes> fs = nets.Slice(0, size), gs = nets.Slice(size, size), ps = nets.Slice(2 * size, size), qs = nets.Slice(3 * size, size);
        Lanes fDiagonal = fs[size - 1] - fs[0], fAcross = fs[endU] - fs[endV];
        Lanes gDiagonal = gs[size - 1] - gs[0], gAcross = gs[endU] - gs[endV];
        Lanes fu = fDiagonal + fAcross, fv = fDiagonal - fAcross, gu = gDiagonal + gAcross, gv = gDiagonal - gAcross;
        Lanes sign = Sign(Fnma(fv, gu, fu * gv));
        kernel.Combine(gv * sign, fs, -fv * sign, gs, ps, out Hull pHull);
        kernel.Combine(-gu * sign, fs, fu * sign, gs, qs, out Hull qHull);
        Lanes pRounding = Fma(Abs(gv), fError, Fma(Abs(fv), gError, Underflow));
        Lanes qRounding = Fma(Abs(gu), fError, Fma(Abs(fu), gError, Underflow));
        Lanes pError = Fma(Abs(gv), shift.X, Fma(Abs(fv), shift.Y, pRounding));
        Lanes qError = Fma(Abs(gu), shift.X, Fma(Abs(fu), shift.Y, qRounding));
        open &= ~(pHull.Excludes(pError) | qHull.Excludes(qError));
        if (open == 0) return 0;

        // Throughout the cell dp/du >= pu, |dp/dv| <= pv, |dq/du| <= qu and dq/dv >= qv.
        kernel.Differences(ps, out Hull pAlongU, out Hull pAlongV);
        kernel.Differences(qs, out Hull qAlongU, out Hull qAlongV);
        Lanes pu = Fnma(2, pError, pAlongU.Low) * kernel.DegreeU, pv = Fma(2, pError, pAlongV.Magnitude) * kernel.DegreeV;
        Lanes qu = Fma(2, qError, qAlongU.Magnitude) * kernel.DegreeU, qv = Fnma(2, qError, qAlongV.Low) * kernel.DegreeV;
        Lanes determinant = Fnma(1.01 * pv, qu, 0.99 * pu * qv);
        int pending = open & (pu > 0) & (determinant > 1e-250);
        if (pending == 0) return open;
        int oneToOne = mayDoubt ? pending : 0;

        // Start from the zero of the plane through the corners.
        Lanes u = ClampToUnit(0.5 - 0.5 * (ps[0] + ps[endV] + ps[endU] + ps[size - 1]) / (ps[endU] + ps[size - 1] - ps[0] - ps[endV]));
        Lanes v = ClampToUnit(0.5 - 0.5 * (qs[0] + qs[endV] + qs[endU] + qs[size - 1]) / (qs[endV] + qs[size - 1] - qs[0] - qs[endU]));
        for (int i = 0; i < MaxNewtonSteps && pending != 0; i++)
        {
            kernel.Evaluate(ps, u, v, out Jet p);
            kernel.Evaluate(qs, u, v, out Jet q);
            Lanes inverse = 1 / Fnma(p.ByV, q.ByU, p.ByU * q.ByV);
            Lanes nextU = ClampToUnit(Fnma(Fnma(q.Value, p.ByV, p.Value * q.ByV), inverse, u));
            Lanes nextV = ClampToUnit(Fnma(Fnma(p.Value, q.ByU, q.Value * p.ByU), inverse, v));
            Lanes movedU = Abs(nextU - u), movedV = Abs(nextV - v);

            // By Poincare and Miranda, a solution lies within these radii if that box is inside the cell.
            Lanes pSize = Abs(p.Value) + pError, qSize = Abs(q.Value) + qError;
            Lanes error = Fma(movedU, Abs(cells.WidthU), Fma(movedV, Abs(cells.WidthV), PlaceError));
            int found = pending & (error < accuracy), empty = 0;
            if (found != 0)
            {
                Lanes radiusU = Fma(qv, pSize, pv * qSize) / determinant, radiusV = Fma(pu, qSize, qu * pSize) / determinant;
                found &= (radiusU < Min(u, 1 - u)) & (radiusV < Min(v, 1 - v));
                if (shift.X > 0)
                {
                    Lanes pOwn = Abs(p.Value) + pRounding, qOwn = Abs(q.Value) + qRounding;
                    (radiusU, radiusV) = (Fma(qv, pOwn, pv * qOwn) / determinant, Fma(pu, qOwn, qu * pOwn) / determinant);
                }
                error = Fma(radiusU, Abs(cells.WidthU), Fma(radiusV, Abs(cells.WidthV), error));
                found &= error < accuracy;
            }

            // On a side of the cell, a p too far from zero for q to make up keeps its sign on all of the curve q = 0.
            if ((pending & ~(Min(Min(u, v), 1 - Max(u, v)) > 0)) != 0)
            {
                Lanes pNeeded = Fma(1.01 * pv, qSize, pError * qv), qNeeded = Fma(1.01 * qu, pSize, qError * pu);
                empty = (~(u > 0) & (p.Value * qv > pNeeded)) | (~(u < 1) & (p.Value * qv < -pNeeded))
                    | (~(v > 0) & (q.Value * pu > qNeeded)) | (~(v < 1) & (q.Value * pu < -qNeeded));
            }

            open &= ~(found | (pending & empty));
            pending &= open & (movedU + movedV > 1e-14);
            (u, v) = (nextU, nextV);
            solved |= found;
            if (found != 0) Keep(found, Fma(u, cells.WidthU, cells.U), Fma(v, cells.WidthV, cells.V), error, solutions);
        }
        if ((open & oneToOne) == 0) return open;

        // Any solution of the cell lies within the same radii. Only its sides u = 0 and v = 0 can be on the square's border.
        kernel.Evaluate(ps, u, v, out Jet lastP);
        kernel.Evaluate(qs, u, v, out Jet lastQ);
        Lanes pLeft = Abs(lastP.Value) + pError, qLeft = Abs(lastQ.Value) + qError;
        Lanes doubtU = Fma(qv, pLeft, pv * qLeft) / determinant, doubtV = Fma(pu, qLeft, qu * pLeft) / determinant;
        Lanes doubt = Fma(doubtU, Abs(cells.WidthU), Fma(doubtV, Abs(cells.WidthV), PlaceError));
        int doubtful = open & oneToOne & (doubt < (shift.X > 0 ? MaxShiftedDoubt : MaxDoubt)) & (doubtU < 1 - u) & (doubtV < 1 - v)
            & ((doubtU < u) | IsOnBorder(cells.U)) & ((doubtV < v) | IsOnBorder(cells.V));
        Keep(doubtful, Fma(u, cells.WidthU, cells.U), Fma(v, cells.WidthV, cells.V), doubt, solutions, isDoubtful: true);
        solved |= doubtful;
        return open & ~doubtful;
    }

    private static int IsOnBorder(Lanes corner) => ~(Min(corner, 1 - corner) > 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Keep(int lanes, Lanes u, Lanes v, Lanes error, Span<Root> solutions, bool isDoubtful = false)
    {
        for (int lane = 0; lanes != 0; lane++, lanes >>= 1)
        {
            if ((lanes & 1) == 0) continue;
            solutions[lane] = new(Floats.ClampToUnit(u[lane]), Floats.ClampToUnit(v[lane]), error[lane]) { IsDoubtful = isDoubtful };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes ClampToUnit(Lanes x) => Min(Max(x, 0), 1);
}
