extern alias generator;

using generator::Implicit.Generator;
using generator::Implicit.Generator.Formulas;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static Implicit.Generator.Tests.Shapes;

namespace Implicit.Generator.Tests;

/// <summary>What surrounds an annotated type either leaves generated code alone, or gets one message outside it.</summary>
public class CompilingTests
{
    private const string Annotated = """
        [BezierCurve(2, Rational = true)] public partial struct Arc { }
        [BezierCurve(1, Vector = typeof(V))] public partial class Edge { }
        [RuledPatch(1, 1)] public partial struct Strip { }
        public struct V { public float x, y; }
        """;

    private const string Formula = """
        public partial class Ring
        {
            public double R = 2;
            [Implicitize] public Vec3 At(double u, double v) =>
                new Vec3((R + Math.Cos(v)) * Math.Cos(u), (R + Math.Cos(v)) * Math.Sin(u), Math.Sin(v));
        }
        """;

    [Theory]
    [InlineData("[BezierCurve(3)] partial struct C { }")]
    [InlineData(Formula)]
    public void AnOldLanguageGetsOneMessage(string source)
    {
        Assert.Contains("<LangVersion>", OnlyError(Generate(source, LanguageVersion.CSharp7_3), "IMP007"), StringComparison.Ordinal);
        Generate(source, LanguageVersion.CSharp9).Compile();
    }

    [Fact]
    public void CSharp8IsEnough() => Generate(Annotated + Formula, LanguageVersion.CSharp8).Compile();

    [Theory]
    [InlineData("[BezierCurve(1)]", "Vec2 At(double t) => (t, t * t)")]
    [InlineData("[BezierCurve(1, Dimension = 3)]", "Vec3 At(double t) => (t, t * t, 0)")]
    [InlineData("[BezierPatch(1, 1)]", "Vec3 At(double u, double v) => (u, v, u * v)")]
    public void AShapeThatIsAlsoAFormulaGetsOneMessage(string attribute, string method) =>
        OnlyError(Generate($"{attribute} partial struct C {{ [Implicitize] public {method}; }}"), "IMP004");

    [Theory]
    [InlineData("file struct V { # } [@] partial struct C { }")]
    [InlineData("public partial class O { protected struct V { # } [@] public partial struct C { } }")]
    [InlineData("partial class O { [@] private partial struct C { private struct V { # } } }")]
    [InlineData("public struct G<T> { # } class H { } [BezierCurve(1, Vector = typeof(G<H>))] public partial struct C { }")]
    public void AVectorThatIsLessAccessibleGetsOneMessage(string source) => OnlyError(WithVector(source), "IMP006");

    [Theory]
    [InlineData("public partial class O { protected struct V { # } [@] protected partial struct C { } }")]
    [InlineData("public class B { protected struct V { # } } partial class O : B { [@] private partial struct C { } }")]
    [InlineData("partial class O { struct V { # } partial class I { [@] public partial struct C { } } }")]
    [InlineData("struct V { # } partial class O { [@] public partial struct C { } }")]
    public void AVectorThatIsAsAccessibleServes(string source) => WithVector(source).Compile();

    [Theory]
    [InlineData("[assembly: CLSCompliant(true)]\n", "")]
    [InlineData("", "class Fma { } delegate void Fnma();")]
    [InlineData("", "partial class Ring { static int Fma(string text) => 0; public double Fnma => 0; }")]
    [InlineData("global using static Mine;", "static class Mine { public static double Fma(double a, double b, double c) => 0; }")]
    public void TheUsersSurroundingsChangeNothing(string head, string others)
    {
        const string Probe = """
            static class Probe
            {
                static double Run() => new Ring().Evaluate((2.6, 0, 0.8))
                    + new Ring().Intersect(new Ray3((9, 0, 0), (-1, 0, 0)))[0].T + new Arc((0, 0), (1, 2), (2, 0)).PointAt(0.5).Y;
            }
            """;
        string source = head.StartsWith('[') ? WithUsings(head) : head + WithUsings("");
        Assert.Equal(7, Harness.Run(source + Annotated + Formula + others + Probe, LanguageVersion.Latest).Call<double>(), 1e-9);
    }

    /// <summary>
    /// The compiler looks at the token only between stages, so each long stage has to heed it, and not take it for a refusal.
    /// </summary>
    [Fact]
    public void ReadingAndDerivingCanBeCancelled()
    {
        Compilation compilation = Harness.Input(WithUsings(Formula), LanguageVersion.Latest);
        var method = (IMethodSymbol)compilation.GetTypeByMetadataName("Ring")!.GetMembers("At")[0];
        FormulaModel Read(CancellationToken token) => new FormulaReader(method, compilation, token).Read(method.GetAttributes()[0])!;

        var cancelled = new CancellationToken(canceled: true);
        FormulaModel model = Read(CancellationToken.None);
        Assert.ThrowsAny<OperationCanceledException>(() => Read(cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => FormulaPipeline.Specialize(model, cancelled));
        Assert.NotNull(FormulaPipeline.Specialize(model, CancellationToken.None).Source);
    }

    [Theory]
    [InlineData("https://example.org/team/implicit.git", "https://example.org/team/implicit/blob/HEAD/docs/diagnostics.md#imp001")]
    [InlineData("https://example.org/team/implicit/", "https://example.org/team/implicit/blob/HEAD/docs/diagnostics.md#imp001")]
    [InlineData("", null)]
    [InlineData(null, null)]
    public void HelpLinksFollowTheRepository(string? repository, string? link) =>
        Assert.Equal(link, HelpLinks.In(repository, "IMP001"));

    private static Harness WithVector(string source) => Generate(
        source.Replace("[@", "[BezierCurve(1, Vector = typeof(V))").Replace("#", "public float x, y;"), LanguageVersion.Latest);

    private static string OnlyError(Harness run, string id)
    {
        Diagnostic error = Assert.Single(run.Findings.Concat(run.Output.GetDiagnostics()), problem =>
            problem.Severity == DiagnosticSeverity.Error && problem.Id != "CS8630");
        Assert.Equal(id, error.Id);
        return error.GetMessage(null);
    }
}
