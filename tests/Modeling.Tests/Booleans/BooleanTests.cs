using CsCheck;
using Implicit.Bench.Outlines;

namespace Implicit.Modeling.Tests;

public class BooleanTests
{
    private static readonly Outline Square = Outline.Rectangle((0, 0), (2, 2));

    [Fact]
    public void NastyPairsAgreeWithExactWindingNumbers()
    {
        int compared = 0;
        for (int number = 0; number < 2500; number++)
        {
            var trial = new OutlineTrial(number);
            Assert.Null(trial.Disagreement(trial.Run()) ?? trial.OddCrossings());
            compared += trial.Compared;
        }
        Assert.InRange(compared, 60_000, int.MaxValue);
    }

    [Fact]
    public void AWrongResultIsNoticed()
    {
        OutlineTrial[] trials = [.. Enumerable.Range(0, 200).Select(number => new OutlineTrial(number))];
        Assert.InRange(trials.Count(trial => trial.Disagreement(trial.Run().Translate((1e-6, 1e-6))) is not null), 100, 200);
        Assert.Equal("a contour is open", trials[0].Disagreement(Outline.Parse("M0 0H1V1")));
    }

    [Fact]
    public void TwoDiscsHaveTheAreasOfTheirLens()
    {
        (Outline a, Outline b) = (Outline.Circle((0, 0), 1), Outline.Circle((1, 0), 1));
        double lens = 2 * Math.PI / 3 - Math.Sqrt(3) / 2;
        Assert.Equal(
            [2 * Math.PI - lens, lens, Math.PI - lens, 2 * Math.PI - 2 * lens],
            [a.Union(b).Area, a.Intersection(b).Area, a.Difference(b).Area, a.Xor(b).Area],
            (expected, actual) => Math.Abs(expected - actual) < 1e-13);
        Assert.All(a.Xor(b).Contours.SelectMany(contour => contour), curve => Assert.Equal(2, curve.Degree));
    }

    [Fact]
    public void BoxesOnAGridFillTheCellsThatTheyShould() =>
        Gen.Select(Gen.Int[0, 6], Gen.Int[0, 6], Gen.Int[0, 4], Gen.Int[0, 4]).Array[0, 12].Holds(boxes =>
        {
            var union = Outline.UnionOf(boxes.Select(b => Outline.Rectangle((b.Item1, b.Item2), (b.Item1 + b.Item3, b.Item2 + b.Item4))));
            HashSet<(int X, int Y)> cells =
            [
                .. from b in boxes from x in Enumerable.Range(b.Item1, b.Item3) from y in Enumerable.Range(b.Item2, b.Item4) select (x, y),
            ];
            int sides = cells.Sum(c => 4 - (cells.Contains((c.X + 1, c.Y)) ? 2 : 0) - (cells.Contains((c.X, c.Y + 1)) ? 2 : 0));
            Assert.Equal(cells.Count, union.Area, 1e-12);
            Assert.Equal(sides, union.Length, 1e-12);
        });

    [Theory]
    [InlineData("M0 0C4 0 4 4 0 4Q-3 2 0 0", "M0 0C4 0 4 4 0 4Q-3 2 0 0")]
    [InlineData("M0 0C4 0 4 4 0 4Q-3 2 0 0", "M0 0Q-3 2 0 4C4 4 4 0 0 0")]
    [InlineData("M0 0Q4 8 8 0Z", "M0 0Q2 4 4 4Q6 4 8 0H3Z")]
    public void OneRegionDrawnTwiceCancels(string first, string second)
    {
        (Outline a, Outline b) = (Outline.Parse(first), Outline.Parse(second));
        Assert.Empty(a.Xor(b).Contours);
        Assert.Empty(b.Difference(a).Contours);
        Assert.Equal(a.Simplify().ToSvgPath(), a.Union(b).ToSvgPath());
    }

    [Fact]
    public void EmptyOutlinesAreOrdinary()
    {
        Assert.Equal(4, Outline.Empty.Union(Square).Area);
        Assert.Equal(4, Square.Difference(Outline.Parse("M0 0L5 5")).Area);
        Assert.Empty(Square.Intersection(Outline.Empty, tolerance: 1).Contours);
        Assert.Empty(Outline.UnionOf([]).Contours);
    }

    [Fact]
    public void RegionsThatOnlyTouchKeepTheirOwnContours()
    {
        Assert.Equal([4, 4], Square.Union(Square.Translate((2, 2))).Contours.Select(contour => contour.Count));
        Outline kissing = Outline.Circle((0, 0), 5).Union(Outline.Circle((6, 8), 5));
        Assert.Equal([25 * Math.PI, 25 * Math.PI], kissing.Contours.Select(c => new Outline([c]).Area), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void TheLeastGapStaysAndTheLeastOverlapJoins()
    {
        Assert.Equal(2, Square.Union(Outline.Rectangle((Math.BitIncrement(2.0), 0), (4, 2))).Contours.Count);
        Assert.Single(Square.Union(Outline.Rectangle((Math.BitDecrement(2.0), 0), (4, 2))).Contours);
    }

    [Theory]
    [InlineData(FillRule.NonZero, 7, 1)]
    [InlineData(FillRule.EvenOdd, 6, 2)]
    public void SimplifyFollowsTheFillRuleAndTurnsContoursLeft(FillRule rule, double area, int contours)
    {
        Outline simple = Outline.Parse("M0 0V2H2V0ZM1 1V3H3V1Z", rule).Simplify();
        Assert.Equal((area, contours, 1), (simple.Area, simple.Contours.Count, simple.Winding((0.5, 0.5))));
    }

    [Fact]
    public void ASegmentStaysWholeWhereItIsOnlyTouched() =>
        Assert.Equal(Square.ToSvgPath(), Square.Union(Outline.Circle((1, 1), 1)).ToSvgPath());

    [Fact]
    public void AStraightCubicStaysACubic() => Assert.Equal(
        "M0 0C0 0 1 0 1 0L1 1L0 1Z", Outline.Parse("M0 0C9 0 -7 0 2 0V1H0").Difference(Outline.Rectangle((1, -1), (3, 3))).ToSvgPath());

    [Fact]
    public void ResultsMayBeFedBackHundredsOfTimes()
    {
        var disc = Outline.Circle((0.1, 0.2), 1);
        Outline shape = disc;
        for (int i = 0; i < 200; i++)
        {
            Outline blade = Outline.Rectangle((0, -0.3), (2, 0.3)).Rotate(i * Math.PI / 4);
            shape = shape.Difference(blade).Union(disc.Intersection(blade));
        }
        Assert.Equal(Math.PI, shape.Area, 1e-12);
        Assert.InRange(shape.Contours.Sum(contour => contour.Count), 4, 2000);
        Assert.Single(shape.Simplify(1e-9).Contours);
    }

    [Fact]
    public void ManyWedgesMayMeetInOnePoint()
    {
        var wedge = Outline.Polygon([(0, 0), (1, 0), (1, 0.01)]);
        var fan = Outline.UnionOf(Enumerable.Range(0, 200).Select(i => wedge.Rotate(i * Math.PI / 100)));
        Assert.Equal(200, fan.Contours.Count);
        Assert.Equal(1, fan.Area, 1e-12);
    }

    [Fact]
    public void ManyShapesKeepTheirOwnFillRules()
    {
        var frame = Outline.Parse("M0 0H3V3H0ZM1 1H2V2H1Z", FillRule.EvenOdd);
        var solid = new Outline(frame.Contours, FillRule.NonZero);
        var wall = Outline.UnionOf(Enumerable.Range(0, 400).Select(i => (i % 4 == 0 ? frame : solid).Translate((i * 7 % 400 * 3, 0))));
        Assert.Equal((400 * 9 - 100, 101), (wall.Area, wall.Contours.Count));
    }

    /// <summary>So many boxes fall into islands. Some of them lie within others, and some only touch.</summary>
    [Fact]
    public void ScatteredBoxesFillTheCellsThatTheyShould()
    {
        var random = new Random(3);
        (Outline Outline, HashSet<(int, int)> Cells) Scatter()
        {
            (int X, int Y, int Size)[] boxes =
                [.. Enumerable.Range(0, 300).Select(i => (random.Next(120), random.Next(120), i % 50 == 0 ? 12 : random.Next(1, 4)))];
            return (
                new(boxes.Select(box => Outline.Rectangle((box.X, box.Y), (box.X + box.Size, box.Y + box.Size)).Contours[0])),
                [.. from b in boxes from x in Enumerable.Range(b.X, b.Size) from y in Enumerable.Range(b.Y, b.Size) select (x, y)]);
        }
        ((Outline a, HashSet<(int, int)> inA), (Outline b, HashSet<(int, int)> inB)) = (Scatter(), Scatter());
        int both = inA.Count(inB.Contains);
        Assert.Equal(
            [inA.Count + inB.Count - both, both, inA.Count - both, inA.Count + inB.Count - 2 * both],
            [a.Union(b).Area, a.Intersection(b).Area, a.Difference(b).Area, a.Xor(b).Area],
            (double expected, double actual) => Math.Abs(expected - actual) < 1e-9);
    }

    [Fact]
    public void RaysCountLongRunsOfAContour()
    {
        // Each tip of the comb touches the bar, so each tooth casts a ray across all later ones.
        var comb = Outline.Polygon([.. Enumerable.Range(0, 501).Select(i => new Vec2(i, i % 2 * 8)), (500, -1), (0, -1)]);
        Assert.Equal(250 * 8 + 500 + 500, comb.Union(Outline.Rectangle((0, 8), (500, 9))).Area, 1e-9);
        Assert.Empty(comb.Xor(comb).Contours);
    }

    [Fact]
    public void LongWorkStopsWhenItIsCancelled()
    {
        // Run to its end, this would take a hundred million pairs of segments.
        Outline[] discs = [.. Enumerable.Range(0, 5000).Select(i => Outline.Circle((i * 1e-4, i * 3e-5), 1))];
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(100));
        Assert.Throws<OperationCanceledException>(() => Outline.UnionOf(discs, 0, source.Token));
        Assert.Throws<OperationCanceledException>(() => Square.Intersect(Square, 0, source.Token));
    }
}
