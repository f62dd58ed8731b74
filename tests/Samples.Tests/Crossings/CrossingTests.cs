using Crossings;
using static Implicit.Samples.Tests.Drawings;

namespace Implicit.Samples.Tests;

public class CrossingTests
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
        Assert.All(Crossing.Among(shapes, 0), crossing => Assert.Equal("overlap", crossing.KindName));
    }

    [Theory]
    [InlineData("<path d='M0 0H9'/><path d='M4 5V0.0004'/>", 0)]
    [InlineData("<path d='M0 0H4H9'/><path d='M4.0002 5V0.0004'/>", 0)]
    [InlineData("<path d='M0 0H4.0002h0.0002H9'/><path d='M3 5L4 0.0004L5 5'/>", 0)]
    [InlineData("<path d='M0 0H9'/><path d='M3 5L4 -0.0004L5 5'/>", 2)]
    public void AToleranceFindsWhatRoundingParted(string body, int exactCount)
    {
        Assert.Equal(exactCount, Crossing.Among(Read(body), 0).Count);
        AssertCrossings(Read(body), 0.001, (4, 0));
    }

    [Fact]
    public void AToleranceForgivesAnOutlineThatOvershootsItsStart()
    {
        List<Shape> shapes = Read("<path d='M0 0H9L0.0002 9V-0.0003Z'/>");
        AssertCrossings(shapes, 0, (0.0002, 0));
        AssertCrossings(shapes, 0.001);
    }

    [Theory]
    [InlineData("<path d='M1.1 1v4h3.1l-3.1-4z'/>", 0)]
    [InlineData("<path d='M.1 .1l.2 5 5-2-5.2-3'/>", 0)]
    [InlineData("<path d='M.1 .1l.2 5 5-2-5.2-3'/>", 0.00001)]
    [InlineData("<path d='M0 5400000.1h9'/><path d='M0 5400000.2h9'/>", 0)]
    [InlineData("<line x2='9' y1='5400000.1' y2='5400000.1'/><polyline points='0,5400000.2 9,5400000.2'/>", 0)]
    [InlineData("<rect y='5400000.1' width='9' height='.05'/><rect y='5400000.2' width='9' height='.05' rx='.01'/>", 0)]
    [InlineData("<circle cy='5400000.1' r='1'/><ellipse cy='5400002.2' rx='2' ry='1'/>", 0)]
    [InlineData("<path id='p' d='M0 0H9'/><use href='#p' y='5400000.1'/><path d='M0 0H9' transform='translate(0 5400000.2)'/>", 0)]
    public void CoordinatesAreReadInDoubles(string body, double tolerance)
    {
        List<Shape> shapes = Read(body);
        Assert.Equal(body.Split("/>").Length - 1, shapes.Count(shape => shape.Outline.Contours.Count == 1));
        AssertCrossings(shapes, tolerance);
    }

    [Fact]
    public void RectanglesMeetWhereTheirDecimalsDo() =>
        AssertCrossings(Read("<rect x='.1' width='.2' height='1'/><rect x='.3' width='1' height='1'/>"), 0, (0.3, 0), (0.3, 1));
}
