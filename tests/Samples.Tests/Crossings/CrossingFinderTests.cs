using Crossings;
using CsCheck;
using static Implicit.Samples.Tests.Drawings;

namespace Implicit.Samples.Tests;

public class CrossingFinderTests
{
    [Theory]
    [InlineData("<circle r='5'/>")]
    [InlineData("<rect width='9' height='9' rx='2'/>")]
    [InlineData("<path d='M0 0C20 20 -20 20 0 0'/>")]
    [InlineData("<path d='M0 0Q5 5 9 0Z'/>")]
    [InlineData("<path d='M0 0H5h0H9V9L0 0Z'/>")]
    public void JointsAreNoCrossings(string body) => AssertCrossings(Read(body), 0);

    [Fact]
    public void NeighboursMayStillCross() => AssertCrossings(Read("<path d='M0 3H4Q2 -5 0 7'/>"), 0, (0.8, 3));

    [Fact]
    public void ASegmentMayCrossItself() => AssertCrossings(Read("<path d='M-7 0C14 14 -14 14 7 0'/>"), 0, (0, 6));

    [Theory]
    [InlineData("<path d='M0 0L2 2L4 4'/><path d='M0 4L4 0'/>")]
    [InlineData("<path d='M0 0L2 2L4 4'/><path d='M0 4L2 2L4 0'/>")]
    [InlineData("<path d='M2 2L4 4V0L2 2L0 4V0Z'/>")]
    public void ACrossingAtAJointCountsOnce(string body) => AssertCrossings(Read(body), 0, (2, 2));

    [Fact]
    public void AStretchInCommonGivesItsEnds()
    {
        List<Shape> shapes = Read("<rect width='9' height='9'/><path d='M2 -3V0H5V-3'/>");
        AssertCrossings(shapes, 0, (2, 0), (5, 0));
        Assert.All(CrossingFinder.Find(shapes, 0), crossing => Assert.Equal("overlap", crossing.KindName));
    }

    [Theory]
    [InlineData("<path d='M0 0H9'/><path d='M4 5V0.0004'/>", 0)]
    [InlineData("<path d='M0 0H4H9'/><path d='M4.0002 5V0.0004'/>", 0)]
    [InlineData("<path d='M0 0H4.0002h0.0002H9'/><path d='M3 5L4 0.0004L5 5'/>", 0)]
    [InlineData("<path d='M0 0H9'/><path d='M3 5L4 -0.0004L5 5'/>", 2)]
    public void AToleranceFindsWhatRoundingParted(string body, int exactCount)
    {
        Assert.Equal(exactCount, CrossingFinder.Find(Read(body), 0).Count);
        AssertCrossings(Read(body), 0.001, (4, 0));
    }

    [Fact]
    public void AToleranceForgivesAnOutlineThatOvershootsItsStart()
    {
        List<Shape> shapes = Read("<path d='M0 0H9L0.0002 9V-0.0003Z'/>");
        AssertCrossings(shapes, 0, (0.0002, 0));
        AssertCrossings(shapes, 0.001);
    }

    [Fact]
    public void TheSweepFindsThePairsThatTryingAllDoes() =>
        Gen.Select(Gen.Int[0, 30], Gen.Int[0, 30], Gen.Int[0, 9], Gen.Int[0, 9], (x, y, w, h) => new Box2((x, y), (x + w, y + h)))
            .Array[0, 120].Holds(
            boxes => Assert.Equal(
                from i in Enumerable.Range(0, boxes.Length)
                from j in Enumerable.Range(0, boxes.Length)
                where i < j && boxes[i].Intersects(boxes[j])
                select (i, j),
                BoxPairs.Of(boxes).Order()),
            samples: 100);
}
