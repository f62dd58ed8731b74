using System.Runtime.CompilerServices;
using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;
using static Implicit.CompilerServices.Lanes;

namespace Implicit;

/// <summary>Proves that a cell has no solution, or is mapped one-to-one by (f, g) and has one that Newton's method pins down.</summary>
/// <remarks>
/// The error bounds are derived in docs/exactness.md. Each step is a method of its own, since the JIT stops inlining in a long one.
/// </remarks>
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
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Resolve(int open, in Cells cells, Span<Lanes> nets, in Lanes fError, in Lanes gError, Span<Root> solutions, out int solved)
    {
        solved = 0;
        int size = kernel.Size;
        open &= ~Mix(open, nets, fError, gError, out Errors errors);
        if (open == 0) return 0;

        ReadOnlySpan<Lanes> ps = nets.Slice(2 * size, size), qs = nets.Slice(3 * size, size);
        int oneToOne = Slopes.Measure(kernel, open, ps, qs, errors.P, errors.Q, out Slopes slopes), pending = oneToOne;
        if (pending == 0) return open;

        CellNewton.Start(kernel.DegreeV, ps, qs, out Lanes u, out Lanes v);
        for (int i = 0; i < MaxNewtonSteps && pending != 0; i++)
        {
            kernel.Evaluate(pending, ps, u, v, out Jet p);
            kernel.Evaluate(pending, qs, u, v, out Jet q);
            int onSide = pending & ~((Min(u, v) > 0) & (Max(u, v) < 1));
            if (onSide != 0) open &= ~(onSide & slopes.EmptyBeyondSide(u, v, p.Value, q.Value, errors.P, errors.Q));
            int near = CellNewton.Step(pending & open, p, q, ref u, ref v, out Lanes stepU, out Lanes stepV);
            if (near != 0)
            {
                int found = near & Enclose(cells, slopes, errors, p, q, stepU, stepV, u, v, out Lanes error);
                if (found != 0) Keep(found, cells, u, v, error, solutions);
                solved |= found;
                open &= ~found;
                pending &= Abs(stepU) + Abs(stepV) > 1e-14;
            }
            pending &= open;
        }
        if (!mayDoubt || (open & oneToOne) == 0) return open;

        int doubtful = open & oneToOne & Doubt(open & oneToOne, cells, slopes, errors, ps, qs, u, v, out Lanes doubt);
        Keep(doubtful, cells, u, v, doubt, solutions, isDoubtful: true);
        solved |= doubtful;
        return open & ~doubtful;
    }

    /// <summary>Mixes f and g into p and q, with the same zeros, such that p grows mainly with u and q with v.</summary>
    /// <returns>The lanes in which one of those has no zero.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Mix(int lanes, Span<Lanes> nets, in Lanes fError, in Lanes gError, out Errors errors)
    {
        int size = kernel.Size, endV = kernel.DegreeV, endU = size - 1 - endV;
        ReadOnlySpan<Lanes> fs = nets.Slice(0, size), gs = nets.Slice(size, size);
        Lanes fDiagonal = fs[size - 1] - fs[0], fAcross = fs[endU] - fs[endV];
        Lanes gDiagonal = gs[size - 1] - gs[0], gAcross = gs[endU] - gs[endV];
        Lanes fu = fDiagonal + fAcross, fv = fDiagonal - fAcross, gu = gDiagonal + gAcross, gv = gDiagonal - gAcross;
        errors.P = errors.PRounding = Fma(Abs(gv), fError, Fma(Abs(fv), gError, Underflow));
        errors.Q = errors.QRounding = Fma(Abs(gu), fError, Fma(Abs(fu), gError, Underflow));
        if (shift.X > 0 | shift.Y > 0)
        {
            errors.P = Fma(Abs(gv), shift.X, Fma(Abs(fv), shift.Y, errors.P));
            errors.Q = Fma(Abs(gu), shift.X, Fma(Abs(fu), shift.Y, errors.Q));
        }

        Lanes sign = Sign(Fnma(fv, gu, fu * gv));
        kernel.Combine(lanes, gv * sign, fs, -fv * sign, gs, nets.Slice(2 * size, size), out Hull pHull);
        kernel.Combine(lanes, -gu * sign, fs, fu * sign, gs, nets.Slice(3 * size, size), out Hull qHull);
        (errors.PMagnitude, errors.QMagnitude) = (pHull.Magnitude, qHull.Magnitude);
        return pHull.Excludes(errors.P) | qHull.Excludes(errors.Q);
    }

    /// <summary>The lanes in which a box around (u, v) lies in the cell, and so holds a solution, and is small enough.</summary>
    /// <remarks>The jets are those from before the step: Taylor's theorem saves evaluating them again.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Enclose(
        in Cells cells, in Slopes slopes, in Errors errors, in Jet p, in Jet q, in Lanes stepU, in Lanes stepV, in Lanes u, in Lanes v,
        out Lanes error)
    {
        int degree = Math.Max(kernel.DegreeU, kernel.DegreeV);
        Lanes length = Abs(stepU) + Abs(stepV), remainder = length * (length + 64 * Floats.Roundoff) * (2 * degree * degree);
        Lanes pSize = SizeAfter(p, stepU, stepV, remainder, errors.PMagnitude);
        Lanes qSize = SizeAfter(q, stepU, stepV, remainder, errors.QMagnitude);
        slopes.Radii(pSize + errors.P, qSize + errors.Q, out Lanes radiusU, out Lanes radiusV);
        int inside = (radiusU < Min(u, 1 - u)) & (radiusV < Min(v, 1 - v));
        if (shift.X > 0) slopes.Radii(pSize + errors.PRounding, qSize + errors.QRounding, out radiusU, out radiusV);
        error = Across(cells, radiusU, radiusV, PlaceError);
        return inside & (error < accuracy);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes SizeAfter(in Jet jet, in Lanes stepU, in Lanes stepV, in Lanes remainder, in Lanes magnitude) =>
        Fma(remainder, magnitude, Abs(Fma(jet.ByU, stepU, Fma(jet.ByV, stepV, jet.Value))));

    /// <summary>
    /// Any solution of the cell lies within the same radii. Only its sides u = 0 and v = 0 can be on the square's border.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Doubt(
        int lanes, in Cells cells, in Slopes slopes, in Errors errors, ReadOnlySpan<Lanes> ps, ReadOnlySpan<Lanes> qs,
        in Lanes u, in Lanes v, out Lanes doubt)
    {
        kernel.Evaluate(lanes, ps, u, v, out Jet p);
        kernel.Evaluate(lanes, qs, u, v, out Jet q);
        slopes.Radii(Abs(p.Value) + errors.P, Abs(q.Value) + errors.Q, out Lanes radiusU, out Lanes radiusV);
        doubt = Across(cells, radiusU, radiusV, PlaceError);
        return (doubt < (shift.X > 0 ? MaxShiftedDoubt : MaxDoubt)) & (radiusU < 1 - u) & (radiusV < 1 - v)
            & ((radiusU < u) | IsOnBorder(cells.U)) & ((radiusV < v) | IsOnBorder(cells.V));
    }

    /// <summary>Adds two distances in a cell's own parameters to one on the square.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Across(in Cells cells, in Lanes inU, in Lanes inV, in Lanes onSquare) =>
        Fma(inU, Abs(cells.WidthU), Fma(inV, Abs(cells.WidthV), onSquare));

    private static int IsOnBorder(Lanes corner) => ~(Min(corner, 1 - corner) > 0);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Keep(
        int lanes, in Cells cells, in Lanes inU, in Lanes inV, in Lanes error, Span<Root> solutions, bool isDoubtful = false)
    {
        Lanes u = ClampToUnit(Fma(inU, cells.WidthU, cells.U)), v = ClampToUnit(Fma(inV, cells.WidthV, cells.V));
        for (int lane = 0; lanes != 0; lane++, lanes >>= 1)
        {
            if ((lanes & 1) == 0) continue;
            solutions[lane] = new(u[lane], v[lane], error[lane]) { IsDoubtful = isDoubtful };
        }
    }

    /// <summary>Bounds on the errors of p and q: in all, and without the shift. And on their coefficients.</summary>
    private struct Errors
    {
        public Lanes P, Q, PRounding, QRounding, PMagnitude, QMagnitude;
    }
}
