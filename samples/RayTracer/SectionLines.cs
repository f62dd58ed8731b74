using Implicit;
using SkiaSharp;

namespace RayTracer;

/// <summary>Finds where the patches of a model pass through each other, and draws those curves over its picture.</summary>
internal static class SectionLines
{
    /// <summary>The sections of all pairs, without the edges and corners at which patches merely join.</summary>
    public static Section[] Of(IReadOnlyList<IPatch> patches, double tolerance) =>
    [
        .. from i in ParallelEnumerable.Range(0, patches.Count).AsOrdered()
           from other in patches.Take(i)
           where patches[i].Bounds.Intersects(other.Bounds)
           from section in patches[i].Intersect(other, tolerance)
           where !section.Points.All(p => IsOnBorder(p.U, p.V) && IsOnBorder(p.OtherU, p.OtherV))
           select section,
    ];

    /// <summary>Draws the chords that can be seen in white, and those behind something faintly.</summary>
    public static void Draw(IEnumerable<Section> sections, Scene scene, Camera camera, SKBitmap image)
    {
        using var canvas = new SKCanvas(image);
        float width = Math.Max(image.Width, image.Height) / 400f + 0.5f;
        using SKPaint seen = new() { Color = SKColors.White, StrokeWidth = width, StrokeCap = SKStrokeCap.Round, IsAntialias = true };
        using SKPaint hidden = new() { Color = SKColors.Black.WithAlpha(110), StrokeWidth = width / 2, IsAntialias = true };
        foreach (Section section in sections)
        {
            SpaceNurbs line = section.ToNurbs();

            // Steps of about a pixel, since part of a long chord may be hidden.
            for (int chord = 0; chord < line.Pieces.Count; chord++)
            {
                int steps = 1 + (int)SKPoint.Distance(Pixel(line.PointAt(chord)), Pixel(line.PointAt(chord + 1)));
                for (double step = 0; step < steps; step++)
                {
                    Vec3 from = line.PointAt(chord + step / steps), to = line.PointAt(chord + (step + 1) / steps);
                    canvas.DrawLine(Pixel(from), Pixel(to), scene.IsSeen(from, camera.Eye) ? seen : hidden);
                }
            }
        }

        SKPoint Pixel(Vec3 point) => camera.PlaceOf(point) is var place ? new((float)place.X, (float)place.Y) : default;
    }

    private static bool IsOnBorder(double u, double v) => Math.Max(Math.Abs(u - 0.5), Math.Abs(v - 0.5)) > 0.5 - 1e-9;
}
