namespace Implicit.Algebra.Tests;

public class LongWorkTests
{
    private static readonly Parametrization Surface = Parametrization.Affine("s^3 t + t^2 - s", "s t^3 - 5s^2 + t", "s^2 t^2 + 3s t + s");
    private static readonly Parametrization Curve = Parametrization.Affine("(t^14 + 3t + 1)/(t^9 - 7)", "(t^13 - t^2 + 5)/(t^9 - 7)");

    [Fact]
    public void ProgressRisesToOne()
    {
        foreach (Parametrization map in new[] { Surface, Curve })
        {
            List<double> reports = [];
            map.Implicitize(new Listener(reports.Add));
            Assert.Equal(reports.Order().Distinct(), reports);
            Assert.Contains(reports, fraction => fraction is > 0.1 and < 0.9);
            Assert.Equal(1, reports[^1]);
        }
    }

    [Fact]
    public void CancellationStopsTheWorkWhereItIs()
    {
        foreach (Parametrization map in new[] { Example.Named("toric-example-17").Map, Curve })
        {
            using var source = new CancellationTokenSource();
            double last = 0;
            var listener = new Listener(fraction =>
            {
                last = fraction;
                source.Cancel();
            });
            var stop = Assert.ThrowsAny<OperationCanceledException>(() => map.Implicitize(listener, source.Token));
            Assert.Equal(source.Token, stop.CancellationToken);
            Assert.InRange(last, 0.001, 0.1);
        }
    }

    [Fact]
    public void EveryLongMethodOfAComplexHeedsItsToken()
    {
        var cancelled = new CancellationToken(canceled: true);
        var complex = ApproximationComplex.Of(Example.Named("sphere").Map);
        Assert.Throws<OperationCanceledException>(() => ApproximationComplex.Of(Surface, cancellation: cancelled));
        Assert.Throws<OperationCanceledException>(() => complex.Determinant(cancelled));
        Assert.Throws<OperationCanceledException>(() => complex.Contains([0, 0, 1], cancelled));
        Assert.Throws<OperationCanceledException>(() => complex.Minors[0].Determinant(cancelled));
    }

    [Fact]
    public void ThreadsDoNotChangeTheAnswer() =>
        Assert.Equal(Surface.Implicitize(Work.Unlimited()).Polynomial, Surface.Implicitize().Polynomial);

    [Fact]
    public void TheWorkLimitRefusesAndCanBeRaised()
    {
        Parametrization limited = Surface.WithWorkLimit(1e4);
        Assert.Contains("WithWorkLimit", Assert.Throws<WorkLimitException>(() => limited.Implicitize()).Message);
        Assert.True(limited.WithWorkLimit(double.PositiveInfinity).Implicitize().Homogeneous.Follows(Surface));
        Assert.Throws<ArgumentOutOfRangeException>(() => Surface.WithWorkLimit(double.NaN));
    }

    [Theory]
    [InlineData("t^1000 + t^3 + t", "t^999 + t^2 + t")]
    [InlineData("(s + t + 1)^12 + s", "(s - t + 2)^12 + t", "(2s + t - 1)^12 + s t")]
    public void HopelessWorkIsRefusedBeforeMuchIsSpent(params string[] formulas)
    {
        const double Limit = 3e9;
        var work = new Work(Limit);
        Assert.Throws<WorkLimitException>(() => Parametrization.Affine(formulas).Implicitize(work));
        Assert.InRange(work.Spent, 0, Limit / 100);
    }

    [Theory]
    [InlineData(100_000)]
    [InlineData(int.MaxValue)]
    public void AHopelessMatrixIsRefused(int nu) =>
        Assert.Throws<WorkLimitException>(() => ApproximationComplex.Of(Surface, LatticePolytope.Simplex(2), nu));

    private sealed class Listener(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
