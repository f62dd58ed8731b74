using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Implicit.Modeling;

namespace Crossings;

/// <summary>Refuses what a renderer would draw only in part, and without a word, or would never finish.</summary>
internal static partial class SvgChecks
{
    public const string Digits = @"(?>[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)";

    private const int MaxDepth = 200, MaxElements = 2_000_000;

    private const string Gap = @"[\s,]*", Number = Digits + Gap, Pair = Number + Number;

    /// <summary>Comes before the tree is built, which takes time as the square of the depth.</summary>
    public static void CheckDepth(XmlReader reader)
    {
        while (reader.Read())
        {
            if (reader is { NodeType: XmlNodeType.Element, Depth: > MaxDepth })
                throw Refusal((IXmlLineInfo)reader, $"Elements nest more than {MaxDepth} deep. Ungroup them.");
        }
    }

    public static void Check(XElement root)
    {
        if (root.Name.LocalName != "svg") throw Refusal(root, $"The root element is <{root.Name.LocalName}>. Pass an SVG file.");
        CheckSize(root);
        foreach (XElement element in root.Descendants().Where(element => element.Name.Namespace == root.Name.Namespace))
        {
            CheckSyntax(element.Attribute("transform"), Transforms());
            if (element.Name.LocalName is "path") CheckPath(element.Attribute("d"));
            if (element.Name.LocalName is "polygon" or "polyline") CheckSyntax(element.Attribute("points"), Points());
            if (element.Name.LocalName is not ("rect" or "circle" or "ellipse" or "line" or "use")) continue;
            foreach (XAttribute length in element.Attributes().Where(a => LengthName().IsMatch(a.Name.ToString())))
                CheckSyntax(length, Length());
        }
    }

    public static Outline ParsePath(XElement element, string data, FillRule rule)
    {
        try
        {
            return Outline.Parse(data, rule);
        }
        catch (FormatException error)
        {
            throw Refusal(element, $"The <{element.Name.LocalName}> is malformed. {error.Message}");
        }
    }

    public static bool HasCssTransform(XElement root) => Styles(root).Any(css => CssTransform().IsMatch(css));

    public static bool HasCssPathData(XElement root) => Styles(root).Any(css => CssPathData().IsMatch(css));

    private static IEnumerable<string> Styles(XElement root) => root.DescendantsAndSelf()
        .Select(element => element.Name.LocalName == "style" ? element.Value : element.Attribute("style")?.Value ?? "");

    /// <summary>Walks the drawing as it would be drawn, with each use in place of its target.</summary>
    private static void CheckSize(XElement root)
    {
        ILookup<string, XElement> byLink = root.Descendants().ToLookup(element => "#" + element.Attribute("id")?.Value);
        int count = 0;
        Visit(root, 0);

        void Visit(XElement element, int depth)
        {
            if (depth > MaxDepth) throw Refusal(element, $"Elements nest more than {MaxDepth} deep, or one uses itself. Ungroup them.");
            if (++count > MaxElements) throw Refusal(element, $"The drawing has more than {MaxElements} elements. Split it.");
            foreach (XElement child in element.Elements()) Visit(child, depth + 1);
            XAttribute? link = element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "href");
            if (element.Name.LocalName != "use" || link is null) return;
            XElement? target = byLink[link.Value.Trim()].FirstOrDefault();
            Visit(target ?? throw Refusal(link, $"'{link.Value}' is not in this file. Copy it in."), depth + 1);
        }
    }

    private static void CheckPath(XAttribute? data)
    {
        if (data is null) return;
        CheckRange(data);
        ParsePath(data.Parent!, data.Value, FillRule.NonZero);
    }

    private static void CheckRange(XAttribute attribute)
    {
        if (LargeNumber().Matches(attribute.Value).Any(number => float.IsInfinity(float.Parse(number.Value, CultureInfo.InvariantCulture))))
            throw Refusal(attribute, $"The attribute '{attribute.Name}' has a number beyond 3e38. Scale the drawing down.");
    }

    private static void CheckSyntax(XAttribute? attribute, Regex longestValidStart)
    {
        if (attribute is null) return;
        CheckRange(attribute);
        string rest = attribute.Value[longestValidStart.Match(attribute.Value).Length..].Trim();
        if (rest is "" or "none" or "auto") return;
        throw Refusal(attribute, $"The attribute '{attribute.Name}' is malformed at '{rest[..Math.Min(rest.Length, 20)]}'. Correct it.");
    }

    private static InvalidDataException Refusal(IXmlLineInfo place, string message) => new($"Line {place.LineNumber}: {message}");

    [GeneratedRegex($"^{Gap}(?>{Pair})*")]
    private static partial Regex Points();

    [GeneratedRegex($@"^{Gap}(?>(?:matrix\s*\(\s*(?:{Pair}){{3}}|(?:translate|scale)\s*\(\s*(?:{Number}){{1,2}}"
        + $@"|rotate\s*\(\s*{Number}(?:{Pair})?|skew[XY]\s*\(\s*{Number})\){Gap})*")]
    private static partial Regex Transforms();

    [GeneratedRegex($@"^\s*{Number}(?:%|em|ex|px|in|cm|mm|pt|pc)?")]
    private static partial Regex Length();

    [GeneratedRegex(@"(?<![0-9])(?:(?>[0-9]+\.?[0-9]*|\.[0-9]+)[eE]\+?[0-9]+|(?<!\.)[0-9]{39,})")]
    private static partial Regex LargeNumber();

    [GeneratedRegex(@"(?<![\w-])transform\s*:(?!\s*none)")]
    private static partial Regex CssTransform();

    [GeneratedRegex(@"(?<![\w-])d\s*:\s*(?:path|none)")]
    private static partial Regex CssPathData();

    [GeneratedRegex("^(?:[cr]?[xy]|[xy][12]|r|width|height)$")]
    private static partial Regex LengthName();
}
