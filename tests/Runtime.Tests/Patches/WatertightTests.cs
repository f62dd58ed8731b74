using CsCheck;

namespace Implicit.Runtime.Tests;

public class WatertightTests
{
    [Theory]
    [InlineData("sphere")]
    [InlineData("cube")]
    [InlineData("octahedron")]
    public void NoRayLeaksThroughASeam(string model) => Gen.Int.Uniform.Holds(
        seed =>
        {
            var dice = new Dice(seed);
            IPatch[] patches = model switch { "sphere" => Models.Sphere(), "cube" => Models.Cube(seed), _ => Models.Octahedron(seed) };
            IPatch aimedAt = dice.Pick(patches);
            double along = dice.OneIn(4) ? dice.Below(2) : dice.Unit();
            (double u, double v) = dice.Pick((0, along), (along, 0), aimedAt.IsTriangle ? (along, 1 - along) : (1, along));
            Vec3 inside = 0.3 * dice.Point();
            var ray = new Ray3(inside, aimedAt.PointAt(u, v) - inside);

            // The ray passes within a rounding of the seam, so it must hit one side or the other there.
            Assert.Contains(patches.SelectMany(patch => patch.Intersect(ray)), hit => Math.Abs(hit.T - 1) < 1e-9);
        },
        samples: 120);

    [Fact]
    public void ARayExactlyOnASeamHitsBothSides() =>
        Assert.Equal(2, Models.Sphere().Count(patch => patch.Raycast((0, 0.1, 0.2), (0, 0.7, 0.3), out _)));

    [Fact]
    public void TheCentreOfASphereIsAsFarAsItsRadius()
    {
        Assert.True(Models.Octant(1, 1, 1).TryInvert((0, 0, 0), 1 + 1e-9, out _, out _));
        Assert.False(Models.Octant(1, 1, 1).TryInvert((0, 0, 0), 0.99, out _, out _));
    }

    [Fact]
    public void PointsNearAPoleInvert()
    {
        Quadric octant = Models.Octant(1, 1, 1);
        for (double gap = 0.1; gap > 1e-17; gap /= 7)
        {
            Vec3 point = octant.PointAt(1 - gap, 0.8);
            Assert.True(octant.TryInvert(point, 1e-13, out double u, out double v));
            Near.Equal(point, octant.PointAt(u, v), 1.01e-13);
        }
    }
}
