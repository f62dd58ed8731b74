using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>One <see cref="RayPlane"/> of each of four rays that run fastest along the same axis, one to a lane.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct PacketPlanes(int depthAxis, Lanes along, in RayPlane a, in RayPlane b, in RayPlane c, in RayPlane d)
{
    public readonly int Axis = a.Axis, DepthAxis = depthAxis;
    public readonly Lanes Along = along, Across = new(a.Across, b.Across, c.Across, d.Across);
    public readonly Lanes Offset = new(a.Offset, b.Offset, c.Offset, d.Offset);
    public readonly Lanes Magnitude = new(a.Magnitude, b.Magnitude, c.Magnitude, d.Magnitude);
    public readonly Lanes Error = new(a.Error, b.Error, c.Error, d.Error);
}
