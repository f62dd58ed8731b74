namespace Implicit.Algebra;

/// <summary>Typed formulas as a rational map, once it is settled which of their letters are parameters.</summary>
/// <param name="Coordinates">The projective coordinates, weight last.</param>
/// <param name="Constants">The other letters.</param>
/// <param name="Meanings">What the parameters of angles stand for.</param>
internal sealed record TypedMap(Polynomial[] Coordinates, string[] Constants, Dictionary<string, string> Meanings)
{
    /// <summary>The map in the parameters that the user names.</summary>
    public static TypedMap InParameters(FormulaList formulas, IReadOnlyList<string> names)
    {
        if (names.Count == 0) throw new ArgumentException("No parameter is named. Name at least one of the formulas' letters.");
        string[] parameters = [.. names.Select(name => FormulaLexer.NameIn(new PlainText(name).Text)
            ?? throw new ArgumentException("A parameter is named by what is no name. Give each on its own, such as t or theta."))];
        if (parameters.Except(formulas.Letters).FirstOrDefault() is { } missing)
            throw new ArgumentException($"The map does not depend on {missing}. Name some of: {string.Join(", ", formulas.Letters)}.");
        return Of(formulas, [.. formulas.Letters.Intersect(parameters)]);
    }

    /// <summary>The map in all its letters.</summary>
    public static TypedMap WithoutConstants(FormulaList formulas) => Of(formulas, formulas.Letters);

    /// <summary>The map in all its letters, or in the usual parameters if all would fill the space or would not be algebraic.</summary>
    public static TypedMap ByConvention(FormulaList formulas)
    {
        string[] letters = formulas.Letters, usual = Array.FindAll(letters, Words.IsUsualParameter);
        if (usual.Length == 0 || usual.Length == letters.Length) return WithoutConstants(formulas);

        // The rate in cos(ωt) cannot be a parameter, however few letters there are.
        if (!formulas.IsLinearInAngles(letters)) return Of(formulas, usual);
        if (letters.Length < formulas.Count) return WithoutConstants(formulas);
        try
        {
            TypedMap whole = WithoutConstants(formulas);
            if (new Jacobian(new Chart(whole.Coordinates, letters), Work.Unlimited()).Rank < formulas.Count) return whole;
        }
        catch (FormulaException)
        {
            // If fewer parameters do not help, the same fault is met again.
        }
        return Of(formulas, usual);
    }

    /// <summary>The map of formulas that were projective coordinates already.</summary>
    public TypedMap WithoutDenominator() => this with { Coordinates = [.. Coordinates.Take(Coordinates.Length - 1)] };

    private static TypedMap Of(FormulaList formulas, string[] parameters)
    {
        (Polynomial[] coordinates, Dictionary<string, string> meanings) = formulas.Rationalize(parameters);
        return new(coordinates, [.. formulas.Letters.Except(parameters)], meanings);
    }
}
