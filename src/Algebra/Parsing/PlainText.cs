using System.Text;

namespace Implicit.Algebra;

/// <summary>A formula with plain characters for those that LaTeX, equation editors, PDFs and East Asian keyboards use.</summary>
internal sealed class PlainText
{
    private const int FirstStyledLatin = 0x1D400, LastStyledLatin = 0x1D6A3, FirstStyledGreek = 0x1D6A8, LastStyledGreek = 0x1D7C9;

    // Unicode repeats these alphabets in bold, in italic, and so on.
    private const string Latin = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private const string Greek = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";

    // The micro sign, the italic h, the second shapes of Greek letters, and Unicode's line ends.
    private const string Variants = "\u00B5\u210E\u03D1\u03D5\u03F5\u0085\u2028\u2029", Originals = "μhθφε\n\n\n";

    private static readonly char[] LatexSigns = ['\\', '$', '&', '{'];

    // The places in the plain text of characters that took two in the formula.
    private readonly List<int> shortened = [];

    public PlainText(string formula)
    {
        var plain = new StringBuilder(formula.Length);
        for (int i = 0; i < formula.Length; i++)
        {
            int code = char.IsSurrogatePair(formula, i) ? char.ConvertToUtf32(formula, i) : formula[i];
            char? letter = code switch
            {
                >= FirstStyledLatin and <= LastStyledLatin => Latin[(code - FirstStyledLatin) % Latin.Length],
                >= FirstStyledGreek and <= LastStyledGreek => Greek[(code - FirstStyledGreek) % Greek.Length],
                _ => null,
            };
            plain.Append(letter ?? Plain(formula[i]));
            if (letter is null) continue;
            shortened.Add(plain.Length);
            i++;
        }

        string text = plain.ToString();
        if (text.IndexOfAny(LatexSigns) >= 0) text = LatexCommands.Replace(text);

        // A formula that was copied from a program, a list or a sentence brings its separator along.
        Text = text.TrimEnd().TrimEnd(';', ',', '.');
    }

    public string Text { get; }

    /// <summary>The column in the formula of a column in the plain text.</summary>
    public int OriginalColumn(int column) => column + shortened.Count(place => place < column);

    private static char Plain(char c) =>
        c is >= '！' and <= '～' ? (char)(c - '！' + '!')
        : c is '\r' or '\v' ? '\n'
        : c > '~' && Variants.IndexOf(c) is >= 0 and var index ? Originals[index] : c;
}
