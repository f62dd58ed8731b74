using System.Numerics;
using System.Text.Json;

namespace Implicit.Released;

/// <summary>The kinds of generated code that release 0.2.0 is the first to have.</summary>
public class AddedCodeTests
{
    /// <summary>Its top is (1.5, 1.5, 1.125).</summary>
    private static readonly Bicubic Hill =
        new([.. Enumerable.Range(0, 16).Select(k => new Vec3(k / 4, k % 4, k is 5 or 6 or 9 or 10 ? 2 : 0))]);

    [Fact]
    public void PatchesHandOutTheirCore()
    {
        Assert.Equal(1.875, Hill.Nearest((1.5, 1.5, 3)).Distance, 1e-12);
        Assert.True(Assert.Single(Hill.IntersectPlane((0, 0, 0.5), (0, 0, 1), 1e-4)).IsClosed);
    }

    [Fact]
    public void ShapesAreValues()
    {
        Stroke half = new Stroke((0, 0), (1, 2), (2, 0)) { Id = 7 }.Split(0.5).Left;
        Assert.Equal(new Stroke((0, 0), (0.5, 1), (1, 1)) { Id = 7 }, RoundTrip(half));
        Assert.NotEqual(half with { Id = 8 }, half);
        Assert.Equal(Hill.GetHashCode(), RoundTrip(Hill).GetHashCode());
        Assert.Equal(2, RoundTrip(new Conic((2, 0), (2, 2), (0, 2), 1, 1, 2)).Weight(2));
        var rail = new Rail(Vector3.Zero, Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ);
        Assert.Equal(rail, RoundTrip(rail));
    }

    [Fact]
    public void PolynomialFormulas()
    {
        CurveHit cut = Assert.Single(Rope.Intersect(new(0, 0), new(1, 2), new(2, 0), new PlaneBezier([(0.5, -5), (0.5, 5)])));
        Assert.Equal(0.75, cut.Point.Y, 1e-10);
        Assert.True(Saddle.Raycast(2, new Ray3((0.5, -0.5, 3), (0, 0, -1)), out RayHit hit));
        Assert.Equal(3.5, hit.T, 1e-10);
        Assert.Empty(Saddle.Intersect(2, new Ray3((1.5, 0, 3), (0, 0, -1))));
    }

    [Fact]
    public void FormulasInAFrame()
    {
        var ball = new Ball(Matrix4x4.CreateScale(1, 1, 2) * Matrix4x4.CreateTranslation(1, 2, 3), 2);
        var down = new Ray3((1, 3, 9), (0, 0, -1));
        Assert.Equal([6 - Math.Sqrt(12), 6 + Math.Sqrt(12)], ball.Intersect(down).Select(hit => hit.T), (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Empty((ball with { Radius = 0 }).Intersect(down));
        Assert.Throws<InvalidOperationException>(() => (ball with { Radius = 0 }).Evaluate(new Vec3(0, 0, 0)));
    }

    [Fact]
    public void SectionsOfAFormula()
    {
        var floor = new TensorPatch(1, 1, [(-4, -4, 0.3), (-4, 4, 0.3), (4, -4, 0.3), (4, 4, 0.3)]);
        IEnumerable<double> radii = new Torus(2, 0.5).Intersect(floor, 1e-3)
            .Select(section => section.Points[0].Point).Select(p => Math.Round(double.Hypot(p.X, p.Y), 9));
        Assert.Equal([1.6, 2.4], radii.Order());
    }

    private static T RoundTrip<T>(T shape) => JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(shape))!;
}
