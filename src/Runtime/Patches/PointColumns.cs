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
        for (int i = 0; i < cells.Length; i++) cells[i] = points[Math.Min(i % Room, Count - 1)][i / Room];
    }

    public int Count { get; }

    /// <summary>How many values a projection writes: the last point is repeated to fill a step.</summary>
    public int Room => 4 * steps;

    /// <summary>Writes a plane's value at each point, and says whether they may not all have one sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Project(in Sight sight, in SightPlane plane, Span<double> values)
    {
        Span<Lanes> results = MemoryMarshal.Cast<double, Lanes>(values.Slice(0, Room));
        ReadOnlySpan<Lanes> coordinates = columns.AsSpan(plane.Axis * steps, results.Length);
        ReadOnlySpan<Lanes> depths = columns.AsSpan(sight.Axis * steps, results.Length);
        ReadOnlySpan<Lanes> weights = columns.AsSpan(3 * steps, results.Length);
        Lanes along = sight.Along, across = plane.Across, offset = plane.Offset, error = plane.Error;
        int above = Lanes.All, below = Lanes.All;
        for (int i = 0; i < results.Length; i++)
        {
            Lanes value = results[i] = Fma(along, coordinates[i], Fnma(across, depths[i], offset * weights[i]));
            above &= value > error;
            below &= value < -error;
        }
        return above != Lanes.All & below != Lanes.All;
    }
}
