namespace Implicit.Algebra;

/// <summary>A hypersurface seen as the graph of one coordinate, its height, over the others.</summary>
/// <param name="Chart">The map, with the height moved to just before the weight.</param>
/// <param name="Names">The affine coordinates in that order.</param>
/// <param name="SheetBound">A bound on the parameter values over a general point: the map's degree times the degree in the height.</param>
/// <param name="DegreeBound">A bound on the map's degree times the degree of the equation.</param>
internal sealed record Projection(Chart Chart, string[] Names, int SheetBound, int DegreeBound)
{
    /// <summary>Chooses the height with the fewest sheets.</summary>
    /// <exception cref="ArgumentException">The image has too low a dimension.</exception>
    public static Projection Of(Chart chart, Work work)
    {
        int dimension = chart.Dimension;
        var jacobian = new Jacobian(chart, work);
        var heights = Enumerable.Range(0, dimension).Reverse()
            .Select(height => (Index: height, Bound: SolutionBound(chart.Terms.Where((_, i) => i != height))))
            .OrderBy(height => height.Bound);
        foreach ((int height, int bound) in heights)
        {
            if (jacobian.RankWithout(height) < dimension - 1) continue;
            int[] order = [.. Enumerable.Range(0, dimension).Where(i => i != height), height];
            var reordered = new Chart([.. order.Select(i => chart.Coordinates[i]), chart.Coordinates[^1]], chart.Parameters);
            return new(reordered, [.. order.Select(i => chart.Names[i])], bound, SolutionBound(chart.Terms));
        }
        throw chart.ImageTooSmall(jacobian.Rank);
    }

    // Kushnirenko's bound on the isolated solutions of a square system with these terms: the volume of a polytope around them.
    private static int SolutionBound(IEnumerable<Term[]> polynomials)
    {
        int[][] support = [.. polynomials.SelectMany(terms => terms).Select(term => term.Monomial.Exponents)];
        int variables = support[0].Length;
        double volume = variables == 2 ? ConvexPolygon.TwiceArea(ConvexPolygon.Hull(support)) : Math.Min(
            Math.Pow(support.Max(exponents => exponents.Sum()), variables),
            Enumerable.Range(0, variables).Aggregate(1.0, (box, i) => box * (i + 1) * support.Max(exponents => exponents[i])));
        return (int)Math.Min(volume, int.MaxValue / 2);
    }
}
