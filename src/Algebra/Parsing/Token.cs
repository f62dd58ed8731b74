namespace Implicit.Algebra;

internal enum TokenKind
{
    End,
    Number,
    Name,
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

/// <summary>A word of a formula. Numbers and superscripts have a value; names and brackets have a text.</summary>
internal readonly record struct Token(TokenKind Kind, int Column, string Text = "", Rational Value = default)
{
    public FormulaException Error(string cause) => new(cause, Column);
}
