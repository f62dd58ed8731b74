using System.Xml.Linq;
using Implicit;
using static System.FormattableString;
using static RayTracer.Renderer;

namespace RayTracer;

/// <summary>Draws level slices of a model side by side, from the lowest on, as seen from above.</summary>
internal static class Layers
{
    private const double CellWidth = 240;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    /// <summary>Each layer is cut in its middle. Its path data is in the model's own x and y.</summary>
    public static XElement Draw(IReadOnlyList<Part> parts, int count)
    {
        (Vec3 low, Vec3 high) = parts.Select(part => part.Body.Bounds).Aggregate((a, b) => a.Union(b));
        double size = (high - low).Length, width = high.X - low.X + 0.08 * size, depth = high.Y - low.Y + 0.08 * size;
        double scale = CellWidth / width;
        int columns = (int)Math.Clamp(Math.Round(Math.Sqrt(2 * count * depth / width)), 1, count), rows = (count + columns - 1) / columns;
        return new(
            Svg + "svg", new XAttribute("width", columns * CellWidth), new XAttribute("height", Math.Ceiling(rows * depth * scale)),
            ParallelEnumerable.Range(0, count).AsOrdered().Select(Layer).ToArray());

        XElement Layer(int index)
        {
            double z = low.Z + (index + 0.5) / count * (high.Z - low.Z);
            Vec2 shift = (index % columns * width + 0.04 * size - low.X, index / columns * depth + 0.04 * size + high.Y);
            return new(
                Svg + "g", new XAttribute("transform", Invariant($"scale({scale}) translate({shift.X} {shift.Y}) scale(1 -1)")),
                new XAttribute("stroke", "#223"), new XAttribute("stroke-width", 1 / scale),
                new XElement(Svg + "title", Invariant($"z = {z:G6}")),
                parts.Select(part => Cut(part, z, 1e-4 * size)));
        }
    }

    private static XElement? Cut(Part part, double z, double tolerance)
    {
        // An open body has no inside to fill.
        string path = part.Body.IsClosed
            ? part.Body.Layer((0, 0, z), (1, 0, 0), (0, 1, 0), tolerance).ToSvgPath()
            : string.Concat(part.Body.Slice((0, 0, z), (0, 0, 1), tolerance)
                .SelectMany(chain => chain.Select((p, i) => Invariant($"{(i == 0 ? 'M' : 'L')}{p.X} {p.Y}"))));
        string fill = part.Body.IsClosed ? $"rgb({Encode(part.Colour.X)}, {Encode(part.Colour.Y)}, {Encode(part.Colour.Z)})" : "none";
        return path.Length == 0 ? null : new(Svg + "path", new XAttribute("fill", fill), new XAttribute("d", path));
    }
}
