using CsCheck;

namespace Implicit.Modeling.Tests;

public class ContactTests
{
    [Theory]
    [InlineData("M2 0L4 4L6 0", "M0 4H8", "Touches 4 4")]
    [InlineData("M2 0L4 4L6 8", "M0 4H4H8", "Crosses 4 4")]
    [InlineData("M2 0L4 4.000000000001L6 0", "M0 4H8", "Crosses 4 4, Crosses 4 4")]
    [InlineData("M0 3C2 5 4 3 6 5", "M0 4H6", "Crosses 3 4")]
    [InlineData("M0 0Q3 8 6 0", "M0 4H6", "Touches 3 4")]
    [InlineData("M4 0V4", "M0 4H8", "Touches 4 4")]
    [InlineData("M0 0H4", "M4 0V4", "Touches 4 0")]
    [InlineData("M-2 2Q-1 0 0 0Q1 0 2 -2", "M-3 0H0H3", "Crosses 0 0")]
    [InlineData("M-2 2Q-1 0 0 0Q1 0 2 2", "M-2 1Q-1 0 0 0Q1 0 2 1", "Touches 0 0")]
    [InlineData("M-2 2Q-1 0 0 0Q1 0 2 1", "M-2 1Q-1 0 0 0Q1 0 2 2", "Crosses 0 0")]
    [InlineData("M-2 -1C2 1 -2 1 2 -1", "M-3 .5H3", "Touches 0 0.5")]
    [InlineData("M-2 -1C2 1 -2 1 2 -1", "M0 -3V3", "Crosses 0 0.5")]
    [InlineData("M3 8a5 5 0 1 0 10 0a5 5 0 1 0-10 0z", "M0 8H16", "Crosses 3 8, Crosses 13 8")]
    [InlineData("M5 0A5 5 0 0 1 0 5", "M7 1L-1 7", "Touches 3 4")]
    [InlineData("M0 0H1H2H3", "M.5 0H1.5H2.5", "OverlapStart 0.5 0, OverlapEnd 2.5 0")]
    [InlineData("M0 0H1H2H3", "M2.5 1V0H1H.5V-1", "OverlapStart 0.5 0, OverlapEnd 2.5 0")]
    [InlineData("M0 0H4V4H0Z", "M0 2V0H2", "OverlapStart 0 2, OverlapEnd 2 0")]
    [InlineData("M0 0H4V4H0Z", "M4 4V0H0V4Z", "OverlapStart 0 0, OverlapEnd 0 0")]
    [InlineData("M0 0H4V4", "M1 2L2 1", "")]
    public void PathsMeetOnceInEachPlace(string first, string second, string expected)
    {
        (Outline a, Outline b) = (Outline.Parse(first), Outline.Parse(second));
        OutlineHit[] hits = a.Intersect(b);
        Assert.Equal(expected, Show(hits));
        Assert.Equal(hits.Select(hit => hit.Kind).Order(), b.Intersect(a).Select(hit => hit.Kind).Order());
        Assert.All(hits, hit => Assert.InRange((PointAt(a, hit.At) - PointAt(b, hit.OtherAt)).Length, 0, 1e-12));
    }

    [Theory]
    [InlineData("M1.1 1v4h3.1l-3.1-4z", "")]
    [InlineData("M.1 .1l.2 5 5-2-5.2-3", "")]
    [InlineData("M0 0C20 20 -20 20 0 0", "")]
    [InlineData("M0 0Q4 0 4 4Q3 0 0 1", "")]
    [InlineData("M-7 0C14 14 -14 14 7 0", "Crosses 0 6")]
    [InlineData("M2 2L4 4V0L2 2L0 4V0Z", "Crosses 2 2")]
    [InlineData("M2 2L4 4V0L2 2L0 0V4Z", "Touches 2 2")]
    [InlineData("M0 0H5H2V3", "OverlapStart 2 0, OverlapEnd 5 0")]
    [InlineData("M5 0H2V3H0V0Z", "OverlapStart 5 0, OverlapEnd 2 0")]
    [InlineData("M0 0H2V2H0ZM2 0H4V2H2Z", "OverlapStart 2 0, OverlapEnd 2 2")]
    public void APathMeetsItselfButNotAtItsJoints(string data, string expected)
    {
        Assert.Equal(expected, Show(Outline.Parse(data).SelfIntersect()));
        Assert.Equal(expected, Show(Outline.Parse(data).SelfIntersect(1e-9)));
    }

    [Theory]
    [InlineData("M4 5V1e-9", "M0 0H9", "Touches 4 0")]
    [InlineData("M4 5V-1e-9", "M0 0H4H9", "Touches 4 0")]
    [InlineData("M3 5L4 -1e-9L5 5", "M0 0H4.000000001h1e-9H9", "Touches 4 0")]
    [InlineData("M3 5L4 1e-9L5 -5", "M0 0H4.000000001H9", "Crosses 4 0")]
    [InlineData("M0 0Q3 8.000000001 6 0", "M0 4H6", "Touches 3 4")]
    [InlineData("M0 1e-9H1L2 -1e-9H3", "M.5 0H1.5H2.5", "OverlapStart 0.5 0, OverlapEnd 2.5 0")]
    public void AToleranceGivesWhatWasMeant(string first, string second, string expected) =>
        Assert.Equal(expected, Show(Outline.Parse(first).Intersect(Outline.Parse(second), 1e-7)));

    [Fact]
    public void RoundedCirclesKissOnce() => Gen.Select(Gen.Int[0, 15], Gen.Double[-1, 1]).Holds(drawn =>
    {
        double angle = drawn.Item1 * Math.PI / 8 + (drawn.Item1 % 3) * 1e-5 * drawn.Item2;
        Outline other = Outline.Circle((3 + 1e-10 * drawn.Item2, 0), 2).Rotate(angle);
        Assert.Equal(Contact.Touches, Assert.Single(Outline.Circle((0, 0), 1).Intersect(other, 1e-8)).Kind);
    });

    [Fact]
    public void APathChangesSidesOfAPolygonAsOftenAsItCrosses()
    {
        Gen<Vec2> point = Gen.Select(Gen.Int[0, 4], Gen.Int[0, 4], (x, y) => new Vec2(x, y));
        Gen.Select(point.Array[3, 6], point.Array[1, 4]).Holds(
            drawn =>
            {
                var polygon = Outline.Polygon(drawn.Item1, FillRule.EvenOdd);
                Vec2[] p = [(-1, 2), .. drawn.Item2, (2.137, 1.771)];
                OutlineHit[] hits = new Outline([p.Zip(p.Skip(1), (from, to) => new PlaneBezier([from, to]))]).Intersect(polygon);
                if (hits.Any(hit => hit.Kind == Contact.OverlapStart)) return;
                Assert.Equal(polygon.Contains(p[^1]), hits.Count(hit => hit.Kind == Contact.Crosses) % 2 == 1);
            },
            samples: 400);
    }

    [Fact]
    public void FourCrossingsAroundTwoCloseCornersStayEven()
    {
        var other = Outline.Parse("M-1.000000000000174 1.9999999999997782Q1.4952975770624655E-12 1.99999999999561 -1.9999999999999776 "
            + "0.9999999999999641C-5.506413315056683E-06 2.0000067751950006 -1.9999999999993086 -1.9999999999994114 -0.9999999999999999 2"
            + "L2.0000000000004876 -2.2170136372068241E-13Z");
        Assert.Equal(0, Outline.Parse("M2 2C-2 1 1 -2 2 1L-2 1Z").Intersect(other).Count(hit => hit.Kind == Contact.Crosses) % 2);
    }

    private static Vec2 PointAt(Outline outline, OutlinePlace place) => outline.Contours[place.Contour][place.Segment].PointAt(place.T);

    private static string Show(OutlineHit[] hits) => string.Join(", ", hits.Select(hit =>
        FormattableString.Invariant($"{hit.Kind} {Math.Round(hit.Point.X, 3) + 0.0} {Math.Round(hit.Point.Y, 3) + 0.0}")));
}
