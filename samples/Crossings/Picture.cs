using System.Xml.Linq;
using Implicit;
using Implicit.Modeling;
using static System.FormattableString;

namespace Crossings;

/// <summary>Draws the curves as they were read, with a mark on each crossing, over the result of a boolean operation.</summary>
internal static class Picture
{
    private const double Pixels = 900;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static XElement Draw(IReadOnlyList<Shape> shapes, IReadOnlyList<Crossing> crossings, Outline? result, Vec2? probe)
    {
        Box2 box = shapes.Select(shape => shape.Outline).Where(outline => outline.Contours.Count > 0)
            .Select(outline => outline.Bounds).Aggregate((a, b) => a.Union(b));
        double pixel = Math.Max(box.Max.X - box.Min.X, box.Max.Y - box.Min.Y) / Pixels;
        Vec2 margin = new Vec2(24, 24) * pixel, corner = box.Min - margin, size = box.Max + margin - corner;
        double radius = pixel * Math.Clamp(150 / Math.Sqrt(crossings.Count), 1, 4.5);

        (double width, double height) = (Math.Round(size.X / pixel), Math.Round(size.Y / pixel));
        return Element("svg", ("viewBox", $"{Text(corner)} {Text(size)}"), ("width", width), ("height", height)).With(
            Element("rect", ("x", corner.X), ("y", corner.Y), ("width", size.X), ("height", size.Y), ("fill", "white")),
            result is null ? null : Element("path", ("class", "result"), ("fill", "#b7d7f0"), ("d", result.ToSvgPath())),
            Element("g", ("fill", "none"), ("stroke", "#27364b"), ("stroke-width", radius / 3), ("stroke-linejoin", "round")).With(
                shapes.Select(shape => Element("path", ("d", shape.Outline.ToSvgPath())))),
            crossings.GroupBy(crossing => crossing.KindName).Select(kind =>
                Element("g", ("class", kind.Key), ("fill", Colour(kind.First().Kind)), ("stroke", "white"), ("stroke-width", radius / 4))
                    .With(kind.Select(crossing => Dot(crossing.Point, radius)))),
            probe is { } point ? Dot(point, 4 * pixel) : null);
    }

    private static string Colour(Contact kind) =>
        kind switch { Contact.Crosses => "#d7301f", Contact.Touches => "#0072b2", _ => "#e69f00" };

    private static XElement Dot(Vec2 centre, double radius) => Element("circle", ("cx", centre.X), ("cy", centre.Y), ("r", radius));

    private static string Text(Vec2 point) => Invariant($"{point.X:G12},{point.Y:G12}");

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(a => new XAttribute(a.Name, a.Value is double number ? Invariant($"{number:G12}") : a.Value)));

    private static XElement With(this XElement element, params object?[] children)
    {
        element.Add(children);
        return element;
    }
}
