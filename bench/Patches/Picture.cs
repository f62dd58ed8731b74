using Implicit.Testing;

namespace Implicit.Bench.Patches;

[BezierPatch(3, 3)]
internal readonly partial struct Counted
{
    public Rung RungFor(Ray3 ray)
    {
        RayQuery.Find(implicitShape!, ray, default, out Rung rung);
        return rung;
    }
}

/// <summary>The rays of a picture of the teapot, against every patch.</summary>
internal sealed class Picture(RayCases[] teapot)
{
    private const int Width = 640, Height = 480;

    private readonly Counted[] patches = [.. teapot.Select(patch => new Counted(patch.ControlPoints))];

    public void PrintRungShares()
    {
        Ray3[] rays = Rays();
        var counts = new long[Enum.GetValues<Rung>().Length];
        foreach (Counted patch in patches)
            foreach (Ray3 ray in rays) counts[(int)patch.RungFor(ray)]++;

        long solved = counts.Sum() - counts[(int)Rung.Shortcut];
        Console.WriteLine($"Of a {Width} by {Height} picture of the teapot, {solved:N0} pairs of ray and patch survive culling:");
        Console.WriteLine(
            string.Join(", ", Enum.GetValues<Rung>().Skip(1).Select(rung => $"{rung} {100.0 * counts[(int)rung] / solved:F4}%")));
    }

    /// <summary>Times a sample of the packets that survive culling, as a tree of boxes would pass them on.</summary>
    public void PrintPackets()
    {
        Ray3[][] packets = [.. Rays().Chunk(4).Where((_, i) => i % 37 == 0)];
        Ray3[][] near = [.. patches.Select(Near)], shuffled = [.. patches.Select(Near)];
        foreach (Ray3[] rays in shuffled) new Random(1).Shuffle(rays);

        Console.WriteLine("\n| First hit of a pixel's ray | One by one | As a span |\n| --- | --: | --: |");
        Row("In blocks of 2 by 2", near);
        Row("Shuffled", shuffled);

        Ray3[] Near(Counted patch) =>
            [.. packets.Where(rays => rays.Any(ray => patch.RungFor(ray) != Rung.Shortcut)).SelectMany(rays => rays)];
    }

    private void Row(string name, Ray3[][] rays)
    {
        var hits = new RayHit?[rays.Max(some => some.Length)];
        double[] seconds = Clock.InTurns(4, OneByOne, AsSpans);
        double scale = 1e6 / rays.Sum(some => some.Length);
        Console.WriteLine($"| {name} | {seconds[0] * scale:G3} µs | {seconds[1] * scale:G3} µs |");

        void OneByOne()
        {
            for (int i = 0; i < patches.Length; i++)
                foreach (Ray3 ray in rays[i]) patches[i].Raycast(ray, out _);
        }

        void AsSpans()
        {
            for (int i = 0; i < patches.Length; i++) patches[i].Raycast(rays[i], hits);
        }
    }

    /// <summary>One ray a pixel, in blocks of 2 by 2.</summary>
    private Ray3[] Rays()
    {
        Box3 bounds = patches.Select(patch => patch.Bounds).Aggregate((a, b) => a.Union(b));
        Vec3 forward = new Vec3(0.3, 1, -0.45).Normalized();
        Vec3 right = Vec3.Cross(forward, (0, 0, 1)).Normalized(), up = Vec3.Cross(right, forward);
        Vec3 eye = 0.5 * (bounds.Min + bounds.Max) - 2 * (bounds.Max - bounds.Min).Length * forward;
        return
        [
            .. from block in Enumerable.Range(0, Width * Height / 4)
               from pixel in Enumerable.Range(0, 4)
               let x = 2 * block % Width + pixel % 2
               let y = 2 * block / Width * 2 + pixel / 2
               select new Ray3(eye, 2 * Width * forward + (x - 0.5 * Width) * right + (y - 0.5 * Height) * up),
        ];
    }
}
