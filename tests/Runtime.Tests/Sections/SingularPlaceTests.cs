namespace Implicit.Runtime.Tests;

/// <summary>Patches that fold, or have a corner without a tangent plane.</summary>
public class SingularPlaceTests
{
    /// <summary>The section lies on the line x = y, z = 0, and turns back between two stations in one place.</summary>
    [Fact]
    public void ASectionThatTurnsBackReachesItsTurn()
    {
        var patch = new TensorPatch(1, 2, [(0, 0, 1), (0, 0, 1), (0, 0, 1), (0, 0, 0), (1, 1, 0), (1, 1, -1)]);
        Section section = Assert.Single(patch.IntersectPlane((-1, -1, 0), (-1, 1, 1), 1e-6));

        // On the patch, z = 1 - u (1 + v^2), and x = u v (2 - v).
        double farthest = Enumerable.Range(0, 10_001).Select(i => i / 1e4).Max(v => v * (2 - v) / (1 + v * v));
        Assert.Equal(farthest, section.Points.Max(point => point.Point.X), 1e-6);
    }

    [Fact]
    public void ACornerWithoutDerivativesIsHitOnce()
    {
        Vec3 corner = (-1, 1, -1);
        var patch = new TensorPatch(
            3, 2,
            [
                corner, corner, (0, 1, 1), corner, (0, -1, 0), (0, 1, 0),
                (0, 0, 0), (1, -1, 1), (-1, 0, -1), (0, 1, -1), (1, -1, 1), (0, 0, 1),
            ]);
        CurvePatchHit hit = Assert.Single(patch.Intersect(new SpaceBezier([(-1, -0.5, -0.5), corner])));
        Assert.Equal((1, 0, 0), (hit.T, hit.U, hit.V));
    }

    [Fact]
    public void ASecondSheetThroughAPoleIsHitToo()
    {
        var patch = new TrianglePatch(2, [(0, -1, 0), (0, 0, -1), (1, 1, -1), (1, -1, 1), (1, -1, -1), (1, 1, -1)], [2, 2, 1, 2, 1, 1]);
        CurvePatchHit[] hits = patch.Intersect(new SpaceBezier([(2, 2, -2), (0, 0, 0)]));
        Assert.Equal([(0.5, 0, 1), (0.5, 1, 0)], hits.Select(hit => (hit.T, hit.U, hit.V)).Order());
    }
}
