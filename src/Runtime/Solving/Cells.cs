using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A rectangle of the unit square in each lane: a corner, and the way to the opposite one, which may be negative.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Cells(Lanes u, Lanes v, Lanes widthU, Lanes widthV)
{
    public readonly Lanes U = u, V = v, WidthU = widthU, WidthV = widthV;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec2 Corner(int lane) => new(U[lane], V[lane]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec2 Extent(int lane) => new(WidthU[lane], WidthV[lane]);

    /// <summary>The lanes that lie in a box's interior.</summary>
    public int Within(in Box2 box) =>
        (Lanes.Min(U, U + WidthU) > box.Min.X) & (Lanes.Max(U, U + WidthU) < box.Max.X)
        & (Lanes.Min(V, V + WidthV) > box.Min.Y) & (Lanes.Max(V, V + WidthV) < box.Max.Y);
}
