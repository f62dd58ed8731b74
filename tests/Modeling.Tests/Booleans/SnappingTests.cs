using CsCheck;

namespace Implicit.Modeling.Tests;

public class SnappingTests
{
    private const double Tolerance = 1e-6;

    private static readonly Outline Blob = Outline.Parse("M0 0C4 -1 5 4 1 4Q-3 3 -1 1Z");

    [Theory]
    [InlineData(1e-9, 1)]
    [InlineData(9e-7, 1)]
    [InlineData(1.1e-6, 2)]
    public void AHairlineClosesThoughItsEndsDoNotMatch(double gap, int contours) => Assert.Equal(
        contours, Outline.Rectangle((0, 0), (1, 1)).Union(Outline.Rectangle((1 + gap, 0.3), (2, 1.7)), Tolerance).Contours.Count);

    [Fact]
    public void ACurvedHairlineCloses()
    {
        Outline plate = Outline.Rectangle((-2, -2), (2, 2)).Difference(Outline.Circle((0, 0), 1));
        Outline plug = Outline.Circle((0, 0), 1 - 1e-8).Rotate(0.3);
        Assert.Equal(3, plate.Union(plug).Contours.Count);
        Assert.Equal(4, Assert.Single(plate.Union(plug, Tolerance).Contours).Count);
    }

    [Fact]
    public void TheSliversOfAMovedCopyGo() => Gen.Select(Gen.Double[-1, 1], Gen.Double[-1, 1], Gen.Int[7, 16]).Holds(
        drawn =>
        {
            Outline moved = Blob.Translate(new Vec2(drawn.Item1, drawn.Item2) * Math.Pow(10, -drawn.Item3));
            Assert.Empty(Blob.Xor(moved, Tolerance).Contours);
            Assert.Single(Blob.Union(moved, Tolerance).Contours);
        },
        samples: 40);

    [Theory]
    [InlineData("M0 0H1V1H.5v3h-1e-8V1H0Z")]
    [InlineData("M0 0H1V1H.5V.2L.49999999 1H0Z")]
    [InlineData("M0 0H1V1H0ZM3 3C9 3 9 3.00000001 3 3")]
    public void SpikesSlitsAndThinIslandsGo(string data)
    {
        Outline clean = Outline.Parse(data).Simplify(Tolerance);
        Assert.Single(clean.Contours);
        Assert.Equal(4, clean.Length, 1e-5);
    }

    [Fact]
    public void SegmentsShorterThanTheToleranceDoNotTakeTheShapeWithThem()
    {
        var fine = Outline.Polygon(Enumerable.Range(0, 3000).Select(i => new Vec2(double.CosPi(i / 1500.0), double.SinPi(i / 1500.0))));
        Assert.Equal(Math.PI, fine.Simplify(0.01).Area, 1e-3);
    }

    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e200)]
    public void ALoopOfOneSegmentStaysAtAnyScale(double scale) =>
        Assert.Single(Outline.Parse("M0 0C2 2 -2 2 0 0").Scale(scale).Simplify(Tolerance * scale).Contours);
}
