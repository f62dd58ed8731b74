namespace Implicit.Algebra;

/// <summary>Finds the point that a map is simplest about. A centre then costs the algebra nothing.</summary>
internal static class Origin
{
    /// <summary>The constant whose removal shortens a quotient most.</summary>
    /// <param name="above">The numerator.</param>
    /// <param name="below">The denominator.</param>
    /// <param name="varying">The variables that are no constants.</param>
    /// <param name="work">The budget.</param>
    public static Polynomial Offset(Polynomial above, Polynomial below, string[] varying, Work work)
    {
        Dictionary<Monomial, Polynomial> parts = above.CoefficientsOver(varying);
        return below.CoefficientsOver(varying)
            .Select(divisor => parts.TryGetValue(divisor.Key, out Polynomial? part) ? part.TryDivide(divisor.Value, work) : null)
            .OfType<Polynomial>().Prepend(Polynomial.Zero).Distinct()
            .OrderBy(offset => (above - offset.Times(below, work)).TermCount).First();
    }

    /// <summary>A map as measured from its offsets, and those; null if they are all zero.</summary>
    public static (Chart Centred, Polynomial[] Offsets)? TryCentre(Chart chart, Work work)
    {
        Polynomial weight = chart.Coordinates[^1];
        Polynomial[] offsets = [.. chart.Coordinates.Take(chart.Dimension).Select(part => Offset(part, weight, chart.Parameters, work))];
        return Array.TrueForAll(offsets, offset => offset.IsZero)
            ? null
            : (chart.With([.. offsets.Select((offset, i) => chart.Coordinates[i] - offset.Times(weight, work)), weight]), offsets);
    }

    /// <summary>An equation that measures from some offsets, in the coordinates themselves.</summary>
    public static Polynomial MoveBack(Polynomial equation, Polynomial[] offsets, Work work) => equation.Substitute(
        [.. VariableNames.Affine(offsets.Length).Zip(offsets, (name, offset) => (name, Polynomial.Named(name) - offset))], work);
}
