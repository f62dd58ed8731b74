using CsCheck;
using Implicit.Modeling;
using RayTracer;

namespace Implicit.Samples.Tests;

public class ModelTests
{
    private static readonly Part[] Parts = Model.StillLife();

    [Fact]
    public void ABodyFindsWhatTryingEveryPatchDoes()
    {
        IPatch[] patches = [.. Parts.SelectMany(part => part.Patches)];
        var body = new Body(patches.Select(patch => new Face(patch)), 0);
        Gen<Vec3> points = Gen.Int[-3000, 3000].Array[3].Select(c => new Vec3(c[0], c[1], c[2] + 1000) / 1001);
        Gen.Select(points, points.Where(direction => direction != default), (origin, direction) => new Ray3(origin, direction)).Holds(
            ray =>
            {
                double nearest = patches.Min(patch => patch.Raycast(ray, out RayHit hit) ? hit.T : double.MaxValue);
                Assert.Equal(nearest, body.Raycast(ray, out FaceHit found) ? found.T : double.MaxValue, 1e-9);
            },
            samples: 1000);
    }

    [Fact]
    public void NoRayLeavesTheEggThroughASeamOrAPole()
    {
        IReadOnlyList<IPatch> egg = Parts[1].Patches;
        Assert.True(Parts[1].Body.IsClosed);
        Vec3 yolk = egg[0].PointAt(0, 0) + (0, 0, 0.5);
        foreach (IPatch patch in egg)
        {
            Vec3[] seams = [.. Enumerable.Range(0, 8).SelectMany(k => new[] { patch.PointAt(k / 7.0, 0), patch.PointAt(1, k / 7.0) })];
            Assert.All(seams, target =>
                Assert.True(Parts[1].Body.Raycast(new(yolk, target - yolk), out FaceHit hit) && Math.Abs(hit.T - 1) < 1e-9));
        }
    }
}
