using System.Buffers;

namespace Implicit;

/// <summary>The points of all arcs of one query, in memory that is borrowed from the shared pool.</summary>
internal sealed class PointBuffer : IDisposable
{
    /// <summary>Nearly two gigabytes.</summary>
    private const int MaxCount = 1 << 25;

    private SectionPoint[] points = ArrayPool<SectionPoint>.Shared.Rent(4096);

    /// <summary>Setting it back drops the last points.</summary>
    public int Count { get; set; }

    public Span<SectionPoint> Points => points.AsSpan(0, Count);

    /// <summary>Makes room for more points, and returns it.</summary>
    public Span<SectionPoint> Append(int count)
    {
        if (Count + count > points.Length) Grow();
        Count += count;
        return points.AsSpan(Count - count, count);
    }

    public void Add(in SectionPoint point) => Append(1)[0] = point;

    public void Dispose() => ArrayPool<SectionPoint>.Shared.Return(points);

    private void Grow()
    {
        if (points.Length >= MaxCount)
            throw new ArgumentException("The sections need more points than fit in memory. Pass a greater tolerance.");
        SectionPoint[] larger = ArrayPool<SectionPoint>.Shared.Rent(2 * points.Length);
        Points.CopyTo(larger);
        Dispose();
        points = larger;
    }
}
