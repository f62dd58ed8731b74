using System.Diagnostics;
using System.Globalization;
using Implicit.Differential;
using Implicit.Modeling;
using static System.FormattableString;
using static Implicit.Bench.Sections.SectionRace;
using static Implicit.Bench.Solids.SolidCase;

namespace Implicit.Bench.Solids;

/// <summary>Queries on real parts beside OpenCASCADE and Embree, and the cost of building large bodies.</summary>
internal static class SolidRace
{
    /// <summary>Where Debian's occt-misc has the parts' own files.</summary>
    private const string Samples = "/usr/share/opencascade/data";

    public static void Run(string folder, string driver)
    {
        Console.WriteLine("| Part | Query | Implicit | Wrong | OpenCASCADE | Ratio |\n| --- | --- | --: | --: | --: | --: |");
        foreach (SolidCase part in Read(Path.Combine(folder, "solids.jsonl"))) Race(part, driver);

        Console.WriteLine("\n| Faces | Building | Memory | A ray |\n| --: | --: | --: | --: |");
        foreach (int faces in new[] { 1000, 10_000 }) Grow(faces);
    }

    private static void Race(SolidCase part, string driver)
    {
        Body body = part.Build();
        double size = (body.Bounds.Max - body.Bounds.Min).Length, slack = 10 * part.Tolerance;
        (Ray3 Ray, double[] T)[] rays = [.. part.Rays.Select(shot => (new Ray3(Point(shot.Origin), Point(shot.Direction)), shot.T))];
        double[] theirs = Ask(driver, part);

        double ray = Row("first hit", theirs[0], rays, shot => body.Raycast(shot.Ray, out FaceHit hit)
            ? shot.T.Length > 0 && Math.Abs(hit.T - shot.T[0]) <= slack
            : shot.T.Length == 0);
        Row("inside", theirs[1], part.Points, p => body.Contains(Point(p)) == (p[3] == 1));
        Row("nearest point", theirs[2], part.Points, p => Math.Abs(body.Nearest(Point(p)).Distance - p[4]) <= slack);
        Row("slice", theirs[3], part.Planes, cut => body.Slice(Point(cut.Origin), Point(cut.Normal), 1e-5 * size).Count == cut.Loops);
        Console.WriteLine(Invariant($"| {part.Name} | Embree's first hit on a mesh | | | {Micro(theirs[4])} | 1 / {ray / theirs[4]:F0} |"));

        double Row<T>(string query, double peer, T[] cases, Func<T, bool> isRight)
        {
            double ours = Clock.Each(cases, each => isRight(each));
            Console.WriteLine(Invariant(
                $"| {part.Name} | {query} | {Micro(ours)} | {cases.Count(each => !isRight(each))} | {Micro(peer)} | {peer / ours:F0} |"));
            return ours;
        }
    }

    /// <summary>The peers' seconds for a first hit, an inside test, a distance, a section, and a first hit on a mesh.</summary>
    private static double[] Ask(string driver, SolidCase part)
    {
        var start = new ProcessStartInfo(driver, [Path.Combine(Samples, part.File), Invariant($"{part.Solid}")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        foreach (Shot shot in part.Rays) Write("ray", shot.Origin, shot.Direction);
        foreach (double[] p in part.Points) Write("point", p[..3], [0, 0, 1]);
        foreach (Cut cut in part.Planes) Write("plane", cut.Origin, cut.Normal);
        process.StandardInput.Close();
        return [.. output.Result.TrimEnd().Split('\n')[^1].Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];

        void Write(string kind, double[] place, double[] direction) =>
            process.StandardInput.WriteLine($"{kind} {string.Join(' ', place.Concat(direction).Select(x => Invariant($"{x}")))}");
    }

    private static void Grow(int faces)
    {
        int blocks = (faces + 6) / 7, side = (int)Math.Ceiling(Math.Sqrt(blocks));
        Body Build() => new(
            Enumerable.Range(0, blocks).SelectMany(k => new DrilledBlock(p => p + (k / side * 5, k % side * 4, 0), p => p).Faces), 1e-6);
        double seconds = Clock.Fastest(() => Build(), budget: 4);
        long before = GC.GetTotalMemory(forceFullCollection: true);
        Body body = Build();
        double megabytes = (GC.GetTotalMemory(forceFullCollection: true) - before) / 1e6;

        var random = new Random(1);
        Ray3[] rays =
            [.. Enumerable.Range(0, 2000)
                .Select(_ => new Ray3((5 * side * random.NextDouble(), 4 * side * random.NextDouble(), 3), (0.3, 0.2, -1)))];
        double ray = Clock.Each(rays, each => body.Raycast(each, out _));
        Console.WriteLine(Invariant($"| {body.Faces.Count:N0} | {Clock.Show(seconds)} | {megabytes:G3} MB | {Micro(ray)} |"));
    }
}
