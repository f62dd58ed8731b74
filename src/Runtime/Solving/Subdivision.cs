using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;
using static Implicit.CompilerServices.Lanes;

namespace Implicit;

/// <summary>A net of Bernstein coefficients, with a bound on their size and one on their error.</summary>
internal readonly ref struct Net(ReadOnlySpan<double> coefficients, double magnitude, double error)
{
    public ReadOnlySpan<double> Coefficients { get; } = coefficients;

    public double Magnitude { get; } = magnitude;

    public double Error { get; } = error;
}

/// <summary>
/// The second rung: quarters the unit square until each cell either has no solution, or is mapped one-to-one by (f, g)
/// and has one that Newton's method pins down.
/// </summary>
/// <remarks>The error bounds are derived in docs/exactness.md.</remarks>
internal ref struct Subdivision
{
    private const int MaxDepth = 28, MaxNewtonSteps = 7;

    /// <summary>Larger nets are pooled, which keeps the deepest search within 100 KB of stack.</summary>
    private const int MaxStackNet = 16;

    /// <summary>Far above what underflow can lose, and far below any rounding error of a moderate net.</summary>
    private const double Underflow = 1e-200;

    private readonly NetKernel kernel;
    private readonly ReadOnlySpan<Box2> settled;

    /// <summary>The relative error that one quartering adds, and also one combination followed by an evaluation.</summary>
    private readonly double stepError;
    private RootList roots;
    private Vec2 shift;
    private int budget;

    private Subdivision(NetKernel kernel, ReadOnlySpan<Box2> settled, RootList roots, int patience)
    {
        this.kernel = kernel;
        this.settled = settled;
        this.roots = roots;
        stepError = (Pieces.Roundings(kernel.DegreeU) + Pieces.Roundings(kernel.DegreeV) + 2) * Floats.Roundoff;

        // About the time that the exact rung would need for two curves of these degrees.
        int solutions = kernel.DegreeU * kernel.DegreeV;
        budget = patience * Math.Min(64 + solutions * solutions, 20_000);
    }

    /// <summary>Adds every solution on the unit square, or nothing if any is in doubt.</summary>
    /// <param name="kernel">The steps for this bidegree.</param>
    /// <param name="f">The first equation.</param>
    /// <param name="g">The second equation.</param>
    /// <param name="settled">Parts of the plane that the caller has dealt with: no solution in their interior is left to find.</param>
    /// <param name="roots">Receives the solutions.</param>
    /// <param name="patience">Multiplies the number of cells that it looks at before it gives up.</param>
    /// <param name="shift">The count must hold for all f and g whose coefficients are this near. It costs no accuracy.</param>
    public static bool TrySolve(
        NetKernel kernel, scoped Net f, scoped Net g, scoped ReadOnlySpan<Box2> settled, ref RootList roots,
        int patience = 1, Vec2 shift = default)
    {
        if (!(Floats.IsModerate(f.Magnitude + f.Error) && Floats.IsModerate(g.Magnitude + g.Error))) return false;
        var solver = new Subdivision(kernel, settled, roots, patience) { shift = shift };
        if (!solver.Search(f, g, new(0, 0), new(1, 1), 1)) return false;
        roots.Count = solver.roots.Count;
        return true;
    }

    private bool Search(scoped Net f, scoped Net g, Vec2 corner, Vec2 extent, int depth)
    {
        if (depth > MaxDepth || --budget < 0 || (f.Magnitude < shift.X && g.Magnitude < shift.Y)) return false;
        int size = kernel.Size;
        using var scratch = new Scratch<Lanes>(4 * size, stackalloc Lanes[4 * MaxStackNet]);
        Span<Lanes> fs = scratch.Span.Slice(0, size), gs = scratch.Span.Slice(size, size), spare = scratch.Span.Slice(2 * size);

        kernel.Quarter(f.Coefficients, fs, out Hull fHull);
        kernel.Quarter(g.Coefficients, gs, out Hull gHull);
        double fError = Fma(stepError, f.Magnitude, f.Error), gError = Fma(stepError, g.Magnitude, g.Error);
        int open = All & ~(fHull.Excludes(fError + shift.X) | gHull.Excludes(gError + shift.Y));
        if (open == 0) return true;

        var cells = new Cells(corner, extent);
        foreach (Box2 box in settled) open &= ~cells.Within(box);
        Lanes fMagnitude = fHull.Magnitude, gMagnitude = gHull.Magnitude;
        open = Resolve(open, cells, fs, gs, Fma(stepError, fMagnitude, fError), Fma(stepError, gMagnitude, gError), spare);

        Span<double> nets = System.Runtime.InteropServices.MemoryMarshal.Cast<Lanes, double>(spare);
        Span<double> fNet = nets.Slice(0, size), gNet = nets.Slice(size, size);
        for (int lane = 0; open != 0; lane++, open >>= 1)
        {
            if ((open & 1) == 0) continue;
            for (int i = 0; i < fNet.Length; i++) (fNet[i], gNet[i]) = (fs[i][lane], gs[i][lane]);
            bool isSettled = Search(
                new(fNet, fMagnitude[lane], fError), new(gNet, gMagnitude[lane], gError),
                new(cells.U[lane], cells.V[lane]), new(cells.WidthU[lane], cells.WidthV[lane]), depth + 1);
            if (!isSettled) return false;
        }
        return true;
    }

    /// <summary>Tries to settle each open cell without cutting it further, and returns those that stay open.</summary>
    private int Resolve(
        int open, in Cells cells, scoped Span<Lanes> fs, scoped Span<Lanes> gs, in Lanes fError, in Lanes gError, scoped Span<Lanes> spare)
    {
        // Mix the equations into p and q, with the same zeros, such that p grows mainly with u and q with v.
        int size = fs.Length, endV = kernel.DegreeV, endU = size - 1 - endV;
        Lanes fDiagonal = fs[size - 1] - fs[0], fAcross = fs[endU] - fs[endV];
        Lanes gDiagonal = gs[size - 1] - gs[0], gAcross = gs[endU] - gs[endV];
        Lanes fu = fDiagonal + fAcross, fv = fDiagonal - fAcross, gu = gDiagonal + gAcross, gv = gDiagonal - gAcross;
        Lanes sign = Sign(Fnma(fv, gu, fu * gv));
        Span<Lanes> ps = spare.Slice(0, size), qs = spare.Slice(size, size);
        kernel.Combine(gv * sign, fs, -fv * sign, gs, ps, out Hull pHull);
        kernel.Combine(-gu * sign, fs, fu * sign, gs, qs, out Hull qHull);
        Lanes pError = Fma(Abs(gv), fError, Fma(Abs(fv), gError, Underflow));
        Lanes qError = Fma(Abs(gu), fError, Fma(Abs(fu), gError, Underflow));
        Lanes pShift = Fma(Abs(gv), shift.X, Abs(fv) * shift.Y), qShift = Fma(Abs(gu), shift.X, Abs(fu) * shift.Y);
        Lanes pRounding = pError, qRounding = qError;
        pError += pShift;
        qError += qShift;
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

        // Start from the zero of the plane through the corners.
        Lanes u = ClampToUnit(0.5 - 0.5 * (ps[0] + ps[endV] + ps[endU] + ps[size - 1]) / (ps[endU] + ps[size - 1] - ps[0] - ps[endV]));
        Lanes v = ClampToUnit(0.5 - 0.5 * (qs[0] + qs[endV] + qs[endU] + qs[size - 1]) / (qs[endV] + qs[size - 1] - qs[0] - qs[endU]));
        Lanes inverseBound = 1 / determinant;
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
            Lanes radiusU = Fma(qv, pSize, pv * qSize) * inverseBound, radiusV = Fma(pu, qSize, qu * pSize) * inverseBound;
            int found = pending & (radiusU < Min(u, 1 - u)) & (radiusV < Min(v, 1 - v));
            if (shift.X > 0)
            {
                Lanes pOwn = Abs(p.Value) + pRounding, qOwn = Abs(q.Value) + qRounding;
                (radiusU, radiusV) = (Fma(qv, pOwn, pv * qOwn) * inverseBound, Fma(pu, qOwn, qu * pOwn) * inverseBound);
            }
            Lanes error = Fma(radiusU + movedU, cells.WidthU, Fma(radiusV + movedV, cells.WidthV, 4 * MaxDepth * Floats.Roundoff));
            found &= error < roots.Accuracy;

            // On a side of the cell, a p too far from zero for q to make up keeps its sign on all of the curve q = 0.
            Lanes pNeeded = Fma(1.01 * pv, qSize, pError * qv), qNeeded = Fma(1.01 * qu, pSize, qError * pu);
            int empty = (~(u > 0) & (p.Value * qv > pNeeded)) | (~(u < 1) & (p.Value * qv < -pNeeded))
                | (~(v > 0) & (q.Value * pu > qNeeded)) | (~(v < 1) & (q.Value * pu < -qNeeded));

            open &= ~(found | (pending & empty));
            pending &= open & (movedU + movedV > 1e-14);
            (u, v) = (nextU, nextV);
            if (found != 0) Keep(found, Fma(u, cells.WidthU, cells.U), Fma(v, cells.WidthV, cells.V), error);
        }
        return open;
    }

    private void Keep(int lanes, Lanes u, Lanes v, Lanes error)
    {
        for (int lane = 0; lanes != 0; lane++, lanes >>= 1)
            if ((lanes & 1) != 0) roots.Add(new(Floats.Min(u[lane], 1), Floats.Min(v[lane], 1), error[lane]));
    }

    private static Lanes ClampToUnit(Lanes x) => Min(Max(x, 0), 1);

    /// <summary>The four quarters of a cell, as rectangles in the unit square.</summary>
    private readonly struct Cells(Vec2 corner, Vec2 extent)
    {
        public readonly Lanes U = Fma(Pieces.HalvesU.Start, extent.X, corner.X), V = Fma(Pieces.HalvesV.Start, extent.Y, corner.Y);
        public readonly Lanes WidthU = Pieces.HalvesU.Width * extent.X, WidthV = Pieces.HalvesV.Width * extent.Y;

        public int Within(Box2 box) => (U > box.Min.X) & (U + WidthU < box.Max.X) & (V > box.Min.Y) & (V + WidthV < box.Max.Y);
    }
}
