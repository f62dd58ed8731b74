namespace Implicit.Bench.Patches;

[RuledPatch(2, 3)]
internal readonly partial struct CubicLoft { }

[TranslationalPatch(2, 3)]
internal readonly partial struct CubicSweep { }

[BezierTriangle(3)]
internal readonly partial struct CubicTriangle { }

/// <summary>Generated types whose resultants use their structure, beside the same surfaces at run time.</summary>
internal static class StructureRace
{
    public static void Print()
    {
        var random = new Random(1);
        Console.WriteLine("| Rays aimed at random patches | Generated | At run time | Ratio |\n| --- | --: | --: | --: |");
        Row("`[RuledPatch(2, 3)]`", () => new CubicLoft(Points(3), Points(4)));
        Row("`[TranslationalPatch(2, 3)]`", () => new CubicSweep(Points(3), Points(4)));
        Row("`[BezierTriangle(3)]`", () => new CubicTriangle(Points(10)));
        Row("`[BezierPatch(3, 3)]`", () => new Bicubic(Points(16)));
        Console.WriteLine();

        Vec3 Point() => new(random.NextDouble(), random.NextDouble(), random.NextDouble());

        Vec3[] Points(int count) => [.. Enumerable.Range(0, count).Select(_ => Point())];

        Ray3 Aim(IPatch patch)
        {
            Vec3 direction = Point() - Point();
            double u = random.NextDouble(), v = random.NextDouble() * (patch.IsTriangle ? 1 - u : 1);
            return new(patch.PointAt(u, v) - 4 * direction, direction);
        }

        void Row(string name, Func<IPatch> create)
        {
            (IPatch Patch, Ray3[] Rays)[] queries =
                [.. Enumerable.Range(0, 50).Select(_ => create())
                    .Select(patch => (patch, Enumerable.Range(0, 20).Select(_ => Aim(patch)).ToArray()))];
            double generated = RayRace.Time(queries), general = RayRace.Time([.. queries.Select(query => (Twin(query.Patch), query.Rays))]);
            Console.WriteLine($"| {name} | {generated * 1e6:G3} µs | {general * 1e6:G3} µs | {general / generated:F1} |");
        }
    }

    private static IPatch Twin(IPatch patch)
    {
        int count = (patch.DegreeU + 1) * (patch.IsTriangle ? patch.DegreeV + 2 : 2 * patch.DegreeV + 2) / 2;
        Vec3[] points = [.. Enumerable.Range(0, count).Select(patch.ControlPoint)];
        return patch.IsTriangle ? new TrianglePatch(patch.DegreeU, points) : new TensorPatch(patch.DegreeU, patch.DegreeV, points);
    }
}
