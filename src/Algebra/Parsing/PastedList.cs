namespace Implicit.Algebra;

/// <summary>Splits a whole map in one text, such as <c>{cos t, sin t}</c> or <c>x = t; y = t^2</c>, into its formulas.</summary>
internal static class PastedList
{
    private const string Opening = "([{⟨<", Closing = ")]}⟩>";

    public static FormulaSpan[] Split(FormulaSpan whole)
    {
        FormulaSpan list = Unwrapped(whole) ?? AfterName(whole) ?? whole;
        int[] separators = Outermost(list, ";") is [_, ..] semicolons ? semicolons
            : Commas(list) is [_, ..] commas ? commas
            : LabelledLines(list);
        int[] bounds = [list.Start - 1, .. separators, list.End];
        FormulaSpan[] items = [.. bounds.Zip(bounds.Skip(1), (before, end) => list with { Start = before + 1, End = end })
            .Select(item => item with { End = item.Start + item.Text.TrimEnd().TrimEnd(',').Length })];
        return items[^1].Text.Length == 0 ? [.. items.Take(items.Length - 1)] : items;
    }

    // Where other commas have a blank after them, one between two digits is more likely a decimal comma.
    private static int[] Commas(FormulaSpan list)
    {
        string padded = $" {list.Source.Text} ";
        int[] commas = Outermost(list, ","), tight = Array.FindAll(commas, i => char.IsDigit(padded[i]) && char.IsDigit(padded[i + 2]));
        return tight.Length > 0 && commas.Any(i => char.IsWhiteSpace(padded[i + 2]))
            ? throw list.Error("This may be a decimal comma. Write a point, as in 1.5, or a blank after each comma.", tight[0] + 1)
            : commas;
    }

    // The last line break before each label but the first.
    private static int[] LabelledLines(FormulaSpan list)
    {
        string text = list.Source.Text;
        int[] marks = [.. Outermost(list, "\n=").SkipWhile(i => text[i] == '\n')];
        return [.. marks.Where((mark, k) => text[mark] == '\n' && k + 1 < marks.Length && text[marks[k + 1]] == '=')];
    }

    // The list in r(t) = (...) or in (x, y) = (...).
    private static FormulaSpan? AfterName(FormulaSpan whole)
    {
        if (Outermost(whole, "=") is not [var equals, ..] || Outermost(whole, ",;").Length > 0) return null;
        string? names = Unwrapped(whole with { End = equals })?.Text.Replace(" ", "");
        return Unwrapped(names is "x,y" or "x,y,z" ? whole with { Start = equals + 1 } : whole.SplitLabel().Formula);
    }

    // The inside of the brackets, if one pair holds everything.
    private static FormulaSpan? Unwrapped(FormulaSpan span)
    {
        string text = span.Source.Text;
        return Outermost(span).Where(i => !FormulaLexer.IsBlank(text[i])).Take(3).ToArray() is [var first, var last]
            && Opening.IndexOf(text[first]) is >= 0 and var kind && text[last] == Closing[kind]
                ? span with { Start = first + 1, End = last }
                : null;
    }

    private static int[] Outermost(FormulaSpan span, string signs) => [.. Outermost(span).Where(i => signs.Contains(span.Source.Text[i]))];

    // The positions that are inside no brackets.
    private static IEnumerable<int> Outermost(FormulaSpan span)
    {
        for (int i = span.Start, depth = 0; i < span.End; i++)
        {
            if (Closing.Contains(span.Source.Text[i])) depth--;
            if (depth <= 0) yield return i;
            if (Opening.Contains(span.Source.Text[i])) depth++;
        }
    }
}
