using System.Xml.Linq;
using Implicit;
using static System.FormattableString;

namespace Crossings;

/// <summary>Draws the curves as they were read, with a mark on each crossing.</summary>
internal static class Picture
{
    private const double Pixels = 900;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static XElement Draw(IReadOnlyList<Shape> shapes, IReadOnlyList<Crossing> crossings, Vec2? probe)
    {
        // A cubic may keep well inside its control points, so the frame goes around points of the curves.
        Box2 box = shapes.SelectMany(shape => shape.Contours).SelectMany(contour => contour.Segments)
            .SelectMany(segment => Enumerable.Range(0, 9).Select(i => segment.PointAt(i / 8.0)))
            .Select(point => new Box2(point, point)).Aggregate((a, b) => a.Union(b));
        double pixel = Math.Max(box.Max.X - box.Min.X, box.Max.Y - box.Min.Y) / Pixels;
        Vec2 margin = new Vec2(24, 24) * pixel, corner = box.Min - margin, size = box.Max + margin - corner;
        double radius = pixel * Math.Clamp(150 / Math.Sqrt(crossings.Count), 1, 4.5);

        (double width, double height) = (Math.Round(size.X / pixel), Math.Round(size.Y / pixel));
        return Element("svg", ("viewBox", $"{Text(corner)} {Text(size)}"), ("width", width), ("height", height)).With(
            Element("rect", ("x", corner.X), ("y", corner.Y), ("width", size.X), ("height", size.Y), ("fill", "white")),
            Element("g", ("fill", "none"), ("stroke", "#27364b"), ("stroke-width", radius / 3), ("stroke-linejoin", "round")).With(
                shapes.Select(shape => Element("path", ("d", string.Join(' ', shape.Contours.Select(PathData)))))),
            crossings.GroupBy(crossing => crossing.KindName).Select(kind =>
                Element("g", ("class", kind.Key), ("fill", Colour(kind.First().Kind)), ("stroke", "white"), ("stroke-width", radius / 4))
                    .With(kind.Select(crossing => Dot(crossing.Point, radius)))),
            probe is { } point ? Dot(point, 4 * pixel) : null);
    }

    private static string Colour(HitKind kind) =>
        kind switch { HitKind.Crossing => "#d7301f", HitKind.Tangent => "#0072b2", _ => "#e69f00" };

    private static XElement Dot(Vec2 centre, double radius) => Element("circle", ("cx", centre.X), ("cy", centre.Y), ("r", radius));

    private static string PathData(Contour contour) => $"M{Text(contour.Start)} {string.Join(' ', contour.Segments.Select(Command))}";

    private static string Command(IPlaneCurve segment) => segment switch
    {
        Line line => $"L{Text(line.P1)}",
        Quadratic quadratic => $"Q{Text(quadratic.P1)} {Text(quadratic.P2)}",
        Cubic cubic => $"C{Text(cubic.P1)} {Text(cubic.P2)} {Text(cubic.P3)}",
        _ => AsCubics((Arc)segment),
    };

    /// <summary>SVG has no rational curves. Two cubics follow an arc to a small part of a pixel.</summary>
    private static string AsCubics(Arc arc)
    {
        (Arc left, Arc right) = arc.Split(0.5);
        return $"{Command(ThroughMiddle(left))} {Command(ThroughMiddle(right))}";

        static Cubic ThroughMiddle(Arc half)
        {
            double weight = half.Weight(1) / Math.Sqrt(half.Weight(0) * half.Weight(2)), reach = 4 * weight / (3 + 3 * weight);
            return new(half.P0, half.P0 + reach * (half.P1 - half.P0), half.P2 + reach * (half.P1 - half.P2), half.P2);
        }
    }

    private static string Text(Vec2 point) => Invariant($"{(float)point.X},{(float)point.Y}");

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(a => new XAttribute(a.Name, a.Value is double number ? (float)number : a.Value)));

    private static XElement With(this XElement element, params object?[] children)
    {
        element.Add(children);
        return element;
    }
}
