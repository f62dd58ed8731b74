using Implicit;

namespace Crossings;

/// <summary>A place where two shapes meet, or one meets itself.</summary>
internal sealed record Crossing(Vec2 Point, HitKind Kind, Shape First, Shape Second)
{
    public string KindName => Kind switch { HitKind.Crossing => "crossing", HitKind.Tangent => "tangent", _ => "overlap" };
}

/// <summary>Intersects all segments of a drawing. Joints are left out, and a crossing at a joint is counted once.</summary>
internal sealed class CrossingFinder
{
    private readonly Segment[] segments;
    private readonly double tolerance;

    private CrossingFinder(IEnumerable<Shape> shapes, double tolerance)
    {
        segments = [.. shapes.SelectMany(shape => shape.Contours.SelectMany(c => c.Segments.Select((_, i) => new Segment(shape, c, i))))];
        this.tolerance = tolerance;
    }

    /// <summary>The crossings in the order of the drawing. A tolerance of zero asks for the exact ones.</summary>
    public static List<Crossing> Find(IEnumerable<Shape> shapes, double tolerance) => new CrossingFinder(shapes, tolerance).Find();

    private List<Crossing> Find()
    {
        List<Meeting> kept = [];
        Dictionary<(int, int), List<Vec2>> keptPoints = [];
        // Where segments join, several pairs report one place. The kind that says most speaks for it.
        foreach (Meeting meeting in Meetings().OrderBy(m => m.IsOverlap ? 0 : m.Hit.Kind == HitKind.Crossing ? 1 : 2))
        {
            Vec2 point = meeting.Hit.Point;
            List<int> firsts = JoinedAt(meeting.First, point), seconds = JoinedAt(meeting.Second, point);
            bool isKnown = firsts.SelectMany(i => seconds.SelectMany(j => keptPoints.GetValueOrDefault(Ordered(i, j)) ?? []))
                .Any(known => IsNear(known, point));
            if (isKnown || IsJoint(meeting, firsts)) continue;
            kept.Add(meeting);
            keptPoints.TryAdd((meeting.First, meeting.Second), []);
            keptPoints[(meeting.First, meeting.Second)].Add(point);
        }
        return
        [
            .. kept.OrderBy(m => m.First).ThenBy(m => m.Hit.T).ThenBy(m => m.Second)
                .Select(m => new Crossing(m.Hit.Point, m.Hit.Kind, segments[m.First].Shape, segments[m.Second].Shape)),
        ];
    }

    private IEnumerable<Meeting> Meetings()
    {
        foreach ((int i, Segment segment) in segments.Index())
        {
            foreach (CurveHit hit in segment.Curve.SelfIntersect()) yield return new(i, i, hit);
        }

        Vec2 margin = (tolerance, tolerance);
        foreach ((int i, int j) in BoxPairs.Of([.. segments.Select(s => s.Curve.Bounds with { Max = s.Curve.Bounds.Max + margin })]))
        {
            IPlaneCurve first = segments[i].Curve, second = segments[j].Curve;
            CurveHit[] hits = tolerance > 0 ? first.Intersect(second, tolerance) : first.Intersect(second);
            foreach (CurveHit hit in hits) yield return new(i, j, hit);
        }
    }

    private bool IsJoint(Meeting meeting, List<int> joinedToFirst)
    {
        if (meeting.First == meeting.Second)
            return meeting is { IsOverlap: false, Hit: { T: 0, OtherT: 1 } } && segments[meeting.First].Contour.Segments.Count == 1;
        return joinedToFirst.Contains(meeting.Second) && (!meeting.IsOverlap || IsTiny(meeting.First) || IsTiny(meeting.Second));
    }

    /// <summary>A segment, and those that follow on from it either way through joints that lie at a point.</summary>
    private List<int> JoinedAt(int segment, Vec2 point)
    {
        (_, Contour contour, int start) = segments[segment];
        int count = contour.Segments.Count;
        List<int> joined = [segment];
        foreach (int step in (ReadOnlySpan<int>)[1, -1])
        {
            for (int i = start; joined.Count < count && IsNear(contour.Vertex(step > 0 ? i + 1 : i), point);)
            {
                i = contour.IsClosed ? (i + step + count) % count : i + step;
                if (i < 0 || i == count) break;
                joined.Add(segment - start + i);
            }
        }
        return joined;
    }

    private bool IsNear(Vec2 a, Vec2 b) => (a - b).Length <= 2 * tolerance;

    private bool IsTiny(int segment) => IsNear(segments[segment].Curve.Bounds.Min, segments[segment].Curve.Bounds.Max);

    private static (int, int) Ordered(int i, int j) => (Math.Min(i, j), Math.Max(i, j));

    private readonly record struct Segment(Shape Shape, Contour Contour, int Index)
    {
        public IPlaneCurve Curve => Contour.Segments[Index];
    }

    private readonly record struct Meeting(int First, int Second, CurveHit Hit)
    {
        public bool IsOverlap => Hit.Kind is HitKind.OverlapStart or HitKind.OverlapEnd;
    }
}
