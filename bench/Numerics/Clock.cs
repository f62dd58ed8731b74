using System.Diagnostics;

namespace Implicit.Bench.Numerics;

internal static class Clock
{
    /// <summary>Mean seconds for an item. Each small batch counts with its fastest run, which no other process has interrupted.</summary>
    public static double Each<T>(T[] items, Action<T> run, int batch = 20, double budget = 1.5)
    {
        T[][] batches = [.. items.Chunk(batch)];
        double[] best = [.. batches.Select(_ => double.MaxValue)];
        for (var total = Stopwatch.StartNew(); total.Elapsed.TotalSeconds < budget;)
        {
            for (int k = 0; k < batches.Length; k++)
            {
                long start = Stopwatch.GetTimestamp();
                foreach (T item in batches[k]) run(item);
                best[k] = Math.Min(best[k], (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency);
            }
        }
        return best.Sum() / items.Length;
    }
}
