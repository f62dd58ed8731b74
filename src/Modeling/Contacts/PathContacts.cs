namespace Implicit.Modeling;

/// <summary>Joins the meetings of segments into the places where whole paths meet, and says how they do.</summary>
internal sealed class PathContacts
{
    /// <summary>A parameter that is this near to 1 is compared with those near 0 of the next segment. No error is as great.</summary>
    private const double NearEnd = 1e-9;

    /// <summary>In tolerances: the stretch that is still a point, and the gap that no rounding of one curve explains.</summary>
    private const double ShortestOverlap = 16, FarApart = 1000;

    private readonly PathSet a, b;
    private readonly double tolerance;

    private PathContacts(PathSet a, PathSet b, double tolerance) => (this.a, this.b, this.tolerance) = (a, b, tolerance);

    /// <summary>The hits in order along the first outline. Without another, those where it meets itself.</summary>
    public static OutlineHit[] Of(PathSet paths, PathSet? other, double tolerance, CancellationToken cancellation)
    {
        var contacts = new PathContacts(paths, other ?? paths, tolerance);
        List<Meeting> meetings = SegmentMeetings.Of(paths, other, tolerance, cancellation);

        // At the start of a closed contour the earlier pass becomes the later one, so a path meets itself in both orders.
        int count = meetings.Count;
        for (int i = 0; other is null && i < count; i++) meetings.Add(meetings[i].Mirrored());
        DisjointSets places = contacts.Join(meetings);

        List<(OutlineHit First, OutlineHit? Last)> hits = [];
        foreach (IGrouping<int, int> place in Enumerable.Range(0, meetings.Count).GroupBy(places.Find))
        {
            cancellation.ThrowIfCancellationRequested();
            int mirror = other is null ? places.Find((place.Key + count) % meetings.Count) : int.MaxValue;
            if (mirror < place.Key) continue;

            // A place that is its own mirror image is a joint, unless the path doubles back there.
            Meeting[] parts = [.. place.Where(i => mirror != place.Key || i < count).Select(i => meetings[i])];
            if (contacts.Overlap(parts) is { } ends) hits.Add(ends);
            else if (mirror != place.Key) hits.Add((contacts.Point(parts, isWithItself: other is null), null));
        }
        return [.. hits.OrderBy(hit => (Key(hit.First.At), Key(hit.First.OtherAt))).SelectMany(Flatten)];

        static OutlineHit[] Flatten((OutlineHit First, OutlineHit? Last) hit) => hit.Last is { } last ? [hit.First, last] : [hit.First];
    }

    private static (int, int, double) Key(OutlinePlace place) => (place.Contour, place.Segment, place.T);

    private static (int Segment, double T) PastJoint(PathSet paths, int segment, double t, double reach) =>
        t >= 1 - reach && paths.Next(segment) is >= 0 and var next ? (next, t - 1) : (segment, t);

    private static PathRange Around(int segment, double t, in Root root) =>
        new(segment, t - 1.5 * SegmentRoots.ErrorOf(root), t + 1.5 * SegmentRoots.ErrorOf(root));

    /// <summary>Puts meetings in one set if they reach the same pair of parameters, to within the errors of those.</summary>
    private DisjointSets Join(List<Meeting> meetings)
    {
        List<(int A, int B, double U, double V, double Error, int Meeting)> pairs = [];
        for (int i = 0; i < meetings.Count; i++)
        {
            foreach (Root root in meetings[i].Reach)
            {
                (int onA, double u) = PastJoint(a, meetings[i].A, root.U, NearEnd);
                (int onB, double v) = PastJoint(b, meetings[i].B, root.V, NearEnd);
                pairs.Add((onA, onB, u, v, 2 * SegmentRoots.ErrorOf(root), i));
            }
        }
        pairs.Sort();

        var sets = new DisjointSets(meetings.Count);
        List<(Box2 Box, int Meeting)> clusters = [];
        for (int i = 0; i < pairs.Count; i++)
        {
            (int onA, int onB, double u, double v, double error, int meeting) = pairs[i];
            if (i > 0 && (onA, onB) != (pairs[i - 1].A, pairs[i - 1].B)) clusters.Clear();

            // A place is judged by the rectangle around all of it, so that must not reach another.
            var box = new Box2((u - error, v - error), (u + error, v + error));
            for (int k = clusters.Count - 1; k >= 0; k--)
            {
                if (!box.Intersects(clusters[k].Box)) continue;
                sets.Join(meeting, clusters[k].Meeting);
                box = box.Union(clusters[k].Box);
                clusters.RemoveAt(k);
                k = clusters.Count;
            }
            clusters.Add((box, meeting));
        }
        return sets;
    }

    private (OutlineHit, OutlineHit?)? Overlap(Meeting[] parts)
    {
        Meeting[] shared = Array.FindAll(parts, part => part.IsOverlap);
        if (shared.Length == 0 || (tolerance > 0 && IsOnePoint(shared))) return null;
        (int first, int last) = PathRange.Extremes(a, Array.ConvertAll(shared, s => new PathRange(s.A, s.First.U, s.Last.U)));
        return (Hit(shared[first], shared[first].First, Contact.OverlapStart), Hit(shared[last], shared[last].Last, Contact.OverlapEnd));
    }

    /// <summary>Two joints near a rounded corner or tangent look to the segments between them like the ends of an overlap.</summary>
    private bool IsOnePoint(Meeting[] shared) => shared.Sum(Length) <= ShortestOverlap * tolerance || Array.TrueForAll(shared, IsTangent);

    private double Length(Meeting overlap) => a.Segments[overlap.A].Part(overlap.First.U, overlap.Last.U).Length();

    /// <summary>Whether an overlap is a small part of its segments, whose curvatures would take them far apart over their length.</summary>
    private bool IsTangent(Meeting overlap)
    {
        (IPlaneCurve first, IPlaneCurve second) = (a.Segments[overlap.A], b.Segments[overlap.B]);
        double length = Length(overlap), shorter = Math.Min(first.Length(), second.Length());
        double turn = Math.Abs(Sine(overlap.First) - Sine(overlap.Last));
        return length < shorter / 8 && turn * (shorter / length) * shorter > FarApart * tolerance;

        double Sine(Root root) => Vec2.Cross(first.TangentAt(root.U).Normalized(), second.TangentAt(root.V).Normalized());
    }

    private OutlineHit Point(Meeting[] parts, bool isWithItself)
    {
        // A joint is known exactly, and so speaks for the place. Of the others a crossing is the sharpest.
        Meeting chosen = parts.Length == 1 ? parts[0]
            : parts.OrderBy(part => part.First.U is 0 or 1 || part.First.V is 0 or 1 ? 0 : 1).ThenBy(part => part.First.Kind).First();
        (int onA, double u) = PastJoint(a, chosen.A, chosen.First.U, reach: 0);
        (int onB, double v) = PastJoint(b, chosen.B, chosen.First.V, reach: 0);
        OutlineHit hit = Hit(chosen with { A = onA, B = onB }, new(u, v), Crosses(parts) ? Contact.Crosses : Contact.Touches);
        return isWithItself && (onA, u).CompareTo((onB, v)) > 0 ? hit with { At = hit.OtherAt, OtherAt = hit.At } : hit;
    }

    private bool Crosses(Meeting[] parts)
    {
        if (parts is [var only] && Array.TrueForAll(only.Reach, root => SegmentRoots.IsPlainCrossing(root))) return true;
        return PathRange.Run(a, [.. parts.SelectMany(part => part.Reach.Select(root => Around(part.A, root.U, root)))]) is { } onA
            && PathRange.Run(b, [.. parts.SelectMany(part => part.Reach.Select(root => Around(part.B, root.V, root)))]) is { } onB
            && CrossingNumber.Of(a, onA, b, onB) % 2 != 0;
    }

    private OutlineHit Hit(in Meeting meeting, in Root root, Contact kind) => new(
        a.Place(meeting.A, root.U),
        b.Place(meeting.B, root.V),
        root.U is > 0 and < 1 && root.V is 0 or 1 ? b.Segments[meeting.B].PointAt(root.V) : a.Segments[meeting.A].PointAt(root.U),
        kind);
}
