using System.Numerics;
using static System.FormattableString;

namespace Implicit.Modeling;

/// <summary>Reads the letters, numbers and flags of SVG path data, which need no space between them where none is needed.</summary>
internal sealed class PathLexer
{
    public const int MaxLength = 100_000_000, MaxDigits = 400, MaxExponent = 400;

    private const long FullChunk = 1_000_000_000_000_000_000;

    private const string MarkupRemedy = "Pass only what stands between the quotes of a path's d attribute, not markup or a file name.";

    private readonly string text;

    public PathLexer(string text)
    {
        this.text = text;
        if (text.Length > MaxLength) throw Error(MaxLength, Invariant($"The data is longer than {MaxLength} characters. Split the path."));
        if (Next == '\uFEFF') Position++;
        SkipSpace();
    }

    /// <summary>The index of the next token.</summary>
    public int Position { get; private set; }

    public bool IsAtEnd => Position == text.Length;

    public bool IsAtNumber => IsDigit(Next) || Next is '+' or '-' or '.';

    private bool IsMarkupOrName => text.AsSpan().Trim() is var all
        && (all is ['<' or '"' or '\'', ..] or ['d', '=', ..] || all.EndsWith(".svg".AsSpan(), StringComparison.OrdinalIgnoreCase));

    private char Next => Position < text.Length ? text[Position] : '\0';

    public static FormatException Error(int position, string problem) => new(Invariant($"Path data, position {position}: {problem}"));

    /// <summary>Reads one of some letters.</summary>
    public char Command(string letters, string expected)
    {
        char letter = Next;
        if (!letters.Contains(letter)) throw Unexpected(expected);
        Position++;
        SkipSpace();
        return letter;
    }

    public bool Flag()
    {
        if (Next is not ('0' or '1')) throw Unexpected("an arc's flag, 0 or 1");
        bool isSet = text[Position++] == '1';
        SkipSeparator();
        return isSet;
    }

    public ExactDecimal Number()
    {
        int start = Position, count = 0, decimals = 0;
        bool isNegative = Sign(), hasPoint = false;
        (BigInteger digits, long chunk, long scale) = (0, 0, 1);
        for (; IsDigit(Next) || (Next == '.' && !hasPoint); Position++)
        {
            if (Next == '.')
            {
                hasPoint = true;
                continue;
            }
            if (++count > MaxDigits) throw Error(start, Invariant($"A number has more than {MaxDigits} digits. Round it."));
            if (scale == FullChunk) (digits, chunk, scale) = (digits * scale + chunk, 0, 1);
            (chunk, scale, decimals) = (10 * chunk + (Next - '0'), 10 * scale, decimals + (hasPoint ? 1 : 0));
        }
        if (count == 0) throw Unexpected("a number");

        digits = digits.IsZero ? chunk : digits * scale + chunk;
        int exponent = Next is 'e' or 'E' ? Exponent() : 0;
        SkipSeparator();
        return new(isNegative ? -digits : digits, exponent - decimals);
    }

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private int Exponent()
    {
        int start = Position++, exponent = 0;
        bool isNegative = Sign();
        if (!IsDigit(Next)) throw Unexpected("the digits of an exponent");
        while (IsDigit(Next))
        {
            exponent = 10 * exponent + (text[Position++] - '0');
            if (exponent > MaxExponent) throw Error(start, Invariant($"An exponent is beyond {MaxExponent}. Scale the drawing."));
        }
        return isNegative ? -exponent : exponent;
    }

    private bool Sign() => Next is '+' or '-' && text[Position++] == '-';

    private void SkipSpace()
    {
        while (Next is ' ' or '\t' or '\n' or '\f' or '\r') Position++;
    }

    private void SkipSeparator()
    {
        SkipSpace();
        if (Next == ',') Position++;
        SkipSpace();
    }

    private FormatException Unexpected(string expected)
    {
        string found = IsAtEnd ? "the end" : Next is > ' ' and <= '~' ? $"'{Next}'" : Invariant($"U+{(int)Next:X4}");
        return Error(Position, $"Found {found}. {(IsMarkupOrName ? MarkupRemedy : $"Write {expected} here.")}");
    }
}
