extern alias generator;

using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ImplicitGenerator = generator::Implicit.Generator.ImplicitGenerator;

namespace Implicit.Bench.Formulas;

/// <summary>Times the generator on a new compilation each run, so that binding the method is counted and nothing is cached.</summary>
internal static partial class Generation
{
    private const string Usings = "using Implicit; using static System.Math;";

    private static readonly MetadataReference[] References =
    [
        .. new[] { typeof(object), typeof(ImplicitizeAttribute), typeof(Vec2) }.Select(type => type.Assembly.Location)
            .Append(System.Reflection.Assembly.Load("System.Runtime").Location).Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>Formulas at and beyond the budget, whose time an editor waits for.</summary>
    private static readonly (string Name, string Members)[] Large =
    [
        ("torus on three axes", "Vec3 o, a, b, c; double R, r; [Implicitize] Vec3 At(double u, double v) => "
            + "o + (R + r * Cos(v)) * (Cos(u) * a + Sin(u) * b) + r * Sin(v) * c;"),
        ("cubic blend", "Vec2 a, b, c, d; [Implicitize] Vec2 At(double t) => "
            + "Pow(1 - t, 3) * a + 3 * t * (1 - t) * ((1 - t) * b + t * c) + t * t * t * d;"),
        ("quartic blend", "Vec2[] p; [Implicitize] Vec2 At(double t) => p[0] + t * (p[1] + t * (p[2] + t * (p[3] + t * p[4])));"),
        ("rational cubic", "Vec2[] p; double a, b; [Implicitize] Vec2 At(double t) => "
            + "(p[0] + t * (p[1] + t * (p[2] + t * p[3]))) / (1 + t * (a + t * b));"),
        ("cubic profile, turned",
            "Vec2[] p; [Implicitize] Vec3 At(double t, double u) { Vec2 q = p[0] + t * (p[1] + t * (p[2] + t * p[3])); "
            + "return (q.X * Cos(u), q.X * Sin(u), q.Y); }"),
        ("bicubic net", "Vec3[] p; [Implicitize] Vec3 At(double u, double v) { Vec3 sum = default; "
            + "for (int k = 0; k < 16; k++) sum += Pow(u, k / 4) * Pow(v, k % 4) * p[k]; return sum; }"),
        ("ruled surface of quadratics",
            "Vec3[] p; [Implicitize] Vec3 At(double u, double v) => p[0] + u * (p[1] + u * p[2]) + v * (p[3] + u * p[4]);"),
        ("quartic in space", "Vec3[] p; [Implicitize] Vec3 At(double t) => p[0] + t * (p[1] + t * (p[2] + t * (p[3] + t * p[4])));"),
        ("trochoid with five constants", "double a, b, c, d, e; [Implicitize] Vec2 At(double t) => "
            + "(a * Cos(t) + b * Cos(3 * t) + e * Cos(5 * t), c * Sin(t) + d * Sin(4 * t));"),
        ("twisted tube", "double R, a, b; [Implicitize] Vec3 At(double u, double v) { double x = a * Cos(v), y = b * Sin(v), "
            + "reach = R + x * Cos(2 * u) - y * Sin(2 * u); return (reach * Cos(u), reach * Sin(u), x * Sin(2 * u) + y * Cos(2 * u)); }"),
        ("surface of degree 126",
            "double a, b, c; [Implicitize] Vec3 At(double u, double v) => (Pow(u + a, 9) + v, Pow(v + b, 8) + u * c, Pow(u * v + 1, 7));"),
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

        Console.WriteLine("\n| Generating | Warm | Equation |\n| --- | ---: | --- |");
        foreach ((string name, string members) in Large)
        {
            bool hasEquation = false;
            double seconds = Clock.Fastest(() => hasEquation = Generate($"{Usings} partial class Shape {{ {members} }}"), budget: 1);
            Console.WriteLine($"| {name} | {Clock.Show(seconds)} | {(hasEquation ? "yes" : "no")} |");
        }
    }

    private static string Declaration(JsonElement shape)
    {
        string[] Strings(string key) => shape.GetProperty(key).Deserialize<string[]>()!;
        string Doubles(string key) => string.Join(", ", Strings(key).Select(name => "double " + name));
        string point = Power().Replace(string.Join(", ", Strings("affine")), "Pow($1, $2)").Replace("sin(", "Sin(").Replace("cos(", "Cos(");
        return $$"""
            {{Usings}}
            partial record Shape({{Doubles("constants")}})
            {
                [Implicitize] Vec{{Strings("affine").Length}} PointAt({{Doubles("parameters")}}) => new({{point}});
            }
            """;
    }

    /// <summary>Generates a type's members, and says whether the equation is among them.</summary>
    private static bool Generate(string source)
    {
        var compilation = CSharpCompilation.Create("Subject", [CSharpSyntaxTree.ParseText(source)], References);
        GeneratorDriverRunResult result = CSharpGeneratorDriver.Create(new ImplicitGenerator()).RunGenerators(compilation).GetRunResult();
        if (result.Results[0].GeneratedSources.Length == 0)
            throw new InvalidDataException($"Nothing was generated for {source}: {string.Join("; ", result.Diagnostics)}");
        return result.Diagnostics.IsEmpty;
    }

    [GeneratedRegex(@"(\w+(?:\([^()]*\))?|\([^()]*\))\^(\d+)")]
    private static partial Regex Power();
}
