using CsCheck;
using Implicit.Differential;

namespace Implicit.Modeling.Tests;

/// <summary>Bodies whose faces meet exactly or only roughly, against their true shape.</summary>
public class BodyTests
{
    private static readonly Body Exact = new(new DrilledBlock(p => p, p => p).Faces, tolerance: 0);
    private static readonly Vec3[] Inside = [(1.5, 0, 0.5), (-1.6, 1.1, 0.2), (0, -1.25, 0.9), (1.5, 1, 0.5)];

    /// <summary>A block that is turned or not, and whose faces are off by nothing or by up to 1e-3.</summary>
    private static readonly Gen<Rough> RoughBlocks = Gen.Select(
        Gen.Int, Gen.OneOfConst(0, 1e-12, 1e-7, 1e-5, 1e-3), Gen.Bool, (seed, tolerance, isTurned) => new Rough(seed, tolerance, isTurned));

    [Fact]
    public void NoRayLeaksAndEachCrossingCountsOnce() => RoughBlocks.Holds(25, block =>
    {
        Assert.True(block.Body.IsClosed);
        foreach ((int i, Vec3 target) in DrilledBlock.EdgePoints.Index())
        {
            Vec3 start = block.Place(Inside[i % Inside.Length]);
            var ray = new Ray3(start, block.Shaken(block.Place(target)) - start);
            FaceHit[] hits = block.Body.Intersect(ray);
            Assert.True(block.Body.Raycast(ray, out FaceHit first));
            Assert.Equal(hits[0].T, first.T, 1e-4 + block.Slack);
            Assert.Equal(1, hits.Length % 2);
            Assert.Equal(hits.Select((_, k) => k % 2 == 0), hits.Select(hit => Vec3.Dot(hit.Normal, ray.Direction) > 0));
            Assert.All(hits, hit => Assert.InRange(Math.Abs(block.TrueDistance(hit.Point)), 0, block.Slack));
            Assert.All(hits, hit => Assert.InRange((hit.Face.PointAt(hit.U, hit.V) - hit.Point).Length, 0, block.Slack));
        }
    });

    [Fact]
    public void RaysAlongFacesAndEdgesEnterAsOftenAsTheyLeave() => RoughBlocks.Holds(8, block => Assert.All(
        from target in DrilledBlock.EdgePoints.Where((_, i) => i % 3 == 0)
        from way in new Vec3[] { (1, 0, 0), (0, 1, 0), (0, 0, 1), (1, 1, 0) }
        select new Ray3(block.Place(target - 9 * way), block.Place(target) - block.Place(target - way)),
        ray => Assert.Equal(0, block.Body.Intersect(ray).Sum(hit => Math.Sign(Vec3.Dot(hit.Normal, ray.Direction))))));

    [Fact]
    public void DistancesAreRightAlsoOnAxesAndPlanesOfSymmetry() => RoughBlocks.Holds(10, block =>
    {
        var random = new Random(block.Seed);
        for (int i = 0; i < 60; i++)
        {
            Vec3 p = i < 4 ? new Vec3(0, 0, i - 1.5)
                : i % 2 == 0 ? new(random.Next(-6, 7) / 2.0, random.Next(-4, 5) / 2.0, random.Next(-2, 5) / 2.0)
                : new(6 * random.NextDouble() - 3, 4 * random.NextDouble() - 2, 2 * random.NextDouble() - 0.5);
            Assert.Equal(DrilledBlock.SignedDistance(p), block.Body.SignedDistance(block.Place(p)), block.Slack);
            FacePoint nearest = block.Body.Nearest(block.Place(p));
            Assert.Equal(0, block.TrueDistance(nearest.Face.PointAt(nearest.U, nearest.V)), block.Slack);
        }
    });

    /// <summary>The patch's own nearest point is in the hole, and the edge is farther than a second dip of the surface.</summary>
    [Fact]
    public void ANearestPointThatIsTrimmedAwayHidesNoOther()
    {
        var valley = new TensorNurbs(
            2, 1, 3, 2, [0, 0, 0, 1, 1, 1], [0, 0, 1, 1], [(-2, -1, 4), (-2, 1, 4), (0, -1, -4), (0, 1, -4), (2, -1, 4), (2, 1, 4)]);
        var body = new Body([new Face(valley, [Polygon((0, 0), (0.5, 0), (0.5, 1), (0, 1))])], 0);
        Vec3 p = (0.1, 0, 2.5);
        double least = Enumerable.Range(0, 20001).Min(i => (valley.PointAt(i / 40000.0, 0.5) - p).Length);
        Assert.True(valley.Nearest(p).U > 0.5);
        Assert.Equal(least, body.Nearest(p).Distance, 1e-7);
    }

    [Theory]
    [InlineData(0, 0, 1, 0, 12 - Math.PI, 2)]
    [InlineData(0, 0, 1, 0.5, 12 - Math.PI, 2)]
    [InlineData(0, 0, 1, 1, 0, 0)]
    [InlineData(0, 0, -1, -1, 12 - Math.PI, 2)]
    [InlineData(0, 1, 0, 0, 2, 2)]
    [InlineData(1, 0, 0, -2, 3, 1)]
    [InlineData(1, 0, 0, 2, 0, 0)]
    [InlineData(0.6, -0.8, 0, 0, 3, 2)]
    public void ASliceThroughFacesSeamsAndVerticesIsThatJustAbove(double x, double y, double z, double height, double area, int count) =>
        RoughBlocks.Holds(10, block =>
        {
            Vec3 origin = block.Place(height * new Vec3(x, y, z)), normal = block.Place((x, y, z)) - block.Place(default);
            IReadOnlyList<IReadOnlyList<Vec3>> loops = block.Body.Slice(origin, normal, 1e-5);
            Assert.Equal(count, loops.Count);
            Assert.All(loops, loop => Assert.Equal(loop[0], loop[^1]));
            Assert.All(loops.SelectMany(loop => loop), p => Assert.Equal(0, Vec3.Dot(p - origin, normal), 1e-12));
            double swept =
                loops.Sum(loop => loop.Zip(loop.Skip(1), (p, q) => Vec3.Dot(Vec3.Cross(p - origin, q - origin), normal)).Sum()) / 2;
            Assert.Equal(area, swept, 1e-4 + 10 * block.Slack);
        });

    [Fact]
    public void APlaneThatTouchesTheHoleCutsJustBeyondIt()
    {
        Assert.Single(Exact.Slice((0, 1, 0), (0, 1, 0), 1e-5));
        Assert.Equal(2, Exact.Slice((0, -1, 0), (0, 1, 0), 1e-5).Count);
    }

    [Fact]
    public void ALayerHoldsWhatTheBodyDoes() => Gen.Select(RoughBlocks, Gen.Double[-1, 1].Array[9]).Holds(15, drawn =>
    {
        (Rough block, double[] c) = drawn;
        Vec3 origin = (c[0], c[1], c[2]), x = new Vec3(c[3] + 2, c[4], c[5]).Normalized();
        Vec3 y = Vec3.Cross(x, (c[6], c[7] + 3, c[8])).Normalized();
        Vec3 Moved(Vec3 way) => block.Place(way) - block.Place(default);
        Outline layer = block.Body.Layer(block.Place(origin), 3 * Moved(x), Moved(x + y), 1e-4);
        for (int k = 0; k < 400; k++)
        {
            Vec2 p = new(k / 20 * 0.3 - 3, k % 20 * 0.3 - 3);
            double distance = DrilledBlock.SignedDistance(origin + p.X * x + p.Y * y);
            if (Math.Abs(distance) > 1e-3 + block.Slack) Assert.Equal(distance < 0 ? 1 : 0, layer.Winding(p));
        }
    });

    [Fact]
    public void ASphereClosesAtItsSeamAndPoles()
    {
        Vec2[] circle = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)];
        Vec2[] meridian = [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1)];
        static double Weight(int i) => i % 2 == 0 ? 1 : Math.Sqrt(0.5);
        var ball = new Body(
            [new Face(new TensorNurbs(
                2, 2, 9, 5, [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4], [0, 0, 0, 1, 1, 2, 2, 2],
                [.. circle.SelectMany(around => meridian.Select(p => new Vec3(p.X * around.X, p.X * around.Y, p.Y)))],
                [.. Enumerable.Range(0, 45).Select(k => Weight(k / 5) * Weight(k % 5))]))],
            1e-9);
        Assert.Equal(-1, ball.SignedDistance(default), 1e-9);
        Assert.All(
            new Vec3[] { (0, 0, 1), (0, 0, -1), (1, 0, 0), (0, 1, 0), (0.6, 0, 0.8), (0, 0.6, 0.8) },
            way =>
            {
                Assert.Equal([2, 4], ball.Intersect(new(-3 * way, way)).Select(hit => Math.Round(hit.T, 6)));
                Assert.Equal(Math.PI, ball.Layer(default, way, (0.36, 0.48, 0) + new Vec3(way.Z, 0, 0), 1e-6).Area, 1e-4);
            });
    }

    [Fact]
    public void AnOpenBodySaysSoAndStillSealsItsJoints()
    {
        Face Tile(double x, double gap) => new(new TensorPatch(1, 1, [(x + gap, 0, 0), (x + gap, 1, 0), (x + 1, 0, 0), (x + 1, 1, 0)]));
        var floor = new Body([Tile(0, 0), Tile(1, 1e-4), new(new TrianglePatch(1, [(2, 0, 0), (2, 1, 0), (3, 0, 0)]))], 1e-4);
        int HitsAt(double x, double y) => floor.Intersect(new((x, y, 1), (0, 0, -1))).Length;

        Assert.False(floor.IsClosed);
        Assert.Equal([1, 1, 1, 0, 0], [HitsAt(1.00005, 0.5), HitsAt(2, 0.5), HitsAt(0, 0.5), HitsAt(-1e-6, 0.5), HitsAt(2.6, 0.5)]);
        Assert.Contains("open", Assert.Throws<InvalidOperationException>(() => floor.Contains(default)).Message, StringComparison.Ordinal);
        Assert.Equal(Math.Sqrt(0.5), floor.Nearest((3, 1, 0)).Distance, 1e-9);
        IReadOnlyList<Vec3> chain = Assert.Single(floor.Slice((0, 0.5, 0), (0, 1, 0), 1e-6));
        Assert.Equal(2.5, (chain[^1] - chain[0]).Length, 1e-6);
        Assert.False(new Body(new DrilledBlock(p => p, p => p).Faces.Skip(1), 1e-6).IsClosed);
    }

    [Fact]
    public void FaultsNameTheFace()
    {
        var plane = new TensorNurbs(1, 1, 2, 2, [0, 0, 1, 1], [0, 0, 1, 1], [(0, 0, 0), (0, 1, 0), (1, 0, 0), (1, 1, 0)]);
        string Fault(IEnumerable<PlaneNurbs> loop) =>
            Assert.Throws<ArgumentException>(() => new Body([new(plane), new(plane, [loop])], 1e-6)).Message;
        Assert.StartsWith("Face 1: Loop 0 does not close", Fault(Polygon((0, 0), (1, 0), (1, 1)).Skip(1)), StringComparison.Ordinal);
        Assert.StartsWith("Face 1: Loop 0 leaves the surface", Fault(Polygon((0, 0), (1.001, 0), (1, 1))), StringComparison.Ordinal);
        Assert.True(
            new Body([new(plane, [Polygon((-1e-9, 0), (1 + 1e-9, 0), (1, 1))])], 1e-6).Raycast(new((0.9, 0.1, 1), (0, 0, -1)), out _));
        Assert.All([-1, double.NaN, double.PositiveInfinity, 1], bad =>
            Assert.ThrowsAny<ArgumentException>(() => new Body([new(plane)], bad)));
        Assert.Throws<ArgumentException>(() => new Face(plane, [[]]));
        Assert.Throws<ArgumentException>(() => new Body([null!], 0));
        Assert.ThrowsAny<ArgumentException>(() => Exact.Slice(default, (0, 0, 1), 0));
        Assert.Throws<ArgumentException>(() => Exact.Layer(default, (1, 0, 0), (2, 0, 0), 1e-3));
        Assert.ThrowsAny<OperationCanceledException>(() => Exact.Slice(default, (0, 0, 1), 1e-3, new(canceled: true)));
    }

    [Fact]
    public void ABodyWithoutFacesIsEmpty()
    {
        var nothing = new Body([], 0);
        Assert.False(nothing.Contains(default) || nothing.Raycast(new(default, (1, 0, 0)), out _));
        Assert.Empty(nothing.Slice(default, (0, 0, 1), 1e-3));
        Assert.Throws<InvalidOperationException>(() => nothing.Nearest(default));
    }

    [Fact]
    public void RaycastAllocatesNothingEvenThroughAJoint()
    {
        Body body = new Rough(1, 1e-5, isTurned: false).Body;
        Ray3[] rays = [.. DrilledBlock.EdgePoints.Select(target => new Ray3(Inside[1], target - Inside[1]))];
        Assert.Equal(0, Enumerable.Range(0, 4).Min(_ =>
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (Ray3 ray in rays) body.Raycast(ray, out FaceHit _);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }));
    }

    [Fact]
    public void ThreadsShareABody()
    {
        Vec3[] points = [.. DrilledBlock.EdgePoints.Select(p => 0.9 * p + (0.01, 0.02, 0.03))];
        Body shared = new Rough(2, 1e-6, isTurned: false).Body, own = new Rough(2, 1e-6, isTurned: false).Body;
        Assert.Equal(points.Select(own.SignedDistance), points.AsParallel().AsOrdered().Select(shared.SignedDistance).ToArray());
    }

    [Fact]
    public void TheManualsExampleRuns()
    {
        Face[] faces = new DrilledBlock(p => p, p => p).Faces;
        var part = new Body(faces, tolerance: 1e-6);
        bool isHit = part.Raycast(new Ray3((5, 0, 0.5), (-1, 0, 0)), out FaceHit hit);   // at T = 3
        bool isInside = part.Contains((0, 0, 0.5));                                      // no: it is in the hole
        double clearance = part.SignedDistance((0, 0, 0.5));                             // 1
        Outline layer = part.Layer((0, 0, 0.5), (1, 0, 0), (0, 1, 0), tolerance: 1e-5);  // a rectangle less a circle
        Assert.Equal((true, 3, false, 1), (isHit, Math.Round(hit.T, 9), isInside, Math.Round(clearance, 9)));
        Assert.Equal(12 - Math.PI, layer.Area, 1e-4);
    }

    private static PlaneNurbs[] Polygon(params Vec2[] corners) =>
        [.. corners.Select((corner, i) => new PlaneNurbs(1, [0, 0, 1, 1], [corner, corners[(i + 1) % corners.Length]]))];

    private sealed class Rough
    {
        private readonly Random random;
        private readonly Vec3 x = (1, 0, 0), y = (0, 1, 0), z = (0, 0, 1), origin;
        private readonly double tolerance;

        public Rough(int seed, double tolerance, bool isTurned)
        {
            (Seed, random, this.tolerance) = (seed, new(seed), tolerance);
            if (isTurned)
            {
                (x, origin) = (Any().Normalized(), 10 * Any());
                y = Vec3.Cross(x, Any()).Normalized();
                z = Vec3.Cross(x, y);
            }
            Body = new(new DrilledBlock(Place, p => p + 0.25 * tolerance * Any()).Faces, tolerance);
        }

        public int Seed { get; }

        public Body Body { get; }

        public double Slack => 10 * tolerance + 2e-7;

        public Vec3 Place(Vec3 p) => origin + p.X * x + p.Y * y + p.Z * z;

        /// <summary>The point itself, or one in or beside the gap there.</summary>
        public Vec3 Shaken(Vec3 p) => p + random.Next(3) * tolerance * Any();

        public double TrueDistance(Vec3 p) =>
            DrilledBlock.SignedDistance((Vec3.Dot(p - origin, x), Vec3.Dot(p - origin, y), Vec3.Dot(p - origin, z)));

        public override string ToString() => $"seed {Seed}, tolerance {tolerance}, x {x}";

        private Vec3 Any() => new(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1);
    }
}
