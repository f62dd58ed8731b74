namespace Implicit;

/// <summary>Enumerates the pairs of boxes, of two trees or of one, that are within a margin of each other along each axis.</summary>
internal unsafe struct PairWalk
{
    // A step down either tree leaves one pair for later; a step down both, from a node paired with itself, leaves two.
    private const int Capacity = 2 * BoxTree.MaxDepth + 1;

    private readonly BoxNode[] first, second;
    private readonly double margin;
    private readonly bool isOneTree;
    private fixed int pending[2 * Capacity];
    private int count;

    public PairWalk(BoxNode[] first, BoxNode[] second, double margin, bool isOneTree)
    {
        (this.first, this.second, this.margin, this.isOneTree) = (first, second, margin, isOneTree);
        if (first.Length > 0 && second.Length > 0) PushIfNear(0, 0);
    }

    public (int First, int Second) Current { get; private set; }

    public readonly PairWalk GetEnumerator() => this;

    public bool MoveNext()
    {
        while (count > 0)
        {
            int j = pending[--count], i = pending[--count];
            ref readonly BoxNode a = ref first[i], b = ref second[j];
            if (isOneTree && i == j)
            {
                if (a.Item >= 0) continue;
                int later = first[i + 1].End;
                Push(later, later);
                PushIfNear(i + 1, later);
                Push(i + 1, i + 1);
            }
            else if (a.Item >= 0 && b.Item >= 0)
            {
                Current = isOneTree && b.Item < a.Item ? (b.Item, a.Item) : (a.Item, b.Item);
                return true;
            }
            else if (b.Item >= 0 || (a.Item < 0 && Girth(a.Box) >= Girth(b.Box)))
            {
                PushIfNear(first[i + 1].End, j);
                PushIfNear(i + 1, j);
            }
            else
            {
                PushIfNear(i, second[j + 1].End);
                PushIfNear(i, j + 1);
            }
        }
        return false;
    }

    private static double Girth(in Box3 box) => box.Max.X - box.Min.X + (box.Max.Y - box.Min.Y) + (box.Max.Z - box.Min.Z);

    private void PushIfNear(int i, int j)
    {
        ref readonly Box3 a = ref first[i].Box, b = ref second[j].Box;
        double gapX = Floats.Max(a.Min.X - b.Max.X, b.Min.X - a.Max.X), gapY = Floats.Max(a.Min.Y - b.Max.Y, b.Min.Y - a.Max.Y);
        if (Floats.Max(Floats.Max(gapX, gapY), Floats.Max(a.Min.Z - b.Max.Z, b.Min.Z - a.Max.Z)) <= margin) Push(i, j);
    }

    private void Push(int i, int j)
    {
        pending[count++] = i;
        pending[count++] = j;
    }
}
