using System.Text.Json;

namespace Implicit.Algebra.Tests;

/// <summary>A map from the papers or a classical one, with answers that a computer algebra system has confirmed.</summary>
internal sealed record Example(string Name, string[] Projective, int Degree, int MapDegree, string? Equation, ExampleMatrix[]? Matrices)
{
    public static Example[] All { get; } = [.. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "equations.jsonl"))
        .Select(line => JsonSerializer.Deserialize<Example>(line, JsonSerializerOptions.Web)!)];

    public Parametrization Map => Parametrization.Projective(Projective);

    public static Example Named(string name) => All.Single(example => example.Name == name);
}

/// <summary>A representation matrix. Where nu is too low it has a rank in place of a determinant.</summary>
internal sealed record ExampleMatrix(int[][] Polygon, int Multiple, int Nu, int Rows, int Columns, int? DeterminantDegree, int? Rank);
