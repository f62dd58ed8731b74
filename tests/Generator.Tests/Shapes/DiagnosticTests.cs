using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static Implicit.Generator.Tests.Shapes;

namespace Implicit.Generator.Tests;

public class DiagnosticTests
{
    [Theory]
    [InlineData("[BezierCurve(3)] struct C { }", "IMP001", "C", "Add the 'partial' modifier")]
    [InlineData("class Outer { [BezierCurve(3)] partial struct C { } }", "IMP001", "Outer", "'Outer' is not partial")]
    [InlineData("[BezierCurve(0)] partial struct C { }", "IMP002", "0", "from 1 to 32")]
    [InlineData("[BezierCurve(33, Rational = true)] partial struct C { }", "IMP002", "33", "degree 33")]
    [InlineData("[BezierCurve(degree: int.MinValue)] partial struct C { }", "IMP002", "degree: int.MinValue", "degree -2147483648")]
    [InlineData("[BezierCurve(int.MaxValue)] partial struct C { }", "IMP002", "int.MaxValue", "from 1 to 32")]
    [InlineData("[BezierCurve(3, Dimension = 4)] partial struct C { }", "IMP002", "Dimension = 4", "dimension 2 or 3")]
    [InlineData("[BezierCurve(3)] partial struct C { public int Degree => 3; }", "IMP003", "Degree", "Rename or remove it")]
    [InlineData("[BezierCurve(3)] partial struct C { int PointAt(double x) => 0; }", "IMP003", "PointAt", "C.PointAt(double)")]
    [InlineData("[BezierCurve(3)] partial struct C { class P2 { } }", "IMP003", "P2", "clashes")]
    [InlineData("[BezierCurve(1)] partial class C { C(Vec2 a, Vec2 b) { } }", "IMP003", "C", "C.C(Vec2, Vec2)")]
    [InlineData("[BezierCurve(1)] partial class C { void Intersect<U>(in U u) { } }", "IMP003", "Intersect", "clashes")]
    [InlineData("[BezierCurve(3)] partial struct Split { }", "IMP003", "Split", "clashes")]
    [InlineData("[BezierCurve(3)] static partial class C { }", "IMP004", "C", "Remove the 'static' modifier")]
    [InlineData("[BezierCurve(3)] abstract partial class C { }", "IMP004", "C", "Remove the 'abstract' modifier")]
    [InlineData("[BezierCurve(3)] ref partial struct C { }", "IMP004", "C", "Remove the 'ref' modifier")]
    [InlineData("[BezierCurve(3)] partial interface C { }", "IMP004", "C", "not a struct, class or record")]
    [InlineData("[BezierCurve(3)] file partial struct C { }", "IMP004", "C", "Remove the 'file' modifier")]
    [InlineData("[BezierCurve(3)] partial record C(int Id);", "IMP004", "C", "Remove the parameter list")]
    [InlineData("[BezierCurve(3)] partial class C : Uri { }", "IMP004", "C", "no constructor without parameters")]
    public void MisuseIsOneErrorAtItsPlace(string source, string id, string underlined, string words) =>
        Refused(source, id, underlined, words);

    [Theory]
    [InlineData("struct V { public int X, Y; }", "no accessible float or double member named 'X' or 'x'")]
    [InlineData("struct V { public float x; float y; }", "named 'Y' or 'y'")]
    [InlineData("struct V { public float x, y, z; }", "'z' would be lost without Dimension = 3")]
    [InlineData("struct V { public float x, y, z, w; }", "'z' would be lost in 2 dimensions")]
    [InlineData("struct V { public float x; public double y; }", "mix float and double")]
    [InlineData("class V { public double X => 0; public double Y => 0; }", "neither a constructor from 2 doubles")]
    [InlineData("interface V { double X { get; } double Y { get; } }", "not a class or struct")]
    [InlineData("enum V { X, Y }", "no accessible float or double")]
    [InlineData("internal struct V { public float x, y; }", "less accessible")]
    public void AVectorThatCannotServeSaysWhy(string vector, string words) =>
        Refused(vector + " [BezierCurve(2, Vector = typeof(V))] public partial struct C { }", "IMP006", "Vector = typeof(V)", words);

    [Theory]
    [InlineData("Vec2", 3)]
    [InlineData("System.Numerics.Vector4", 3)]
    [InlineData("double[]", 2)]
    [InlineData("System.Collections.Generic.List<>", 2)]
    [InlineData("void", 2)]
    public void SoDoesALibrarysType(string vector, int dimension) => Refused(
        $"[BezierCurve(2, Dimension = {dimension}, Vector = typeof({vector}))] partial struct C {{ }}",
        "IMP006", $"Vector = typeof({vector})", "choose another vector type");

    [Theory]
    [InlineData(5, 0)]
    [InlineData(6, 1)]
    [InlineData(32, 1)]
    public void ADegreeThatIsNotUnrolledIsOnlyANote(int degree, int notes)
    {
        Harness run = Generate($"[BezierCurve({degree}, Dimension = 3)] partial struct C {{ }}");
        Assert.Equal(Enumerable.Repeat(("IMP005", DiagnosticSeverity.Info), notes), run.Findings.Select(note => (note.Id, note.Severity)));
        Assert.NotNull(run.Compile().GetType("C")!.GetProperty($"P{degree}"));
    }

    [Fact]
    public void OneBadTypeLeavesTheOthersWorking()
    {
        Harness run = Generate("[BezierCurve(0)] partial struct Bad { } [BezierCurve(1)] partial struct Good { }");
        Assert.Equal("IMP002", Assert.Single(run.Findings).Id);
        Assert.NotEmpty(run.Output.GetTypeByMetadataName("Good")!.GetMembers("Intersect"));
    }

    private static void Refused(string source, string id, string underlined, string words)
    {
        Harness run = Generate(source, LanguageVersion.Latest);
        Diagnostic finding = Assert.Single(run.Findings);
        Assert.Equal((id, DiagnosticSeverity.Error, underlined), (finding.Id, finding.Severity, Harness.Underlined(finding)));
        Assert.Contains(words, finding.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        Assert.Empty(run.Sources);
    }
}
