namespace Implicit.Bench.Curves;

/// <summary>The curves beside lib2geom, OpenCASCADE, MathNet and C.</summary>
internal static class CurveBenchmark
{
    public static void Run(string cases, string drivers)
    {
        double generation = Generation.OfHundredTypes();
        var peers = new Peers(drivers);
        List<string> rungRows = [], memberRows = [];
        var members = new Members();

        Console.WriteLine("""
            ### Pairs of plane curves

            An answer is wrong if a hit or an overlap is missing or extra, or a parameter is off by more than 1e-6.
            lib2geom stands for the faster of its curves' `intersect` and its bare Bezier clipping.

            | Pairs | Implicit | 99.9% | Wrong | Bytes | lib2geom | Wrong | OpenCASCADE | Wrong | Times lib2geom's speed | Target |
            | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |
            """);
        foreach ((string name, double target) in new[] { ("random", 8), ("glyphs", 5), ("hard", 1.0) })
        {
            string path = Path.Combine(cases, $"curves-{name}.jsonl");
            if (!File.Exists(path))
            {
                Console.Error.WriteLine($"Skipping {path}, which does not exist.");
                continue;
            }
            Pair[] pairs = Pair.Read(path);
            var race = new Race(pairs);
            var (ours, cascade) = (race.Time(), peers.Intersect("occt", pairs));
            var geom = new[] { peers.Intersect("2geom", pairs), peers.Intersect("clipping", pairs) }.Min();
            Console.WriteLine(
                $"| {pairs.Length} {name} | {Time(ours.Seconds)} | {Time(race.Tail())} | {race.Wrong} | {ours.Bytes:F0} "
                + $"| {Time(geom.Seconds)} | {geom.Wrong} "
                + $"| {Time(cascade.Seconds)} | {cascade.Wrong} | {geom.Seconds / ours.Seconds:G3} | {target} |");
            rungRows.Add($"| {name} | {string.Join(" | ", race.Shares.Select(share => $"{100 * share:F1}%"))} |");
            if (name != "random") continue;
            Compare("Intersecting two cubics", ours, "`PlaneBezier`", race.TimeGeneral().Seconds, 3);
            Compare("Building a cubic", members.Build(), "one intersection", ours.Seconds, 1);
        }

        Compare(
            "`Evaluate`", members.Evaluate(),
            "MathNet's determinant of the Sylvester matrix", members.SylvesterDeterminant().Seconds, 100);
        Compare("Batch `Evaluate`, a point", members.EvaluateBatch(), "C at `-O3 -march=native`", peers.EvaluateInC(), 0.8);
        foreach (bool everyPass in new[] { false, true })
        {
            Compare(
                $"`{(everyPass ? "Invert" : "TryInvert")}` on a space cubic", members.Invert(points => new SpaceCubic(points), everyPass),
                "`SpaceBezier`", members.Invert(points => new SpaceBezier(points), everyPass).Seconds, 3);
        }

        Console.WriteLine($"""

            ### Which rung answers

            | Pairs | Cheap exact tests | Resultant | Subdivision | Double-double | Exact arithmetic |
            | --- | ---: | ---: | ---: | ---: | ---: |
            {string.Join('\n', rungRows)}

            ### Generated members

            | Query | Implicit | Bytes | Peer | Its time | Times its speed | Target |
            | --- | ---: | ---: | --- | ---: | ---: | ---: |
            {string.Join('\n', memberRows)}

            The generator takes {generation:F2} s for 100 annotated types of 20 kinds, in its first run. The target is under 2 s.
            """);

        void Compare(string query, (double Seconds, double Bytes) ours, string peer, double seconds, double target) => memberRows.Add(
            $"| {query} | {Time(ours.Seconds)} | {ours.Bytes:F0} | {peer} | {Time(seconds)} | {seconds / ours.Seconds:G3} | {target} |");

        static string Time(double seconds) =>
            seconds < 0.999e-6 ? $"{seconds * 1e9:G3} ns" : seconds < 0.999e-3 ? $"{seconds * 1e6:G3} µs" : $"{seconds * 1e3:G3} ms";
    }
}
