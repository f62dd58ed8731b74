using CsCheck;
using static Implicit.HitKind;

namespace Implicit.Runtime.Tests;

public class CurvePatchTests
{
    private static readonly TensorPatch Dome = new(2, 2, Randoms.Grid(2, 2, (u, v) => (u, v, (u == 0.5 ? 1 : 0) + (v == 0.5 ? 1 : 0))));
    private static readonly TensorPatch Square = new(2, 2, Randoms.Grid(2, 2, (u, v) => (u, v, 0)));

    [Theory, MemberData(nameof(NamedPatches.Names), MemberType = typeof(NamedPatches))]
    public void AStraightCurveHasTheHitsOfAnExactRay(string name)
    {
        IPatch patch = NamedPatches.Named(name);
        var matrix = MatrixRepresentation.Of(patch);
        var random = new Random(8);
        for (int i = 0; i < 4; i++)
        {
            (double u, double v) = patch.Inside(random);
            Vec3 d = (random.Points3(1)[0] - (0.5, 0.5, 0.5)) * patch.Size() * (i == 3 ? 1e4 : 2);
            Vec3 start = patch.PointAt(u, v) - d, end = start + 2 * d;
            SpaceBezier line = i == 0 ? new([start, start + 0.1 * d, start + 1.7 * d, end]) : new([start, end], [1, i]);

            RayHit[] exact = patch.Intersect(new Ray3(start, end - start, 0, 1));
            CurvePatchHit[] hits = matrix.Intersect(line);
            Assert.NotEmpty(exact);
            Assert.Equal(exact.Select(_ => Crossing), hits.Select(hit => hit.Kind));
            Assert.All(exact.Zip(hits), p => Assert.Equal(0, Math.Abs(p.First.U - p.Second.U) + Math.Abs(p.First.V - p.Second.V), 1e-8));
        }
    }

    [Fact]
    public void AnExtrusionHasTheHitsOfItsProfileWithTheCurvesShadow() => Gen.Int.Holds(
        seed =>
        {
            var random = new Random(seed);
            int degree = random.Next(2, 7);
            (Vec2[] profile, Vec3[] points, double[] weights) = (random.Points2(4), random.Points3(degree + 1), random.Weights(degree + 1));
            var wall = new TensorPatch(3, 1, [.. profile.SelectMany(p => new Vec3[] { (p.X, p.Y, -1), (p.X, p.Y, 2) })]);

            CurveHit[] exact = new PlaneBezier([.. points.Select(p => new Vec2(p.X, p.Y))], weights).Intersect(new Cubic(profile));
            CurvePatchHit[] hits = MatrixRepresentation.Of(wall).Intersect(new SpaceBezier(points, weights));
            Assert.Equal(exact.Length, hits.Length);
            Assert.All(exact.Zip(hits), p =>
                Assert.Equal(0, Math.Abs(p.First.T - p.Second.T) + Math.Abs(p.First.OtherT - p.Second.U), 1e-9));
        },
        samples: 60);

    [Theory]
    [InlineData(1e-9, new HitKind[0])]
    [InlineData(0, new[] { Tangent })]
    [InlineData(-1e-9, new[] { Crossing, Crossing })]
    public void ATangentIsOneHit(double lift, HitKind[] kinds)
    {
        CurvePatchHit[] hits = MatrixRepresentation.Of(Dome).Intersect(new SpaceBezier([(0, 0.2, 1 + lift), (1, 0.8, 1 + lift)]));
        Assert.Equal(kinds, hits.Select(hit => hit.Kind));
        Assert.All(hits, hit => Assert.Equal(0.5, hit.T, 1e-4));
    }

    [Fact]
    public void EndsCornersAndPolesCountOnce()
    {
        var dome = MatrixRepresentation.Of(Dome);
        Assert.Equal(1, Assert.Single(dome.Intersect(new SpaceBezier([(0.5, 0.5, 3), (0.5, 0.5, 1)]))).T, 1e-13);
        Assert.Equal(0.5, Assert.Single(dome.Intersect(new SpaceBezier([(1, 1, 1), (1, 1, -1)]))).T, 1e-13);

        IPatch pole = NamedPatches.Named("pole");
        var matrix = MatrixRepresentation.Of(pole);
        foreach (Vec3 d in new Random(3).Points3(8))
        {
            CurvePatchHit[] hits = matrix.Intersect(new SpaceBezier([pole.ControlPoint(0) - d, pole.ControlPoint(0) + d]));
            Assert.Single(hits, hit => Math.Abs(hit.T - 0.5) < 1e-8);
        }
    }

    [Fact]
    public void ACurveInTheSurfaceOverlapsWhereItIsOnThePatch()
    {
        var square = MatrixRepresentation.Of(Square);
        Assert.Equal([(0.25, OverlapStart), (0.5, OverlapEnd)], Summary(square, (-1, 0.5, 0), (3, 0.5, 0)));
        Assert.Equal([(0.5, Tangent)], Summary(square, (-1, 1, 0), (1, -1, 0)));
        Assert.Empty(Summary(square, (0.9, 1.5, 0), (1.5, 0.9, 0)));
        Assert.Equal([(0, Tangent)], Summary(square, (0.5, 0.5, 0), (0.5, 0.5, 0)));
        Assert.Equal([(0, OverlapStart), (1, OverlapEnd)], Summary(MatrixRepresentation.Of(Dome), (0, 0, 0), (0, 0.5, 1), (0, 1, 0)));
        Assert.Equal([(0, OverlapStart), (1, OverlapEnd)], Summary(MatrixRepresentation.Of(Dome), (0, 0, 0), (0.5, 0.5, 2), (1, 1, 0)));
    }

    private static (double, HitKind)[] Summary(MatrixRepresentation matrix, params Vec3[] curve) =>
        [.. matrix.Intersect(new SpaceBezier(curve)).Select(hit => (Math.Round(hit.T, 8), hit.Kind))];
}
