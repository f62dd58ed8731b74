using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Perfolizer.Horology;

namespace Implicit.Bench.Curves;

/// <summary>Times one piece of work with BenchmarkDotNet, in this process.</summary>
public class Timing
{
    // The warm-up is long enough for the JIT's last tier, and the iterations short enough for some to run undisturbed.
    private static readonly IConfig Config = ManualConfig.CreateEmpty()
        .AddLogger(NullLogger.Instance)
        .WithOptions(ConfigOptions.DisableLogFile)
        .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "artifacts"))
        .AddJob(Job.Default
            .WithToolchain(InProcessNoEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(10))
            .WithUnrollFactor(1)
            .WithMinInvokeCount(1)
            .WithEvaluateOverhead(false)
            .WithGcForce(false)
            .WithWarmupCount(100)
            .WithIterationCount(100));

    private static Action current = () => { };

    private readonly Action work = current;

    [Benchmark]
    public void Pass() => work();

    /// <summary>The seconds of the fastest iteration, as the peers report them, and the bytes allocated, for each query of a pass.</summary>
    internal static (double Seconds, double Bytes) Of(int queries, Action pass)
    {
        current = pass;
        double nanoseconds = BenchmarkRunner.Run<Timing>(Config).Reports.Single().ResultStatistics!.Min;
        long before = GC.GetAllocatedBytesForCurrentThread();
        pass();
        return (1e-9 * nanoseconds / queries, (double)(GC.GetAllocatedBytesForCurrentThread() - before) / queries);
    }
}
