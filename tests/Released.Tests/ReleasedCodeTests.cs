using System.Numerics;

namespace Implicit.Released;

/// <summary>Users' compiled libraries hold the text that a release generated, so it must keep working with every later runtime.</summary>
public class ReleasedCodeTests
{
    /// <summary>The parabola y = x^2 from x = -3 to 3.</summary>
    private static readonly Cubic Parabola = new((-3, 9), (-1, -3), (1, -3), (3, 9));

    [Fact]
    public void PlaneCurves()
    {
        var quarterCircle = new Conic((2, 0), (2, 2), (0, 2), 1, 1, 2);
        var level = new Sextic([.. Enumerable.Range(-3, 7).Select(x => new Vec2(x, 4))]);
        var chord = new Cubic((-3, 1), (-1, 1), (2, 1), (3, 1));
        Assert.Equal((Math.Sqrt(17) - 1) / 2, Assert.Single(Parabola.Intersect(quarterCircle)).Point.Y, 1e-10);
        Assert.Equal([-2, 2], level.Intersect(Parabola).Select(hit => Math.Round(hit.Point.X, 9)));
        Assert.Equal([-1, 1], chord.Intersect(Parabola, 1e-9).Select(hit => Math.Round(hit.Point.X, 9)));
        Assert.Equal(3, new Cubic((0, 0), (1, 2), (3, -1), (4, 1)).Intersect(new Cubic((0, 1), (2, -1), (2, 2), (4, 0))).Length);
        Assert.Equal((0, 0), (Parabola.Side((5, 25)), quarterCircle.Side((-2, 0))));
        Assert.Equal(0, quarterCircle.Evaluate((1.2, 1.6)), 1e-12);
        Assert.True(quarterCircle.TryInvert((1.2, 1.6), 1e-12, out double t));
        Assert.Equal(0.5, t, 1e-12);
    }

    [Fact]
    public void SpaceCurves()
    {
        var rail = new Rail(new Vector3(0, 0, 0), new Vector3(1, 0, 0), new Vector3(2, 1, 0), new Vector3(3, 3, 8));
        Assert.True(rail.TryInvert(new Vector3(1.5f, 0.75f, 1), 1e-9, out double t));
        Assert.Equal(0.5, t, 1e-9);
        Assert.Equal(0.5, Assert.Single(rail.IntersectPlane(Vector3.UnitZ, Vector3.UnitZ)).T, 1e-10);
    }

    [Fact]
    public void Patches()
    {
        var awning = new Awning([(0, 0, 2), (2, 0, 2)], [(0, 1, 1), (1, 1, 2), (2, 1, 1)]);
        (IPatch Patch, Vec3 Point)[] known =
        [
            (new Biquadratic([.. Enumerable.Range(0, 9).Select(k => new Vec3(k / 3, k % 3, k == 4 ? 4 : 0))]), (1, 1, 1)),
            (new Cap([(0, 0, 0), (0, 1, 0), (0, 2, 0), (1, 0, 0), (1, 1, 8), (2, 0, 0)]), (0.5, 0.5, 1)),
            (awning, (1, 0.5, 1.75)),
            (Gutter.Sweep([(0, 0, 1), (1, 0, -1), (2, 0, 1)], [(0, 0, 0), (0, 9, 0)]), (0.5, 3, 0.25)),
        ];
        Assert.All(known,
            each => Assert.Equal(1, Assert.Single(each.Patch.Intersect(new(each.Point + (0.1, 0.2, 9), (-0.1, -0.2, -9)))).T, 1e-10));
        Assert.All(known, each =>
        {
            Ray3[] rays = [.. Enumerable.Range(0, 4).Select(i => new Ray3(each.Point + (0.01 * i, 0.2, 9), (-0.01 * i, -0.2, -9)))];
            var hits = new RayHit?[4];
            Assert.Equal(4, each.Patch.Raycast(rays, hits));
            Assert.All(hits, hit => Assert.Equal(1, hit!.Value.T, 1e-10));
        });
        Assert.All(known, each => Assert.Equal(0, each.Patch.Nearest(each.Point).Distance, 1e-13));
        Assert.Equal(0, awning.Evaluate((1, 0.5, 1.75)), 1e-14);
    }

    [Fact]
    public void Formulas()
    {
        var torus = new Torus(2, 0.5);
        Assert.Equal([7.5, 8.5, 11.5, 12.5], torus.Intersect(new Ray3((10, 0, 0), (-1, 0, 0))).Select(hit => Math.Round(hit.T, 9)));
        Assert.Equal(0, torus.Evaluate((0, 2, 0.5)), 1e-12);
        Assert.Equal("x^2 + 4*y^2 - 4", Ellipse.Equation);
        Assert.Equal(2, Ellipse.Intersect(Parabola).Length);
        Assert.True(Twist.TryInvert((2, 4, 8), 1e-9, out double t));
        Assert.Equal(2, t, 1e-9);
    }
}
