using Implicit;

namespace Crossings;

/// <summary>An element of a drawing, or a glyph.</summary>
internal sealed record Shape(string Name, IReadOnlyList<Contour> Contours, bool IsEvenOdd)
{
    public int Winding(Vec2 point) => Contours.Sum(contour => contour.Winding(point));

    public bool Contains(Vec2 point) => IsEvenOdd ? Winding(point) % 2 != 0 : Winding(point) != 0;
}

/// <summary>One or more segments, each of which starts exactly where the last one ends.</summary>
internal sealed record Contour(IReadOnlyList<IPlaneCurve> Segments)
{
    public Vec2 Start => Vertex(0);

    public Vec2 End => Vertex(Segments.Count);

    public bool IsClosed => Start == End;

    /// <summary>The start of the segment with this index; one past the last gives the end.</summary>
    public Vec2 Vertex(int index) => index < Segments.Count ? Segments[index].ControlPoint(0) : Segments[^1].PointAt(1);

    /// <summary>An open contour is closed by a line, as when it is filled.</summary>
    public int Winding(Vec2 point) => Segments.Sum(segment => segment.Winding(point)) + new Line(End, Start).Winding(point);
}
