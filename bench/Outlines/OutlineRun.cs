using System.Collections.Concurrent;
using static System.FormattableString;

namespace Implicit.Bench.Outlines;

/// <summary>The outlines' part of the differential run.</summary>
internal static class OutlineRun
{
    /// <summary>Prints a row of the table, and returns the disagreements.</summary>
    public static string[] Of(long first, long count)
    {
        if (count <= 0) return [];
        var disagreements = new ConcurrentQueue<string>();
        long compared = 0;
        Parallel.For(first, first + count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, number =>
        {
            try
            {
                var trial = new OutlineTrial(number);
                if ((trial.Disagreement(trial.Run()) ?? trial.OddCrossings()) is { } disagreement)
                    disagreements.Enqueue(Invariant($"{number} ({trial.Family}): {disagreement}"));
                Interlocked.Add(ref compared, trial.Compared);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {number} of the outlines threw.", failure);
            }
        });
        Console.WriteLine(Invariant($"| pairs of outlines, at {compared:N0} points | {count:N0} | | | | | | {disagreements.Count} | |"));
        return [.. disagreements];
    }
}
