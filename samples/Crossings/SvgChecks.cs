using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Crossings;

/// <summary>Refuses what a renderer would draw only in part, and without a word, or would never finish.</summary>
internal static partial class SvgChecks
{
    private const int MaxDepth = 200, MaxElements = 2_000_000;

    private const string Gap = @"[\s,]*", Number = @"(?>[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)" + Gap;
    private const string Pair = Number + Number, Flag = "[01]" + Gap;

    public static void Check(XElement root)
    {
        if (root.Name.LocalName != "svg") throw Refusal(root, $"The root element is <{root.Name.LocalName}>. Pass an SVG file.");
        CheckSize(root);
        foreach (XElement element in root.Descendants().Where(element => element.Name.Namespace == root.Name.Namespace))
        {
            CheckSyntax(element.Attribute("transform"), Transforms());
            if (element.Name.LocalName is "path") CheckSyntax(element.Attribute("d"), PathData());
            if (element.Name.LocalName is "polygon" or "polyline") CheckSyntax(element.Attribute("points"), Points());
            if (element.Name.LocalName is not ("rect" or "circle" or "ellipse" or "line" or "use")) continue;
            foreach (XAttribute length in element.Attributes().Where(a => LengthName().IsMatch(a.Name.ToString())))
                CheckSyntax(length, Length());
        }
    }

    public static bool HasCssTransform(XElement root) => root.DescendantsAndSelf()
        .Select(element => element.Name.LocalName == "style" ? element.Value : element.Attribute("style")?.Value ?? "")
        .Any(css => CssTransform().IsMatch(css));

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

    private static void CheckSyntax(XAttribute? attribute, Regex longestValidStart)
    {
        if (attribute is null) return;
        if (LargeNumber().Matches(attribute.Value).Any(number => float.IsInfinity(float.Parse(number.Value, CultureInfo.InvariantCulture))))
            throw Refusal(attribute, $"The attribute '{attribute.Name}' has a number beyond 3e38. Scale the drawing down.");
        string rest = attribute.Value[longestValidStart.Match(attribute.Value).Length..].Trim();
        if (rest is "" or "none" or "auto") return;
        throw Refusal(attribute, $"The attribute '{attribute.Name}' is malformed at '{rest[..Math.Min(rest.Length, 20)]}'. Correct it.");
    }

    private static InvalidDataException Refusal(IXmlLineInfo place, string message) => new($"Line {place.LineNumber}: {message}");

    [GeneratedRegex($@"^\s*(?=[Mm])(?>[MmLlTt]{Gap}(?>{Pair})+|[HhVv]{Gap}(?>{Number})+|[SsQq]{Gap}(?>{Pair}{Pair})+"
        + $"|[Cc]{Gap}(?>{Pair}{Pair}{Pair})+|[Aa]{Gap}(?>{Pair}{Number}{Flag}{Flag}{Pair})+|[Zz]{Gap})*")]
    private static partial Regex PathData();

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

    [GeneratedRegex("^(?:[cr]?[xy]|[xy][12]|r|width|height)$")]
    private static partial Regex LengthName();
}
