using Microsoft.CodeAnalysis;
using static Implicit.Generator.Tests.Shapes;

namespace Implicit.Generator.Tests;

public class PatchSnapshotTests
{
    [Fact]
    public Task Tensor() => Compiled("[BezierPatch(2, 2)] public readonly partial struct Biquadratic { }").Snapshot();

    [Fact]
    public Task Triangle() =>
        Compiled("[BezierTriangle(2, Rational = true)] public sealed partial class Cap { }").Snapshot(IsNotSubdivision);

    [Fact]
    public Task Ruled() =>
        Compiled("[RuledPatch(1, 2, Rational = true, Vector = typeof(System.Numerics.Vector3))] public readonly partial struct Loft { }")
            .Snapshot(IsNotSubdivision);

    [Fact]
    public Task Translational() =>
        Compiled("[TranslationalPatch(2, 1)] public readonly partial struct Moulding { }").Snapshot(IsNotSubdivision);

    [Fact]
    public void ATypeMayBeNamedLikeItsFactory() => Assert.Equal(new Vec3(1, 2, 0), Generate("""
        [TranslationalPatch(1, 1)] readonly partial struct Sweep { }
        static class Probe
        {
            static Vec3 Run() => Sweep.Of(new Vec3[] { (0, 0, 0), (1, 0, 0) }, new Vec3[] { (5, 5, 5), (5, 7, 5) }).PointAt(1, 1);
        }
        """).Call<Vec3>());

    [Theory]
    [InlineData("BezierPatch(4, 4)", "IMP005")]
    [InlineData("BezierTriangle(4)", "IMP005")]
    [InlineData("RuledPatch(6, 1)", "IMP005")]
    [InlineData("TranslationalPatch(1, 16)", "IMP005")]
    [InlineData("BezierPatch(3, 17)", "IMP002")]
    [InlineData("BezierPatch(-1, int.MaxValue)", "IMP002")]
    [InlineData("BezierTriangle(0)", "IMP002")]
    [InlineData("RuledPatch(17, 1)", "IMP002")]
    public void DegreesBeyondALimitAreReported(string attribute, string id)
    {
        Diagnostic finding = Assert.Single(Generate($"[{attribute}] partial struct Shape {{ }}").Findings);
        Assert.Equal(id, finding.Id);
        Assert.Equal(attribute[(attribute.IndexOf('(') + 1)..^1], Harness.Underlined(finding));
    }

    private static bool IsNotSubdivision(string file) => !file.StartsWith("Subdivision", StringComparison.Ordinal);
}
