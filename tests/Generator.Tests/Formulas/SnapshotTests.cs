using static Implicit.Generator.Tests.Formulas.Sources;

namespace Implicit.Generator.Tests.Formulas;

public class SnapshotTests
{
    [Fact]
    public Task Surface() => Compiled("""
        public sealed partial record Torus(double R, double r)
        {
            [Implicitize]
            public Vec3 PointAt(double u, double v) => new((R + r * Cos(v)) * Cos(u), (R + r * Cos(v)) * Sin(u), r * Sin(v));
        }
        """).Snapshot();

    [Fact]
    public Task PlaneCurve() => Compiled("""
        public sealed partial record Arch(Vector2 Center, float Width)
        {
            [Implicitize]
            public Vector2 PointAt([Interval(0, 0.5)] float t) =>
                Center + new Vector2(Max(Width, 1) * MathF.Cos(2 * MathF.PI * t), MathF.Sqrt(2) * MathF.Sin(2 * MathF.PI * t));
        }
        """).Snapshot();

    [Fact]
    public Task SpaceCurve() => Compiled("""
        public static partial class TwistedCubic
        {
            [Implicitize]
            public static (double, double, double) PointAt(double t) => (t, t * t, t * t * t);
        }
        """).Snapshot();

    private static Harness Compiled(string declarations)
    {
        Harness run = Generate(declarations);
        run.Compile();
        return run;
    }
}
