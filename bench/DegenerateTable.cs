using Implicit.Differential;

namespace Implicit.Bench;

/// <summary>Each family of degenerate queries beside an ordinary query, and beside the share that is left to exact arithmetic.</summary>
internal static class DegenerateTable
{
    private const int Queries = 2000;

    public static void Print()
    {
        Console.WriteLine($"| {Queries} queries | Mean | 99.9% | Ordinary queries | Exact rung |\n| --- | --: | --: | --: | --: |");
        foreach ((string Name, Func<Dice, Trial> Draw)[] group in EverydayFamilies.Groups)
        {
            double? ordinary = null;
            foreach ((string name, Func<Dice, Trial> draw) in group)
            {
                Trial[] trials = [.. Enumerable.Range(0, Queries).Select(number => draw(new(number)))];
                (double mean, double tail) = Clock.Spread(trials.Select(trial => (Action)(() => trial.Ask(withExactRung: true))), 3);
                int exact = trials.Count(trial => trial.Ask(withExactRung: false) == Rung.Exact);
                Console.WriteLine($"| {name} | {mean * 1e6:G3} µs | {tail * 1e6:G3} µs | {mean / (ordinary ??= mean):F1} | {exact} |");
            }
        }
    }
}
