namespace Implicit.Modeling.Tests;

/// <summary>Weights that are multiplied by the powers of a number give the same points, in another parameter.</summary>
public class SteepWeightTests
{
    [Theory]
    [InlineData(1e10)]
    [InlineData(1e40)]
    [InlineData(1e-40)]
    [InlineData(1e140)]
    public void AParabolaKeepsItsMeasures(double ratio)
    {
        var arch = new PlaneBezier([(0, 0), (1, 1), (2, 0)], [1, ratio, ratio * ratio]);
        Assert.Equal(Math.Sqrt(2) + Math.Asinh(1), arch.Length(), 1e-12);
        Assert.Equal(0.5, arch.TightBounds().Max.Y, 1e-14);
        Assert.Equal(2.0 / 3, new Outline([[arch]]).Area, 1e-12);
    }

    [Fact]
    public void AHeavyHandleIsACorner()
    {
        var tent = new PlaneBezier([(0, 0), (1, 1), (1, 2), (2, 0)], [1, 1e200, 1e200, 1]);
        Assert.Equal(Math.Sqrt(2) + 1 + Math.Sqrt(5), tent.Length(), 1e-12);
        Assert.Equal(2, tent.TightBounds().Max.Y, 1e-14);
    }

    [Theory]
    [InlineData(1e6)]
    [InlineData(1e-6)]
    public void TheNearestPointIsAsSharpAsTheParameter(double ratio) => Assert.Equal(
        0.5, new PlaneBezier([(0, 0), (1, 1), (2, 0)], [1, ratio, ratio * ratio]).Nearest((1, 1)).Distance, 1e-12);
}
