using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;

namespace Implicit;

/// <summary>A net of Bernstein coefficients, with a bound on their size and one on their error.</summary>
internal readonly ref struct Net(ReadOnlySpan<double> coefficients, double magnitude, double error)
{
    public ReadOnlySpan<double> Coefficients { get; } = coefficients;

    public double Magnitude { get; } = magnitude;

    public double Error { get; } = error;
}

/// <summary>The second rung: quarters the unit square until the <see cref="CellTest"/> has settled every cell.</summary>
/// <remarks>The error bounds are derived in docs/exactness.md.</remarks>
internal ref struct Subdivision
{
    /// <summary>Four nets of a bicubic. Larger ones are pooled, which keeps the deepest search within 100 KB of stack.</summary>
    public const int StackRoom = 64;

    private readonly NetKernel kernel;
    private readonly CellTest test;
    private readonly ReadOnlySpan<Box2> settled;
    private readonly Span<Root> solutions;
    private readonly Vec2 shift;
    private readonly double stepError;
    private RootList roots;
    private int budget;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Subdivision(
        NetKernel kernel, ReadOnlySpan<Box2> settled, RootList roots, Vec2 shift, int budget, bool mayDoubt, Span<Root> solutions)
    {
        this.kernel = kernel;
        this.settled = settled;
        this.roots = roots;
        this.shift = shift;
        this.solutions = solutions;
        this.budget = budget;
        test = new(kernel, roots.Accuracy, shift, mayDoubt);
        stepError = Quarters.RelativeError(kernel);
    }

    /// <summary>Adds every solution on the unit square, or nothing if any is in doubt.</summary>
    /// <param name="kernel">The steps for this bidegree.</param>
    /// <param name="f">The first equation.</param>
    /// <param name="g">The second equation.</param>
    /// <param name="settled">Parts of the plane that the caller has dealt with: no solution in their interior is left to find.</param>
    /// <param name="roots">Receives the solutions.</param>
    /// <param name="shift">The count must hold for all f and g whose coefficients are this near. It costs no accuracy.</param>
    /// <param name="mayDoubt">Whether the caller can refine a root that <see cref="Root.IsDoubtful"/>.</param>
    /// <param name="budget">How many cells it may quarter, if not the usual number.</param>
    public static bool TrySolve(
        NetKernel kernel, scoped Net f, scoped Net g, scoped ReadOnlySpan<Box2> settled, ref RootList roots, Vec2 shift = default,
        bool mayDoubt = false, int? budget = null)
    {
        var square = Cell.Square(new(f.Magnitude, g.Magnitude), new(f.Error, g.Error));
        var solver = new Subdivision(kernel, settled, roots, shift, budget ?? UsualBudget(kernel), mayDoubt, stackalloc Root[4]);
        if (!square.IsModerate || !solver.Search(f.Coefficients, g.Coefficients, stride: 1, square)) return false;
        roots.Count = solver.roots.Count;
        return true;
    }

    /// <summary>The same for a square that is already quartered.</summary>
    /// <param name="kernel">The steps for this bidegree.</param>
    /// <param name="nets">Room for four nets. The first two are those of f and g on the <see cref="Quarters"/>.</param>
    /// <param name="hulls">Their hulls.</param>
    /// <param name="square">The bounds on the whole square, before the roundings of quartering.</param>
    /// <param name="roots">Receives the solutions.</param>
    /// <param name="patience">Multiplies the number of cells that it looks at before it gives up.</param>
    /// <param name="mayDoubt">Whether the caller can refine a root that <see cref="Root.IsDoubtful"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySolve(
        NetKernel kernel, scoped Span<Lanes> nets, scoped in (Hull F, Hull G) hulls, scoped in Cell square,
        ref RootList roots, int patience, bool mayDoubt = false)
    {
        var solver =
            new Subdivision(kernel, settled: default, roots, shift: default, patience * UsualBudget(kernel), mayDoubt, stackalloc Root[4]);
        if (!square.IsModerate || !solver.Settle(nets, hulls, square)) return false;
        roots.Count = solver.roots.Count;
        return true;
    }

    /// <summary>About the time that the exact rung would need for two curves of these degrees.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int UsualBudget(NetKernel kernel)
    {
        int product = kernel.DegreeU * kernel.DegreeV;
        return Math.Min(64 + product * product, 20_000);
    }

    /// <summary>Whether all that a doubtful root may be lies where the caller has dealt with.</summary>
    private readonly bool IsSettled(in Root root)
    {
        var around = new Cells(root.U - root.Radius, root.V - root.Radius, 2 * root.Radius, 2 * root.Radius);
        foreach (ref readonly Box2 box in settled)
            if (around.Within(box) != 0) return true;
        return false;
    }

    /// <summary>Settles one cell. The coefficients of its nets lie <paramref name="stride"/> apart.</summary>
    private bool Search(scoped ReadOnlySpan<double> f, scoped ReadOnlySpan<double> g, int stride, scoped in Cell cell)
    {
        if (cell.Depth > CellTest.MaxDepth || --budget < 0 || (cell.Magnitude.X < shift.X && cell.Magnitude.Y < shift.Y)) return false;

        // An exception merely leaves a borrowed buffer to the garbage collector, so this hot path does without a finally block.
        int size = kernel.Size;
        var nets = new Scratch<Lanes>(4 * size, stackalloc Lanes[StackRoom]);
        (Hull F, Hull G) hulls;
        Quarters.Cut(kernel, f, stride, nets.Span.Slice(0, size), out hulls.F);
        Quarters.Cut(kernel, g, stride, nets.Span.Slice(size, size), out hulls.G);
        bool isSettled = Settle(nets.Span, hulls, cell);
        nets.Dispose();
        return isSettled;
    }

    /// <summary>Settles the quarters of a cell.</summary>
    private bool Settle(scoped Span<Lanes> nets, scoped in (Hull F, Hull G) hulls, scoped in Cell cell)
    {
        double fError = Fma(stepError, cell.Magnitude.X, cell.Error.X), gError = Fma(stepError, cell.Magnitude.Y, cell.Error.Y);
        int open = Lanes.All & ~(hulls.F.Excludes(fError + shift.X) | hulls.G.Excludes(gError + shift.Y));
        if (open == 0) return true;

        Cells cells = Quarters.Of(cell.Corner, cell.Extent);
        foreach (ref readonly Box2 box in settled) open &= ~cells.Within(box);
        Lanes fMagnitude = hulls.F.Magnitude, gMagnitude = hulls.G.Magnitude;
        open = test.Resolve(
            open, cells, nets, Fma(stepError, fMagnitude, fError), Fma(stepError, gMagnitude, gError), solutions, out int solved);
        for (int lane = 0; solved != 0; lane++, solved >>= 1)
        {
            if ((solved & 1) == 0 || (solutions[lane].IsDoubtful && IsSettled(solutions[lane]))) continue;
            if (roots.IsFull) return false;
            roots.Add(solutions[lane]);
        }

        for (int lane = 0; open != 0; lane++, open >>= 1)
        {
            if ((open & 1) == 0) continue;
            var quarter = new Cell(
                cells.Corner(lane), cells.Extent(lane), new(fMagnitude[lane], gMagnitude[lane]), new(fError, gError), cell.Depth + 1);
            Span<double> coefficients = MemoryMarshal.Cast<Lanes, double>(nets).Slice(lane);
            if (!Search(coefficients, coefficients.Slice(4 * kernel.Size), stride: 4, quarter)) return false;
        }
        return true;
    }
}
