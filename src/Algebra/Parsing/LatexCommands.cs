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
        \\[dtc]?frac(?![a-zA-Z]) (?<fraction>\s?(?<above>[a-zA-Z0-9]))?
        | \\(operatorname|mathrm|mathit|mathbf|text|vec) \{(?<word>[a-zA-Z]+)\}
        | _\{(?<index>[0-9]+)\}
        | (\\left\\\{\s*)? \\begin\{(array\}\{[lcr]+|[a-z]+\*?)\} | \\end\{[a-z]+\*?\} | \\right\. | \$ | &(?=\s*=) | (?<==\s?)&
        | \\\[(?<name>[A-Z][a-z]+)\] | \\(?<name>[a-zA-Z]+|[\\{}()\[\],;:!\ ])
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture);

    public static string Replace(string text) => Command.Replace(text, match =>
        match.Groups["index"].Success ? $"_{match.Groups["index"]}".PadRight(match.Length)
        : match.Groups["word"].Success ? $" {match.Groups["word"]}".PadRight(match.Length)
        : match.Groups["name"].Success ? Plain(match.Groups["name"].Value, isWolfram: match.Value[1] == '[')?.PadLeft(match.Length) ?? match.Value
        : match.Value.Contains("frac") ? $"{Fraction}{match.Groups["above"]}".PadRight(match.Length)
        : new string(' ', match.Length));

    // Null for a command that has no meaning here. Mathematica writes a small theta as \[Theta].
    private static string? Plain(string name, bool isWolfram) => name switch
    {
        "cdot" or "times" or "ast" => "*",
        "div" => "/",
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
