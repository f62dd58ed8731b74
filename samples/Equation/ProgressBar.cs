using Spectre.Console;

namespace Equation;

/// <summary>A bar that appears once work turns out to be long, and leaves no trace.</summary>
internal sealed class ProgressBar : IProgress<double>
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(0.7), Refresh = TimeSpan.FromSeconds(0.1);

    private volatile float fraction;

    public static T During<T>(TextWriter terminal, Func<IProgress<double>, T> compute)
    {
        var bar = new ProgressBar();
        Task<T> work = Task.Factory.StartNew(() => compute(bar), TaskCreationOptions.LongRunning);
        if (!HasEnded(work, Patience))
        {
            // Left to itself, Spectre would judge by standard output, which may well go to a file.
            var settings = new AnsiConsoleSettings { Out = new AnsiConsoleOutput(terminal), Interactive = InteractionSupport.Yes };
            AnsiConsole.Create(settings).Progress().AutoClear(true)
                .Columns(new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn())
                .Start(display => bar.Follow(work, display.AddTask("Work", maxValue: 1)));
        }
        return work.GetAwaiter().GetResult();
    }

    public void Report(double value) => fraction = (float)value;

    private static bool HasEnded(Task work, TimeSpan wait) => Task.WaitAny([work], wait) == 0;

    private void Follow(Task work, ProgressTask shown)
    {
        do (shown.Value, shown.IsIndeterminate) = (fraction, fraction == 0);
        while (!HasEnded(work, Refresh));
    }
}
