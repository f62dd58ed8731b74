using System.Diagnostics;

namespace Implicit.Bench.Methods;

internal static class Clock
{
    /// <summary>The seconds of each contender's fastest run. They take turns, so that all meet the same noise.</summary>
    public static double[] Fastest(double budget, params Action[] contenders)
    {
        double[] best = [.. contenders.Select(_ => double.MaxValue)];
        for (var total = Stopwatch.StartNew(); total.Elapsed.TotalSeconds < budget;)
        {
            for (int i = 0; i < contenders.Length; i++) best[i] = Math.Min(best[i], Once(contenders[i]));
        }
        return best;
    }

    public static double Once(Action run)
    {
        long start = Stopwatch.GetTimestamp();
        run();
        return (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency;
    }
}
