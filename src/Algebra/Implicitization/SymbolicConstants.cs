namespace Implicit.Algebra;

/// <summary>Implicitizes a family of hypersurfaces as one hypersurface: each constant is one more parameter and coordinate.</summary>
internal static class SymbolicConstants
{
    public static ImplicitEquation Implicitize(Chart chart, Work work)
    {
        if (chart.Constants.Intersect(chart.AffineNames).FirstOrDefault() is { } clash)
            throw new ArgumentException($"The constant {clash} has the name of a coordinate. Use another letter, or make it a parameter.");

        // The constants of a centre need no dimensions.
        (Chart centred, Polynomial[] offsets) =
            Origin.TryCentre(chart, work) is { } moved && moved.Centred.Constants.Length < chart.Constants.Length ? moved : (chart, []);
        Chart family = Family(centred);
        ImplicitEquation whole = Implicitizer.Implicitize(family, work);
        string[] names = [.. centred.AffineNames, .. centred.Constants];
        Polynomial equation = whole.Polynomial.Rename(name => names[Array.IndexOf(family.Names, name)]);
        return new(Origin.MoveBack(equation, offsets, work), whole.MapDegree, whole.Method, chart.Constants);
    }

    // The variables are renamed, since a constant might be named like a coordinate of the family.
    private static Chart Family(Chart chart)
    {
        string[] variables = VariableNames.Numbered(chart.Variables.Length);
        Polynomial weight = chart.Coordinates[^1];
        Polynomial[] lifted =
            [.. chart.Coordinates.Take(chart.Dimension), .. chart.Constants.Select(name => Polynomial.Named(name) * weight), weight];
        return new([.. lifted.Select(part => part.Rename(name => variables[Array.IndexOf(chart.Variables, name)]))], variables);
    }
}
