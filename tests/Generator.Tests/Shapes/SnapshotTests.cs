using static Implicit.Generator.Tests.Shapes;

namespace Implicit.Generator.Tests;

public class SnapshotTests
{
    [Fact]
    public Task Cubic() => Compiled("[BezierCurve(3)] public readonly partial struct Cubic { }").Snapshot();

    [Fact]
    public Task Conic() => Compiled("[BezierCurve(2, Rational = true)] public readonly partial struct Conic { }")
        .Snapshot(
            name => name.StartsWith("Conic", StringComparison.Ordinal) || name is "RationalCurve2.g.cs" or "RationalResultant2x2.g.cs");

    [Fact]
    public Task SpaceCubic() =>
        Compiled("[BezierCurve(3, Dimension = 3, Vector = typeof(System.Numerics.Vector3))] public sealed partial class Rail { }")
            .Snapshot();

    [Fact]
    public Task NotUnrolled() => Compiled("[BezierCurve(6)] public readonly partial struct Sextic { }").Snapshot();
}
