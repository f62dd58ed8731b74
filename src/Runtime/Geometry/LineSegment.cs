using System.Runtime.CompilerServices;

namespace Implicit;

/// <summary>The straight line between two points, which may be equal.</summary>
internal static class LineSegment
{
    /// <summary>The way to a point from its foot on the segment, which lies at a share from 0 to 1 of that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Offset(Vec3 p, Vec3 start, Vec3 end, out double share)
    {
        Vec3 way = end - start, offset = p - start;
        share = Floats.ClampToUnit(Vec3.Dot(offset, way) / Vec3.Dot(way, way));
        return offset - share * way;
    }
}
