using CsCheck;
using Implicit.CompilerServices;

namespace Implicit.Runtime.Tests;

public class ManyRaysTests
{
    private static readonly Bilinear Floor = new([(0, 0, 0), (0, 1, 0), (1, 0, 0), (1, 1, 0)]);

    [Fact]
    public void EachRayGetsTheHitThatExactArithmeticGivesIt() =>
        Gen.Select(Gen.OneOfConst(PatchKind.All), Gen.Int, Gen.Int[0, 9], Gen.OneOfConst(0, 1e-3, 0.03, 1)).Holds(given =>
        {
            (PatchKind kind, int seed, int count, double spread) = given;
            var dice = new Dice(seed);
            int size = kind.Rows.Sum();
            IPatch patch = kind.Create(Near.Points(dice, size), [.. Enumerable.Range(0, size).Select(_ => 0.5 + dice.Unit())]);
            Vec3 target = patch.PointAt(0.3, 0.4), eye = target + 4 * dice.Point();
            Ray3[] rays = [.. Near.Points(dice, count).Select(p => new Ray3(eye, target + spread * p - eye, 0, 2 * dice.Unit()))];
            RayHit?[] hits = [.. rays.Select(_ => new RayHit())];

            int found = patch.Raycast(rays, hits);

            Assert.Equal(hits.Count(hit => hit is not null), found);
            var exact = new RayHit[1];
            foreach ((Ray3 ray, RayHit? hit) in rays.Zip(hits))
            {
                Assert.Equal(RayQuery.FindExactly(patch as PatchCore ?? ((IOpen)patch).Core!, ray, exact) > 0, hit is not null);
                if (hit is not { } first) continue;
                Assert.Equal(0, (new Vec3(first.T, first.U, first.V) - (exact[0].T, exact[0].U, exact[0].V)).MaxNorm, 1e-9);
            }
        });

    [Fact]
    public void DegenerateRaysInAPacketAreAnsweredToo()
    {
        Ray3[] rays = [Down(0.01, 0.01), Down(0, 0.01), Down(-1e-300, 0.01), Down(0, 0)];
        var hits = new RayHit?[5];
        hits[4] = new RayHit { T = 7 };
        Assert.Equal(3, Floor.Raycast(rays, hits));
        Assert.Equal([2, 2, null, 2, 7], hits.Select(hit => hit?.T));
    }

    [Fact]
    public void APatchOfTheHighestDegreeTakesPacketsToo()
    {
        var floor = new TensorPatch(16, 16, [.. Enumerable.Range(0, 17 * 17).Select(k => new Vec3(k / 17, k % 17, 0))]);
        var hits = new RayHit?[4];
        Assert.Equal(4, floor.Raycast([Down(3, 3), Down(3.1, 3), Down(3, 3.1), Down(3.1, 3.1)], hits));
        Assert.Equal(3.1 / 16, hits[1]!.Value.U, 1e-10);
    }

    [Fact]
    public void BadArgumentsAreRefusedBeforeAnythingIsWritten()
    {
        var hits = new RayHit?[2];
        Assert.Equal("hits", Assert.Throws<ArgumentException>(() => Floor.Raycast([Down(0, 0), Down(0, 1), Down(1, 0)], hits)).ParamName);
        Assert.Equal("rays", Assert.Throws<ArgumentException>(() => Floor.Raycast([Down(0.5, 0.5), default], hits)).ParamName);
        Assert.All(hits, hit => Assert.Null(hit));
    }

    [Fact]
    public void APacketAllocatesNothing()
    {
        Ray3[] rays = [Down(0.3, 0.3), Down(0.31, 0.3), Down(0.3, 0.31), Down(0.31, 0.31), Down(0.7, 0.2)];
        var hits = new RayHit?[rays.Length];
        Floor.Raycast(rays, hits);
        long before = GC.GetAllocatedBytesForCurrentThread();
        int count = Floor.Raycast(rays, hits);
        Assert.Equal((5, before), (count, GC.GetAllocatedBytesForCurrentThread()));
    }

    private static Ray3 Down(double x, double y) => new((x, y, 2), (0, 0, -1));
}
