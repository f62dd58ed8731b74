using Implicit.Testing;

namespace Implicit.Bench.Patches;

[BezierPatch(3, 3)]
internal readonly partial struct Bicubic { }

/// <summary>Rays and inversions on the teapot, and the hard rays, beside the peers.</summary>
internal static class RayRace
{
    /// <summary>Far looser than the library's promise, so that a peer is only wrong when it is plainly so.</summary>
    private const double Accuracy = 1e-6;

    public static void Print(RayCases[] teapot, RayCases[] hard, string driver)
    {
        Console.WriteLine(
            $"| Ray against patch | Teapot ray | Wrong of {Shots(teapot).Length} | Hard ray | Wrong of {Shots(hard).Length} |");
        Console.WriteLine("| --- | --: | --: | --: | --: |");
        Row("Implicit, generated", cases => Ours(cases, Generated));
        Row("Implicit, `TensorPatch`", cases => Ours(cases, patch => patch.General));
        Row("Plain C++ subdivision", cases => Peer.Ask(driver, "baseline", Queries(cases)));
        Row("SISL `s1856`", cases => Peer.Ask(driver, "s1856", Queries(cases)));
        Row("OpenCASCADE", cases => Peer.Ask(driver, "IntCurvesFace_Intersector", Queries(cases)));
        Console.WriteLine($"\nThe 99.9th percentile, on the teapot and the hard rays: {Tails(Generated)} generated, "
            + $"{Tails(patch => patch.General)} for `TensorPatch`.");

        (Bicubic Patch, Ray3[] Rays)[] queries = [.. Queries(teapot).Select(query => (new Bicubic(query.Patch.ControlPoints), query.Rays))];
        double seconds = PerQuery(Shots(teapot).Length, Raycast);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Raycast();
        long bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        Console.WriteLine($"\n`Raycast` takes {seconds * 1e6:G3} µs a teapot ray, and allocates {bytes} bytes.\n");

        void Raycast()
        {
            foreach ((Bicubic patch, Ray3[] rays) in queries)
                foreach (Ray3 ray in rays) patch.Raycast(ray, out _);
        }

        string Tails(Func<RayCases, IPatch> create) => $"{Tail(teapot, create) * 1e6:G3} and {Tail(hard, create) * 1e6:G3} µs";

        void Row(string name, Func<RayCases[], Peer> ask) => Console.WriteLine($"| {name} | {Cells(teapot, ask)} | {Cells(hard, ask)} |");
    }

    public static void PrintInversion(RayCases[] teapot, string driver)
    {
        var random = new Random(1);
        Bicubic[] patches = [.. teapot.Select(patch => new Bicubic(patch.ControlPoints))];
        Vec3[][] points =
            [.. patches.Select(p => Enumerable.Range(0, 30).Select(_ => p.PointAt(random.NextDouble(), random.NextDouble())).ToArray())];
        (Bicubic Patch, Vec3 Point)[] all = [.. patches.SelectMany((patch, i) => points[i].Select(point => (patch, point)))];

        double seconds =
            PerQuery(all.Length, () => Array.ForEach(all, query => query.Patch.TryInvert(query.Point, 1e-7, out _, out _)));
        int misses = all.Count(query => !(query.Patch.TryInvert(query.Point, 1e-7, out double u, out double v) && IsAt(query, u, v)));
        var sisl = Peer.Ask(
            driver, "s1954", teapot.Select((patch, i) => (patch, points[i].Select(point => new Ray3(point, (0, 0, 1))).ToArray())));
        int sislMisses = all.Where((query, i) => sisl.Answers[i]?.Any(hit => IsAt(query, hit.U, hit.V)) != true).Count();
        Console.WriteLine($"| Inversion on the teapot | Time | Missed of {all.Length} |\n| --- | --: | --: |");
        Console.WriteLine(
            $"| `TryInvert` | {seconds * 1e6:G3} µs | {misses} |\n| SISL `s1954` | {sisl.Seconds * 1e6:G3} µs | {sislMisses} |\n");

        static bool IsAt((Bicubic Patch, Vec3 Point) query, double u, double v) =>
            (query.Patch.PointAt(u, v) - query.Point).Length <= Accuracy;
    }

    /// <summary>The mean time of all hits of each ray, through the interface.</summary>
    public static double Time((IPatch Patch, Ray3[] Rays)[] queries)
    {
        var hits = new RayHit[64];
        return PerQuery(queries.Sum(query => query.Rays.Length), () =>
        {
            foreach ((IPatch patch, Ray3[] rays) in queries)
                foreach (Ray3 ray in rays) patch.Intersect(ray, hits);
        });
    }

    private static double Tail(RayCases[] cases, Func<RayCases, IPatch> create)
    {
        var hits = new RayHit[64];
        return Clock.Spread(
            from query in Queries(cases)
            let patch = create(query.Patch)
            from ray in query.Rays
            select (Action)(() => patch.Intersect(ray, hits))).Tail;
    }

    private static double PerQuery(int queries, Action pass) => Clock.Fastest(pass, budget: 3) / queries;

    private static IPatch Generated(RayCases patch) =>
        patch is { Degree: [3, 3], Weights: null } ? new Bicubic(patch.ControlPoints) : patch.General;

    private static RayCases.Shot[] Shots(RayCases[] cases) => [.. cases.SelectMany(patch => patch.Rays)];

    private static IEnumerable<(RayCases Patch, Ray3[] Rays)> Queries(RayCases[] cases) =>
        cases.Select(patch => (patch, patch.Rays.Select(shot => shot.Ray).ToArray()));

    private static Peer Ours(RayCases[] cases, Func<RayCases, IPatch> create)
    {
        (IPatch Patch, Ray3[] Rays)[] queries = [.. Queries(cases).Select(query => (create(query.Patch), query.Rays))];
        return new(Time(queries),
            [.. queries.SelectMany(q => q.Rays.Select(ray => q.Patch.Intersect(ray).Select(h => (h.T, h.U, h.V)).ToArray()))]);
    }

    private static string Cells(RayCases[] cases, Func<RayCases[], Peer> ask)
    {
        Peer peer = ask(cases);

        // Some peers intersect the whole line.
        int wrong = Shots(cases)
            .Where((shot, i) => peer.Answers[i] is not { } hits || !shot.IsAnsweredBy([.. hits.Where(h => h.T > -1e-9)], Accuracy)).Count();
        return $"{peer.Seconds * 1e6:G3} µs | {wrong}";
    }
}
