using CsCheck;
using Implicit.Formulas;

namespace Implicit.Runtime.Tests.Formulas;

/// <summary>Constants that lower a shape's degree, or nearly do, change no answer.</summary>
public class SpecialValueTests
{
    private static readonly PlaneBezier AtOne = new([(1, -9), (1, 9)]);
    private static readonly Axes World = new(default, (1, 0, 0), (0, 1, 0), (0, 0, 1));

    [Fact]
    public void FormulasAgreeWithBezierShapes() =>
        Assert.Empty(Enumerable.Range(0, 600).Select(number => FormulaCases.Disagreement(number)).OfType<string>());

    /// <summary>Rounding gives a fifth hit beside the pinch, which must not take the place of the last.</summary>
    [Fact]
    public void AFlatTorusThatNearlyClosesKeepsItsFarthestHit()
    {
        var torus = new FramedTorus(new(default, (1, 0, 0), (0, 1, 0), (0, 0, 0.001)), 1.9999999999861442, 2);
        RayHit[] hits = torus.Intersect(new Ray3(
            (-4.219682851166455, 2.7211752276522634, 4.467464721639807), (0.5274603563958189, -0.3401469034565432, -0.5584330902049801)));

        // The ray passes the centre at T = 8, so its hits are symmetric about that.
        Assert.Equal(8 - 8.0504e-6, hits[0].T, 1e-9);
        Assert.Equal(8 + 8.0504e-6, hits[^1].T, 1e-9);
    }

    [Fact]
    public void AParallelogramIsHit()
    {
        var square = new BilinearBlend((0, 0, 0), (0, 1, 0), (1, 0, 0), (1, 1, 0));
        RayHit hit = Assert.Single(square.Intersect(new Ray3((0.25, 0.5, 2), (0, 0, -1))));
        Assert.InRange((new Vec3(hit.T, hit.U, hit.V) - (2, 0.25, 0.5)).Length + (hit.Normal - (0, 0, 1)).Length, 0, 1e-12);
    }

    [Fact]
    public void ACubicThatIsAParabolaOrALineIsHitOnce()
    {
        Assert.InRange(
            (Assert.Single(new CubicBlend((0, 0), (1, 1), (2, 1), (3, 0)).Intersect(AtOne)).Point - (1, 2.0 / 3)).Length, 0, 1e-12);
        CurveHit hit = Assert.Single(new ConicBlend((0, 0), (1, 0), (2, 0), 1).Intersect(AtOne));
        Assert.Equal(HitKind.Crossing, hit.Kind);
        Assert.InRange((hit.Point - (1, 0)).Length, 0, 1e-12);
    }

    [Fact]
    public void AStraightCubicInFloatsIsHitOnceWithOrWithoutARange() => Gen.Select(Draw.Point, Draw.Point).Holds(ends =>
    {
        (Vec2 a, Vec2 d) = (0.5 * ends.Item1, ends.Item2 + (2, 0));
        Vec2[] p = [.. Enumerable.Range(0, 4).Select(i => (Vec2)(System.Numerics.Vector2)(a + i / 3.0 * (d - a)))];
        Vec2 expected = Assert.Single(new CubicBlend(p[0], p[1], p[2], p[3]).Intersect(AtOne)).Point;
        CurveHit found = Assert.Single(new EndlessCubic(p[0], p[1], p[2], p[3]).Intersect(AtOne), hit => hit.T is > 0 and < 1);
        Assert.InRange((found.Point - expected).Length, 0, 1e-11);
    });

    [Theory]
    [InlineData(0)]
    [InlineData(1e-17)]
    [InlineData(1e-12)]
    [InlineData(1e-7)]
    public void NearlySpecialSurfacesAreHit(double gap)
    {
        var across = new Ray3((5, 0, 1), (-1, 0, 0));
        Assert.Equal(
            [4 - gap, 6 + gap], new FramedCone(World, 1, gap).Intersect(across).Select(hit => hit.T), (a, b) => Math.Abs(a - b) < 1e-13);
        Assert.Equal(5 - Math.Sqrt(3) - gap, new Torus(gap, 2).Intersect(across)[0].T, 1e-10);
        Assert.Equal(5, Assert.Single(new EndlessQuad((1, 0, 0), (0, 1, 0), gap).Intersect(new Ray3((0.3, 0, 5), (0, 0, -1)))).T, 1e-13);
    }

    [Fact]
    public void ACurveOfHighDegreeMeetsALineAtEachOfItsPasses() =>
        Assert.Equal(20, new FineWave().Intersect(new PlaneBezier([(-2, 0.3), (2, 0.3)])).Length);

    [Fact]
    public void ASurfaceOfHighDegreeMeetsARayAtEachOfItsPasses() =>
        Assert.Equal(20, new FineRipple().Intersect(new Ray3((-2, 0.3, 0.5), (1, 0, 0))).Length);

    [Fact]
    public void OrdinaryRaysAllocateNothing()
    {
        var ray = new Ray3((5, 0.3, 0.9), (-1, 0.01, 0.02));
        static bool Run(Ray3 ray) => new FramedCone(World, 1, 0.2).Raycast(ray, out _) & new FramedBottle(World, 1, 2).Raycast(ray, out _)
            & new BilinearBlend((0, 0, 0), (0, 1, 0), (0, 0, 2), (1, 1, 2)).Raycast(ray, out _) & MonkeySaddle.Raycast(ray, out _);
        Run(ray);
        long before = GC.GetAllocatedBytesForCurrentThread();
        bool areHit = Run(ray);
        Assert.Equal((true, before), (areHit, GC.GetAllocatedBytesForCurrentThread()));
    }

    [Fact]
    public void ABezierFormulaRefusesWhatIsNotFinite()
    {
        Assert.Throws<InvalidOperationException>(() => new CubicBlend((double.NaN, 0), default, default, default).Intersect(AtOne));
        Assert.Throws<InvalidOperationException>(
            () => new BilinearBlend((double.NaN, 0, 0), default, default, default).Intersect(new Ray3(default, (1, 0, 0))));
        Assert.Throws<ArgumentException>(() => new BilinearBlend(default, (0, 1, 0), (1, 0, 0), (1, 1, 0)).Intersect(default));
    }

    [Fact]
    public void TheArctangentIsThatOfTheLibrary() => Gen.Select(Draw.Point, Draw.GridPoint, Gen.Bool).Holds(
        pick =>
        {
            (double x, double y) = pick.Item3 && pick.Item2 != (1, 1) ? pick.Item2 - (1, 1) : pick.Item1 - (0.5, 0.5);
            Assert.Equal(Math.Atan2(y, x), Arctangent.Of(y, x)[0], 1e-15);
        },
        samples: 2000);
}

internal readonly partial record struct EndlessCubic(Vec2 A, Vec2 B, Vec2 C, Vec2 D)
{
    [Implicitize]
    public Vec2 At(double t) => (1 - t) * (1 - t) * ((1 - t) * A + 3 * t * B) + t * t * (3 * (1 - t) * C + t * D);
}

internal readonly partial record struct EndlessQuad(Vec3 A, Vec3 B, double Twist)
{
    [Implicitize]
    public Vec3 At(double u, double v) => u * A + v * B + new Vec3(0, 0, Twist * u * v);
}

/// <summary>Chebyshev's polynomial of degree 20. As a rational map it has degree 40, above that of any Bezier curve.</summary>
internal sealed partial class FineWave
{
    private readonly double height = 1;

    [Implicitize]
    public Vec2 At(double t) => new(Math.Cos(t), height * Math.Cos(20 * t));
}

internal sealed partial class FineRipple
{
    private readonly double height = 1;

    [Implicitize]
    public Vec3 At(double u, [Interval(0, 1)] double v) => new(Math.Cos(u), height * Math.Cos(20 * u), v);
}
