using static Implicit.HitKind;

namespace Implicit.Runtime.Tests;

public class SpaceToleranceTests
{
    [Fact]
    public void TheManualsExampleHolds()
    {
        var rail = new SpaceBezier([(0, 0, 0), (1, 2, 1), (2, 0, 2)]);
        var wire = new SpaceBezier([(1, 0, 1.0001), (1, 3, 1.0001)]);
        SpaceCurveHit[] hits = rail.Intersect(wire, 0.001);    // one crossing, where they pass closest

        Assert.Equal(Crossing, Assert.Single(hits).Kind);
        Assert.Equal(0.500025, hits[0].T, 1e-9);
        Assert.Empty(rail.Intersect(wire, 0.00007));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.95, 1)]
    [InlineData(1.05, 0)]
    public void SkewCurvesHitWhereTheyPassClosest(double share, int count)
    {
        const double Tolerance = 1e-8;
        var random = new Random(5);
        for (int i = 0; i < 100; i++)
        {
            var a = new SpaceCubic(random.Points3(4));
            (Vec3[] points, double[] weights) = (random.Points3(5), random.Weights(5));
            var b = new SpaceBezier(points, weights);
            double s = random.NextDouble(), t = random.NextDouble();
            Vec3 move = a.PointAt(s) - b.PointAt(t) + share * Tolerance * Vec3.Cross(a.TangentAt(s), b.TangentAt(t)).Normalized();

            SpaceCurveHit[] hits = a.Intersect(new SpaceBezier([.. points.Select(p => p + move)], weights), Tolerance);
            Assert.Equal(count, hits.Length);
            Assert.All(hits, hit => Assert.Equal((0, Crossing), (Math.Round(Math.Abs(hit.T - s) + Math.Abs(hit.OtherT - t), 9), hit.Kind)));
        }
    }

    [Fact]
    public void APieceRoundedToFloatsOverlapsAndItsTangentTouches()
    {
        var random = new Random(6);
        for (int i = 0; i < 50; i++)
        {
            var curve = new SpaceCubic([.. random.Points3(4).Select((p, k) => p with { X = k })]);
            SpaceCubic piece = curve.Split(0.8).Left.Split(0.25).Right;
            var reversed = new SpaceCubic(piece.P3.Rounded(), piece.P2.Rounded(), piece.P1.Rounded(), piece.P0.Rounded());
            Assert.Equal(
                [(0.2, 1, OverlapStart), (0.8, 0, OverlapEnd)],
                curve.Intersect(reversed, 1e-6).Select(hit => (Math.Round(hit.T, 5), hit.OtherT, hit.Kind)));

            Vec3 on = curve.PointAt(0.3), along = curve.TangentAt(0.3);
            SpaceCurveHit touch = Assert.Single(curve.Intersect(new SpaceBezier([(on - along).Rounded(), (on + along).Rounded()]), 1e-6));
            Assert.Equal((0.3, Tangent), (Math.Round(touch.T, 2), touch.Kind));
        }
    }

    [Fact]
    public void TheSpanFormRefusesTooLittleRoom()
    {
        var curve = new SpaceCubic((0, 0, 0), (1, 0, 0), (1, 1, 0), (1, 1, 1));
        Assert.Equal(2, curve.Intersect(curve, 0, new SpaceCurveHit[2]));
        Assert.Throws<ArgumentException>(() => curve.Intersect(curve, 0, new SpaceCurveHit[1]));
    }
}
