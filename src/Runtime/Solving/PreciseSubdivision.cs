using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Solves a <see cref="PreciseSystem"/> by <see cref="Subdivision"/> of its rounded nets, and refinement.</summary>
/// <remarks>Where that fails it halves the nets before it rounds them, so that each part has all the bits of a double to itself.</remarks>
internal ref struct PreciseSubdivision
{
    /// <summary>Enough for 60 bits in both directions.</summary>
    private const int MaxDepth = 120;

    /// <summary>About a second at the highest degrees.</summary>
    private const int MaxHalvings = 600;

    /// <summary>Bounds what their roundings move a part by.</summary>
    private const double PlaceError = 4 * MaxDepth * Floats.Roundoff;

    /// <summary>A float, so that 1 - cut is exact, and a little off one half, like the cuts of <see cref="Quarters"/>.</summary>
    private const double Cut = 0.4981763f;

    /// <summary>The cells that subdivision may look at in a part. Halving goes on from where it gives up.</summary>
    private const int CellsInPart = 3;

    private RootList roots;
    private int halvings;

    private PreciseSubdivision(RootList roots, int halvings)
    {
        this.roots = roots;
        this.halvings = halvings;
    }

    /// <summary>Adds every solution that counts, or nothing if any is in doubt. It may change the nets.</summary>
    /// <param name="system">The equations and conditions.</param>
    /// <param name="exactCost">The time of the exact rung, in halvings. It takes no more of them.</param>
    /// <param name="roots">Receives the solutions.</param>
    /// <param name="border">The sides on which a solution counts. One that is exactly on another stays in doubt.</param>
    public static bool TrySolve(PreciseSystem system, int exactCost, ref RootList roots, Sides border = Sides.All)
    {
        var solver = new PreciseSubdivision(roots, Math.Min(exactCost, MaxHalvings));
        if (!solver.Search(system, new(new(0, 0), new(1, 1)), border, depth: 0)) return false;
        roots.Count = solver.roots.Count;
        return true;
    }

    private bool Search(PreciseSystem system, Box2 part, Sides border, int depth)
    {
        Decorrelate(system);
        bool halvesU;
        using (var refinement = new Refinement(system, border))
        {
            if (IsEmpty(refinement) || TrySettle(system.Kernel, refinement, part, depth)) return true;
            if (depth == MaxDepth || --halvings < 0 || refinement.IsNoise) return false;
            halvesU = HalvesU(system.Kernel, refinement.Rounded, depth);
        }

        using var half = new PreciseSystem(system.Kernel, system.Count - PreciseSystem.Equations);
        Vec2 cut = part.Min + Cut * (part.Max - part.Min);
        Narrow(system, halvesU, 0, Cut, half);
        Box2 first = part with { Max = halvesU ? new(cut.X, part.Max.Y) : new(part.Max.X, cut.Y) };
        if (!Search(half, first, border & ~(halvesU ? Sides.EndOfU : Sides.EndOfV), depth + 1)) return false;

        Narrow(system, halvesU, Cut, 1, half);
        Box2 second = part with { Min = halvesU ? new(cut.X, part.Min.Y) : new(part.Min.X, cut.Y) };
        return Search(half, second, border & ~(halvesU ? Sides.StartOfU : Sides.StartOfV), depth + 1);
    }

    private bool TrySettle(NetKernel kernel, in Refinement refinement, Box2 part, int depth)
    {
        Vec2 extent = part.Max - part.Min;
        double width = Floats.Max(extent.X, extent.Y);
        using var found = new Scratch<Root>(2 * kernel.DegreeU * kernel.DegreeV, default);
        var local = new RootList(found.Span, Floats.Min(0.9 * roots.Accuracy / width, CellTest.MaxDoubt));
        int cells = depth == 0 ? 32 + Math.Min(4 * kernel.Size, 1000) : CellsInPart;
        if (!refinement.TryLocate(ref local, cells) || !refinement.TryAll(ref local)) return false;

        foreach (Root root in local.Items)
        {
            double u = (1 - root.U) * part.Min.X + root.U * part.Max.X, v = (1 - root.V) * part.Min.Y + root.V * part.Max.Y;
            roots.Add(new(Floats.Min(u, 1), Floats.Min(v, 1), root.Radius * width + PlaceError));
        }
        return true;
    }

    /// <summary>Where f and g are nearly proportional, takes a multiple of f from g, so that rounding keeps their difference.</summary>
    private static void Decorrelate(PreciseSystem system)
    {
        Span<DoubleDouble> f = system.F.Coefficients, g = system.G.Coefficients;
        double ff = 0, fg = 0, gg = 0;
        for (int i = 0; i < f.Length; i++)
            (ff, fg, gg) = (ff + f[i].High * f[i].High, fg + f[i].High * g[i].High, gg + g[i].High * g[i].High);
        if (!(fg * fg > 0.9999 * ff * gg)) return;
        for (int i = 0; i < f.Length; i++) g[i] -= f[i] * (fg / ff);
    }

    /// <summary>Whether an equation keeps its sign, or a condition fails, on the whole part.</summary>
    private static bool IsEmpty(in Refinement refinement)
    {
        const int EquationLanes = 0b11;
        Lanes low = double.MaxValue, high = double.MinValue;
        foreach (Lanes coefficient in refinement.Rounded) (low, high) = (Lanes.Min(low, coefficient), Lanes.Max(high, coefficient));
        return ((-high > refinement.Error) | ((low > refinement.Error) & EquationLanes)) != 0;
    }

    /// <summary>The directions take turns, but beside an edge that is nearly collapsed only cuts along it help.</summary>
    private static bool HalvesU(NetKernel kernel, ReadOnlySpan<Lanes> nets, int depth)
    {
        int width = kernel.DegreeV + 1, lastRow = kernel.Size - width;
        double alongU = Floats.Min(Length(nets, width, kernel.DegreeU), Length(nets.Slice(width - 1), width, kernel.DegreeU));
        double alongV = Floats.Min(Length(nets, 1, kernel.DegreeV), Length(nets.Slice(lastRow), 1, kernel.DegreeV));
        return alongU > 16 * alongV || (alongV <= 16 * alongU && depth % 2 == 0);

        static double Length(ReadOnlySpan<Lanes> edge, int stride, int legs)
        {
            Lanes length = 0;
            for (int i = 0; i < legs; i++) length += Lanes.Abs(edge[(i + 1) * stride] - edge[i * stride]);
            return length[0] + length[1];
        }
    }

    private static void Narrow(PreciseSystem system, bool inU, double start, double end, PreciseSystem part)
    {
        Sides side = inU ? Sides.StartOfV : Sides.StartOfU;
        int length = (inU ? system.Kernel.DegreeU : system.Kernel.DegreeV) + 1;
        Span<DoubleDouble> whole = stackalloc DoubleDouble[length], narrowed = stackalloc DoubleDouble[length];
        for (int k = 0; k < system.Count; k++)
        {
            for (int line = 0; line < system.F.LinesAlong(side); line++)
            {
                BinaryForm.Substitute(system[k].Read(side, line, whole), Fraction.Of(start), Fraction.Of(end), narrowed);
                part[k].Write(side, line, narrowed);
            }
        }
    }
}
