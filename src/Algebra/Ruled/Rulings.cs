namespace Implicit.Algebra;

/// <summary>A map as Start(s) + t Direction(s), in projective coordinates.</summary>
/// <param name="Chart">The map.</param>
/// <param name="S">The name of the parameter that picks a ruling.</param>
/// <param name="T">The name of the parameter along a ruling.</param>
/// <param name="Start">The point at t = 0.</param>
/// <param name="Direction">The point at t = infinity.</param>
internal sealed record Rulings(Chart Chart, string S, string T, PolynomialVector Start, PolynomialVector Direction)
{
    /// <summary>Reads a map with two parameters that is linear in one of them, by preference the second; otherwise null.</summary>
    public static Rulings? TryRead(Chart chart)
    {
        int along = Array.FindLastIndex(chart.Parameters, name => chart.DegreeIn(name) == 1);
        return along < 0 ? null : new(chart, chart.Parameters[1 - along], chart.Parameters[along], Part(0), Part(1));

        PolynomialVector Part(int power) =>
            new([.. chart.Coordinates.Select(coordinate =>
                IntegerPolynomial.From(coordinate.CoefficientOf(chart.Parameters[along], power)))]);
    }

    /// <summary>The Plücker curve of the rulings; null if they sweep no surface.</summary>
    public RationalCurve? TryLines(Work work) =>
        Start.Wedge(Direction, work) is var minors && Array.Exists(minors, minor => !minor.IsZero)
            ? RationalCurve.TryCreate(minors, work)
            : null;

    /// <summary>Two things that belong to s and to t, in the order of the map's parameters.</summary>
    public IReadOnlyList<TItem> InOrder<TItem>(TItem ofS, TItem ofT) => Chart.Parameters[0] == S ? [ofS, ofT] : [ofT, ofS];
}
