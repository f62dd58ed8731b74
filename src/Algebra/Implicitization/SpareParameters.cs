namespace Implicit.Algebra;

/// <summary>Implicitizes a hypersurface that has more parameters than dimensions, by giving values to those that it can spare.</summary>
/// <remarks>The slice's equation is irreducible, so it is the whole image's as soon as it is proved to vanish there.</remarks>
internal static class SpareParameters
{
    public static ImplicitEquation Implicitize(Chart chart, Work work)
    {
        ImplicitEquation equation = Implicitizer.Implicitize(Slice(chart, work), work);
        return Vanishes(equation.Polynomial, chart, work)
            ? new(equation.Polynomial, mapDegree: 0, equation.Method)
            : throw chart.ImageFills();
    }

    // Ones keep the coefficients short. Where they flatten the image, the values come from ever wider ranges.
    private static Chart Slice(Chart chart, Work work)
    {
        string[] kept = new Jacobian(chart, work).IndependentParameters();
        var random = new SeededRandom(0);
        for (ulong range = 1; ; range += range / 2 + 1)
        {
            (string, Polynomial)[] values =
                [.. chart.Parameters.Except(kept).Select(name => (name, (Polynomial)(long)(1 + random.Next() % range)))];
            Polynomial[] coordinates = Array.ConvertAll(chart.Coordinates, coordinate => coordinate.Substitute(values, work));
            if (coordinates[^1].IsZero) continue;
            var slice = new Chart(coordinates, kept);
            if (new Jacobian(slice, work).Rank == kept.Length) return slice;
        }
    }

    // A grid in all the parameters is dense, while powers of one or two terms are soon multiplied out.
    private static bool Vanishes(Polynomial equation, Chart chart, Work work) => chart.Terms.All(terms => terms.Length <= 2)
        ? equation.SubstituteFractions(chart.AffineNames, chart.Coordinates, chart.Coordinates[^1], equation.Degree, work).IsZero
        : SubstitutionProof.Vanishes(equation, chart.AffineNames, chart, work);
}
