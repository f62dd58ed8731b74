using Implicit;
using Implicit.Modeling;

namespace Crossings;

/// <summary>A place where two shapes meet, or one meets itself.</summary>
internal sealed record Crossing(Vec2 Point, Contact Kind, Shape First, Shape Second)
{
    public string KindName => Kind switch { Contact.Crosses => "crossing", Contact.Touches => "tangent", _ => "overlap" };

    /// <summary>The crossings in the order of the drawing. A tolerance of zero asks for the exact ones.</summary>
    public static List<Crossing> Among(IReadOnlyList<Shape> shapes, double tolerance)
    {
        Shape[] owners = [.. shapes.SelectMany(shape => shape.Outline.Contours.Select(_ => shape))];
        var drawing = new Outline(shapes.SelectMany(shape => shape.Outline.Contours));
        return
        [
            .. drawing.SelfIntersect(tolerance)
                .Select(hit => new Crossing(hit.Point, hit.Kind, owners[hit.At.Contour], owners[hit.OtherAt.Contour])),
        ];
    }
}
