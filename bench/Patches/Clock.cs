using System.Diagnostics;

namespace Implicit.Bench;

internal static class Clock
{
    /// <summary>The seconds for each query in the fastest of many passes, which leaves out the JIT and other processes.</summary>
    public static double Fastest(int queries, Action pass)
    {
        double best = double.MaxValue;
        for (var total = Stopwatch.StartNew(); total.Elapsed.TotalSeconds < 3;)
        {
            long start = Stopwatch.GetTimestamp();
            pass();
            best = Math.Min(best, (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency);
        }
        return best / queries;
    }
}
