using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;

namespace Implicit;

/// <summary>Weighted points stored by coordinate, four to a SIMD step, for projecting them on the planes through a ray.</summary>
internal readonly struct PointColumns
{
    private readonly Lanes[] columns;
    private readonly int steps;

    public PointColumns(Lanes[] points)
    {
        Count = points.Length;
        steps = (Count + 3) / 4;
        columns = new Lanes[4 * steps];
        Span<double> cells = MemoryMarshal.Cast<Lanes, double>(columns.AsSpan());
        for (int i = 0; i < cells.Length; i++) cells[i] = points[Math.Min(i % (4 * steps), Count - 1)][i / (4 * steps)];
    }

    /// <summary>The control points of a net's four <see cref="Quarters"/>, one to a lane.</summary>
    public PointColumns(Lanes[] net, NetKernel kernel)
    {
        (Count, steps, columns) = (4 * net.Length, net.Length, new Lanes[4 * net.Length]);
        ReadOnlySpan<double> coordinates = MemoryMarshal.Cast<Lanes, double>(net.AsSpan());
        for (int axis = 0; axis < 4; axis++)
            Quarters.Cut(kernel, coordinates.Slice(axis), stride: 4, columns.AsSpan(axis * steps, steps), out _);
    }

    public int Count { get; }

    /// <summary>Writes the value of each plane at each point. The last point is repeated to fill a step.</summary>
    /// <remarks>The first values of g are written last, so they may lie on that filling of f.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Project(in RayPlanes planes, Span<Lanes> fs, Span<Lanes> gs, out (Hull F, Hull G) hulls)
    {
        fixed (Lanes* first = columns, f = fs.Slice(0, steps), g = gs.Slice(0, steps))
        {
            Lanes* x = first + planes.F.Axis * steps, y = first + planes.G.Axis * steps;
            Lanes* z = first + planes.Axis * steps, w = first + 3 * steps;
#if NET
            Lanes along = planes.Along, fAcross = planes.F.Across, fOffset = planes.F.Offset;
            Lanes gAcross = planes.G.Across, gOffset = planes.G.Offset;
            Lanes fLow = double.MaxValue, fHigh = double.MinValue, gLow = fLow, gHigh = fHigh;
            for (int i = steps - 1; i >= 0; i--)
            {
                Lanes ofF = f[i] = Fma(along, x[i], Fnma(fAcross, z[i], fOffset * w[i]));
                Lanes ofG = g[i] = Fma(along, y[i], Fnma(gAcross, z[i], gOffset * w[i]));
                (fLow, fHigh, gLow, gHigh) = (Lanes.Min(fLow, ofF), Lanes.Max(fHigh, ofF), Lanes.Min(gLow, ofG), Lanes.Max(gHigh, ofG));
            }
            (hulls.F.Low, hulls.F.High, hulls.G.Low, hulls.G.High) = (fLow, fHigh, gLow, gHigh);
#else
            Project(planes.Along, planes.F, (double*)x, (double*)z, (double*)w, (double*)f, out hulls.F);
            Project(planes.Along, planes.G, (double*)y, (double*)z, (double*)w, (double*)g, out hulls.G);
#endif
        }
    }

    /// <summary>Writes the values of four planes, one to a lane, at the control points of one quarter.</summary>
    public void Project(in PacketPlanes planes, int quarter, Span<Lanes> values, out Hull hull)
    {
        ReadOnlySpan<Lanes> coordinates = Column(planes.Axis, values.Length), depths = Column(planes.DepthAxis, values.Length);
        ReadOnlySpan<Lanes> weights = Column(3, values.Length);
        Lanes along = planes.Along, across = planes.Across, offset = planes.Offset, low = double.MaxValue, high = double.MinValue;
        for (int i = 0; i < values.Length; i++)
        {
            Lanes value = values[i] = Fma(along, coordinates[i][quarter], Fnma(across, depths[i][quarter], offset * weights[i][quarter]));
            low = Lanes.Min(low, value);
            high = Lanes.Max(high, value);
        }
        (hull.Low, hull.High) = (low, high);
    }

    /// <summary>Writes f at each point, then g, then any weights, as a resultant reads them. Returns the room that is left.</summary>
    public Span<double> Write(scoped in RayPlanes planes, double[] weights, Span<double> system)
    {
        Project(planes, MemoryMarshal.Cast<double, Lanes>(system), MemoryMarshal.Cast<double, Lanes>(system.Slice(Count)), out _);
        if (weights.Length > 0) weights.CopyTo(system.Slice(2 * Count));
        return system.Slice(2 * Count + weights.Length);
    }

#if !NET
    private unsafe void Project(double along, in RayPlane plane, double* x, double* z, double* w, double* values, out Hull hull)
    {
        double across = plane.Across, offset = plane.Offset;
        for (int k = 0; k < 4 * steps; k++) values[k] = along * x[k] + (offset * w[k] - across * z[k]);
        fixed (Hull* bounds = &hull)
            for (int lane = 0; lane < 4; lane++) NetKernel.Bound(values + lane, 4 * steps, (double*)bounds + lane);
    }
#endif

    /// <summary>Slicing last lets the JIT see the length, and drop the bounds checks of a loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Lanes> Column(int axis, int length) => new ReadOnlySpan<Lanes>(columns).Slice(axis * steps, length);
}
