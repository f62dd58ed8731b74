using System.Text.RegularExpressions;

namespace Implicit.Algebra;

/// <summary>Puts plain signs in place of LaTeX's commands, padded so that every column stays where it is.</summary>
internal static class LatexCommands
{
    /// <summary>Stands for <c>\frac</c>, whose two arguments follow it.</summary>
    public const char Fraction = '\uE000';

    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψω";

    private static readonly string[] GreekNames =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega".Split(' ');

    private static readonly Regex Command = new(
        """
        \\[dtc]?frac(?![a-zA-Z]) (?<fraction>(\s?[a-zA-Z0-9])?)
        | \\(operatorname|mathrm|mathit|mathbf|text|vec) \{(?<word>[a-zA-Z]+)\}
        | _\{(?<index>[0-9]+)\}
        | (\\left\\\{\s*)? \\begin\{(array\}\{[lcr]+|[a-z]+\*?)\} | \\end\{[a-z]+\*?\} | \\right\.
        | \$ | &(?=\s?=) | (?<==\s?)&
        | \\\[(?<name>[A-Z][a-z]+)\] | \\(?<name>[a-zA-Z]+|[\\{}()\[\],;:!\ ])
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture);

    public static string Replace(string text) => Command.Replace(text, match =>
    {
        (Group fraction, Group word, Group index, Group name) =
            (match.Groups["fraction"], match.Groups["word"], match.Groups["index"], match.Groups["name"]);
        string? plain = fraction.Success ? $"{Fraction}{fraction.Value.Trim()}"
            : index.Success ? $"_{index}"
            : word.Success ? $" {word}"
            : !name.Success ? ""
            : Plain(name.Value, isWolfram: match.Value[1] == '[') is { } sign ? $" {sign}"
            : null;

        // Blanks keep words apart, but a letter stays with its index.
        bool hasIndex = text.AsSpan(match.Index + match.Length) is ['_', ..];
        return plain is null ? match.Value : hasIndex ? plain.PadLeft(match.Length) : plain.PadRight(match.Length);
    });

    // Null for a command that has no meaning here. Mathematica writes a small theta as \[Theta].
    private static string? Plain(string name, bool isWolfram) => name switch
    {
        "cdot" or "times" or "ast" => "*",
        "div" => "/",
        "le" or "leq" or "leqslant" => "≤",
        "ge" or "geq" or "geqslant" => "≥",
        "in" => "∈",
        "{" or "}" => name,
        "langle" => "⟨",
        "rangle" => "⟩",
        "\\" => ";",
        { Length: 1 } when !char.IsLetter(name[0]) => "",
        "left" or "right" or "big" or "Big" or "bigl" or "bigr" or "Bigl" or "Bigr" or "quad" or "qquad" or "displaystyle" => "",
        "sqrt" or "log" or "ln" or "arcsin" or "arccos" or "arctan" => name,
        _ when AngleFunction.Named(name) is not null => name,
        _ => Greek(isWolfram ? name.ToLowerInvariant() : name.StartsWith("var", StringComparison.Ordinal) ? name[3..] : name),
    };

    private static string? Greek(string name) =>
        Array.IndexOf(GreekNames, name.ToLowerInvariant()) is >= 0 and var index
            ? (char.IsUpper(name[0]) ? char.ToUpperInvariant(GreekLetters[index]) : GreekLetters[index]).ToString()
            : null;
}
