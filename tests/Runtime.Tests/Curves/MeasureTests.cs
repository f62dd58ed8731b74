using CsCheck;

namespace Implicit.Runtime.Tests;

public class MeasureTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(1e-200)]
    [InlineData(1e200)]
    public void AQuarterCircleHasItsKnownLengthAndMiddle(double radius)
    {
        var arc = new PlaneBezier([(radius, 0), (radius, radius), (0, radius)], [1, Math.Sqrt(0.5), 1]);
        Assert.Equal(Math.PI / 2, arc.Length() / radius, 1e-13);
        Assert.Equal(0.5, arc.PointAt(arc.ParameterAtLength(radius * Math.PI / 6)).Y / radius, 1e-13);
        Assert.Equal((0, 1), (arc.ParameterAtLength(-radius), arc.ParameterAtLength(2 * radius)));
    }

    [Fact]
    public void MeasuresThroughATurnNearAnEndAndThroughExtremeWeights()
    {
        // The first goes back to -1 / 1002, and then on to 1000.
        Assert.Equal(1000 + 2 / 1002.0, new PlaneBezier([(0, 0), (-1, 0), (1000, 0)]).Length(), 1e-10);
        Assert.Equal(7, new SpaceBezier([(0, 0, 0), (3, 0, 0), (3, 0, 4)], [1, 1e15, 1]).Length(), 1e-9);
        Assert.Equal(0, new PlaneBezier([(1, 2), (1, 2)]).Length());
    }

    [Fact]
    public void AgreesWithAFinePolyline() => Draw.SpaceCurve().Holds(60, drawn =>
    {
        ISpaceCurve curve = drawn.Generated;
        Vec3[] points = [.. Enumerable.Range(0, 4001).Select(i => curve.PointAt(i / 4000.0))];
        double[] legs = [.. points.Zip(points.Skip(1), (p, q) => (q - p).Length)];
        Assert.InRange(curve.Length() - legs.Sum(), -1e-12, 1e-4);
        Assert.InRange((curve.PointAt(curve.ParameterAtLength(legs.Take(1500).Sum())) - points[1500]).Length, 0, 1e-4);

        (Box3 tight, Box3 sampled) = (curve.TightBounds(), Box3.Around(points));
        Assert.All([0, 1, 2], axis => Assert.InRange(tight.Max[axis] - sampled.Max[axis], -1e-14, 1e-4));
        Assert.All([0, 1, 2], axis => Assert.InRange(sampled.Min[axis] - tight.Min[axis], -1e-14, 1e-4));
    });

    [Fact]
    public void TheTightBoundsOfAnArchAreItsTop() =>
        Assert.Equal(new Box2((0, 0), (3, 3)), new Cubic((0, 0), (1, 4), (2, 4), (3, 0)).TightBounds());
}
