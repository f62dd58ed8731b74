using System.Diagnostics;

namespace Implicit.Bench;

/// <summary>Times work by its fastest run, which leaves out the JIT and other processes. A budget is in seconds.</summary>
internal static class Clock
{
    public static double Fastest(Action run, double budget) => InTurns(budget, run)[0];

    /// <summary>The seconds of each contender. They take turns, so that all meet the same noise.</summary>
    public static double[] InTurns(double budget, params Action[] contenders)
    {
        double[] best = [.. contenders.Select(_ => double.MaxValue)];
        for (var total = Stopwatch.StartNew(); total.Elapsed.TotalSeconds < budget;)
        {
            for (int i = 0; i < contenders.Length; i++) best[i] = Math.Min(best[i], Once(contenders[i]));
        }
        return best;
    }

    /// <summary>The mean seconds for an item, timed in batches that are short enough to run undisturbed.</summary>
    public static double Each<T>(T[] items, Action<T> run, int batch = 20, double budget = 1.5) =>
        InTurns(budget, [.. items.Chunk(batch).Select<T[], Action>(part => () => Array.ForEach(part, run))]).Sum() / items.Length;

    /// <summary>The mean and the 99.9th percentile of the seconds that single queries take, each at its fastest.</summary>
    public static (double Mean, double Tail) Spread(IEnumerable<Action> queries, double budget = 2)
    {
        double[] seconds = InTurns(budget, [.. queries.Append(() => { })]);
        double[] sorted = [.. seconds[..^1].Select(each => each - seconds[^1]).Order()];
        return (sorted.Average(), sorted[(int)Math.Ceiling(0.999 * sorted.Length) - 1]);
    }

    public static double Once(Action run)
    {
        long start = Stopwatch.GetTimestamp();
        run();
        return (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency;
    }

    public static string Show(double seconds) => seconds < 0.9995 ? $"{seconds * 1000:G3} ms" : $"{seconds:G3} s";
}
