namespace Implicit.Modeling;

/// <summary>A point or a stretch that two segments have in common, exactly or within a tolerance.</summary>
/// <param name="A">The segment of the first outline.</param>
/// <param name="B">The segment of the second.</param>
/// <param name="First">The point, or the start of the stretch.</param>
/// <param name="Last">The point again, or the end of the stretch.</param>
/// <param name="Reach">Those, and all other parameters that belong to it. Where two meetings share one, they are one place.</param>
internal readonly record struct Meeting(int A, int B, Root First, Root Last, Root[] Reach)
{
    public bool IsOverlap => SegmentRoots.IsOverlap(First);

    public Meeting Reaching(Root root) => this with { Reach = [.. Reach, root] };

    /// <summary>The same with the segments exchanged.</summary>
    public Meeting Mirrored() => First.V <= Last.V
        ? new(B, A, First.Swapped(), Last.Swapped(), Array.ConvertAll(Reach, root => root.Swapped()))
        : new(B, A, Last.Swapped(), First.Swapped(), Array.ConvertAll(Reach, root => root.Swapped()));
}
