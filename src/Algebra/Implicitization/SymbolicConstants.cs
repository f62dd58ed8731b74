namespace Implicit.Algebra;

/// <summary>Implicitizes a family of hypersurfaces as one hypersurface: each constant is one more parameter and coordinate.</summary>
internal static class SymbolicConstants
{
    public static ImplicitEquation Implicitize(Chart chart, Work work)
    {
        if (chart.Constants.Intersect(chart.AffineNames).FirstOrDefault() is { } clash)
            throw new ArgumentException($"The constant {clash} has the name of a coordinate. Use another letter, or make it a parameter.");

        // The constants might be named like the coordinates that they become.
        string[] names = [.. chart.AffineNames, .. chart.Constants], variables = VariableNames.Numbered(chart.Variables.Length);
        Polynomial weight = chart.Coordinates[^1];
        Polynomial[] lifted =
            [.. chart.Coordinates.Take(chart.Dimension), .. chart.Constants.Select(name => Polynomial.Named(name) * weight), weight];
        var family = new Chart([.. lifted.Select(part => part.Rename(name => variables[Array.IndexOf(chart.Variables, name)]))], variables);

        ImplicitEquation whole = Implicitizer.Implicitize(family, work);
        Polynomial equation = whole.Polynomial.Rename(name => names[Array.IndexOf(family.Names, name)]);
        return new(equation, whole.MapDegree, whole.Method, chart.Constants);
    }
}
