using System.Runtime.ExceptionServices;
using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>The budget, cancellation, progress and threads of one computation.</summary>
/// <remarks>
/// A step is about one multiplication modulo a prime, or a nanosecond. Steps are counted, not timed, so on one thread
/// the same input meets the same limit on every machine.
/// </remarks>
internal sealed class Work(
    double limit, bool parallel = false, IProgress<double>? progress = null, CancellationToken cancellation = default)
{
    public const double DefaultLimit = 1e12;

    /// <summary>The steps in one product of two terms with short coefficients.</summary>
    public const double TermSteps = 100;

    private const double StepsWorthThreads = 400_000;
    private const double LeastMemoryLimit = 256e6;
    private const double StepsPerByte = 500;

    private readonly object reporting = new();
    private long spent;
    private double planned = double.PositiveInfinity;
    private double reported;

    public CancellationToken Cancellation => cancellation;

    public double Spent => Interlocked.Read(ref spent);

    public double Remaining => limit - Spent;

    /// <summary>A computation that the user asked for with no map to set a limit.</summary>
    public static Work Unlimited(CancellationToken cancellation = default) => new(double.PositiveInfinity, cancellation: cancellation);

    /// <summary>How many tasks of this size to start together.</summary>
#pragma warning disable RS1035 // The generator never asks for threads, so its output does not depend on the machine.
    public int Width(double stepsEach) => parallel && 2 * stepsEach >= StepsWorthThreads ? Environment.ProcessorCount : 1;
#pragma warning restore RS1035

    /// <summary>Refuses now if so many more steps would pass the limit.</summary>
    public void Require(double steps)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Spent + steps > limit)
            throw Refusal(Invariant($"This needs {Spent + steps:0.0e0} steps or more, and the work limit is {limit:0.0e0}."));
    }

    /// <summary>Refuses now if a table of this size is out of proportion to the limit.</summary>
    public void RequireMemory(double bytes)
    {
        if (bytes > Math.Max(LeastMemoryLimit, limit / StepsPerByte))
            throw Refusal(
                Invariant($"This needs {bytes / 1e9:G2} GB of memory, which takes a work limit of {bytes * StepsPerByte:0.0e0}."));
    }

    /// <summary>States how many steps the whole computation still needs, as the measure of progress.</summary>
    public void Plan(double steps)
    {
        Require(steps);
        lock (reporting) planned = Spent + steps;
    }

    /// <summary>Accounts for steps that are about to be taken.</summary>
    public void Spend(double steps)
    {
        Require(steps);
        double total = Interlocked.Add(ref spent, (long)steps);
        if (progress is null) return;

        // Plans are estimates: the last tenth is approached but never reached.
        double share = total / planned;
        Report(share <= 0.9 ? share : 1 - 0.09 / share);
    }

    public void Finish() => Report(1);

    /// <summary>Runs a loop whose rounds are independent, on all cores if it is long enough. The rounds do their own spending.</summary>
    public void For(int count, double stepsEach, Action<int> body)
    {
        if (count < 2 || Width(count * stepsEach / 2) == 1)
        {
            for (int i = 0; i < count; i++) body(i);
            return;
        }

        try
        {
            Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = Width(double.MaxValue) }, body);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Capture(failures.InnerExceptions[0]).Throw();
        }
    }

    private static WorkLimitException Refusal(string cause) =>
        new($"{cause} Lower the degree or shorten the coefficients, or raise the limit with WithWorkLimit.");

    private void Report(double fraction)
    {
        if (progress is null) return;
        lock (reporting)
        {
            if (fraction < 1 && fraction < reported + 0.005) return;
            progress.Report(reported = fraction);
        }
    }
}
