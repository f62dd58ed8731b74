using System.Runtime.CompilerServices;
using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;

namespace Implicit;

/// <summary>Cuts a cell, and the nets of Bernstein coefficients on it, in four.</summary>
/// <remarks>
/// Each quarter starts at its own corner of the cell. So each keeps the first part of a mirrored net, which takes half the
/// arithmetic of a general change of interval.
/// </remarks>
internal static class Quarters
{
    /// <summary>
    /// A little off one half, where symmetric input has its roots: a root on a cut belongs to neither side with certainty,
    /// and would cost the exact rung. They are floats, so that 1 - cut is exact.
    /// </summary>
    private const double MiddleU = 0.4963217f, MiddleV = 0.5029473f;

    private static readonly Lanes ShareU = new(MiddleU, MiddleU, 1 - MiddleU, 1 - MiddleU);
    private static readonly Lanes ShareV = new(MiddleV, 1 - MiddleV, MiddleV, 1 - MiddleV);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cells Of(Vec2 corner, Vec2 extent) => new(
        Fma(new(0, 0, 1, 1), extent.X, (Lanes)corner.X),
        Fma(new(0, 1, 0, 1), extent.Y, (Lanes)corner.Y),
        new Lanes(MiddleU, MiddleU, MiddleU - 1, MiddleU - 1) * extent.X,
        new Lanes(MiddleV, MiddleV - 1, MiddleV, MiddleV - 1) * extent.Y);

    /// <summary>The error that a cut adds, as a share of the net's magnitude. It also covers a combination and an evaluation.</summary>
    public static double RelativeError(NetKernel kernel) =>
        (3 * (kernel.DegreeU + kernel.DegreeV) + 4 + Bernstein.BinomialRoundings(kernel.DegreeV)) * Floats.Roundoff;

    /// <summary>Writes one net on all four quarters, one to a lane. Its coefficients lie a stride apart.</summary>
    public static void Cut(NetKernel kernel, ReadOnlySpan<double> net, int stride, Span<Lanes> quarters, out Hull hull)
    {
        int width = kernel.DegreeV + 1, last = quarters.Length - 1;
        for (int row = 0; 2 * row <= last; row += width)
        {
            for (int a = row, b = row + width - 1; a <= b; a++, b--)
            {
                // A coefficient and its three mirror images.
                Lanes images = new(net[a * stride], net[b * stride], net[(last - b) * stride], net[(last - a) * stride]);
                Lanes opposite = Lanes.SwapHalves(images);
                quarters[a] = images;
                quarters[b] = Lanes.SwapNeighbours(images);
                quarters[last - b] = opposite;
                quarters[last - a] = Lanes.SwapNeighbours(opposite);
            }
        }
        kernel.Clip(quarters, ShareU, ShareV, out hull);
    }

    /// <summary>Writes four nets, one to a lane, on one quarter.</summary>
    public static void Cut(NetKernel kernel, ReadOnlySpan<Lanes> nets, int quarter, Span<Lanes> parts, out Hull hull)
    {
        int width = kernel.DegreeV + 1;
        for (int start = 0; start < parts.Length; start += width)
        {
            ReadOnlySpan<Lanes> from = nets.Slice(quarter < 2 ? start : parts.Length - width - start, width);
            Span<Lanes> to = parts.Slice(start, from.Length);
            if (quarter % 2 == 0) for (int k = 0; k < to.Length; k++) to[k] = from[k];
            else for (int k = 0; k < to.Length; k++) to[k] = from[to.Length - 1 - k];
        }
        kernel.Clip(parts, ShareU[quarter], ShareV[quarter], out hull);
    }
}
