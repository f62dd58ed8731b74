using System.Diagnostics;
using System.Runtime;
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
    // The iterations are short enough for some to run undisturbed.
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
            .WithWarmupCount(10)
            .WithIterationCount(100));

    private static Action current = () => { };

    private readonly Action work = current;

    [Benchmark]
    public void Pass() => work();

    /// <summary>
    /// The seconds of the fastest iteration, as the peers report them, and the bytes allocated, for each query of a pass.
    /// </summary>
    internal static (double Seconds, double Bytes) Of(int queries, Action pass)
    {
        WarmUp(current = pass);
        double nanoseconds = BenchmarkRunner.Run<Timing>(Config).Reports.Single().ResultStatistics!.Min;
        long before = GC.GetAllocatedBytesForCurrentThread();
        pass();
        return (1e-9 * nanoseconds / queries, (double)(GC.GetAllocatedBytesForCurrentThread() - before) / queries);
    }

    /// <summary>Runs until the JIT has compiled nothing for a second, and so has reached its last tier.</summary>
    private static void WarmUp(Action pass)
    {
        for (long compiled = -1; compiled != JitInfo.GetCompiledMethodCount();)
        {
            compiled = JitInfo.GetCompiledMethodCount();
            for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 1;) pass();
        }
    }
}
