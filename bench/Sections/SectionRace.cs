using System.Diagnostics;
using System.Globalization;
using Implicit.Bench.Patches;
using Implicit.Testing;
using static System.FormattableString;

namespace Implicit.Bench.Sections;

/// <summary>Sections and hits of curves beside OpenCASCADE and SISL, on random bicubics and on cases whose answers are known.</summary>
internal static class SectionRace
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    public static void Run(string folder, string driver)
    {
        SectionCase[] all = SectionCase.Read(Path.Combine(folder, "sections.jsonl"));
        Console.WriteLine("| A bicubic against | Implicit | Wrong | OpenCASCADE | Wrong | SISL | Wrong | Constructed: median, slowest |");
        Console.WriteLine("| --- | --: | --: | --: | --: | --: | --: | --: |");
        foreach (IGrouping<string, SectionCase> group in all.GroupBy(KindOf))
        {
            SectionCase[] random = [.. group.Where(each => !each.IsKnown)], known = [.. group.Where(each => each.IsKnown)];
            double ours = Clock.Each([.. random.Select(Query)], query => query(), budget: 4);
            int wrong = known.Count(each => !(Query(each)() is var answer && answer is Section[] sections
                ? each.Accepts(sections)
                : each.Accepts((CurvePatchHit[])answer)));
            double[] hard = [.. known.Select(each => Clock.Fastest(() => Query(each)(), budget: 0.02)).Order()];
            Console.WriteLine(Invariant($"| a {group.Key} | {Micro(ours)} | {wrong} of {known.Length} | {Peer("occt")} | {Peer("sisl")} | ")
                + $"{Clock.Show(hard[hard.Length / 2])}, {Clock.Show(hard[^1])} |");

            string Peer(string name) =>
                Micro(random.Select(each => Ask(driver, name, each)).OfType<Answer>().Average(answer => answer.Seconds))
                + Invariant($" | {known.Count(each => !IsPlausible(each, Ask(driver, name, each)))}");
        }
        SplineTable.Print([.. all.Where(each => !each.IsKnown).Select(each => Generated(each.A))]);
    }

    public static string Micro(double seconds) =>
        Invariant($"{double.Parse(Invariant($"{seconds * 1e6:G3}"), CultureInfo.InvariantCulture)} µs");

    private static string KindOf(SectionCase each) => each.B is not null ? "patch" : each.Curve is not null ? "curve" : "plane";

    private static IPatch Generated(SectionCase.Net net) =>
        net.Degree is [3, 3] ? new Bicubic([.. net.Points.Select(SectionCase.Point)]) : net.General;

    private static Func<object> Query(SectionCase each)
    {
        (IPatch patch, double tolerance) = (Generated(each.A), each.Tolerance);
        if (each.B is not null && Generated(each.B) is var other) return () => patch.Intersect(other, tolerance);
        if (each.Curve is not null && new SpaceBezier([.. each.Curve.Select(SectionCase.Point)]) is var curve)
            return () => patch.Intersect(curve);
        return () => patch.IntersectPlane(SectionCase.Point(each.Origin!), SectionCase.Point(each.Normal!), tolerance);
    }

    /// <summary>Far looser than what the library is held to: a peer may cut its curves anywhere, and need not name their kinds.</summary>
    private static bool IsPlausible(SectionCase each, Answer? answer) => answer is not null && (
        each.Overlap ? answer.Curves > 0
        : each.Hits is not null ? answer.Curves == 0 && answer.Points == each.Hits.Length
        : each.HasLength(answer.Length, 1e-2) && answer.Curves + answer.Points > 0 == each.Pieces > 0);

    /// <summary>Null where the peer fails, crashes or hangs.</summary>
    private static Answer? Ask(string driver, string name, SectionCase each)
    {
        var start = new ProcessStartInfo(driver, [name, KindOf(each), Invariant($"{each.Tolerance}")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        process.BeginErrorReadLine();
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Write(each.A.Points, each.A.Degree[1] + 1);
        Write(each.B?.Points ?? each.Curve ?? [each.Origin!, each.Normal!], each.B?.Degree[1] + 1 ?? 1);
        process.StandardInput.Close();
        if (!process.WaitForExit(Patience)) process.Kill();
        process.WaitForExit();
        if (process.ExitCode != 0) return null;
        double[] numbers =
        [
            .. output.Result.TrimEnd().Split('\n')[^1].Split(' ')
                .Select(word => double.TryParse(word, CultureInfo.InvariantCulture, out double number) ? number : double.NaN),
        ];
        return new(numbers[0], numbers[1], numbers[2], numbers[3]);

        void Write(double[][] points, int columns) => process.StandardInput.WriteLine(
            Invariant($"{points.Length / columns} {columns} ")
                + string.Join(' ', points.SelectMany(p => p).Select(x => Invariant($"{x}"))));
    }

    private sealed record Answer(double Seconds, double Curves, double Points, double Length);
}
