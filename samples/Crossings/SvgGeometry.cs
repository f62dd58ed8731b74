using System.Globalization;
using System.Xml.Linq;
using Implicit.Modeling;
using ShimSkiaSharp;
using Svg;
using static System.FormattableString;

namespace Crossings;

/// <summary>The outline of an element in doubles. Svg.Skia reads floats, so each number is read again from the file's text.</summary>
internal static class SvgGeometry
{
    /// <param name="element">The element with its styles applied.</param>
    /// <param name="source">The same as it is written.</param>
    /// <param name="drawn">Its geometry in floats, which has units and percentages worked out.</param>
    public static Outline Of(SvgElement element, XElement source, SKPath drawn)
    {
        FillRule rule = drawn.FillType == SKPathFillType.EvenOdd ? FillRule.EvenOdd : FillRule.NonZero;
        string data = (element, drawn.Commands) switch
        {
            (SvgPolygon, _) => $"M{source.Attribute("points")?.Value}{(element is SvgPolyline ? "" : "z")}",
            (SvgLine, [MoveToPathCommand from, LineToPathCommand to]) =>
                Invariant($"M{Length("x1", from.X)} {Length("y1", from.Y)}L{Length("x2", to.X)} {Length("y2", to.Y)}"),
            (SvgCircle, [AddCirclePathCommand circle]) =>
                Ellipse(Length("cx", circle.X), Length("cy", circle.Y), Length("r", circle.Radius), Length("r", circle.Radius)),
            (SvgEllipse, [AddOvalPathCommand { Rect: var box }]) => Ellipse(
                Length("cx", (box.Left + box.Right) / 2, box.Width), Length("cy", (box.Top + box.Bottom) / 2, box.Height),
                Radius("rx", "ry", box.Width / 2, box.Left), Radius("ry", "rx", box.Height / 2, box.Top)),
            (SvgRectangle, [AddRectPathCommand plain]) => Rectangle(plain.Rect, 0, 0),
            (SvgRectangle, [AddRoundRectPathCommand round]) => Rectangle(round.Rect, round.Rx, round.Ry),
            (SvgPath path, _) => source.Attribute("d")?.Value ?? path.PathData?.ToString() ?? "",
            _ => "",
        };
        return SvgChecks.ParsePath(source, data, rule);

        double Length(string name, float value, float near = 0) => Written(source, name, value, near) ?? Widen(value);

        double Radius(string name, string other, float value, float near) =>
            Written(source, name, value, near) ?? Written(source, other, value, near) ?? Widen(value);

        string Rectangle(SKRect box, float radiusX, float radiusY)
        {
            double width = Length("width", box.Width, box.Left), height = Length("height", box.Height, box.Top);
            double rx = Math.Min(Radius("rx", "ry", radiusX, 0), width / 2), ry = Math.Min(Radius("ry", "rx", radiusY, 0), height / 2);
            (double h, double v, string arc) = (Less(width, 2 * rx), Less(height, 2 * ry), Invariant($"a{rx} {ry} 0 0 1"));
            return Invariant($"M{Length("x", box.Left)} {Length("y", box.Top)}m{rx} 0h{h}{arc} {rx} {ry}v{v}{arc} {-rx} {ry}")
                + Invariant($"h{-h}{arc} {-rx} {-ry}v{-v}{arc} {rx} {-ry}z");
        }
    }

    /// <summary>An attribute that is a plain number; else null.</summary>
    public static double? Number(XElement source, string name) => double.TryParse(
        source.Attribute(name)?.Value.Replace("px", "", StringComparison.Ordinal), CultureInfo.InvariantCulture, out double value)
        ? value
        : null;

    /// <summary>The shortest decimal that rounds to a float.</summary>
    public static double Widen(float value) => double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>An attribute, if the float is it but for rounding, also that of a number it was added to. Else a style has won.</summary>
    private static double? Written(XElement source, string name, float value, float near) =>
        Number(source, name) is { } written && Math.Abs(written - value) <= 3e-7 * (Math.Abs(value) + Math.Abs(near)) ? written : null;

    /// <summary>In decimals where they hold the numbers, so that the sides of rectangles meet where their text says.</summary>
    private static double Less(double a, double b) => b != 0 && a is > 1e-9 and < 1e15 ? (double)((decimal)a - (decimal)b) : a - b;

    /// <summary>In relative commands, which are summed exactly.</summary>
    private static string Ellipse(double x, double y, double rx, double ry) =>
        Invariant($"M{x} {y}m{rx} 0a{rx} {ry} 0 0 1 {-rx} {ry}a{rx} {ry} 0 0 1 {-rx} {-ry}")
        + Invariant($"a{rx} {ry} 0 0 1 {rx} {-ry}a{rx} {ry} 0 0 1 {rx} {ry}");
}
