using System.Runtime.CompilerServices;

namespace Implicit;

/// <summary>How far away boxes are.</summary>
internal interface IBoxDistance
{
    /// <summary>At most the distance of anything in the box; NaN for a box that does not count.</summary>
    double To(in Box3 box);
}

/// <summary>Walks a tree depth first, the nearer child first, and skips what lies beyond a limit that may shrink on the way.</summary>
internal unsafe struct OrderedWalk<TDistance> where TDistance : struct, IBoxDistance
{
    private readonly BoxNode[] nodes;
    private readonly TDistance distance;
    private fixed double distances[BoxTree.MaxDepth];
    private fixed int pending[BoxTree.MaxDepth];
    private int count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OrderedWalk(BoxNode[] nodes, TDistance distance)
    {
        (this.nodes, this.distance) = (nodes, distance);
        if (nodes.Length > 0) (pending[0], distances[0], count) = (0, distance.To(nodes[0].Box), 1);
    }

    /// <summary>Finds the index of another box that is no farther than the limit.</summary>
    public bool Next(double limit, out int item)
    {
        BoxNode[] all = nodes;
        TDistance measure = distance;
        while (count > 0)
        {
            int node = pending[--count];
            for (double reach = distances[count]; reach <= limit;)
            {
                item = all[node].Item;
                if (item >= 0) return true;

                int near = node + 1, far = all[near].End;
                double toNear = measure.To(all[near].Box), toFar = measure.To(all[far].Box);
                if (toFar < toNear || double.IsNaN(toNear)) (near, far, toNear, toFar) = (far, near, toFar, toNear);
                if (toFar <= limit) (pending[count], distances[count], count) = (far, toFar, count + 1);
                (node, reach) = (near, toNear);
            }
        }
        item = -1;
        return false;
    }
}

/// <summary>The T at which a ray enters a box.</summary>
internal readonly struct RayEntry(in Ray3 ray) : IBoxDistance
{
    private const double Slack = 8 * Floats.Roundoff;

    private readonly Vec3 origin = ray.Origin, inverse = new(Invert(ray.Direction.X), Invert(ray.Direction.Y), Invert(ray.Direction.Z));
    private readonly double minT = ray.MinT, maxT = ray.MaxT;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double To(in Box3 box)
    {
        double enter = minT, leave = maxT;
        Clip(box.Min.X - origin.X, box.Max.X - origin.X, inverse.X, ref enter, ref leave);
        Clip(box.Min.Y - origin.Y, box.Max.Y - origin.Y, inverse.Y, ref enter, ref leave);
        Clip(box.Min.Z - origin.Z, box.Max.Z - origin.Z, inverse.Z, ref enter, ref leave);
        enter = Floats.Min(enter * (1 - Slack), enter * (1 + Slack));
        return enter <= Floats.Max(leave * (1 - Slack), leave * (1 + Slack)) ? enter : double.NaN;
    }

    /// <summary>NaN, which clips nothing, where the inverse of a number that is not zero overflows.</summary>
    private static double Invert(double x) => x != 0 && Math.Abs(x) < 1e-300 ? double.NaN : 1 / x;

    /// <summary>A ray within a face of the box gives NaN too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Clip(double low, double high, double inverse, ref double enter, ref double leave)
    {
        if (inverse < 0) (low, high) = (high, low);
        enter = Floats.Max(low * inverse, enter);
        leave = -Floats.Max(-high * inverse, -leave);
    }
}

internal readonly struct PointDistance(Vec3 p) : IBoxDistance
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double To(in Box3 box) => box.DistanceTo(p) * (1 - 8 * Floats.Roundoff);
}
