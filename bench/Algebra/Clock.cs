using System.Diagnostics;

namespace Implicit.Bench.Algebra;

internal static class Clock
{
    /// <summary>The seconds that the fastest run takes, among as many as start within the budget.</summary>
    public static double Fastest(Action run, double budget)
    {
        double best = double.PositiveInfinity;
        for (var total = Stopwatch.StartNew(); total.Elapsed.TotalSeconds < budget;)
        {
            long start = Stopwatch.GetTimestamp();
            run();
            best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalSeconds);
        }
        return best;
    }

    public static string Show(double seconds) => seconds < 0.9995 ? $"{seconds * 1000:G3} ms" : $"{seconds:G3} s";
}
