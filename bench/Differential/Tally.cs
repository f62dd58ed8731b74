using System.Diagnostics;
using static System.FormattableString;

namespace Implicit.Differential;

/// <summary>Runs trials, and counts which rung answers, where it is wrong, and which query is the slowest.</summary>
internal sealed class Tally
{
    /// <summary>After so many trials the JIT has optimized the exact rung.</summary>
    private const int WarmUp = 10_000;

    private readonly long[] rungs = new long[Enum.GetValues<Rung>().Length];
    private readonly Lock gate = new();
    private (double Seconds, string Case) slowest = (0, "none");

    public List<string> Disagreements { get; } = [];

    public long AnsweredBy(Rung rung) => rungs[(int)rung];

    public void Run(long number, Trial trial)
    {
        // An exact answer has nothing to be held against, so it is worked out only where a time is promised.
        bool isTimed = trial.IsTimed && rungs.Sum() > WarmUp;
        double seconds = Time(trial, isTimed, out Rung rung);
        Interlocked.Increment(ref rungs[(int)rung]);

        // The least of several times, so that neither a collection nor the scheduler is blamed on the query.
        for (int i = 0; i < 5 && isTimed && seconds > slowest.Seconds; i++) seconds = Math.Min(seconds, Time(trial, true, out _));
        string? disagreement = rung == Rung.Exact ? null : trial.Disagreement();
        lock (gate)
        {
            if (isTimed && seconds > slowest.Seconds) slowest = (seconds, Invariant($"{number}: {trial.Family}"));
            if (disagreement is not null) Disagreements.Add(Invariant($"{number} ({trial.Family}), on the rung {rung}: {disagreement}"));
        }
    }

    public string Row(string name) => Invariant($"| {name} | {rungs.Sum():N0} | ")
        + string.Concat(rungs.Select(count => Invariant($"{100.0 * count / Math.Max(1, rungs.Sum()):F1}% | ")))
        + Invariant($"{Disagreements.Count} | {slowest.Seconds * 1e3:F2} ms ({slowest.Case}) |");

    private static double Time(Trial trial, bool withExactRung, out Rung rung)
    {
        long start = Stopwatch.GetTimestamp();
        rung = trial.Ask(withExactRung);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
