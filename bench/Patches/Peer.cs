using System.Diagnostics;
using System.Globalization;
using Implicit.Testing;
using Answer = (double T, double U, double V)[];

namespace Implicit.Bench.Patches;

/// <summary>What one of the C and C++ libraries made of some queries, as peers/rays.cpp reports it.</summary>
/// <param name="Seconds">The mean time of a query that it answered.</param>
/// <param name="Answers">The hits of each query; null where it failed, crashed or hung.</param>
internal sealed record Peer(double Seconds, Answer?[] Answers)
{
    public static Peer Ask(string driver, string name, IEnumerable<(RayCases Patch, Ray3[] Rays)> queries)
    {
        using var process =
            Process.Start(new ProcessStartInfo(driver, [name, "1e-7"]) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        foreach ((RayCases patch, Ray3[] rays) in queries)
        {
            Write(patch.Degree[0], patch.Degree[1], rays.Length);
            foreach ((int i, double[] point) in patch.Points.Index()) Write([.. point, patch.Weights?[i] ?? 1]);
            foreach ((Vec3 o, Vec3 d) in rays.Select(ray => (ray.Origin, ray.Direction))) Write(o.X, o.Y, o.Z, d.X, d.Y, d.Z);
        }
        process.StandardInput.Close();

        var lines = output.Result.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' '))
            .ToLookup(words => words[0] == "time");
        return new(
            1e-6 * lines[true].Select(words => Number(words[1])).Where(double.IsFinite).Average(),
            [.. lines[false].Select(words => words[0] == "ok" ? Hits(words) : null)]);

        static Answer Hits(string[] words) => [.. words[1..].Select(Number).Chunk(3).Select(hit => (hit[0], hit[1], hit[2]))];

        void Write(params double[] numbers) =>
            process.StandardInput.WriteLine(string.Join(' ', numbers.Select(number => number.ToString(CultureInfo.InvariantCulture))));
    }

    private static double Number(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;
}
