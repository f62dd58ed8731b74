using CsCheck;

namespace Implicit.Runtime.Tests;

public class ContactTests
{
    private static readonly Gen<Random> Seeds = Gen.Int.Select(seed => new Random(seed));

    [Fact]
    public void ASegmentHasTheHitsOfItsRay() => Draw.SpaceGridPoint.Array[11].Holds(150, drawn =>
    {
        (Vec3[] points, Vec3 from, Vec3 to) = (drawn[..9], drawn[9], drawn[10]);
        var patch = new TensorPatch(2, 2, points);
        CurvePatchHit[] hits = patch.Intersect(new SpaceBezier([from, to]));
        Assert.All(hits, hit => Near.Equal(patch.PointAt(hit.U, hit.V), hit.Point, 1e-7));
        if (from == to || hits.Any(hit => hit.Kind == HitKind.OverlapStart)) return;
        Assert.Equal(Distinct(patch.Intersect(new Ray3(from, to - from, 0, 1)).Select(hit => hit.T)), Distinct(hits.Select(hit => hit.T)));

        static IEnumerable<double> Distinct(IEnumerable<double> ts) => ts.Select(t => Math.Round(t + 1e-9, 7)).Distinct();
    });

    [Fact]
    public void SubdivisionAgreesWithTheExactRung() => Seeds.Holds(25, random =>
    {
        var patch = new TensorPatch(2, 2, random.Points3(9), random.Weights(9));
        (Vec3[] points, double[] weights) = (random.Points3(4), random.Weights(4));
        List<(Vec3 At, HitKind Kind)> exact = new ExactPiercings(patch, new(points, weights), default).Solve();
        CurvePatchHit[] hits = patch.Intersect(new SpaceBezier(points, weights));
        Assert.Equal(exact.Count, hits.Length);
        Assert.All(exact.Zip(hits), pair => Near.Equal(pair.First.At, (pair.Second.T, pair.Second.U, pair.Second.V), 1e-10));
    });

    [Theory]
    [InlineData(0, 1)]
    [InlineData(-1e-40, 0)]
    [InlineData(1e-40, 1)]
    public void ACurveThatStopsJustShortOfAPatchMissesIt(double end, int count) =>
        Assert.Equal(count, new Bilinear([(0, 0, 0), (0, 1, 0), (1, 0, 0), (1, 1, 0)])
            .Intersect(new SpaceBezier([(0, 0, -1), (1, 0, -1), (0.3, 0.3, end)])).Length);

    [Fact]
    public void CornersAndBordersNeedNoEquationAtAHighDegree()
    {
        var random = new Random(1);
        Vec3[] points = Randoms.Grid(12, 12, (u, v) => (u, v, random.NextDouble()));
        var patch = new TensorPatch(12, 12, points);
        Assert.Equal(new(0, 0, 0, points[0], HitKind.Crossing), Assert.Single(patch.Intersect(new SpaceBezier([points[0], (-1, 0, 7)]))));
        Assert.Equal(
            [(0, HitKind.OverlapStart), (1, HitKind.OverlapEnd)], patch.Intersect(new SpaceBezier(points.AsSpan(..13)))
                .Select(hit => (hit.T, hit.Kind)));
    }

    [Fact]
    public void ACurveThroughAPoleHitsItOnce() =>
        Assert.Equal(0.5, Assert.Single(Models.Octant(1, 1, 1).Intersect(new SpaceBezier([(0, 0, 0), (0, 0, 2)]))).T);

    [Fact]
    public void NothingIsNearerThanTheNearestPoint() => Seeds.Holds(25, random => Assert.All(PatchKind.All, kind =>
    {
        IPatch patch = kind.Create(random.Points3(kind.Rows.Sum()), random.Weights(kind.Rows.Sum()));
        Vec3 p = 2 * random.Points3(1)[0] - (0.5, 0.5, 0.5);
        SurfacePoint nearest = patch.Nearest(p);
        Assert.Equal((patch.PointAt(nearest.U, nearest.V), (nearest.Point - p).Length), (nearest.Point, nearest.Distance));
        Assert.False(patch.TryInvert(p, nearest.Distance * (1 - 1e-9), out _, out _));
        Assert.InRange(patch.Nearest(patch.PointAt(0.3, 0.4)).Distance, 0, 1e-13);
    }));

    [Theory]
    [InlineData(0, 0, 0, 1)]
    [InlineData(0, 0, 3, 2)]
    [InlineData(0, 0, -1, 1.4142135623730951)]
    [InlineData(3e100, 4e100, 0, 5e100)]
    public void PointsOnTheAxisOfASphereAndFarFromIt(double x, double y, double z, double distance) =>
        Assert.Equal(1, Models.Octant(1, 1, 1).Nearest((x, y, z)).Distance / distance, 1e-14);

    [Fact]
    public void ABoundKeepsOnlyWhatIsNearer()
    {
        CompilerServices.PatchCore octant = Cores.Of(Models.Octant(1, 1, 1), "patch");
        Assert.False(NearestSearch.TryFind(octant, (1, 2, 2), 1.999, out _));
        Assert.True(NearestSearch.TryFind(octant, (1, 2, 2), 2.001, out SurfacePoint nearest));
        Near.Equal(new Vec3(1, 2, 2) / 3, nearest.Point);
    }
}
