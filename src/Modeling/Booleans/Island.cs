namespace Implicit.Modeling;

/// <summary>Some loops whose boxes meet no others'. Those then neither cut them nor wind around them.</summary>
/// <remarks>Taken one at a time, islands keep the work of a large drawing within the cache, and its garbage young.</remarks>
internal sealed class Island
{
    /// <summary>Up to so many loops stay together, and keep their order. Smaller islands are joined to have about as many.</summary>
    private const int FewLoops = 64;

    private Island(Loop[] loops) => (Loops, Paths) = (loops, new(Array.ConvertAll(loops, loop => loop.Segments)));

    public Loop[] Loops { get; }

    public PathSet Paths { get; }

    public static IEnumerable<Island> Of(List<Loop> loops, CancellationToken cancellation) =>
        loops.Count <= FewLoops ? [new([.. loops])] : Of(loops, Group(loops, cancellation));

    public int OperandOf(int segment) => Loops[Paths.ContourOf(segment)].Operand;

    private static IEnumerable<Island> Of(List<Loop> loops, (int[] Firsts, int[] Next) groups)
    {
        List<Loop> island = [];
        foreach (int first in groups.Firsts)
        {
            for (int i = first; i >= 0; i = groups.Next[i]) island.Add(loops[i]);
            if (island.Count < FewLoops) continue;
            yield return new([.. island]);
            island.Clear();
        }
        if (island.Count > 0) yield return new([.. island]);
    }

    /// <summary>Linked lists of the loops that hang together, in the order of a tree's leaves, which keeps neighbours near.</summary>
    private static (int[] Firsts, int[] Next) Group(List<Loop> loops, CancellationToken cancellation)
    {
        using var boxes = new Scratch<Box2>(loops.Count, stack: default);
        for (int i = 0; i < loops.Count; i++) boxes.Span[i] = loops[i].Bounds;
        var tree = new BoxTree(boxes.Span);
        var linked = new DisjointSets(loops.Count);
        foreach ((int a, int b) in tree.Pairs())
        {
            cancellation.ThrowIfCancellationRequested();
            linked.Join(a, b);
        }

        int[] firsts = [.. tree.Nodes.Select(node => node.Item).Where(i => i >= 0 && linked.Find(i) == i)], next = new int[loops.Count];
        foreach (int first in firsts) next[first] = -1;
        foreach (BoxNode node in tree.Nodes)
        {
            if (node.Item >= 0 && linked.Find(node.Item) is var first && first != node.Item)
                (next[node.Item], next[first]) = (next[first], node.Item);
        }
        return (firsts, next);
    }
}
