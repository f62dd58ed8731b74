using Implicit.Algebra;
using static System.FormattableString;

namespace Equation;

/// <summary>Prints for a reader, in polynomials that paste into a computer algebra system.</summary>
internal static class TextPrinter
{
    public static string Print(IEnumerable<Fact> facts) => string.Join('\n', facts.Where(fact => !fact.IsDetail).Select(fact => fact switch
    {
        { Label: "Equation" } => Plain(fact.Value),
        { Label: "Equations", Value: object[] equations } => string.Join('\n', equations),
        { Value: object[] { Length: > 0 } items } => Block(fact.Label, items.Select(Plain)),
        { Value: LinearMatrix matrix } => Block(fact.Label, matrix.ToString().Split('\n')),
        _ => $"{fact.Label}: {Plain(fact.Value)}",
    }));

    public static string Plain(object value) => value switch
    {
        bool holds => holds ? "yes" : "no",
        object[] { Length: 0 } => "none",
        string text => string.Concat(text.Select(c => char.IsControl(c) ? '?' : c)),
        _ => Invariant($"{value}"),
    };

    private static string Block(string label, IEnumerable<string> lines) => string.Join("\n  ", lines.Prepend($"{label}:"));
}
