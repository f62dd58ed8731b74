using System.Buffers.Binary;
using System.Text;
using Implicit;
using Implicit.Modeling;
using SkiaSharp;

namespace Crossings;

internal static class FontReader
{
    /// <summary>Skia takes every outline at this size and rounds it to 1/64. So a font with this em keeps its true points.</summary>
    private const ushort SkiaEm = 64;

    private const uint Head = 0x68656164, TrueType = 0x00010000, OpenType = 0x4F54544F, Glyf = 0x676C7966;
    private const int UnitsPerEmOffset = 18;

    /// <summary>Sets a line of text without kerning, in the font's own units, with y down from the baseline.</summary>
    public static List<Shape> Read(Stream file, string text)
    {
        using SKData data = SKData.Create(file);
        using SKTypeface original = SKTypeface.FromData(data) ?? throw Unreadable(data.AsSpan());
        using SKData rescaled = SKData.CreateCopy(WithSkiaEm(original));
        using SKTypeface typeface = SKTypeface.FromData(rescaled)
            ?? throw new InvalidDataException("This font has no TrueType or OpenType outlines. Convert it to one of those.");
        using var font = new SKFont(typeface, SkiaEm) { Hinting = SKFontHinting.None, LinearMetrics = true, Subpixel = true };

        List<Shape> shapes = [];
        double pen = 0;
        foreach (Rune character in text.EnumerateRunes())
        {
            ushort glyph = font.GetGlyph(character.Value);
            if (glyph == 0)
                throw new InvalidDataException($"The font has no glyph for U+{character.Value:X4}. Change the text or the font.");
            using SKPath path = font.GetGlyphPath(glyph)
                ?? throw new InvalidDataException($"The glyph for U+{character.Value:X4} has no outline. Pass a scalable font.");
            shapes.Add(new($"{character}[{shapes.Count + 1}]", ToOutline(path).Translate((pen, 0))));
            pen += font.GetGlyphWidths([glyph])[0];
        }
        return shapes;
    }

    private static InvalidDataException Unreadable(ReadOnlySpan<byte> file) => new(
        file.StartsWith("wOF2"u8) ? "This is a WOFF2 web font, which is compressed. Unpack it first, as with woff2_decompress."
        : file.StartsWith("wOFF"u8) ? "This is a WOFF web font that cannot be unpacked. Pass the TrueType or OpenType file."
        : "This is not a font. Pass a TrueType or OpenType file.");

    /// <summary>A font file of the same tables, but for the number of units in an em. No reader checks the sums that it lacks.</summary>
    private static byte[] WithSkiaEm(SKTypeface typeface)
    {
        uint[] tags = typeface.TryGetTableTags(out uint[]? found) ? found : [];
        List<byte> directory = [], tables = [];
        Write(tags.Contains(Glyf) ? TrueType : OpenType, (uint)tags.Length << 16, 0);
        foreach (uint tag in tags)
        {
            byte[] table = typeface.TryGetTableData(tag, out byte[]? content) ? content : [];
            if (tag == Head) BinaryPrimitives.WriteUInt16BigEndian(table.AsSpan(UnitsPerEmOffset), SkiaEm);
            Write(tag, 0, (uint)(12 + 16 * tags.Length + tables.Count), (uint)table.Length);
            tables.AddRange([.. table, .. new byte[-table.Length & 3]]);
        }
        return [.. directory, .. tables];

        void Write(params ReadOnlySpan<uint> words)
        {
            foreach (uint word in words) directory.AddRange((byte)(word >> 24), (byte)(word >> 16), (byte)(word >> 8), (byte)word);
        }
    }

    private static Outline ToOutline(SKPath path)
    {
        List<List<IPlaneCurve>> contours = [];
        var points = new SKPoint[4];
        using SKPath.Iterator iterator = path.CreateIterator(forceClose: true);
        for (SKPathVerb verb; (verb = iterator.Next(points)) != SKPathVerb.Done;)
        {
            int count = verb switch { SKPathVerb.Line => 2, SKPathVerb.Quad => 3, SKPathVerb.Cubic => 4, _ => 0 };
            if (verb == SKPathVerb.Move) contours.Add([]);
            if (count > 0) contours[^1].Add(new PlaneBezier([.. points.Take(count).Select(p => new Vec2(p.X, p.Y))]));
        }
        return new(contours);
    }
}
