using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ShimSkiaSharp;
using static Crossings.SvgGeometry;

namespace Crossings;

/// <summary>The transformation of an element in doubles.</summary>
internal static partial class SvgTransform
{
    private const double FloatRounding = 1e-6;

    /// <summary>What the attributes say, if the matrix in floats is a rounding of that. Else a style or view box has a say.</summary>
    public static Affine Of(XElement? source, SKMatrix m)
    {
        Affine rounded = new((Widen(m.ScaleX), Widen(m.SkewY)), (Widen(m.SkewX), Widen(m.ScaleY)), (Widen(m.TransX), Widen(m.TransY)));
        if (source is null) return rounded;

        (Affine written, double reach) = (Affine.Identity, 0);
        foreach (Affine step in Steps(source))
        {
            reach += (written.XAxis.Length + written.YAxis.Length) * step.Origin.Length;
            written = written.After(step);
        }
        double stray = (written.XAxis - rounded.XAxis).Length + (written.YAxis - rounded.YAxis).Length;
        return stray <= 4 * FloatRounding * (written.XAxis.Length + written.YAxis.Length)
            && (written.Origin - rounded.Origin).Length <= FloatRounding * reach ? written : rounded;
    }

    private static IEnumerable<Affine> Steps(XElement source)
    {
        foreach (Match call in Call().Matches(source.Attribute("transform")?.Value ?? ""))
        {
            double[] n = [.. call.Groups["number"].Captures.Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))];
            (double sin, double cos) = double.SinCosPi(n[0] / 180);
            if (n.Length == 3) yield return Move(n[1], n[2]);
            yield return call.Groups["name"].Value switch
            {
                "matrix" => new((n[0], n[1]), (n[2], n[3]), (n[4], n[5])),
                "translate" => Move(n[0], n.ElementAtOrDefault(1)),
                "scale" => new((n[0], 0), (0, n[^1]), default),
                "rotate" => new((cos, sin), (-sin, cos), default),
                "skewX" => new((1, 0), (sin / cos, 1), default),
                _ => new((1, sin / cos), (0, 1), default),
            };
            if (n.Length == 3) yield return Move(-n[1], -n[2]);
        }
        if (source.Name.LocalName is "use" or "svg") yield return Move(Number(source, "x") ?? 0, Number(source, "y") ?? 0);
    }

    private static Affine Move(double x, double y) => Affine.Identity with { Origin = (x, y) };

    [GeneratedRegex($@"(?<name>[a-zXY]+)\s*\(\s*(?:(?<number>{SvgChecks.Digits})[\s,]*)+\)")]
    private static partial Regex Call();
}
