namespace Implicit.Runtime.Tests.Documented;

[BezierPatch(3, 3)] public readonly partial struct Bicubic { }
[RuledPatch(1, 2)] public readonly partial struct Awning { }
[TranslationalPatch(2, 1)] public readonly partial struct Gutter { }

/// <summary>The code in docs/patches.md.</summary>
public class PatchManualTests
{
    [Fact]
    public void ARayAndItsShadow()
    {
        Vec3[] points = [.. Enumerable.Range(0, 16).Select(k => new Vec3(k / 4, k % 4, k is 5 or 6 or 9 or 10 ? 2 : 0))];
        var hill = new Bicubic(points);

        bool isHit = hill.Raycast((1.5, 1.5, 5), (0, 0, -1), out RayHit hit);               // at (1.5, 1.5, 1.125)
        bool isShaded = hill.Raycast(new Ray3(hit.Point, (1, 1, 1), minT: 1e-9), out _);    // false
        bool isOnIt = hill.TryInvert(hit.Point, 1e-9, out double u, out double v);          // at (0.5, 0.5)

        Assert.Equal((true, false, true), (isHit, isShaded, isOnIt));
        Near.Equal((1.5, 1.5, 1.125), hit.Point);
        Near.Equal((0.5, 0.5, 0), (u, v, 0));

        Vec3 eye = (1.5, 1.5, 9);
        Vec3[] pixels = [(1.5, 1.5, 0), (1.6, 1.5, 0), (1.5, 1.6, 0), (1.6, 1.6, 0), (9, 9, 0)];
        Ray3[] rays = [.. pixels.Select(pixel => new Ray3(eye, pixel - eye))];
        var hits = new RayHit?[rays.Length];
        int count = hill.Raycast(rays, hits);                                               // a miss is null

        Assert.Equal((4, null), (count, hits[4]));
        Near.Equal(hit.Point, hits[0]!.Value.Point);
    }

    [Fact]
    public void ALoftAndASweep()
    {
        var awning = new Awning([(0, 0, 2), (2, 0, 2)], [(0, 1, 1), (1, 1, 2), (2, 1, 1)]);
        double onIt = awning.Evaluate(awning.PointAt(0.5, 0.5));                            // 0

        var gutter = Gutter.Sweep(profile: [(0, 0, 1), (1, 0, -1), (2, 0, 1)], path: [(0, 0, 0), (0, 9, 0)]);
        Vec3 end = gutter.PointAt(0.5, 1);                                                  // (1, 9, 0)

        Assert.Equal(0, onIt, 1e-14);
        Near.Equal((1, 9, 0), end);
    }
}
