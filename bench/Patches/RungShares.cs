using Implicit.Testing;

namespace Implicit.Bench;

[BezierPatch(3, 3)]
internal readonly partial struct Counted
{
    public Rung RungFor(Ray3 ray)
    {
        RayIntersection.Find(implicitShape!, ray, default, out Rung rung);
        return rung;
    }
}

/// <summary>Counts which rung answers, over every pixel of a picture of the teapot and every patch.</summary>
internal static class RungShares
{
    private const int Width = 640, Height = 480;

    public static void Print(RayCases[] teapot)
    {
        Counted[] patches = [.. teapot.Select(patch => new Counted(patch.ControlPoints))];
        Box3 bounds = patches.Select(patch => patch.Bounds).Aggregate((a, b) => a.Union(b));
        Vec3 forward = new Vec3(0.3, 1, -0.45).Normalized();
        Vec3 right = Vec3.Cross(forward, (0, 0, 1)).Normalized(), up = Vec3.Cross(right, forward);
        Vec3 eye = 0.5 * (bounds.Min + bounds.Max) - 2 * (bounds.Max - bounds.Min).Length * forward;

        var counts = new long[4];
        for (int pixel = 0; pixel < Width * Height; pixel++)
        {
            var ray = new Ray3(eye, 2 * Width * forward + (pixel % Width - 0.5 * Width) * right + (pixel / Width - 0.5 * Height) * up);
            foreach (Counted patch in patches) counts[(int)patch.RungFor(ray)]++;
        }

        long solved = counts.Sum() - counts[(int)Rung.Shortcut];
        Console.WriteLine($"Of a {Width} by {Height} picture of the teapot, {solved:N0} pairs of ray and patch survive culling:");
        Console.WriteLine(
            string.Join(", ", Enum.GetValues<Rung>().Skip(1).Select(rung => $"{rung} {100.0 * counts[(int)rung] / solved:F4}%")));
    }
}
