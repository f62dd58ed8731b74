using System.Collections.Concurrent;
using System.CommandLine;
using Implicit.Bench.Outlines;
using Implicit.CompilerServices;

namespace Implicit.Differential;

/// <summary>Holds the floating-point rungs against the exact one, on numbered cases.</summary>
internal static class DifferentialRun
{
    public static Command Command()
    {
        var pairs = new Option<long>("--pairs") { Description = "How many pairs of curves to try.", DefaultValueFactory = _ => 10_000_000 };
        var rays = new Option<long>("--rays") { Description = "How many rays to try.", DefaultValueFactory = _ => 1_000_000 };
        var formulas = new Option<long>("--formulas") { Description = "How many formulas to try.", DefaultValueFactory = _ => 100_000 };
        var outlines = new Option<long>("--outlines") { Description = "How many pairs of outlines.", DefaultValueFactory = _ => 1_000_000 };
        var first = new Option<long>("--first") { Description = "The number of the first case. A number always gives the same case." };
        var command = new Command("differential", "Holds the floating-point rungs against the exact one.")
        {
            pairs, rays, formulas, outlines, first,
        };
        command.SetAction(given =>
        {
            string fma = Fused.IsSupported ? "With" : "Without";
            Console.WriteLine($"| {fma} FMA | Cases | Shortcut | Resultant | Subdivision | Precise | Exact | Wrong | Slowest |");
            Console.WriteLine("| --- | --: | --: | --: | --: | --: | --: | --: | --- |");
            string[] disagreements =
            [
                .. Run("curve pairs", given.GetValue(first), given.GetValue(pairs), CurveTrial.Number),
                .. Run("rays", given.GetValue(first), given.GetValue(rays), RayTrial.Number),
                .. RunFormulas(given.GetValue(first), given.GetValue(formulas)),
                .. OutlineRun.Of(given.GetValue(first), given.GetValue(outlines)),
            ];
            foreach (string disagreement in disagreements.Take(10)) Console.Error.WriteLine(disagreement);
            return disagreements.Length == 0 ? 0 : 1;
        });
        return command;
    }

    private static string[] RunFormulas(long first, long count)
    {
        var disagreements = new ConcurrentQueue<string>();
        Parallel.For(first, first + count, number =>
        {
            if (FormulaCases.Disagreement(number) is { } disagreement) disagreements.Enqueue($"{number}: {disagreement}");
        });
        Console.WriteLine(FormattableString.Invariant($"| formulas | {count:N0} | | | | | | {disagreements.Count} | |"));
        return [.. disagreements];
    }

    private static List<string> Run(string name, long first, long count, Func<long, Trial> trial)
    {
        if (count <= 0) return [];
        var tally = new Tally();
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.ForEach(Partitioner.Create(first, first + count, 500), options, range =>
        {
            for (long number = range.Item1; number < range.Item2; number++)
            {
                try
                {
                    tally.Run(number, trial(number));
                }
                catch (Exception failure)
                {
                    throw new InvalidOperationException($"Case {number} of the {name} threw.", failure);
                }
            }
        });
        Console.WriteLine(tally.Row(name));
        return tally.Disagreements;
    }
}
