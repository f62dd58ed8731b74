namespace Implicit;

/// <summary>A node of a <see cref="BoxTree"/>.</summary>
internal readonly struct BoxNode(Box3 box, int end, int item)
{
    public readonly Box3 Box = box;

    /// <summary>The index after this node's last descendant.</summary>
    public readonly int End = end;

    /// <summary>The index of a leaf's box; negative for any other node.</summary>
    public readonly int Item = item;
}
