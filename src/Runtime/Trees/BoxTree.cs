namespace Implicit;

/// <summary>An immutable binary tree over boxes, which it knows by their indices. No walk allocates.</summary>
/// <remarks>
/// Boxes of the plane lie in z = 0. A walk never misses a box for rounding, and may give one that is a few roundings away.
/// </remarks>
internal sealed class BoxTree
{
    /// <summary>Beyond half of this depth, nodes are split by count, so that no input goes deeper.</summary>
    public const int MaxDepth = 64;

    public BoxTree(ReadOnlySpan<Box3> boxes) => Nodes = Build(boxes);

    public BoxTree(ReadOnlySpan<Box2> boxes)
    {
        using var inSpace = new Scratch<Box3>(boxes.Length, stack: default);
        for (int i = 0; i < boxes.Length; i++) inSpace.Span[i] = InSpace(boxes[i]);
        Nodes = Build(inSpace.Span);
    }

    /// <summary>The box around all; the default for an empty tree.</summary>
    public Box3 Bounds => Nodes.Length == 0 ? default : Nodes[0].Box;

    /// <summary>In preorder: a node's first child follows it, and the second follows the first one's descendants.</summary>
    public BoxNode[] Nodes { get; }

    /// <summary>The boxes that pass a test which every box around them passes too, for <c>foreach</c>.</summary>
    public FilteredWalk<TFilter> Where<TFilter>(TFilter filter) where TFilter : struct, IBoxFilter => new(Nodes, filter);

    /// <summary>The boxes that have a point in common with one, which may be unbounded.</summary>
    public FilteredWalk<BoxOverlap> Meeting(Box3 box) => Where(new BoxOverlap(box));

    /// <inheritdoc cref="Meeting(Box3)"/>
    public FilteredWalk<BoxOverlap> Meeting(Box2 box) => Meeting(InSpace(box));

    /// <summary>The boxes that a plane meets.</summary>
    public FilteredWalk<PlaneOverlap> Meeting(Vec3 origin, Vec3 normal) => Where(new PlaneOverlap(origin, normal));

    /// <summary>The boxes that a ray meets, roughly front to back. The walk's limit is the greatest T that still matters.</summary>
    public OrderedWalk<RayEntry> Along(in Ray3 ray) => new(Nodes, new(ray));

    /// <summary>All boxes, roughly from the nearest to a point. The walk's limit is the greatest distance that still matters.</summary>
    public OrderedWalk<PointDistance> Around(Vec3 p) => new(Nodes, new(p));

    /// <inheritdoc cref="Around(Vec3)"/>
    public OrderedWalk<PointDistance> Around(Vec2 p) => Around(new Vec3(p.X, p.Y, 0));

    /// <summary>The pairs of a box of this tree and one of another that are within a margin along each axis, for <c>foreach</c>.</summary>
    public PairWalk Pairs(BoxTree other, double margin = 0) => new(Nodes, other.Nodes, margin, isOneTree: false);

    /// <summary>The same for two different boxes of this tree: each pair once, the lesser index first.</summary>
    public PairWalk Pairs(double margin = 0) => new(Nodes, Nodes, margin, isOneTree: true);

    private static Box3 InSpace(Box2 box) => new(new(box.Min.X, box.Min.Y, 0), new(box.Max.X, box.Max.Y, 0));

    private static BoxNode[] Build(ReadOnlySpan<Box3> boxes)
    {
        if (boxes.IsEmpty) return [];
        var nodes = new BoxNode[2 * boxes.Length - 1];
        using var items = new Scratch<Item>(boxes.Length, stack: default);
        for (int i = 0; i < boxes.Length; i++) items.Span[i] = new(0.25 * boxes[i].Min + 0.25 * boxes[i].Max, i);
        Build(boxes, items.Span, nodes, 0, 0);
        return nodes;
    }

    /// <summary>Moves to the front the items before the middle of their widest spread, and counts them.</summary>
    private static int Partition(Span<Item> items)
    {
        var spread = new Box3(items[0].Position, items[0].Position);
        foreach (ref readonly Item item in items) spread = spread.Union(new(item.Position, item.Position));
        Vec3 size = spread.Max - spread.Min;
        int axis = size.X >= size.Y && size.X >= size.Z ? 0 : size.Y >= size.Z ? 1 : 2, count = 0;
        double middle = spread.Min[axis] + 0.5 * size[axis];
        for (int i = 0; i < items.Length; i++)
        {
            if (!(items[i].Position[axis] < middle)) continue;
            (items[i], items[count]) = (items[count], items[i]);
            count++;
        }
        return count;
    }

    private static void Build(ReadOnlySpan<Box3> boxes, Span<Item> items, BoxNode[] nodes, int node, int depth)
    {
        if (items.Length == 1)
        {
            nodes[node] = new(boxes[items[0].Index], node + 1, items[0].Index);
            return;
        }
        int count = items.Length > 2 && depth < MaxDepth / 2 ? Partition(items) : 0;
        if (count == 0 || count == items.Length) count = items.Length / 2;
        int second = node + 2 * count;
        Build(boxes, items.Slice(0, count), nodes, node + 1, depth + 1);
        Build(boxes, items.Slice(count), nodes, second, depth + 1);
        nodes[node] = new(nodes[node + 1].Box.Union(nodes[second].Box), nodes[second].End, -1);
    }

    /// <summary>The position is half the centre, so that no difference of two overflows.</summary>
    private readonly record struct Item(Vec3 Position, int Index);
}
