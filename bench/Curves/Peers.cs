using System.Diagnostics;

namespace Implicit.Bench.Curves;

/// <summary>Runs the native drivers that the run script has built.</summary>
internal sealed class Peers(string directory)
{
    public (double Seconds, int Wrong) Intersect(string library, Pair[] pairs)
    {
        IEnumerable<string> input = pairs.SelectMany(pair => new[] { pair.A, pair.B })
            .Select(curve => $"{curve.Length} {string.Join(' ', curve.SelectMany(point => point))}");
        double[][] rows = Run("intersect", library, input);
        IEnumerable<Pair.Answer> answers =
            rows.Select(row => new Pair.Answer((int)row[0], [.. row.Skip(1).Chunk(2).Select(hit => new Pair.Hit(hit[0], hit[1]))]));
        return (rows[pairs.Length][0], pairs.Zip(answers).Count(both => !both.First.IsAnsweredBy(both.Second)));
    }

    public double EvaluateInC() => Run("evaluate", "", [])[0][0];

    private double[][] Run(string driver, string arguments, IEnumerable<string> input)
    {
        var start = new ProcessStartInfo(Path.Combine(directory, driver), arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using Process process = Process.Start(start)!;
        foreach (string line in input) process.StandardInput.WriteLine(line);
        process.StandardInput.Close();
        string[] lines = process.StandardOutput.ReadToEnd().Split('\n');
        process.WaitForExit();
        if (process.ExitCode != 0) throw new InvalidOperationException($"'{driver} {arguments}' exited with {process.ExitCode}.");

        // The libraries print lines of their own.
        return [.. lines.Where(line => line.StartsWith('=')).Select(line => line.Split(' ').Skip(1).Select(double.Parse).ToArray())];
    }
}
