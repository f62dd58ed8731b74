using System.Text.Encodings.Web;
using System.Text.Json;
using Implicit.Algebra;

namespace Equation;

/// <summary>Prints one object for a program. Polynomials are strings, since their coefficients outgrow every number type.</summary>
internal static class JsonPrinter
{
    // The default encoder would escape every plus sign.
    private static readonly JsonSerializerOptions Style =
        new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Print(IEnumerable<Fact> facts) =>
        JsonSerializer.Serialize(facts.ToDictionary(fact => Key(fact.Label), fact => Data(fact.Value)), Style);

    private static string Key(string label) =>
        JsonNamingPolicy.CamelCase.ConvertName(
            string.Concat(label.Split(' ', '-').Select(word => char.ToUpperInvariant(word[0]) + word[1..])));

    private static object Data(object value) => value switch
    {
        int or bool => value,
        Letters letters => letters.Names,
        Zero zero => zero.Polynomial.ToString(),
        object[] items => items.Select(Data),
        LinearMatrix matrix => Enumerable.Range(0, matrix.Rows).Select(row =>
            Enumerable.Range(0, matrix.Columns).Select(column => matrix[row, column].ToString())),
        _ => value.ToString()!,
    };
}
