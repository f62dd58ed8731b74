using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A point at which arcs may end. Those that neighbouring pieces find on a common border are merged.</summary>
internal sealed class Junction(Placement placement, Lanes at)
{
    private Junction? parent;

    public Placement Placement => placement;

    public Lanes At => at;

    public SectionPoint Point { get; } = placement.PointAt(at);

    /// <summary>The distance within which another on a border is the same.</summary>
    public double Reach { get; set; } = placement.Reach;

    /// <summary>Bounds how far those that were merged with it are.</summary>
    public double Blur { get; private set; }

    /// <summary>Whether it is known to differ from all such others of its placement, however near they are.</summary>
    public bool IsCertain { get; init; }

    /// <summary>Whether it is a section by itself if no arc ends there. A point of an edge is not, even if that edge is dropped.</summary>
    public bool MayBeLone { get; set; } = true;

    /// <summary>The arcs that end here, a closed one twice.</summary>
    public List<SectionArc> Arcs => field ??= [];

    /// <summary>The one that stands for all that were merged with it.</summary>
    public Junction Root => parent is null ? this : parent = parent.Root;

    public void Absorb(Junction other)
    {
        if (other.Root == Root) return;
        Root.Blur = Math.Max(Root.Blur, other.Root.Blur) + (other.Root.Point.Point - Root.Point.Point).Length;
        other.Root.parent = Root;
    }
}

/// <summary>A run of points of a <see cref="PointBuffer"/> between two junctions, within one placement.</summary>
internal sealed class SectionArc(Junction start, Junction end, SectionKind kind, int first, int count)
{
    public Junction Start => start.Root;

    public Junction End => end.Root;

    /// <summary>Whether its two ends were different points before they were merged.</summary>
    public bool WasOpen => start != end;

    public SectionKind Kind => kind;

    public int First => first;

    public int Count => count;

    public bool IsTaken { get; set; }
}
