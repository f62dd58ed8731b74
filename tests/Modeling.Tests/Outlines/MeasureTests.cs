using System.Numerics;

namespace Implicit.Modeling.Tests;

public class MeasureTests
{
    [Fact]
    public void BuildersHaveTheirKnownAreasAndLengths()
    {
        AssertMeasures(Outline.Rectangle((4, 1), (1, 3)), 6, 10);
        AssertMeasures(Outline.Rectangle((0, 0), (4, 2), cornerRadius: 9), 4 + Math.PI, 4 + 2 * Math.PI);
        AssertMeasures(Outline.Circle((7, -3), 2), 4 * Math.PI, 4 * Math.PI);
        AssertMeasures(Outline.Ellipse((1, 1), 2, 1, rotation: 0.7), 2 * Math.PI, 9.688448220547676);
        AssertMeasures(Outline.Arc((0, 0), 1, 1, startAngle: 1, sweepAngle: -4), (4 - Math.Sin(4)) / 2, 4);
        AssertMeasures(Outline.Arc((0, 0), 1, 1, startAngle: 1, sweepAngle: 9), Math.PI, 2 * Math.PI);
        AssertMeasures(Outline.Arc((0, 0), 1, 1, startAngle: 1, sweepAngle: 0), 0, 0);
        AssertMeasures(Outline.Circle((1, 1), 0), 0, 0);
        AssertMeasures(Outline.Polygon([(0, 0), (0, 3), (4, 0)]), 6, 12);
    }

    [Fact]
    public void AreasOfOtherCurvesAreKnownToo()
    {
        // The graph of x^12 over [0, 1], and a conic that is its control triangle but for 1e-9.
        var graph = new PlaneBezier([.. Enumerable.Range(0, 13).Select(i => new Vec2(i / 12.0, i / 12))]);
        Assert.Equal(0.5 - 1 / 13.0, new Outline([[graph]]).Area, 1e-14);
        Assert.Equal(1, new Outline([[new PlaneBezier([(0, 0), (1, 1), (2, 0)], [1, 1e9, 1])]]).Area, 1e-9);
        Assert.Equal(0.08, Outline.Parse("M500000.1 5400000.1h.8v.1h-.8z").Area, 1e-9);
    }

    [Fact]
    public void BoundsGoAroundTheCurvesAndNotTheirHandles() =>
        Assert.Equal(new Box2((0, 0), (3, 3)), Outline.Parse("M0 0C1 4 2 4 3 0").Bounds);

    [Theory]
    [InlineData(3, 4, true, false)]
    [InlineData(-5, 0, true, false)]
    [InlineData(3, 3.9999999999999996, true, true)]
    [InlineData(3, 4.000000000000001, false, false)]
    public void TheBoundaryCountsInOrOut(double x, double y, bool withBoundary, bool without)
    {
        var disc = Outline.Circle((0, 0), 5);
        Assert.Equal(withBoundary, disc.Contains((x, y), includeBoundary: true));
        Assert.Equal(without, disc.Contains((x, y), includeBoundary: false));
    }

    [Fact]
    public void JustOneOfTwoNeighboursHoldsTheirBorder() =>
        Assert.NotEqual(Outline.Rectangle((0, 0), (2, 2)).Contains((2, 1)), Outline.Rectangle((2, 0), (4, 2)).Contains((2, 1)));

    [Fact]
    public void ABuriedContourIsAPathButNoBoundary()
    {
        var pair = Outline.Parse("M0 0H2V2H0ZM2 0H4V2H2");
        Assert.True(pair.Contains((2, 1), includeBoundary: false));
        Assert.Equal(new OutlinePoint(new(0, 1, 0.5), (2, 1), 0.25), pair.Nearest((2.25, 1)));
        Assert.Equal((-1, 5), (pair.SignedDistance((2.25, 1)), pair.SignedDistance((7, 6))));
    }

    [Theory]
    [InlineData(-1, 0, 0)]
    [InlineData(4, 3, 1)]
    [InlineData(7 + Math.PI, 8, 2)]
    [InlineData(99, 6, 0)]
    public void LengthsRunThroughOneContourAfterAnother(double length, double x, double y) =>
        Assert.InRange((Outline.Parse("M0 0H3V4M10 0A2 2 0 0 1 6 0").PointAtLength(length) - (x, y)).Length, 0, 1e-12);

    [Fact]
    public void AffineMapsMoveTheControlPoints()
    {
        var shape = Outline.Parse("M1 0Q2 1 1 2", FillRule.EvenOdd);
        Assert.Equal("M0 1Q-1 2 -2 1", shape.Rotate(Math.PI / 2).ToSvgPath());
        Assert.Equal("M3 1Q5 3 3 5", shape.Scale(2).Translate((1, 1)).ToSvgPath());
        Assert.Equal("M6 8Q10 14 12 16", shape.Transform(new Matrix3x2(1, 2, 3, 4, 5, 6)).ToSvgPath());
        Assert.Equal(FillRule.EvenOdd, shape.Scale(-1).Rule);
        Assert.Empty(shape.Scale(0).Contours);
        Assert.Equal(6 * Math.PI, Outline.Circle((1, 1), 1).Transform((2, 0), (5, -3), (9, 9)).Area, 1e-12);
    }

    [Fact]
    public void AnEmptyOutlineHasNoPoint()
    {
        Assert.Equal(double.PositiveInfinity, Outline.Empty.SignedDistance((0, 0)));
        Assert.False(Outline.Empty.Contains((0, 0), includeBoundary: true));
        Assert.Empty(Outline.Empty.SelfIntersect());
        Assert.Throws<InvalidOperationException>(() => Outline.Empty.Nearest((0, 0)));
        Assert.Throws<InvalidOperationException>(() => Outline.Empty.PointAtLength(0));
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        var line = new PlaneBezier([(0, 0), (1, 0)]);
        string gap = Assert.Throws<ArgumentException>(() => new Outline([[], [line, line]])).Message;
        Assert.Contains("Contour 1: Segment 1 starts at (0, 0)", gap);
        Assert.Contains("null", Assert.Throws<ArgumentException>(() => new Outline([[null!]])).Message);
        Assert.Contains("1e300", Assert.Throws<ArgumentException>(() => new Outline([[line]]).Scale(1e301)).Message);
        Assert.Throws<ArgumentOutOfRangeException>("rule", () => new Outline([[line]], (FillRule)2));
        Assert.Throws<ArgumentOutOfRangeException>("radius", () => Outline.Circle((0, 0), -1));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => Outline.Empty.Simplify(double.NaN));
        Assert.Throws<ArgumentNullException>("other", () => Outline.Empty.Union(null!));
        Assert.Throws<ArgumentException>("outlines", () => Outline.UnionOf([null!]));
        Assert.Throws<ArgumentException>("p", () => Outline.Empty.Contains((double.NaN, 0)));
    }

    private static void AssertMeasures(Outline outline, double area, double length)
    {
        Assert.Equal(area, outline.Area, 1e-12);
        Assert.Equal(length, outline.Length, 1e-11);
        Assert.Empty(outline.SelfIntersect());
    }
}
