using CsCheck;
using RayTracer;

namespace Implicit.Samples.Tests;

public class BoundingTreeTests
{
    private static readonly Part[] Parts = Model.StillLife();

    [Fact]
    public void TheTreeFindsWhatTryingEveryPatchDoes()
    {
        IPatch[] patches = [.. Parts.SelectMany(part => part.Patches)];
        var tree = new BoundingTree(patches);
        Gen<Vec3> points = Gen.Int[-3000, 3000].Array[3].Select(c => new Vec3(c[0], c[1], c[2] + 1000) / 1001);
        Gen.Select(points, points.Where(direction => direction != default), (origin, direction) => new Ray3(origin, direction)).Holds(
            ray =>
            {
                double nearest = patches.Min(patch => patch.Raycast(ray, out RayHit hit) ? hit.T : double.MaxValue);
                Assert.Equal(nearest, tree.Raycast(ray, out RayHit found) is null ? double.MaxValue : found.T, 1e-9);
                Assert.Equal(nearest < double.MaxValue, tree.Blocks(ray));
            },
            samples: 1000);
    }

    [Fact]
    public void NoRayLeavesTheEggThroughASeamOrAPole()
    {
        IReadOnlyList<IPatch> egg = Parts[1].Patches;
        var tree = new BoundingTree(egg);
        Vec3 yolk = egg[0].PointAt(0, 0) + (0, 0, 0.5);
        foreach (IPatch patch in egg)
        {
            Vec3[] seams = [.. Enumerable.Range(0, 8).SelectMany(k => new[] { patch.PointAt(k / 7.0, 0), patch.PointAt(1, k / 7.0) })];
            Assert.All(seams, target =>
                Assert.True(tree.Raycast(new(yolk, target - yolk), out RayHit hit) is not null && Math.Abs(hit.T - 1) < 1e-9));
        }
    }
}
