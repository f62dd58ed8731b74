using Microsoft.CodeAnalysis;
using static Implicit.Generator.Tests.Formulas.Sources;

namespace Implicit.Generator.Tests.Formulas;

public class DiagnosticTests
{
    private static readonly string[] Faults =
    [
        "Vec2 At() => default;",
        "Vec2 At(int k) => (k, k);",
        "double At(double t) => t;",
        "Vec2 At(double u, double v) => (u, v);",
        "Vec2 At<T>(double t) => (t, t);",
        "Vec2 At(double t) => (t, Sqrt(1 - t * t));",
        "Vec2 At(double t) => new Vec2(t, 1) / new Vec2(t, 1).Length;",
        "Vec2 At(double t) => (t, Pow(t, 1.5));",
        "Vec2 At(double t) => (t, Log(t));",
        "Vec2 At(double t) => (Cos(t * t), Sin(t * t));",
        "Vec2 At(double t) => (t, (int)t);",
        "Vec2 At(double t) => (t, t % 1);",
        "Vec2 At(double t) => (t, t < 0 ? -t : t);",
        "Vec2 At(double t) { if (t < 0) return (t, 0); return (t, t); }",
        "Vec2 At(double t) => (t, Abs(t));",
        "Vec2 At(double t) => flip ? (t, t * t) : (t * t, t); bool flip = true;",
        "Vec2 At(double t) { double y = 1; for (int k = 0; k < n; k++) y *= t; return (t, y); } int n = 2;",
        "Vec2 At(double t) { double y = 0; for (double a = 0; a < 1; a += 0.1) y += t * t; return (t, y); }",
        "Vec3 At(double t) => (Cos(t), Sin(t), t);",
        "Vec2 At(double t) => (Cos(t), Sinh(t));",
        "Vec2 At(double t) => (Cos(t), Sin(k * t)); double k = 2;",
        "Vec2 At(double t) => (t, Up(t, 3)); double Up(double t, int n) => n == 0 ? 1 : t * Up(t, n - 1);",
        "Vec2 At(double t) => (1, Cos(t) * Cos(t) + Sin(t) * Sin(t));",
        "Vec3 At(double u, double v) => (u + v, Pow(u + v, 2), 1);",
        "Vec3 At(double u, double v) => (u, u * u, 1);",
        "Vec2 At(double t) => (t, t * t); [Implicitize] Vec2 Other(double t) => (t, t);",
        "Vec2 At(double t) => (Cos(t), Sin(1.001 * t));",
        "Vec2 At(double t) => (t, Pow(t, 1000));",
        "Vec3 At(double u, double v) => (Pow(u + a, 9) + v, Pow(v + b, 8) + u * c, Pow(u * v + 1, 7)); double a = 1, b = 2, c = 3;",
        "Vec2 At(double t) { while (true) t = -t; }",
        "Vec2 At(double t) { for (int k = 0; k < 99; k++) t *= t; return (t, t); }",
        "Vec2 At(double t) => (t, 1e300 * 1e300 * t);",
        "Vec2 At(double t) => (t, t * t + 1 / 2 * t);",
        "Vec2 At(double t) => (t, new[] { t, 1 }[n]); int n = 0;",
        "Vec2 At(double t) => (t, new[] { t, 1 }[2]);",
        "Vec2 At(double t) { all[0] = t; return (t, all[0]); } double[] all = [1];",
        "Vec2 At(double t) { double y = 0; foreach (double c in all) y = y * t + c; return (t, y); } double[] all = [1];",
        "Vec3 At(double r, double u, double v) => (u, v, r);",
        "Vec2 At(double t) => (t, Clamp(t, 0, 1));",
        "Vec2 At(double t) => (Max(t, 0), Min(t, 1));",
        "Vec2 At(double t) => (Clamp(t, 0, 1), Clamp(2 * t, 0, 1));",
        "Vec2 At(double t) => (t, Clamp(t * t, 0, 1));",
        "Vec2 At(double t) { if (flat) return (t, 0); return (t, t * t); } bool flat = true;",
        "Vec2 At(double t) => (t, Bend(t)); double Bend(double t) { if (flat) return 0; return t * t; } bool flat = true;",
        "Vector3 At(float t) { var p = new Vector3(t, 1, 0); p = Vector3.Normalize(p); return p; }",
        "Vec2 At(double t) { last = t; return (t, t); } double last;",
        "Vec2 At(double t) => (t, Height(t)); protected virtual double Height(double t) => t;",
        "Vector2 At(float t) => Vector2.Reflect(new(t, t), Vector2.UnitX);",
        "Vec2 At(double t) => (t, missing);",
        "Vec2 At([Interval(1, 0)] double t) => (t, t);",
        "Vec2 At(double t) => (t, 1 / (t - t));",
        "Vec2 At(double t) => (t, double.NaN);",
        "Vec2 At(double t) => (Cos(t), 1 / (Cos(2 * t) - 2 * Cos(t) * Cos(t) + 1));",
        "Vec2 At(double t) => (t, t); double Evaluate(Vec2 p) => 0;",
        "Vec2 At(double t) => (t, t); } class Plain { [Implicitize] Vec2 At(double t) => (t, t);",
    ];

    [Fact]
    public Task EachFaultIsNamedWhereItStands() => Verify(string.Join("\n\n", Faults.Select(members =>
    {
        Diagnostic found = Assert.Single(GenerateShape(members).Findings);
        return $"{members}\n    {found.Severity} {found.Id} at `{Harness.Underlined(found)}`\n    {found.GetMessage(null)}";
    }))).UseDirectory("Snapshots");

    [Fact]
    public void AnIntegerQuotientIsWhatCSharpMakesIt() => Assert.Contains(
        "Equation = \"x^2 + 3*x - y\"",
            GenerateShape("Vec2 At(double t) => (t, t * t + 7 / 2 * t + 1 / 2);").Sources.Single().SourceText.ToString());

    [Fact]
    public void DeepNestingIsRefusedWithoutOverflow() =>
        Assert.Equal("IMP108",
            Assert.Single(GenerateShape($"Vec2 At(double t) => (t, {string.Join(" + ", Enumerable.Repeat("t", 3000))});").Findings).Id);

    [Fact]
    public void AnUnrelatedEditDerivesNothingAgain()
    {
        const string Shapes = """
            partial record Circle(double R) { [Implicitize] Vec2 At(double t) => (R * Cos(t), Max(R, 1) * Sin(t)); }
            partial class Point { [Implicitize] Vec2 At(double t) => (1, 2); }
            """;
        Harness edited = Generate(Shapes).Edit(Head + "class Other { }\n" + Shapes);
        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached], Reasons(edited));
        Assert.Equal(3, Assert.Single(edited.Findings).Location.GetLineSpan().StartLinePosition.Line);
        Assert.Equal(IncrementalStepRunReason.Modified, Reasons(edited.Edit(Head + Shapes.Replace("R * Cos", "2 * Cos"))).First());

        static IEnumerable<IncrementalStepRunReason> Reasons(Harness run) =>
            run.Driver.GetRunResult().Results.Single().TrackedSteps["Specialize"]
                .SelectMany(step => step.Outputs).Select(output => output.Reason);
    }
}
