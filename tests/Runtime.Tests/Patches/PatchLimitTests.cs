using System.Numerics;

namespace Implicit.Runtime.Tests;

[BezierPatch(5, 5)]
internal readonly partial record struct Biquintic { }

[RuledPatch(16, 16, Rational = true)]
internal readonly partial struct LongestLoft { }

[RuledPatch(5, 5, Rational = true, Vector = typeof(Vector3))]
internal readonly partial struct FloatLoft { }

[TranslationalPatch(5, 5, Rational = true, Vector = typeof(Vector3))]
internal readonly partial struct FloatSweep { }

[BezierPatch(4, 3)]
internal readonly partial struct Widest { }

public class PatchLimitTests
{
    private static readonly Vec3[] Four = [(0, 0, 0), (0, 1, 0), (1, 0, 0), (1, 1, 1)];

    [Fact]
    public void TheHighestDegreesWork()
    {
        Vec3[] terrain = [.. Near.Points(new(1), 17 * 17).Select((p, k) => new Vec3(k / 17, k % 17, p.Z))];
        Vector3[] floats = [.. Near.Points(new(2), 12).Select(p => (Vector3)p)];
        IPatch[] patches =
        [
            new TensorPatch(16, 16, terrain),
            new TrianglePatch(16, [.. terrain.Where(p => p.X + p.Y <= 16)]),
            new LongestLoft(terrain.AsSpan(..17), terrain.AsSpan(17..34)),
            new Biquintic([.. terrain.Where(p => p.X < 6 && p.Y < 6)]),
            new Widest([.. terrain.Where(p => p.X < 5 && p.Y < 4)]),
            new FloatLoft(floats.AsSpan(..6), floats.AsSpan(6..)),
            FloatSweep.Sweep(floats.AsSpan(..6), floats.AsSpan(6..)),
        ];
        Assert.All(patches, patch =>
        {
            Vec3 point = patch.PointAt(0.3, 0.4);
            Assert.Contains(
                patch.Intersect(new(point + (1, 2, 9), (-1, -2, -9))), hit => Math.Abs(hit.U - 0.3) + Math.Abs(hit.V - 0.4) < 1e-9);
            Assert.True(patch.TryInvert(point, 1e-10, out _, out _));
        });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(17)]
    [InlineData(int.MaxValue)]
    public void OtherDegreesAreRefused(int degree)
    {
        Assert.Contains(
            "from 1 to 16", Assert.Throws<ArgumentOutOfRangeException>("degreeV", () => new TensorPatch(1, degree, Four)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(nameof(degree), () => new TrianglePatch(degree, Four));
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        var patch = new TensorPatch(1, 1, Four);
        Vec3 bad = (0, double.NaN, 0);
        Assert.Throws<ArgumentException>("points", () => new TensorPatch(1, 2, Four));
        Assert.Throws<ArgumentException>("points", () => new Bilinear([.. Four[1..], bad]));
        Assert.Throws<ArgumentException>("weights", () => new TensorPatch(1, 1, Four, [1, 1, 1]));
        Assert.Throws<ArgumentException>("weights", () => new TensorPatch(1, 1, Four, []));
        Assert.Throws<ArgumentException>("weights", () => new TrianglePatch(1, Four.AsSpan(1..), [1, 0, 1]));
        Assert.Throws<ArgumentException>("second", () => new CubicLoft(Four.AsSpan(1..), [.. Four[1..], bad]));
        Assert.Throws<ArgumentException>("firstWeights", () => new RationalLoft(Four.AsSpan(1..), [1, -1, 1], Four.AsSpan(2..), [1, 1]));
        Assert.Throws<ArgumentException>("path", () => Moulding.Sweep(Four, Four));
        Assert.Throws<ArgumentException>("v", () => patch.PointAt(0, double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("u", () => patch.PointAt(1e200, 1e200));
        Assert.Throws<ArgumentException>("p", () => patch.TryInvert(bad, 1, out _, out _));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => patch.TryInvert(default, -1, out _, out _));
        Assert.Throws<ArgumentException>("direction", () => patch.Raycast(default, default, out _));
        Assert.Throws<ArgumentException>("ray", () => patch.Intersect(default));
        Assert.Contains(
            "always suffices", Assert.Throws<ArgumentException>("hits", () => patch.Intersect(new((0.5, 0.5, 2), (0, 0, -1)), [])).Message);
        Assert.Throws<InvalidOperationException>(() => default(Biquintic).PointAt(0, 0));
    }

    [Fact]
    public void PatchesOfEqualPointsAreEqual()
    {
        Assert.Equal(new Biquintic(Near.Points(new(1), 36)), new Biquintic(Near.Points(new(1), 36)));
        Assert.NotEqual(new Biquintic(Near.Points(new(1), 36)), new Biquintic(Near.Points(new(2), 36)));
        Assert.NotEqual(new TensorPatch(1, 2, Near.Points(new(1), 6)), new TensorPatch(2, 1, Near.Points(new(1), 6)));
    }
}
