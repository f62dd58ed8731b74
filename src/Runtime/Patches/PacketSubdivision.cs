using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;

namespace Implicit;

/// <summary>
/// <see cref="Subdivision"/> turned on its side: the lanes hold four rays in one cell, not one ray in four. Neighbouring rays need
/// the same few cells, so fewer lanes idle. The arithmetic and the error bounds are the same.
/// </summary>
internal ref struct PacketSubdivision
{
    /// <summary>Rays that need more than these have parted ways, and do better alone.</summary>
    private const int MaxDepth = 8, MaxCuts = 32;

    private readonly PatchNet net;
    private readonly CellTest test;
    private readonly PacketPlanes f, g;
    private readonly Span<Root> roots, solutions;
    private readonly Span<int> counts;
    private readonly double stepError;
    private int cuts;

    /// <param name="net">The patch.</param>
    /// <param name="packet">Four rays that run fastest along one axis.</param>
    /// <param name="accuracy">The greatest error that a solution may have.</param>
    /// <param name="roots">Room for all solutions of each ray, and for one more.</param>
    /// <param name="counts">Four zeros.</param>
    public PacketSubdivision(PatchNet net, scoped ReadOnlySpan<RayPlanes> packet, double accuracy, Span<Root> roots, Span<int> counts)
    {
        this.net = net;
        this.roots = roots.Slice(4);
        this.counts = counts;
        solutions = roots.Slice(0, 4);
        test = new(net.Kernel, accuracy, shift: default);
        stepError = Quarters.RelativeError(net.Kernel);
        Lanes along = new(packet[0].Along, packet[1].Along, packet[2].Along, packet[3].Along);
        f = new(packet[0].Axis, along, packet[0].F, packet[1].F, packet[2].F, packet[3].F);
        g = new(packet[0].Axis, along, packet[0].G, packet[1].G, packet[2].G, packet[3].G);
    }

    /// <summary>Finds the solutions of some of the rays, and returns those for which it has found all.</summary>
    public int Solve(int rays)
    {
        rays &= Floats.AreModerate(f.Magnitude + f.Error) & Floats.AreModerate(g.Magnitude + g.Error);
        Lanes fError = Fma(stepError, f.Magnitude, f.Error), gError = Fma(stepError, g.Magnitude, g.Error);
        return rays & ~Search(rays, default, Quarters.Of(new(0, 0), new(1, 1)), fError, gError, depth: 1);
    }

    public readonly ReadOnlySpan<Root> RootsOf(int ray) => roots.Slice(ray * (roots.Length / 4), counts[ray]);

    /// <summary>Settles the quarters of a cell, whose errors these are, and returns the rays that stay in doubt.</summary>
    private int Search(int rays, scoped ReadOnlySpan<Lanes> cell, in Cells quarters, in Lanes fError, in Lanes gError, int depth)
    {
        if (depth > MaxDepth || ++cuts > MaxCuts) return rays;
        int size = net.Kernel.Size, doubtful = 0;
        var scratch = new Scratch<Lanes>(4 * size, stackalloc Lanes[Subdivision.StackRoom]);
        Span<Lanes> nets = scratch.Span;
        for (int quarter = 0; quarter < 4; quarter++)
        {
            Hull fHull, gHull;
            if (depth == 1) net.Quarters.Project(f, quarter, nets.Slice(0, size), out fHull);
            else Quarters.Cut(net.Kernel, cell, quarter, nets.Slice(0, size), out fHull);
            int open = rays & ~doubtful & ~fHull.Excludes(fError);
            if (open == 0) continue;

            if (depth == 1) net.Quarters.Project(g, quarter, nets.Slice(size, size), out gHull);
            else Quarters.Cut(net.Kernel, cell.Slice(size), quarter, nets.Slice(size, size), out gHull);
            open &= ~gHull.Excludes(gError);
            if (open == 0) continue;

            Vec2 corner = quarters.Corner(quarter), extent = quarters.Extent(quarter);
            Lanes fNext = Fma(stepError, fHull.Magnitude, fError), gNext = Fma(stepError, gHull.Magnitude, gError);
            open = test.Resolve(open, new(corner.X, corner.Y, extent.X, extent.Y), nets, fNext, gNext, solutions, out int solved);
            for (int ray = 0; solved != 0; ray++, solved >>= 1)
                if ((solved & 1) != 0) roots[ray * (roots.Length / 4) + counts[ray]++] = solutions[ray];
            if (open != 0) doubtful |= Search(open, nets, Quarters.Of(corner, extent), fNext, gNext, depth + 1);
        }
        scratch.Dispose();
        return doubtful;
    }
}
