using Implicit;
using SkiaSharp;

namespace Shapes;

/// <summary>Paints the exhibits side by side, with four samples a pixel.</summary>
internal static class Gallery
{
    private const int Columns = 4;

    public static byte[] ToPng(IReadOnlyList<Exhibit> exhibits, int tile)
    {
        int width = Columns * tile, height = (exhibits.Count + Columns - 1) / Columns * tile;
        var pixels = new SKColor[width * height];
        Parallel.For(0, exhibits.Count * tile, line =>
        {
            (int index, int y) = Math.DivRem(line, tile);
            int start = (index / Columns * tile + y) * width + index % Columns * tile;
            for (int x = 0; x < tile; x++) pixels[start + x] = Pixel(exhibits[index], x, y, tile);
        });

        using var bitmap = new SKBitmap(width, height) { Pixels = pixels };
        using SKData png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }

    private static SKColor Pixel(Exhibit exhibit, int x, int y, int tile)
    {
        Vec3 Sample(double dx, double dy) => exhibit.Paint((2 * (x + dx) / tile - 1, 1 - 2 * (y + dy) / tile));
        static byte Encoded(double light) => (byte)Math.Round(255 * Math.Pow(Math.Min(light, 1), 1 / 2.2));

        Vec3 mean = (Sample(0.125, 0.375) + Sample(0.375, 0.875) + Sample(0.625, 0.125) + Sample(0.875, 0.625)) / 4;
        return new(Encoded(mean.X), Encoded(mean.Y), Encoded(mean.Z));
    }
}
