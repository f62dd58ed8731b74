namespace Implicit.Algebra;

/// <summary>Reads the formulas of a map.</summary>
internal static class FormulaList
{
    /// <summary>The numerators in the order of the coordinates' names, and then their common denominator.</summary>
    public static Polynomial[] Read(string[] formulas, string[] names)
    {
        var values = new RationalFunction[formulas.Length];
        var places = new int[formulas.Length];
        for (int i = 0; i < formulas.Length; i++)
        {
            try
            {
                (string? label, values[i]) = FormulaParser.ParseLabelled(formulas[i]);
                places[i] = Array.IndexOf(names, label?.ToLowerInvariant()) is >= 0 and var place ? place : i;
            }
            catch (FormulaException failure)
            {
                throw failure.InFormula(i);
            }

            if (Array.IndexOf(places, places[i]) < i)
                throw new FormulaException(
                    $"An earlier formula already gives {names[places[i]]}. Label each with its own coordinate.", 1, i);
        }

        Array.Sort(places, values);
        try
        {
            return RationalFunction.OverCommonDenominator(values, new Work(FormulaLimits.Steps(formulas.Sum(formula => formula.Length))));
        }
        catch (WorkLimitException)
        {
            const string Cause = "Finding a common denominator takes too long. Give the map by projective coordinates without one.";
            throw new FormulaException(Cause, column: 1, formulas.Length - 1);
        }
    }
}
