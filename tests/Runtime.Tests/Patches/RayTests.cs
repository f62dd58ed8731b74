namespace Implicit.Runtime.Tests;

public class RayTests
{
    private static readonly RayCases[] Hard = RayCases.Read(Path.Combine(AppContext.BaseDirectory, "Cases", "rays-hard.jsonl"));

    /// <summary>The square from (0, 0, 0) to (3, 3, 0), as a bicubic.</summary>
    private static readonly Vec3[] Floor = [.. Enumerable.Range(0, 16).Select(k => new Vec3(k / 4, k % 4, 0))];

    public static TheoryData<string> HardNames => [.. Hard.Select(patch => patch.Name)];

    [Theory]
    [MemberData(nameof(HardNames))]
    public void HardRaysGetTheComputedHits(string name)
    {
        RayCases cases = Hard.Single(patch => patch.Name == name);
        Vec3[] points = cases.ControlPoints;
        IPatch generated = (cases.Degree, cases.Weights) switch
        {
            ([3, 3], null) => new Bicubic(points),
            ([2, 3], null) => new Mixed(points),
            ([3, 1], null) => new Extrusion(points),
            ([1, 1], null) => new Bilinear(points),
            ([2, 2], { } weights) => new Quadric(points, weights),
            _ => cases.General,
        };
        Assert.All(
            cases.Rays.SelectMany(shot => new[] { generated, cases.General }, (shot, patch) => (shot, hits: patch.Intersect(shot.Ray))),
            answer => Assert.True(answer.shot.IsAnsweredBy([.. answer.hits.Select(hit => (hit.T, hit.U, hit.V))], 1e-10)));
    }

    [Theory]
    [InlineData(-1, 0, double.PositiveInfinity, new[] { 1.0, 4 })]
    [InlineData(1, 0, double.PositiveInfinity, new[] { 0.0, 2 })]
    [InlineData(-1, 2, 3, new[] { 2.0, 3 })]
    [InlineData(-1, 4, 9, new[] { 4.0 })]
    [InlineData(4, 0, 9, new double[0])]
    public void ARayInTheSurfaceHitsAtTheEndsOfItsStretch(double startX, double minT, double maxT, double[] expected)
    {
        static Vec3 Tilt(Vec3 p) => new(p.X, p.Y, p.X + 2 * p.Y);
        foreach (double y in new[] { 0, 1.25, 3 })
        {
            Assert.Equal(expected, Ts(new Bicubic(Floor), new((startX, y, 0), (1, 0, 0), minT, maxT)));
            Assert.Equal(expected, Ts(new Bicubic([.. Floor.Select(Tilt)]), new(Tilt((startX, y, 0)), Tilt((1, 0, 0)), minT, maxT)));
        }
    }

    [Fact]
    public void ARayInAFoldedSurfaceAlsoHitsWhereItTurns()
    {
        // x = 8 u (1 - u) + u^2 runs from 0 up to 16/7 and back to 1.
        var folded = new TensorPatch(2, 1, [(0, 0, 0), (0, 1, 0), (4, 0, 0), (4, 1, 0), (1, 0, 0), (1, 1, 0)]);
        Assert.Equal([1, 2, Math.Round(1 + 16.0 / 7, 12)], Ts(folded, new((-1, 0.5, 0), (1, 0, 0))));
    }

    [Fact]
    public void ARulingOfASaddleIsAStretch() =>
        Assert.Equal([1, 2], Ts(new Bilinear([(0, 0, 0), (0, 1, 0), (1, 0, 0), (1, 1, 1)]), new((0.5, -1, -0.5), (0, 1, 0.5))));

    [Fact]
    public void ARayAlongACylinderTouchesItInAStretch()
    {
        var trough = new TensorPatch(2, 1, [(-1, 0, 1), (-1, 1, 1), (0, 0, -1), (0, 1, -1), (1, 0, 1), (1, 1, 1)]);
        Assert.Equal([2, 3], Ts(trough, new((0, -2, 0), (0, 1, 0))));
    }

    [Fact]
    public void APatchThatIsAPointOrASegmentHasHitsAndAUnitNormal()
    {
        var point = new Bicubic([.. Floor.Select(_ => new Vec3(1, 2, 3))]);
        RayHit hit = Assert.Single(point.Intersect(new((0, 0, 0), (1, 2, 3))));
        Assert.Equal((1, new Vec3(1, 2, 3), 1), (hit.T, hit.Point, hit.Normal.Length));
        Assert.Empty(point.Intersect(new((0, 0, 0), (1, 2, 4))));
        Assert.True(point.TryInvert((1, 2, 4), 1, out _, out _));
        Assert.False(point.TryInvert((1, 2, 4), 0.99, out _, out _));

        var segment = new Bicubic([.. Floor.Select(p => new Vec3(p.X + p.Y, 0, 0))]);
        Assert.Equal([1], Ts(segment, new((2, 1, 0), (0, -1, 0))));
        double[] along = Ts(segment, new((-1, 0, 0), (1, 0, 0)));
        Assert.Equal((1, 7), (along[0], along[^1]));
    }

    [Fact]
    public void TheCornerOfATriangleIsOneHit()
    {
        Vec3[] points = [(0, 0, 0), (0, 1, 0), (1, 0, 0)];
        RayHit hit = Assert.Single(new TrianglePatch(1, points).Intersect(new((1, 0, 2), (0, 0, -1))));
        Assert.Equal(new RayHit(2, 1, 0, (1, 0, 0), (0, 0, 1)), hit);
    }

    [Fact]
    public void APoleIsOneHitWithTheLimitOfTheNormals()
    {
        RayHit hit = Assert.Single(Models.Octant(1, 1, 1).Intersect(new((0, 0, 3), (0, 0, -1))));
        Assert.Equal(2, hit.T);
        Assert.Equal(1, Math.Abs(hit.Normal.Z), 12);
    }

    [Fact]
    public void BothEndsOfTheRangeCount()
    {
        var floor = new Bicubic(Floor);
        int Count(double minT, double maxT) => floor.Intersect(new((1, 1.3, 0.1), (0.2, 0, -1), minT, maxT)).Length;
        Assert.Equal([1, 1, 0, 0], [Count(0.1, 1), Count(0, 0.1), Count(Math.BitIncrement(0.1), 1), Count(0, Math.BitDecrement(0.1))]);
        Assert.Equal([-2], Ts(floor, new((1, 1, 2), (0, 0, 1), double.NegativeInfinity)));
    }

    [Theory]
    [InlineData(-1060, 0)]
    [InlineData(-330, 0)]
    [InlineData(1000, 0)]
    [InlineData(0, 1e12)]
    public void ScaleAndPositionChangeNothing(int exponent, double offset)
    {
        Vec3 Scale(Vec3 p) => p * Math.ScaleB(1, exponent);
        Vec3[] wavy = [.. Floor.Select((p, k) => p with { Z = k * k % 5 })];
        (Vec3 origin, Vec3 direction, Vec3 shift) = ((-1, 1, 3), (3, 0.5, -1), (offset, -offset, offset));
        double[] expected = Ts(new Bicubic(wavy), new(origin, direction));
        Assert.NotEmpty(expected);
        Assert.Equal(expected, Ts(new Bicubic([.. wavy.Select(p => Scale(p) + shift)]), new(Scale(origin) + shift, Scale(direction))));
    }

    [Fact]
    public void OrdinaryQueriesAllocateNothing()
    {
        var hits = new RayHit[18];
        foreach (PatchKind kind in PatchKind.All)
        {
            IPatch patch = kind.Create(Near.Points(new(5), kind.Rows.Sum()), [.. Enumerable.Repeat(2.0, kind.Rows.Sum())]);
            var ray = new Ray3(patch.PointAt(0.3, 0.4) + (1, 2, 3), (-1, -2, -3));
            bool Ask() =>
                patch.Intersect(ray, hits) > 0 && patch.Raycast(ray, out RayHit hit) && patch.TryInvert(hit.Point, 1e-9, out _, out _);
            Ask();
            long before = GC.GetAllocatedBytesForCurrentThread();
            bool isAnswered = Ask();
            Assert.Equal((true, before), (isAnswered, GC.GetAllocatedBytesForCurrentThread()));
        }
    }

    [Fact]
    public void ManyThreadsShareAPatch()
    {
        RayCases cases = Hard.Single(patch => patch.Name == "edges-3x3");
        var shared = new Bicubic(cases.ControlPoints);
        RayHit[][] expected = [.. cases.Rays.Select(shot => new Bicubic(cases.ControlPoints).Intersect(shot.Ray))];
        Parallel.For(0, 8 * expected.Length, i => Assert.Equal(expected[i / 8], shared.Intersect(cases.Rays[i / 8].Ray)));
    }

    private static double[] Ts(IPatch patch, Ray3 ray) => [.. patch.Intersect(ray).Select(hit => Math.Round(hit.T, 12))];
}
