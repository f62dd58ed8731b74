using System.Runtime.CompilerServices;

namespace Implicit;

/// <summary>A test on boxes. If a box passes, so does every box around it.</summary>
internal interface IBoxFilter
{
    bool Passes(in Box3 box);
}

/// <summary>Enumerates the indices of the boxes of a tree that pass a filter.</summary>
internal struct FilteredWalk<TFilter>(BoxNode[] nodes, TFilter filter) where TFilter : struct, IBoxFilter
{
    private int next;

    public int Current { get; private set; }

    public readonly FilteredWalk<TFilter> GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        for (int i = next; (uint)i < (uint)nodes.Length;)
        {
            ref readonly BoxNode node = ref nodes[i];
            if (!filter.Passes(node.Box)) i = node.End;
            else if (node.Item < 0) i++;
            else
            {
                (next, Current) = (i + 1, node.Item);
                return true;
            }
        }
        return false;
    }
}

internal readonly struct BoxOverlap(Box3 other) : IBoxFilter
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Passes(in Box3 box) => box.Intersects(other);
}

internal readonly struct PlaneOverlap(Vec3 origin, Vec3 normal) : IBoxFilter
{
    private readonly Vec3 normal = normal * Floats.UnitScale(normal.MaxNorm);

    public bool Passes(in Box3 box)
    {
        Vec3 low = box.Min - origin, high = box.Max - origin;
        double least = 0, greatest = 0, magnitude = 1e-290;
        for (int axis = 0; axis < 3; axis++)
        {
            double a = low[axis] * normal[axis], b = high[axis] * normal[axis];
            (least, greatest) = (least + Floats.Min(a, b), greatest + Floats.Max(a, b));
            magnitude += Math.Abs(a) + Math.Abs(b);
        }
        double error = 4 * Floats.Roundoff * magnitude;
        return !(least > error || greatest < -error);
    }
}
