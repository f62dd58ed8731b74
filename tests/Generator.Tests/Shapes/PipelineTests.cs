using System.Globalization;
using Microsoft.CodeAnalysis;
using static Implicit.Generator.Tests.Shapes;

namespace Implicit.Generator.Tests;

public class PipelineTests
{
    private const string Source = """
        namespace Game
        {
            struct V { public float x, y; }
            [BezierCurve(1, Rational = true, Vector = typeof(V))] readonly partial struct Edge { int Id() => 1; }
        }
        """;

    [Fact]
    public void AnUnrelatedEditRegeneratesNothing()
    {
        Harness run = Generate(Source).Edit(WithUsings("class Unrelated { }\n" + Source.Replace("=> 1", "=> 2")));
        Assert.NotEmpty(run.OutputReasons);
        Assert.All(run.OutputReasons, reason => Assert.Equal(IncrementalStepRunReason.Cached, reason));
    }

    [Fact]
    public void RenamingATypeKeepsItsKernels()
    {
        Harness run = Generate(Source).Edit(WithUsings(Source.Replace("Edge", "Arc")));
        Assert.Equal(run.Sources.Count() - 1, run.OutputReasons.Count(reason => reason == IncrementalStepRunReason.Cached));
        Assert.Contains(run.Sources, source => source.HintName.StartsWith("Arc.", StringComparison.Ordinal));
    }

    [Fact]
    public void AHundredTypesShareTheirKernels() => Assert.Equal(
        Generate("[BezierCurve(3)] partial struct C { }").Sources.Count() + 99,
        Generate(string.Concat(Enumerable.Range(0, 100).Select(i => $"[BezierCurve(3)] partial struct C{i} {{ }}"))).Sources.Count());

    [Fact]
    public void CodeThatIsBeingTypedNeverCrashesTheGenerator()
    {
        // The finished type keeps the kernels in the cache.
        const string Finished = "[BezierCurve(1, Rational = true)] partial struct Finished { }";
        Harness run = Generate(Finished);
        for (int length = 1; length <= Source.Length; length++)
        {
            run = run.Edit(WithUsings(Finished + Source[..length])).Edit(WithUsings(Finished + Source.Remove(length - 1, 1)));
            Assert.DoesNotContain(run.Findings, finding => finding.Id == "CS8785");
        }
        Assert.NotEmpty(run.Edit(WithUsings(Source)).Sources);
    }

    [Theory]
    [InlineData("[BezierCurve] partial struct C { }")]
    [InlineData("[BezierCurve(\"3\")] partial struct C { }")]
    [InlineData("[BezierCurve(1, 2)] partial struct C { }")]
    [InlineData("[BezierCurve(Missing)] partial struct C { }")]
    [InlineData("[BezierCurve(1, Vector = typeof(Missing))] partial struct C { }")]
    [InlineData("[BezierCurve(1)] enum C { }")]
    [InlineData("[BezierCurve(1)] partial struct { }")]
    public void WhatTheCompilerReportsIsLeftToIt(string source)
    {
        Harness run = Generate(source);
        Assert.Empty(run.Findings);
        Assert.Empty(run.Sources);
    }

    [Theory]
    [InlineData("[BezierCurve(1), BezierCurve(2)] partial struct C { }")]
    [InlineData("[BezierCurve(1)] partial struct C { } [BezierCurve(1)] partial struct C { }")]
    [InlineData("[BezierCurve(1)] partial struct C { } [BezierCurve(1)] partial class C { }")]
    [InlineData("[BezierCurve(1)] partial struct C { } [BezierCurve(1)] struct C { }")]
    [InlineData("[BezierCurve(1, Rational = 1, Dimension = null, Vector = new[] { 1 })] partial struct C { }")]
    [InlineData("[BezierCurve(1, Vector = null)] partial class C : C { }")]
    public void ContradictionsDoNotCostAnotherTypeItsMembers(string source) => Assert.NotEmpty(
        Generate(source + " [BezierCurve(1)] partial struct Good { }").Output.GetTypeByMetadataName("Good")!.GetMembers("PointAt"));

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void TheTextIsTheSameInEveryCulture(string name) => Assert.Equal(TextIn(CultureInfo.InvariantCulture), TextIn(new(name)));

    private static string[] TextIn(CultureInfo culture)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        string[] text = [.. Generate(Source).Sources.Select(source => source.SourceText.ToString())];
        CultureInfo.CurrentCulture = before;
        return text;
    }
}
