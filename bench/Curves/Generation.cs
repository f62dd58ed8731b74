extern alias generator;

using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Implicit.Bench.Curves;

internal static class Generation
{
    /// <summary>The seconds of the generator's first run, JIT included, on 100 types of every unrolled degree and kind.</summary>
    public static double OfHundredTypes()
    {
        IEnumerable<string> types = Enumerable.Range(0, 100).Select(i =>
            $"[Implicit.BezierCurve({1 + i % 5}, Rational = {i % 2} > 0, Dimension = {2 + i / 50})] partial struct Curve{i} {{ }}");
        string[] references =
        [
            typeof(object).Assembly.Location,
            Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.Runtime.dll"),
            typeof(BezierCurveAttribute).Assembly.Location,
        ];
        var compilation = CSharpCompilation.Create(
            "Curves",
            types.Select(type => CSharpSyntaxTree.ParseText(type)),
            references.Select(path => MetadataReference.CreateFromFile(path)),
            new(OutputKind.DynamicallyLinkedLibrary));

        // Binding is the compiler's own work, which a build does with or without the generator.
        if (compilation.GetDiagnostics() is [var problem, ..]) throw new InvalidOperationException(problem.ToString());

        var clock = Stopwatch.StartNew();
        GeneratorDriver driver =
            CSharpGeneratorDriver.Create(new generator::Implicit.Generator.ImplicitGenerator()).RunGenerators(compilation);
        double seconds = clock.Elapsed.TotalSeconds;
        return driver.GetRunResult().Results[0].GeneratedSources.Length > 100
            ? seconds
            : throw new InvalidOperationException("The generator left types out.");
    }
}
