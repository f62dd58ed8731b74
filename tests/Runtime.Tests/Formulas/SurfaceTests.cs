using CsCheck;

namespace Implicit.Runtime.Tests.Formulas;

public class SurfaceTests
{
    private static readonly Torus Ring = new(2, 0.5);

    [Fact]
    public void TheTorusOfTheReadme()
    {
        var torus = new Torus(R: 2, r: 0.5);
        double inside = torus.Evaluate((2, 0, 0));
        bool isOn = torus.TryInvert((0, 2, 0.5), 1e-9, out double u, out double v);
        bool isHit = torus.Raycast(new Ray3((10, 0, 0), (-1, 0, 0)), out RayHit hit);

        Assert.Equal(
            "x^4 + 2*x^2*y^2 + 2*x^2*z^2 - 2*x^2*R^2 - 2*x^2*r^2 + y^4 + 2*y^2*z^2 - 2*y^2*R^2 - 2*y^2*r^2 + z^4 + 2*z^2*R^2 - 2*z^2*r^2 "
            + "+ R^4 - 2*R^2*r^2 + r^4",
            Torus.Equation);
        Assert.Equal(-3.9375, inside);
        Assert.True(isOn && isHit);
        Assert.Equal(Math.PI / 2, u, 1e-14);
        Assert.Equal(Math.PI / 2, v, 1e-14);
        Assert.Equal(7.5, hit.T, 1e-14);
        Assert.InRange((hit.Normal - (1, 0, 0)).Length, 0, 1e-14);
    }

    [Theory]
    [InlineData(-10, 0, 0, 1, 0, 0, new[] { 7.5, 8.5, 11.5, 12.5 })]
    [InlineData(-10, 0, 0.5, 1, 0, 0, new[] { 8.0, 12 })]
    [InlineData(-10, 2.5, 0, 2, 0, 0, new[] { 5.0 })]
    [InlineData(-10, 1.5, 0, 1, 0, 0, new[] { 8.0, 10, 12 })]
    [InlineData(-10, 0, 0.5000001, 1, 0, 0, new double[0])]
    [InlineData(0, 0, 5, 0, 0, -1, new double[0])]
    [InlineData(2.5, 0, 0, -1, 0, 0, new[] { 0.0, 1, 4, 5 })]
    public void RaysThroughAndAlongTheTorus(double x, double y, double z, double dx, double dy, double dz, double[] expected) =>
        Hits(expected, Ring.Intersect(new Ray3((x, y, z), (dx, dy, dz))));

    [Theory]
    [InlineData(1e-40)]
    [InlineData(1e40)]
    public void ScaleDoesNotMatter(double scale) =>
        Hits([7.5, 8.5, 11.5, 12.5], new Torus(2 * scale, scale / 2).Intersect(new Ray3((-10 * scale, 0, 0), (scale, 0, 0))));

    [Fact]
    public void AFarCentreCostsNoAccuracy() =>
        Hits([4, 6], new Sphere((1e9, 1e9, 1e9), 1).Intersect(new Ray3((1e9, 1e9 - 5, 1e9), (0, 1, 0))));

    [Fact]
    public void TheRangeOfTheRayIsClosed() => Hits([8.5, 11.5], Ring.Intersect(new Ray3((-10, 0, 0), (1, 0, 0), 8.5, 11.5)));

    [Fact]
    public void PointsThatNoParameterReachesAreDropped()
    {
        Hits([], Roman.Intersect(new Ray3((5, -1, 0), (0, 1, 0))));
        Hits([], Umbrella.Intersect(new Ray3((-1, 1, -2), (1, -1, 0))));
        Hits([6], OneSheetOfTwo.Intersect(new Ray3((0, 0, -5), (0, 0, 1))));
        Hits([7], new HalfPipe(2).Intersect(new Ray3((0, -5, 3), (0, 1, 0))));
        Hits([], new HalfPipe(2).Intersect(new Ray3((0, -5, 3.000001), (0, 1, 0))));
        Assert.False(Umbrella.TryInvert((0, 0, -1), 0.99, out _, out _));
        Assert.True(Umbrella.TryInvert((0, 0, -1), 1.01, out _, out _));
    }

    [Fact]
    public void PolesAndApexesAreOneHitWithANormal()
    {
        RayHit[] poles = new Sphere(default, 1).Intersect(new Ray3((0, 0, 5), (0, 0, -1)));
        Hits([4, 6], poles);
        Assert.All(poles, hit => Assert.Equal(-1, Vec3.Dot(hit.Normal, hit.Point), 1e-9));
        Hits([5], new Cone(1).Intersect(new Ray3((0, 0, 5), (0, 0, -1))));
        Hits([1], Umbrella.Intersect(new Ray3((-1, 1, 2), (1, -1, 0))));
    }

    [Fact]
    public void ARayInTheSurfaceHasNoHits() => Hits([], new HalfPipe(2).Intersect(new Ray3((0, 2, -5), (0, 0, 1))));

    [Fact]
    public void ASphereThatIsCoveredTwiceHasNormalsThatAgree() =>
        Gen.Double[-1, 1].Array[3].Where(d => d.Any(c => Math.Abs(c) > 0.01)).Holds(
        d =>
        {
            var ray = new Ray3(default, (d[0], d[1], d[2]));
            Assert.True(new Sphere(default, 1).Raycast(ray, out RayHit polar) & new Globe(1, 1, 1).Raycast(ray, out RayHit globe));
            Assert.Equal(-1, Vec3.Dot(polar.Normal, polar.Point), 1e-9);
            Assert.Equal(-1, Vec3.Dot(globe.Normal, globe.Point), 1e-9);
        },
        samples: 500);

    [Fact]
    public void InversionAgreesWithTheDistanceFromTheTorus() => Gen.Double[-3, 3].Array[3].Holds(
        c =>
        {
            Vec3 p = (c[0], c[1], c[2]);
            double distance = Math.Abs(double.Hypot(double.Hypot(p.X, p.Y) - 2, p.Z) - 0.5);
            Assert.True(Ring.TryInvert(p, 10, out double u, out double v));
            Assert.InRange((Ring.PointAt(u, v) - p).Length, 0, 1.011 * distance + 1e-13);
            Assert.True(Ring.TryInvert(p, 1.001 * distance + 1e-13, out _, out _));
            Assert.True(distance < 1e-12 || !Ring.TryInvert(p, 0.999 * distance, out _, out _));
        },
        samples: 200);

    [Fact]
    public void FarPartsOfAnUnboundedSurfaceAreReached()
    {
        Assert.True(MonkeySaddle.TryInvert(MonkeySaddle.PointAt(300, -170), 1e-5, out double u, out double v));
        Assert.InRange(double.Hypot(u - 300, v + 170), 0, 1e-6);
        Hits([1e6, 3e6], new Cone(1).Intersect(new Ray3((-2e6, 0, 1e6), (1, 0, 0))), 1e-5);
    }

    [Fact]
    public void TheBatchFormAgreesAtEveryLength()
    {
        for (int length = 0; length < 20; length++)
        {
            double[] xs = [.. Enumerable.Range(0, length).Select(i => i / 4.0)], ys = [.. xs.Select(Math.Sin)], values = new double[length];
            Ring.Evaluate(xs, ys, xs, values);
            Assert.All(Enumerable.Range(0, length), i => Assert.Equal(Ring.Evaluate((xs[i], ys[i], xs[i])), values[i], 1e-10));
        }
    }

    [Fact]
    public void RaycastAndInversionAllocateNothing()
    {
        static bool Run() => Ring.Raycast((9, 1, 2), (-7, -1, -2), out RayHit hit) && Ring.TryInvert(hit.Point, 1e-9, out _, out _);
        Run();
        long before = GC.GetAllocatedBytesForCurrentThread();
        bool found = Run();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.True(found);
    }

    [Fact]
    public void BadInputIsRefused()
    {
        var ray = new Ray3((-10, 0, 0), (1, 0, 0));
        Assert.Throws<ArgumentException>(() => Ring.Evaluate((double.NaN, 0, 0)));
        Assert.Throws<ArgumentException>(() => Ring.Evaluate([double.NaN], [0], [0], new double[1]));
        Assert.Throws<ArgumentException>(() => Ring.Evaluate([0], [0], [], new double[1]));
        Assert.Throws<ArgumentException>(() => Ring.Intersect(default));
        Assert.Throws<ArgumentOutOfRangeException>(() => Ring.TryInvert(default, -1, out _, out _));
        Assert.Throws<InvalidOperationException>(() => new Torus(double.NaN, 1).Intersect(ray));
        Assert.Contains("length of 4", Assert.Throws<ArgumentException>(() => Ring.Intersect(ray, new RayHit[3])).Message);
    }

    [Fact]
    public void CollapsedShapesStillAnswer()
    {
        Hits([], default(Torus).Intersect(new Ray3((-1, 0, 0), (1, 0, 0))));
        Hits([5], new Globe(1, 1, 0).Intersect(new Ray3((0.3, 0.2, 5), (0, 0, -1))));
        Assert.True(default(Torus).TryInvert(default, 0, out _, out _));
        Assert.True(new Torus(1, 0).TryInvert((0, 1, 0), 1e-12, out _, out _));
    }

    private static void Hits(double[] expected, RayHit[] hits, double tolerance = 1e-9) =>
        Assert.Equal(expected, hits.Select(hit => hit.T), (a, b) => Math.Abs(a - b) <= tolerance);
}
