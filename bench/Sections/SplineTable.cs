using static Implicit.Bench.Sections.SectionRace;

namespace Implicit.Bench.Sections;

/// <summary>How the queries on a NURBS terrain grow with its pieces, and the nearest point of one patch.</summary>
internal static class SplineTable
{
    public static void Print(IPatch[] patches)
    {
        var random = new Random(1);
        Vec3[] points = [.. Enumerable.Range(0, 200).Select(_ => new Vec3(random.NextDouble(), random.NextDouble(), random.NextDouble()))];
        double nearest = Clock.Each([.. patches.Zip(points)], query => query.First.Nearest(query.Second));
        Console.WriteLine($"\n`Nearest` on a random bicubic takes {Micro(nearest)}.\n");

        Console.WriteLine("| Pieces of a bicubic terrain | `Raycast` | `Nearest` | `IntersectPlane`, upright, to 1e-4 |");
        Console.WriteLine("| --: | --: | --: | --: |");
        foreach (int spans in (int[])[10, 100, 300])
        {
            TensorNurbs land = Terrain(spans, random);
            Vec3[] above = [.. points.Select(p => new Vec3(1 + spans * p.X, 1 + spans * p.Y, 1 + p.Z))];
            double ray = Clock.Each(above, p => land.Raycast(new Ray3(p, (0.1, 0.2, -1)), out _));
            double near = Clock.Each(above, p => land.Nearest(p));
            double cut = Clock.Each(above[..5], p => land.IntersectPlane(p, (1, 0.1, 0), 1e-4));
            Console.WriteLine($"| {spans * spans} | {Micro(ray)} | {Micro(near)} | {Micro(cut)} |");
        }
    }

    private static TensorNurbs Terrain(int spans, Random random)
    {
        int count = spans + 3;
        double[] knots = [.. Enumerable.Range(0, count + 4).Select(i => (double)i)];
        return new(3, 3, count, count, knots, knots,
            [.. Enumerable.Range(0, count * count).Select(k => new Vec3(k / count, k % count, random.NextDouble()))]);
    }
}
