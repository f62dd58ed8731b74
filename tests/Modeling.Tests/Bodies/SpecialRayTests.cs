namespace Implicit.Modeling.Tests;

/// <summary>Rays and planes through creases, tangents and far points, against prisms whose inside has a closed form.</summary>
public class SpecialRayTests
{
    /// <summary>An L, counter-clockwise.</summary>
    private static readonly Vec2[] Corners = [(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2), (0, 0)];

    private static readonly Vec3[] Ways =
        [.. from x in Steps(-1, 2, 1) from y in Steps(-1, 1, 1) from z in Steps(0, 1, 1) where (x, y, z) != (0, 0, 0) select (x, y, z)];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ACreaseWithinAFaceIsSealed(bool isTrimmed)
    {
        Body body = Prism(default, isTrimmed);
        foreach (Vec2 corner in Corners)
            foreach (Vec3 way in Ways) AssertCrossesThePrism(body, default, new(corner.X, corner.Y, 0.25), way, back: 4);
    }

    [Fact]
    public void ACreaseThatIsTrimmedAwaySealsNothing()
    {
        var open = new Body([new Face(Wall(default, -1, 2), [Loop((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))])], 1e-3);
        foreach (Vec3 way in Ways) Assert.Empty(open.Intersect(new(new Vec3(2.0001, 0, 0.5) - way, way)));
    }

    [Theory]
    [InlineData(0, 1e6)]
    [InlineData(0, 1e9)]
    [InlineData(0, 1e12)]
    [InlineData(1 << 20, 4)]
    [InlineData(1 << 20, 1e3)]
    public void FarFromTheOriginNoRayLeaks(double position, double back)
    {
        Vec3 offset = new(position, -position, position / 4);
        Body body = Prism(offset, isTrimmed: false);
        foreach (Vec2 corner in Corners)
            foreach (Vec3 way in Ways) AssertCrossesThePrism(body, offset, new(corner.X, corner.Y, 1), way, back);
    }

    /// <summary>The wall is x = y^3 or x = y^4 for y from -1 to 1, and the inside is on its left. The ray runs along y, at x = 0.</summary>
    [Theory]
    [InlineData(3, 0)]
    [InlineData(3, 1e-3)]
    [InlineData(4, 0)]
    [InlineData(4, 1e-3)]
    public void ATangentCrossesJustAtAnInflection(int power, double tolerance)
    {
        Vec2[] wall = [.. Steps(0, power, 1).Select(i => new Vec2(Math.Pow(-1, power - i), 2 * i / power - 1))];
        var curved = new PlaneNurbs(power, [.. wall.Skip(1).Select(_ => 0.0), .. wall.Skip(1).Select(_ => 1.0)], wall);
        Vec2[][] sides = [wall, [wall[^1], (-2, 1)], [(-2, 1), (-2, -1)], [(-2, -1), wall[0]]];
        var body = new Body(
            [
                .. sides.Select(side => new Face(
                    new TensorPatch(side.Length - 1, 1, [.. from p in side from z in Steps(0, 1, 1) select new Vec3(p.X, p.Y, z)]))),
                .. Lids(default, [curved, .. Loop(wall[^1], (-2, 1), (-2, -1), wall[0])]),
            ],
            tolerance);

        var ray = new Ray3((0, 0.5, 0.5), (0, -1, 0));
        FaceHit hit = Assert.Single(body.Intersect(ray));
        Assert.Equal(power == 3 ? 0.5 : 1.5, hit.T, 1e-4);
        Assert.True(hit.Normal.Y < 0);
        Assert.True(body.Raycast(ray, out FaceHit first));
        Assert.Equal(hit, first);
    }

    [Fact]
    public void AnEdgeThatCrossesCreasesHasItsNearestPoint()
    {
        double[] heights = [1, 1, 1, 0, 0, 0, 1, 1, 0];
        var sheet = new TensorNurbs(
            1, 1, 3, 3, [-2, 0, 2], [-2, 0, 2], [.. heights.Select((z, i) => new Vec3(i / 3 * 2 - 2, i % 3 * 2 - 2, z))]);
        var body = new Body([new Face(sheet, [Loop((1, 1), (1, 2), (2, 1), (-1, -2), (1, 1))])], 0);
        Vec3 p = (0.5, -1.5, 2);
        Assert.Equal(Steps(-1, 2, 1e-4).Min(x => (sheet.PointAt(x, x - 1) - p).Length), body.Nearest(p).Distance, 1e-6);
    }

    /// <summary>The plane y + z = 1 runs along two edges, and cuts a rectangle of 2 by the root of 2.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(1e9)]
    [InlineData(1e15)]
    public void AnyPointOfThePlaneGivesTheSameSlice(double far)
    {
        IReadOnlyList<Vec3> loop = Assert.Single(Prism(default, isTrimmed: false).Slice((far, 1 + far, -far), (0, -3, -3), 1e-6));
        Assert.All(loop, p => Assert.Equal(1, p.Y + p.Z, 1e-14));
        Assert.Equal(2 * Math.Sqrt(2), loop.Zip(loop.Skip(1), Vec3.Cross).Aggregate((a, b) => a + b).Length / 2, 1e-6);
    }

    [Fact]
    public void ParallelAxesAreRefused()
    {
        Body body = Prism(default, isTrimmed: false);
        foreach (double factor in Steps(-9, 9, 1))
            Assert.Throws<ArgumentException>(() => body.Layer(default, (1, 3, 7), factor * new Vec3(1, 3, 7), 1e-3));
    }

    private static IEnumerable<double> Steps(double from, double to, double step) =>
        Enumerable.Range(0, (int)((to - from) / step) + 1).Select(i => from + i * step);

    /// <summary>Follows a ray through a target, and counts its hits up to each point that is clearly on one side.</summary>
    private static void AssertCrossesThePrism(Body body, Vec3 offset, Vec3 target, Vec3 way, double back)
    {
        var ray = new Ray3(offset + target - back * way, way);
        FaceHit[] hits = body.Intersect(ray);
        Assert.Equal(hits.Select((_, k) => k % 2 == 0), hits.Select(hit => Vec3.Dot(hit.Normal, way) < 0));
        if (body.Raycast(ray, out FaceHit first) && hits.Length > 0) Assert.Equal(hits[0].T, first.T, 1e-4);
        foreach (double t in Steps(-3.0625, 3, 0.125))
        {
            Vec3 p = target + t * way;
            if (IsInPrism(p, 0.01) == IsInPrism(p, -0.01)) Assert.Equal(IsInPrism(p, 0), hits.Count(hit => hit.T < back + t) % 2 == 1);
        }
    }

    private static bool IsInPrism(Vec3 p, double margin) =>
        Math.Min(Math.Min(p.X, p.Y), p.Z) > margin && Math.Max(Math.Max(p.X, p.Y) - 1, p.Z) < 1 - margin && Math.Min(p.X, p.Y) < 1 - margin;

    /// <summary>The L from z = 0 to 1. Its wall is one face.</summary>
    private static Body Prism(Vec3 offset, bool isTrimmed)
    {
        Face wall = isTrimmed ? new(Wall(offset, -1, 2), [Loop((0, 0), (6, 0), (6, 1), (0, 1), (0, 0))]) : new(Wall(offset, 0, 1));
        var body = new Body([wall, .. Lids(offset, Loop(Corners))], tolerance: 0);
        Assert.True(body.IsClosed);
        return body;
    }

    private static TensorNurbs Wall(Vec3 offset, double low, double high) => new(
        1, 1, Corners.Length, 2, [.. Steps(0, 6, 1)], [low, high],
        [.. from p in Corners from z in (double[])[low, high] select offset + new Vec3(p.X, p.Y, z)]);

    private static IEnumerable<Face> Lids(Vec3 offset, PlaneNurbs[] loop) => Steps(0, 1, 1).Select(z => new Face(
        new(1, 1, 2, 2, [-2, 2], [-2, 2], [.. from x in Steps(-2, 2, 4) from y in Steps(-2, 2, 4) select offset + new Vec3(x, y, z)]),
        [loop], isReversed: z == 0));

    private static PlaneNurbs[] Loop(params Vec2[] points) => [new(1, [.. Steps(0, points.Length - 1, 1)], points)];
}
