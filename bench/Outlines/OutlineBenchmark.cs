using System.Text.Json;
using Implicit.Modeling;
using SkiaSharp;

namespace Implicit.Bench.Outlines;

/// <summary>Unions beside Skia's, and how a union of many shapes grows.</summary>
internal static class OutlineBenchmark
{
    public static void Run(string cases)
    {
        Console.WriteLine("| Union of a pair | Pairs | Segments | Implicit | Allocated | Skia | Ratio |");
        Console.WriteLine("| --- | --: | --: | --: | --: | --: | --: |");
        IEnumerable<JsonElement> records =
            File.ReadLines(Path.Combine(cases, "outlines-made.jsonl")).Select(line => JsonSerializer.Deserialize<JsonElement>(line));
        foreach (IGrouping<string, JsonElement> family in records.GroupBy(Family))
            Race(family.Key, [.. family.Select(record => (Read(record, "a"), Read(record, "b")))]);

        Console.WriteLine("\n| `UnionOf` discs | Time | Allocated | Held by the result | Segments of the result |");
        Console.WriteLine("| --: | --: | --: | --: | --: |");
        foreach (int count in (int[])[2_000, 20_000, 200_000]) Grow(count);

        static string Family(JsonElement record) => record.GetProperty("name").GetString()!.TrimEnd([.. "-0123456789"]);
    }

    private static void Race(string family, (Outline A, Outline B)[] pairs)
    {
        (SKPath A, SKPath B)[] paths = [.. pairs.Select(pair => (ToSkia(pair.A), ToSkia(pair.B)))];
        double[] seconds = Clock.InTurns(3, Ours, () => Array.ForEach(paths, pair => pair.A.Op(pair.B, SKPathOp.Union)?.Dispose()));
        double segments = pairs.Average(pair => Segments(pair.A) + Segments(pair.B)), micro = 1e6 / pairs.Length;
        Console.WriteLine($"| {family} | {pairs.Length} | {segments:F0} | {seconds[0] * micro:F0} µs | "
            + $"{Allocated(Ours) / 1e3 / pairs.Length:F0} kB | {seconds[1] * micro:F0} µs | {seconds[1] / seconds[0]:G2} |");

        void Ours() => Array.ForEach(pairs, pair => pair.A.Union(pair.B));
    }

    /// <summary>The discs lie equally dense at every count.</summary>
    private static void Grow(int count)
    {
        var random = new Random(1);
        double side = 2 * Math.Sqrt(count);
        Outline[] discs = [.. Enumerable.Range(0, count).Select(_ => Outline.Circle(side * new Vec2(Unit(), Unit()), 1))];
        double seconds = Clock.Fastest(() => Outline.UnionOf(discs), 3), allocated = Allocated(() => Outline.UnionOf(discs));
        long before = GC.GetTotalMemory(forceFullCollection: true);
        var union = Outline.UnionOf(discs);
        long held = GC.GetTotalMemory(forceFullCollection: true) - before;
        Console.WriteLine($"| {count:N0} | {Clock.Show(seconds)} | {allocated / 1e6:G3} MB | {held / 1e6:G3} MB | {Segments(union):N0} |");
        GC.KeepAlive(discs);

        double Unit() => random.NextDouble();
    }

    private static int Segments(Outline outline) => outline.Contours.Sum(contour => contour.Count);

    private static double Allocated(Action run)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        run();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    /// <summary>Contours of segments of points, whose third number, if any, is a weight.</summary>
    private static Outline Read(JsonElement record, string key) => new(
        record.GetProperty(key).Deserialize<double[][][][]>()!.Select(contour => contour.Select(points => new PlaneBezier(
            [.. points.Select(p => new Vec2(p[0], p[1]))], [.. points.Select(p => p.Length > 2 ? p[2] : 1)]))),
        record.TryGetProperty(key + "Rule", out JsonElement rule) && rule.ValueEquals("evenodd") ? FillRule.EvenOdd : FillRule.NonZero);

    private static SKPath ToSkia(Outline outline)
    {
        SKPath path = SKPath.ParseSvgPathData(outline.ToSvgPath());
        path.FillType = outline.Rule == FillRule.EvenOdd ? SKPathFillType.EvenOdd : SKPathFillType.Winding;
        return path;
    }
}
