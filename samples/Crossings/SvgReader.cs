using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Implicit.Modeling;
using Svg;
using Svg.Model;
using Svg.Model.Services;
using Svg.Skia;

namespace Crossings;

/// <summary>Reads the visible paths and basic shapes of an SVG file, in the units of its view box.</summary>
/// <remarks>Svg.Skia applies the styles and expands each use. The numbers are then taken from the text, in doubles.</remarks>
internal static class SvgReader
{
    /// <summary>An attribute that leads from a node of the scene back to the element's text.</summary>
    private const string SourceIndex = "data-source-index";

    private static readonly SkiaModel Skia = new(new SKSvgSettings());

    static SvgReader()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        SvgDocument.ResolveExternalElements = SvgDocument.ResolveExternalImages = ExternalType.None;
    }

    public static List<Shape> Read(Stream file, Action<string> warn)
    {
        XElement root = Load(file);
        SvgChecks.Check(root);
        if (SvgChecks.HasCssTransform(root)) warn("Transforms in CSS may be ignored. Write them as transform attributes.");
        if (Remove(root, "text") + Remove(root, "image") > 0) warn("Text and images are left out. Convert text to paths to include it.");

        XElement[] sources = [.. root.Descendants()];
        foreach ((int index, XElement source) in sources.Index()) source.SetAttributeValue(SourceIndex, index);

        List<Shape> shapes = [];
        SvgDocument? document = SvgService.FromSvg(root.ToString(SaveOptions.DisableFormatting));

        // Where a style may replace path data, only Svg.Skia knows which is drawn.
        if (SvgChecks.HasCssPathData(root)) sources.Attributes("d").Remove();
        const DrawAttributes effects = DrawAttributes.Filter | DrawAttributes.Mask | DrawAttributes.ClipPath;
        if (SvgSceneRuntime.TryCompile(document, new SkiaSvgAssetLoader(Skia), effects, out SvgSceneDocument? scene))
        {
            // The root's own transformation, from the view box to pixels, is left out.
            foreach (SvgSceneNode node in scene!.Root.Children) Collect(node, sources, Affine.Identity, shapes);
        }

        // An element that is used several times brings its id each time.
        HashSet<string> repeated = [.. shapes.CountBy(shape => shape.Name).Where(name => name.Value > 1).Select(name => name.Key)];
        return [.. shapes.Select((shape, i) => repeated.Contains(shape.Name) ? shape with { Name = $"{shape.Name}[{i + 1}]" } : shape)];
    }

    private static XElement Load(Stream file)
    {
        var bytes = new MemoryStream();
        file.CopyTo(bytes);
        try
        {
            using XmlReader scan = Open(bytes), reader = Open(bytes);
            SvgChecks.CheckDepth(scan);
            return XDocument.Load(reader, LoadOptions.SetLineInfo).Root!;
        }
        catch (XmlException error)
        {
            throw new InvalidDataException($"This is not well-formed XML, as an SVG file must be. {error.Message}");
        }
    }

    private static XmlReader Open(MemoryStream file)
    {
        Stream xml = new MemoryStream(file.GetBuffer(), 0, (int)file.Length);
        if (file.GetBuffer() is [0x1f, 0x8b, ..]) xml = new GZipStream(xml, CompressionMode.Decompress);

        // Illustrator declares entities in the file. Without a resolver, nothing outside the file is read.
        return XmlReader.Create(xml, new() { DtdProcessing = DtdProcessing.Parse, XmlResolver = null, CloseInput = true });
    }

    private static int Remove(XElement root, string name)
    {
        XElement[] elements = [.. root.Descendants(root.Name.Namespace + name)];
        elements.Remove();
        return elements.Length;
    }

    private static void Collect(SvgSceneNode node, XElement[] sources, Affine outer, List<Shape> shapes)
    {
        if (node.IsDisplayNone || node.Kind == SvgSceneNodeKind.Marker) return;
        XElement? source = node.Element?.TryGetAttribute(SourceIndex, out string text) == true && int.TryParse(text, out int index)
            ? sources[index]
            : null;
        Affine transform = outer.After(SvgTransform.Of(source, node.Transform));
        if (node is { IsVisible: true, HitTestPath: { } drawn, Element: { } element } && source is not null)
        {
            string kind = node.ElementTypeName.Replace("Svg", "", StringComparison.Ordinal).ToLowerInvariant();
            string name = node.ElementId ?? $"{kind}[{shapes.Count + 1}]";
            if (!(transform.XAxis.Length + transform.YAxis.Length + transform.Origin.Length < 1e100))
                throw new InvalidDataException($"{name} is magnified beyond 1e100. Scale the drawing down.");
            Outline outline = SvgGeometry.Of(element, source, drawn);
            shapes.Add(new(name, outline.Transform(transform.XAxis, transform.YAxis, transform.Origin)));
        }
        foreach (SvgSceneNode child in node.Children) Collect(child, sources, transform, shapes);
    }
}
