using System.Globalization;
using System.Numerics;
using System.Text;
using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>Splits a formula into tokens, reading the typographic variants of each sign as that sign.</summary>
internal sealed class FormulaLexer(string text, int position = 0)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private const string Fractions = "½⅓⅔¼¾⅕⅙⅛";
    private const string FractionDigits = "1213231434151618";

    // What is left of a run of letters that is several words.
    private readonly Queue<string> words = [];

    /// <summary>Whether the text is exactly one variable's name.</summary>
    public static bool IsName(string text) => NameIn(text) == text && new PlainText(text).Text == text;

    /// <summary>The name that a plain text spells; null if it is anything else.</summary>
    public static string? NameIn(string text)
    {
        try
        {
            var lexer = new FormulaLexer(text);
            return lexer.Next() is { Kind: TokenKind.Name } token && lexer.Next().Kind == TokenKind.End ? token.Text : null;
        }
        catch (FormulaException)
        {
            return null;
        }
    }

    public static bool IsBlank(char c) => char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF';

    /// <summary>Whether the next token starts with a digit.</summary>
    public bool IsAtDigit()
    {
        SkipBlanks();
        return IsDigit(Peek());
    }

    public Token Next()
    {
        SkipBlanks();
        int column = position + 1;
        if (position == text.Length) return new(TokenKind.End, column);

        char first = Peek();
        if (IsDigit(first) || (first == '.' && IsDigit(Peek(1)))) return new(TokenKind.Number, column, Value: Number());
        if (IsLetter(first)) return Word();
        if (first is '⁻' or '⁺' || Superscripts.Contains(first)) return new(TokenKind.Superscript, column, Value: Superscript());

        position++;
        if (Fractions.IndexOf(first) is >= 0 and var index)
            return new(TokenKind.Number, column, Value: new(FractionDigits[2 * index] - '0', FractionDigits[2 * index + 1] - '0'));
        return first switch
        {
            '+' => new(TokenKind.Plus, column),
            '-' or '−' or '–' or '—' or '‐' or '‑' => new(TokenKind.Minus, column),
            '*' when Take('*') => new(TokenKind.Power, column),
            '*' or '·' or '⋅' or '×' or '∙' or '∗' or '•' => new(TokenKind.Times, column),
            '/' or '÷' or '⁄' or '∕' => new(TokenKind.Divide, column),
            '^' or 'ˆ' => new(TokenKind.Power, column),
            '(' or '[' or '{' => new(TokenKind.Open, column, first == '(' ? ")" : first == '[' ? "]" : "}"),
            ')' or ']' or '}' => new(TokenKind.Close, column, first.ToString()),
            '=' => new(TokenKind.Equals, column),
            LatexCommands.Fraction => new(TokenKind.Fraction, column),
            _ => throw new FormulaException(Unexpected(first), column),
        };
    }

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private static bool IsLetter(char c) => char.IsLower(c) || char.IsUpper(c);

    private char Peek(int ahead = 0) => (uint)(position + ahead) < (uint)text.Length ? text[position + ahead] : '\0';

    private void SkipBlanks()
    {
        while (IsBlank(Peek())) position++;
    }

    private bool Take(char expected)
    {
        if (Peek() != expected) return false;
        position++;
        return true;
    }

    private string TakeWhile(Func<char, bool> belongs)
    {
        var run = new StringBuilder();
        for (; belongs(Peek()); position++) run.Append(Peek());
        return run.ToString();
    }

    private Rational Number()
    {
        int column = position + 1;
        string whole = TakeWhile(IsDigit), decimals = Take('.') ? TakeWhile(IsDigit) : "";
        int exponent = 0;
        if (Peek() is 'e' or 'E' && (IsDigit(Peek(1)) || (Peek(1) is '+' or '-' or '−' && IsDigit(Peek(2)))))
        {
            position++;
            int sign = !Take('+') && (Take('-') || Take('−')) ? -1 : 1;
            if (!int.TryParse(TakeWhile(IsDigit), NumberStyles.None, CultureInfo.InvariantCulture, out exponent))
                throw FormulaLimits.TooLong(column);
            exponent *= sign;
        }
        if (whole.Length + decimals.Length + Math.Abs((long)exponent) > FormulaLimits.Digits) throw FormulaLimits.TooLong(column);

        Rational digits = BigInteger.Parse(whole + decimals, NumberStyles.None, CultureInfo.InvariantCulture);
        return exponent == decimals.Length ? digits : digits * Rational.Pow(10, exponent - decimals.Length);
    }

    private Rational Superscript()
    {
        int column = position + 1, sign = !Take('⁺') && Take('⁻') ? -1 : 1;
        string digits = TakeWhile(Superscripts.Contains);
        if (digits.Length == 0) throw new FormulaException("A raised sign needs raised digits after it, as in t⁻¹.", column);
        if (digits.Length > 9) throw FormulaLimits.TooHigh(column);
        return sign * digits.Aggregate(0, (value, digit) => 10 * value + Superscripts.IndexOf(digit));
    }

    private Token Word()
    {
        int start = position;
        if (words.Count == 0)
        {
            string letters = TakeWhile(IsLetter);
            if (letters.Length > FormulaLimits.NameLength) throw NameTooLong(start);
            foreach (string part in Words.Split(letters, isCalled: Peek() == '(', start + 1)) words.Enqueue(part);
        }

        string word = words.Dequeue();
        position = start + word.Length;
        return Words.IsPi(word) ? new(TokenKind.Pi, start + 1)
            : AngleFunction.Named(word) is not null ? new(TokenKind.Function, start + 1, word)
            : new(TokenKind.Name, start + 1, WithIndex(word, start));
    }

    private string WithIndex(string name, int start)
    {
        // s1, s_1 and s₁ are one name.
        if (Peek() == '_' && IsDigit(Peek(1))) position++;
        if (IsDigit(Peek()) || Peek() is >= '₀' and <= '₉')
            name += string.Concat(TakeWhile(c => IsDigit(c) || c is >= '₀' and <= '₉').Select(c => IsDigit(c) ? c : (char)(c - '₀' + '0')));
        return name.Length <= FormulaLimits.NameLength ? name : throw NameTooLong(start);
    }

    private static FormulaException NameTooLong(int start) =>
        new(Invariant($"A name has at most {FormulaLimits.NameLength} characters. Write * between factors."), start + 1);

    // Only visible ASCII is quoted, so that a message cannot carry a control sequence to a terminal.
    private string Unexpected(char c) => c switch
    {
        ',' when IsDigit(Peek()) && IsDigit(Peek(-2)) =>
            "This looks like a decimal comma. Write a point, as in 1.5, and no thousands separator.",
        ',' or ';' => "A formula holds one coordinate. Give each coordinate as a formula of its own, or all as one list.",
        '°' => "Angles are in radians. Write pi/2 for 90 degrees.",
        '|' => "An absolute value is not rational. Take each sign on its own.",
        '_' => "An index is made of digits, as in x_0. Write one of those, or another letter.",
        '.' when IsLetter(Peek(-2)) && IsLetter(Peek()) => "A function has no prefix here. Write cos(t) for Math.Cos(t) or np.cos(t).",
        '.' when Peek() is '^' or '*' or '/' => "An operator has no dot here. Write t^2 for t.^2.",
        '√' or '∛' => Words.RootObjection,
        '\\' => "This LaTeX command cannot be in a formula. Use \\frac, \\cdot, \\left, \\right, Greek letters and functions of angles.",
        > ' ' and <= '~' => $"'{c}' cannot be in a formula. Use numbers, letters, + - * / ^ and brackets.",
        _ => Invariant($"The character U+{(int)c:X4} cannot be in a formula. Use numbers, letters, + - * / ^ and brackets."),
    };
}
