using System.Text;
using SkiaSharp;

namespace Crossings;

internal static class FontReader
{
    /// <summary>Sets a line of text without kerning, in the font's own units, with y down from the baseline.</summary>
    public static List<Shape> Read(Stream file, string text)
    {
        using SKData data = SKData.Create(file);
        using SKTypeface typeface = SKTypeface.FromData(data)
            ?? throw new InvalidDataException("This is not a font. Pass a TrueType or OpenType file.");
        using var font = new SKFont(typeface, typeface.UnitsPerEm) { Hinting = SKFontHinting.None, LinearMetrics = true };

        List<Shape> shapes = [];
        double pen = 0;
        foreach (Rune character in text.EnumerateRunes())
        {
            ushort glyph = font.GetGlyph(character.Value);
            if (glyph == 0)
                throw new InvalidDataException($"The font has no glyph for U+{character.Value:X4}. Change the text or the font.");
            using SKPath outline = font.GetGlyphPath(glyph)
                ?? throw new InvalidDataException($"The glyph for U+{character.Value:X4} has no outline. Pass a scalable font.");
            shapes.Add(Outline.ToShape($"{character}[{shapes.Count + 1}]", outline, p => (pen + OnGrid(p.X), OnGrid(p.Y))));
            pen += OnGrid(font.GetGlyphWidths([glyph])[0]);
        }
        return shapes;
    }

    /// <summary>Skia rounds outlines to 1/4096 em. A font's points lie on whole units, or midway between two points that do.</summary>
    private static double OnGrid(double coordinate) => Math.Round(2 * coordinate) / 2;
}
