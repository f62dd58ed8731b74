using System.Text.RegularExpressions;
using Implicit.Algebra;

namespace Equation;

/// <summary>Prints a fragment of a LaTeX document that uses amsmath.</summary>
internal static partial class LatexPrinter
{
    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

    private static readonly string[] GreekNames =
        ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega "
            + "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega").Split(' ');

    public static string Print(IEnumerable<Fact> facts) =>
        string.Join("\n\n", facts.Where(fact => !fact.IsDetail).Select(fact => fact switch
    {
        { Label: "Equation" } => Display(fact.Value),
        { Value: object[] { Length: > 0 } items } => string.Join('\n', items.Select(Display).Prepend($"{fact.Label}:")),
        { Value: Zero or Polynomial or LinearMatrix } => $"{fact.Label}:\n{Display(fact.Value)}",
        _ => $"{fact.Label}: {Prose(fact.Value)}",
    }));

    private static string Display(object value) => $@"\[ {Formula(value)} \]";

    // Unlike pmatrix, an array takes any number of columns.
    private static string Formula(object value) => value switch
    {
        Zero or Polynomial => Piece().Replace(value.ToString()!, Typeset),
        Definition(var name, { Denominator.Degree: 0 } whole) => $"{Formula(Polynomial.Variable(name))} = {Formula(whole.Numerator)}",
        Definition(var name, var fraction) =>
            $@"{Formula(Polynomial.Variable(name))} = \frac{{{Formula(fraction.Numerator)}}}{{{Formula(fraction.Denominator)}}}",
        LinearMatrix matrix => $"\\left(\\begin{{array}}{{{new string('c', Math.Max(1, matrix.Columns))}}}\n"
            + string.Join(" \\\\\n", Enumerable.Range(0, matrix.Rows).Select(row =>
                string.Join(" & ", Enumerable.Range(0, matrix.Columns).Select(column => Formula(matrix[row, column])))))
            + "\n\\end{array}\\right)",
        _ => $@"\text{{{Prose(value)}}}",
    };

    private static string Typeset(Match piece) =>
        piece.Groups["power"].Success ? $"^{{{piece.Groups["power"]}}}"
        : piece.Groups["below"].Success ? $@"\tfrac{{{piece.Groups["above"]}}}{{{piece.Groups["below"]}}}"
        : piece.Groups["index"].Success ? $"{Name(piece.Groups["name"].Value)}_{{{piece.Groups["index"]}}}"
        : piece.Groups["name"].Success ? Name(piece.Groups["name"].Value)
        : " ";

    private static string Name(string letters) =>
        GreekNames.Contains(letters) ? $@"\{letters}"
        : letters is not [var letter] ? $@"\mathit{{{letters}}}"
        : GreekLetters.IndexOf(letter) is >= 0 and var index ? $@"\{GreekNames[index]}"
        : letters;

    private static string Prose(object value) => string.Concat(TextPrinter.Plain(value).Select(c => c switch
    {
        '\\' => @"\textbackslash{}",
        '^' or '~' => $@"\{c}{{}}",
        '{' or '}' or '_' or '%' or '$' or '&' or '#' => $@"\{c}",
        _ => GreekLetters.Contains(c) ? $"${Name($"{c}")}$" : $"{c}",
    }));

    [GeneratedRegex(@"\^(?<power>\d+)|\b(?<above>\d+)/(?<below>\d+)|(?<name>\p{L}+)(?<index>\d+)?|\*")]
    private static partial Regex Piece();
}
