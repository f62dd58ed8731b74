namespace Implicit;

/// <summary>Joins arcs end to end, wherever just two of one kind meet.</summary>
internal static class Chains
{
    public static Section[] Join(List<SectionArc> arcs, List<Junction> junctions, PointBuffer buffer)
    {
        foreach (SectionArc arc in arcs)
        {
            arc.IsTaken = arc.Start == arc.End && IsSpeck(arc, buffer);
            if (arc.IsTaken) continue;
            arc.Start.Arcs.Add(arc);
            arc.End.Arcs.Add(arc);
        }

        // What is left after the chains that have an end are loops.
        List<Section> sections = [];
        foreach (Junction junction in junctions)
        {
            if (junction.Root != junction || IsPassed(junction)) continue;
            if (junction.Arcs.Count == 0 && junction.MayBeLone) sections.Add(Lone(junction));
            foreach (SectionArc arc in junction.Arcs)
                if (!arc.IsTaken) sections.Add(Follow(junction, arc, buffer));
        }
        foreach (SectionArc arc in arcs)
            if (!arc.IsTaken) sections.Add(Follow(arc.Start, arc, buffer));
        return [.. sections];
    }

    private static Section Lone(Junction junction) =>
        new(junction.Placement.SineAt(junction.At) <= Placement.LeastSine ? SectionKind.Tangent : SectionKind.Crossing, [junction.Point]);

    private static bool IsPassed(Junction junction) => junction.Arcs is [var a, var b] && a.Kind == b.Kind;

    /// <summary>Whether it only cuts the corner of a piece by a rounding, and its ends have been merged.</summary>
    private static bool IsSpeck(SectionArc arc, PointBuffer buffer)
    {
        foreach (ref readonly SectionPoint point in buffer.Points.Slice(arc.First, arc.Count))
            if ((point.Point - arc.Start.Point.Point).Length > 2 * (arc.Start.Reach + arc.Start.Blur)) return false;
        return arc.WasOpen || arc.Count <= 3;
    }

    private static Section Follow(Junction start, SectionArc first, PointBuffer buffer)
    {
        List<(SectionArc Arc, bool IsForward)> chain = [];
        (Junction end, int count) = (start, 1);
        for (SectionArc? arc = first; arc is not null; arc = IsPassed(end) ? end.Arcs.Find(next => !next.IsTaken) : null)
        {
            chain.Add((arc, arc.Start == end));
            (arc.IsTaken, end, count) = (true, arc.Start == end ? arc.End : arc.Start, count + arc.Count - 1);
        }

        // Each arc overwrites the last point of the one before it.
        var points = new SectionPoint[count];
        int at = 0;
        foreach ((SectionArc arc, bool isForward) in chain)
        {
            Span<SectionPoint> run = points.AsSpan(at, arc.Count);
            buffer.Points.Slice(arc.First, arc.Count).CopyTo(run);
            if (!isForward) run.Reverse();
            at += arc.Count - 1;
        }
        points[0] = MovedTo(start, points[0]);
        points[at] = end == start ? points[0] : MovedTo(end, points[at]);
        return new(first.Kind, points, isClosed: end == start);
    }

    /// <summary>An end keeps its own parameters, which differ at a pole or a seam, unless it moves by more than rounding.</summary>
    private static SectionPoint MovedTo(Junction junction, SectionPoint end) =>
        (end.Point - junction.Point.Point).Length <= 4 * junction.Placement.Closeness
            ? end with { Point = junction.Point.Point } : junction.Point;
}
