namespace Implicit.Algebra;

/// <summary>The part of a text that is one formula.</summary>
/// <param name="Source">The text.</param>
/// <param name="Index">Which of a map's texts it is; null for a lone polynomial.</param>
/// <param name="Start">The position of the part's first character.</param>
/// <param name="End">The position after its last.</param>
internal sealed record FormulaSpan(PlainText Source, int? Index, int Start, int End)
{
    public string Text => Source.Text[Start..End];

    public static FormulaSpan Whole(string formula, int? index = null)
    {
        var plain = new PlainText(formula);
        return new(plain, index, 0, plain.Text.Length);
    }

    /// <summary>An error at a column of the plain text, told by its column in what was typed.</summary>
    public FormulaException Error(string cause, int column) => new(cause, Source.OriginalColumn(column), Index);

    /// <summary>Makes errors at a token, for what shows only after the formula has been read.</summary>
    public Func<string, FormulaException> ErrorAt(Token token) => cause => Error(cause, token.Column);

    /// <summary>Splits off a label, such as <c>x =</c>, <c>x(t) :=</c> or <c>x[t] ==</c>.</summary>
    public (string? Label, FormulaSpan Formula) SplitLabel()
    {
        string text = Text;
        int equals = text.IndexOf('=');
        if (equals < 0) return (null, this);

        string left = text[..equals].TrimStart('\uFEFF').Trim().TrimEnd(':').TrimEnd();
        string label = (left.IndexOfAny(['(', '[']) is > 0 and var open && left[^1] is ')' or ']' ? left[..open] : left).TrimEnd();
        label = label.Replace("_", "");
        if (!FormulaLexer.IsName(label))
            throw Error("Only a coordinate's name may stand before '='. Solve for that coordinate, as in x = t^2.", Start + 1);
        return (label, this with { Start = Start + equals + (text[equals..] is [_, '=', ..] ? 2 : 1) });
    }
}
