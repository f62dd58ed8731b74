extern alias generator;

using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using FormulaGenerator = generator::Implicit.Generator.FormulaGenerator;

namespace Implicit.Bench.Formulas;

/// <summary>Times the generator on a new compilation each run, so that binding the method is counted and nothing is cached.</summary>
internal static partial class Generation
{
    private static readonly MetadataReference[] References =
    [
        .. new[] { typeof(object), typeof(ImplicitizeAttribute), typeof(Vec2) }.Select(type => type.Assembly.Location)
            .Append(System.Reflection.Assembly.Load("System.Runtime").Location).Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static void Report(IEnumerable<string> lines)
    {
        JsonElement[] shapes = [.. lines.Where(line => line.Trim().Length > 0).Select(line => JsonDocument.Parse(line).RootElement)];
        Console.WriteLine("| Generating | First time, with the JIT | Warm | Target, warm |\n| --- | ---: | ---: | ---: |");
        foreach (JsonElement shape in shapes)
        {
            string name = shape.GetProperty("name").GetString()!, source = Declaration(shape);
            double first = Clock.Once(() => Generate(source)), warm = Clock.Fastest(() => Generate(source), budget: 1);
            Console.WriteLine($"| {name} | {first * 1e3:F0} ms | {warm * 1e3:F1} ms | {(name == "torus" ? 100 : 1000)} ms |");
        }
    }

    private static string Declaration(JsonElement shape)
    {
        string[] Strings(string key) => shape.GetProperty(key).Deserialize<string[]>()!;
        string Doubles(string key) => string.Join(", ", Strings(key).Select(name => "double " + name));
        string point = Power().Replace(string.Join(", ", Strings("affine")), "Pow($1, $2)").Replace("sin(", "Sin(").Replace("cos(", "Cos(");
        return $$"""
            using Implicit;
            using static System.Math;
            partial record Shape({{Doubles("constants")}})
            {
                [Implicitize] Vec{{Strings("affine").Length}} PointAt({{Doubles("parameters")}}) => new({{point}});
            }
            """;
    }

    private static void Generate(string source)
    {
        var compilation = CSharpCompilation.Create("Subject", [CSharpSyntaxTree.ParseText(source)], References);
        GeneratorDriverRunResult result = CSharpGeneratorDriver.Create(new FormulaGenerator()).RunGenerators(compilation).GetRunResult();
        if (result.Results[0].GeneratedSources.Length != 1)
            throw new InvalidDataException($"Nothing was generated for {source}: {string.Join("; ", result.Diagnostics)}");
    }

    [GeneratedRegex(@"(\w+(?:\([^()]*\))?|\([^()]*\))\^(\d+)")]
    private static partial Regex Power();
}
