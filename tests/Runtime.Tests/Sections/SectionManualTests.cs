namespace Implicit.Runtime.Tests.Documented;

/// <summary>The code in docs/sections.md.</summary>
public class SectionManualTests
{
    [Fact]
    public void AHillIsCut()
    {
        Vec3[] points = [.. Enumerable.Range(0, 16).Select(k => new Vec3(k / 4, k % 4, k is 5 or 6 or 9 or 10 ? 2 : 0))];
        var hill = new Bicubic(points);
        var wall = new TensorPatch(1, 1, [(1, -1, -1), (1, -1, 2), (1, 4, -1), (1, 4, 2)]);

        Section[] contour = hill.IntersectPlane((0, 0, 0.5), (0, 0, 1), tolerance: 1e-6);   // one loop
        Section[] top = hill.IntersectPlane((0, 0, 1.125), (0, 0, 1), 1e-6);                // one point, a Tangent
        Section[] ridge = hill.Intersect(wall, 1e-6);                                       // from border to border
        CurvePatchHit[] tunnel = hill.Intersect(new SpaceBezier([(0, 1.5, 1), (3, 1.5, 1)])); // at T = 1/3 and 2/3
        SurfacePoint peak = hill.Nearest((1.5, 1.5, 3));                                    // 1.875 away

        Assert.Equal(("C", ".", "c"), (contour.Signature(), top.Signature(), ridge.Signature()));
        Assert.Equal(SectionKind.Tangent, top[0].Kind);
        Assert.Equal([1, 2], tunnel.Select(hit => Math.Round(3 * hit.T, 9)));
        Assert.Equal(1.875, peak.Distance, 1e-14);
    }
}
