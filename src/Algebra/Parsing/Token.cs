namespace Implicit.Algebra;

internal enum TokenKind
{
    End,
    Number,
    Name,
    Pi,
    Function,
    Fraction,
    Plus,
    Minus,
    Times,
    Divide,
    Power,
    Superscript,
    Open,
    Close,
    Equals,
}

/// <summary>A word of a formula. Numbers and superscripts have a value; names, functions and brackets have a text.</summary>
internal readonly record struct Token(TokenKind Kind, int Column, string Text = "", Rational Value = default)
{
    public bool StartsAtom =>
        Kind is TokenKind.Number or TokenKind.Name or TokenKind.Pi or TokenKind.Function or TokenKind.Fraction or TokenKind.Open;

    public FormulaException Error(string cause) => new(cause, Column);
}
