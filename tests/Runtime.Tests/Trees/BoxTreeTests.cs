using CsCheck;

namespace Implicit.Runtime.Tests;

public class BoxTreeTests
{
    // On a grid, boxes repeat, are flat, and touch each other and the queries.
    private static readonly Gen<Box3> Box =
        Gen.Select(Draw.SpaceGridPoint, Draw.SpaceGridPoint, (p, size) => new Box3(2 * p, 2 * p + size));
    private static readonly Gen<Box3[]> Boxes = Box.Array[0, 40];

    [Fact]
    public void FindsTheBoxesThatMeetABoxOrAPlane() => Gen.Select(Boxes, Box).Holds(drawn =>
    {
        (Box3[] boxes, Box3 query) = drawn;
        var tree = new BoxTree(boxes);
        List<int> byBox = [], byPlane = [];
        foreach (int item in tree.Meeting(query)) byBox.Add(item);
        foreach (int item in tree.Meeting(query.Min, (1, 2, 1))) byPlane.Add(item);
        Assert.Equal(Indices(boxes, query.Intersects), byBox.Order());
        Assert.Equal(Indices(boxes, box => Height(box.Min) <= 0 && Height(box.Max) >= 0), byPlane.Order());

        double Height(Vec3 p) => Vec3.Dot(p - query.Min, (1, 2, 1));
    });

    [Fact]
    public void FindsEachPairOnce() => Gen.Select(Boxes, Boxes).Holds(drawn =>
    {
        (Box3[] a, Box3[] b) = drawn;
        List<(int, int)> between = [], within = [];
        foreach ((int, int) pair in new BoxTree(a).Pairs(new BoxTree(b))) between.Add(pair);
        foreach ((int, int) pair in new BoxTree(a).Pairs()) within.Add(pair);
        Assert.Equal(a.SelectMany((box, i) => Indices(b, box.Intersects).Select(j => (i, j))), between.Order());
        Assert.Equal(a.SelectMany((box, i) => Indices(a, box.Intersects).Where(j => i < j).Select(j => (i, j))), within.Order());
    });

    [Fact]
    public void ARayFindsTheBoxesThatItGrazes() => Gen.Select(Boxes, Draw.SpaceGridPoint).Holds(drawn =>
    {
        (Box3[] boxes, Vec3 p) = drawn;
        OrderedWalk<RayEntry> walk = new BoxTree(boxes).Along(new Ray3(p, (3, 0, 0)));
        List<int> found = [];
        while (walk.Next(1, out int item)) found.Add(item);
        Assert.Equal(Indices(boxes, new Box3(p, p + (3, 0, 0)).Intersects), found.Order());
    });

    [Fact]
    public void FindsTheNearestOfBoxesThatWouldMakeADeepTree()
    {
        Box3[] boxes = [.. Enumerable.Range(0, 600).Select(i => new Vec3(Math.Pow(3, -i), 0, 0)).Select(p => new Box3(p, p))];
        OrderedWalk<PointDistance> walk = new BoxTree(boxes).Around(boxes[555].Min);
        (int nearest, int visits) = (-1, 0);
        for (double least = 1; walk.Next(least, out int item); visits++) (nearest, least) = (item, boxes[item].DistanceTo(boxes[555].Min));
        Assert.Equal(555, nearest);
        Assert.InRange(visits, 1, 20);
    }

    private static IEnumerable<int> Indices(Box3[] boxes, Func<Box3, bool> test) =>
        Enumerable.Range(0, boxes.Length).Where(i => test(boxes[i]));
}
