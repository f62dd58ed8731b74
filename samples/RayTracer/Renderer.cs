using Implicit;
using SkiaSharp;

namespace RayTracer;

internal static class Renderer
{
    /// <summary>Renders on all cores, with <paramref name="samples"/> rays along each side of a pixel.</summary>
    public static SKBitmap Render(Scene scene, Camera camera, int width, int height, int samples, Action rowDone)
    {
        var pixels = new SKColor[width * height];
        Parallel.For(0, height, y =>
        {
            for (int x = 0; x < width; x++)
            {
                Vec3 light = default;
                for (int k = 0; k < samples * samples; k++)
                    light += scene.Trace(camera.RayThrough(x + (k % samples + 0.5) / samples, y + (k / samples + 0.5) / samples));
                light /= samples * samples;
                pixels[y * width + x] = new(Encode(light.X), Encode(light.Y), Encode(light.Z));
            }
            rowDone();
        });
        return new(width, height, isOpaque: true) { Pixels = pixels };
    }

    public static byte Encode(double linear) => (byte)Math.Round(255 * Math.Pow(Math.Min(linear, 1), 1 / 2.2));
}
