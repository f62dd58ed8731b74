namespace Implicit.Modeling;

/// <summary>Contours as one numbered list of segments, with a tree of their boxes. No contour is empty, and no segment a point.</summary>
internal sealed class PathSet
{
    private readonly int[] firsts, contourOf;
    private BoxTree? tree;

    public PathSet(IReadOnlyList<IPlaneCurve[]> contours)
    {
        firsts = new int[contours.Count + 1];
        for (int c = 0; c < contours.Count; c++) firsts[c + 1] = firsts[c] + contours[c].Length;
        int count = firsts[contours.Count];
        (Segments, Boxes, contourOf, IsClosed) = (new IPlaneCurve[count], new Box2[count], new int[count], new bool[contours.Count]);
        for (int c = 0; c < contours.Count; c++)
        {
            IPlaneCurve[] contour = contours[c];
            contour.CopyTo(Segments, firsts[c]);
            IsClosed[c] = Polygon.Same(contour[0].Start(), contour[^1].End());
            for (int i = 0; i < contour.Length; i++) (Boxes[firsts[c] + i], contourOf[firsts[c] + i]) = (contour[i].Bounds, c);
        }
    }

    public IPlaneCurve[] Segments { get; }

    public Box2[] Boxes { get; }

    /// <summary>For each contour, whether it ends exactly where it starts.</summary>
    public bool[] IsClosed { get; }

    public int ContourCount => IsClosed.Length;

    public BoxTree Tree => tree ??= new(Boxes);

    /// <summary>A contour's first segment. One past the last contour gives the number of segments.</summary>
    public int First(int contour) => firsts[contour];

    public int ContourOf(int segment) => contourOf[segment];

    /// <summary>The segment that follows in the contour; -1 at an open end.</summary>
    public int Next(int segment)
    {
        int contour = contourOf[segment];
        return segment + 1 < firsts[contour + 1] ? segment + 1 : IsClosed[contour] ? firsts[contour] : -1;
    }

    /// <summary>The segment that goes before; -1 at an open start.</summary>
    public int Previous(int segment)
    {
        int contour = contourOf[segment];
        return segment > firsts[contour] ? segment - 1 : IsClosed[contour] ? firsts[contour + 1] - 1 : -1;
    }

    /// <summary>Whether a root of two segments is only the joint where one follows the other.</summary>
    public bool IsJoint(int a, int b, in Root root) => !SegmentRoots.IsOverlap(root)
        && ((root.U == 1 && root.V == 0 && Next(a) == b) || (root.U == 0 && root.V == 1 && Next(b) == a));

    public OutlinePlace Place(int segment, double t) => new(contourOf[segment], segment - firsts[contourOf[segment]], t);

    /// <summary>The segment and the point of it that are nearest of all. There is at least one segment.</summary>
    public (int Segment, CurvePoint2 Point) Nearest(Vec2 p)
    {
        (int Segment, CurvePoint2 Point) best = (-1, new(0, p, double.PositiveInfinity));
        for (OrderedWalk<PointDistance> walk = Tree.Around(p); walk.Next(best.Point.Distance, out int segment);)
        {
            CurvePoint2 point = Segments[segment].Nearest(p);
            if (best.Segment < 0 || point.Distance < best.Point.Distance) best = (segment, point);
        }
        return best;
    }

    /// <summary>The sum of the segments' shares of the winding number.</summary>
    public int Winding(Vec2 p)
    {
        int winding = 0;
        foreach (int segment in Tree.Meeting(new Box2(p, new(double.PositiveInfinity, p.Y)))) winding += Segments[segment].Winding(p);
        return winding;
    }

    /// <summary>Whether a segment passes exactly through a point.</summary>
    public bool PassesThrough(Vec2 p)
    {
        foreach (int segment in Tree.Meeting(new Box2(p, p)))
            if (Segments[segment].Intersect(new Line(p, p)).Length > 0) return true;
        return false;
    }
}
