namespace Implicit.Algebra;

/// <summary>Splits a whole map in one text, such as <c>{cos t, sin t}</c> or <c>x = t; y = t^2</c>, into its formulas.</summary>
internal static class PastedList
{
    private const string Opening = "([{⟨<", Closing = ")]}⟩>";

    public static FormulaSpan[] Split(FormulaSpan whole)
    {
        FormulaSpan list = Unwrapped(whole) ?? AfterName(whole) ?? whole;
        string text = list.Source.Text;
        int[] outer = [.. Outermost(list)];
        int[] separators = Array.FindAll(outer, i => text[i] == ';');
        if (separators.Length == 0) separators = Commas(list, Array.FindAll(outer, i => text[i] == ','));

        // Without either, a line that has a label starts a formula.
        if (separators.Length == 0)
        {
            int[] marks = Array.FindAll(outer, i => text[i] is '\n' or '=');
            separators = [.. marks.SkipWhile(i => text[i] == '\n').Zip(marks.SkipWhile(i => text[i] == '\n').Skip(1), (i, next) => (i, next))
                .Where(pair => (text[pair.i], text[pair.next]) is ('\n', '=')).Select(pair => pair.i)];
        }

        int[] bounds = [list.Start - 1, .. separators, list.End];
        FormulaSpan[] items = [.. bounds.Zip(bounds.Skip(1), (before, end) => list with { Start = before + 1, End = end })];
        return string.IsNullOrWhiteSpace(items[^1].Text) ? [.. items.Take(items.Length - 1)] : items;
    }

    // Where other commas have a blank after them, one between two digits is more likely a decimal comma.
    private static int[] Commas(FormulaSpan list, int[] commas)
    {
        string text = $" {list.Source.Text} ";
        int[] tight = Array.FindAll(commas, i => char.IsDigit(text[i]) && char.IsDigit(text[i + 2]));
        return tight.Length > 0 && commas.Any(i => char.IsWhiteSpace(text[i + 2]))
            ? throw list.Error("This may be a decimal comma. Write a point, as in 1.5, or a blank after each comma.", tight[0] + 1)
            : commas;
    }

    // The list in r(t) = (...).
    private static FormulaSpan? AfterName(FormulaSpan whole) =>
        Outermost(whole).Count(i => whole.Source.Text[i] == '=') > 0 && !Outermost(whole).Any(i => whole.Source.Text[i] is ',' or ';')
            ? Unwrapped(whole.SplitLabel().Formula)
            : null;

    // The inside of the brackets, if one pair holds everything.
    private static FormulaSpan? Unwrapped(FormulaSpan span)
    {
        string text = span.Source.Text;
        return Outermost(span).Where(i => !FormulaLexer.IsBlank(text[i])).Take(3).ToArray() is [var first, var last]
            && Opening.IndexOf(text[first]) is >= 0 and var kind && text[last] == Closing[kind]
                ? span with { Start = first + 1, End = last }
                : null;
    }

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
