using System.Text.RegularExpressions;

namespace Implicit.Algebra;

/// <summary>The formulas of a map, read but with their angles still in them, since those depend on which letters are parameters.</summary>
internal sealed class FormulaList
{
    // An angle bracket that opens or closes a list has no operand on one side.
    private static readonly Regex RangeSign = new(@"[≤≥⩽⩾∈]|[<>](?<=[\w)]\s*.)(?=\s*[-−=\w])|\.\.(?=\s*[-\w])");

    private readonly AngleTable angles = new();
    private readonly FormulaSpan[] spans;
    private readonly RationalFunction[] values;
    private readonly string[] bare;

    /// <summary>Reads the formulas, and puts those that are labelled in the order of the coordinates' names.</summary>
    public FormulaList(FormulaSpan[] spans, string[] names)
    {
        (this.spans, values) = (spans, new RationalFunction[spans.Length]);
        var places = new int[spans.Length];
        for (int i = 0; i < spans.Length; i++)
        {
            (string? label, FormulaSpan formula) = spans[i].SplitLabel();
            values[i] = FormulaParser.Parse(formula, angles);
            places[i] = Array.IndexOf(names, label?.ToLowerInvariant()) is >= 0 and var place ? place : i;
            if (Array.IndexOf(places, places[i]) < i)
                throw Error(i, $"An earlier formula already gives {names[places[i]]}. Label each with its own coordinate.");
        }

        Array.Sort(places, values);
        bare = LettersOf(values);
        Letters = VariableNames.Union(bare, LettersOf(angles.Angles.Select(angle => angle.Argument)));

        // Such a word is a name, but beside real functions it was hardly meant as one.
        if (angles.Angles.Count > 0 && Array.Find(Letters, Words.HidesFunction) is { } word)
        {
            throw Error(
                Math.Max(0, Array.FindIndex(spans, span => span.Text.Contains(word))),
                $"'{word}' reads as one name. Put brackets round the argument of each function, and * between factors.");
        }
    }

    public int Count => values.Length;

    /// <summary>The names that the map depends on, in order.</summary>
    public string[] Letters { get; }

    /// <summary>The formulas in some texts. A lone text is a list of them.</summary>
    public static FormulaSpan[] Split(IReadOnlyList<string> texts)
    {
        FormulaSpan[] spans = texts.Count == 1
            ? PastedList.Split(FormulaSpan.Whole(texts[0], 0))
            : [.. texts.Select((text, index) => FormulaSpan.Whole(text, index))];

        // Textbooks give one beside the formulas. To drop it unasked would suggest that the equation heeds it.
        foreach (FormulaSpan span in spans)
        {
            if (RangeSign.Match(span.Text) is { Success: true } sign)
            {
                throw span.Error(
                    "This looks like the range of a parameter. Leave it out: the equation is that of the whole curve or surface.",
                    span.Start + sign.Index + 1);
            }
        }
        return spans;
    }

    /// <summary>Whether every angle is a sum of multiples of these letters.</summary>
    public bool IsLinearInAngles(string[] letters) => angles.Angles.TrueForAll(angle => angle.IsLinearIn(letters));

    /// <summary>The numerators and then their common denominator, and what the parameters of angles stand for in them.</summary>
    /// <param name="parameters">The letters that vary.</param>
    public (Polynomial[] Coordinates, Dictionary<string, string> Meanings) Rationalize(string[] parameters)
    {
        var work = new Work(FormulaLimits.Steps(spans.Sum(span => span.End - span.Start)));
        try
        {
            if (angles.Angles.Count == 0) return (RationalFunction.OverCommonDenominator(values, work), []);
            var substitution = new AngleSubstitution(angles.Angles, parameters, bare, work);
            foreach ((Polynomial divisor, Func<string, FormulaException> error) in angles.Divisors)
                if (substitution.Rationalize(divisor)[0].IsZero) throw error(FormulaParser.ZeroDenominator);

            RationalFunction[] fractions = [.. values.Select(value => substitution.Rationalize(value.Numerator, value.Denominator))
                .Select(pair => RationalFunction.Of(pair[0], pair[1], work))];
            return (RationalFunction.OverCommonDenominator(fractions, work), substitution.Meanings);
        }
        catch (WorkLimitException)
        {
            throw Error(spans.Length - 1, angles.Angles.Count == 0
                ? "Finding a common denominator takes too long. Give the map by projective coordinates without one."
                : "Multiplying out the angles takes too long. Lower their multiples, or the powers of their functions.");
        }
    }

    private static string[] LettersOf(IEnumerable<RationalFunction> functions) => Array.FindAll(
        functions.Aggregate<RationalFunction, string[]>([], (union, next) => VariableNames.Union(union, next.Variables)),
        name => name != Words.Pi && !TypedAngle.Owns(name));

    private FormulaException Error(int formula, string cause) => spans[formula].Error(cause, spans[formula].Start + 1);
}
