namespace Implicit.Algebra;

/// <summary>Recognizes the surfaces whose family gives their equation sooner than the general method does.</summary>
/// <remarks>The thresholds are where the two methods take equally long on dense input.</remarks>
internal static class Shortcuts
{
    private const int LeastRuledDegree = 4;
    private const int LeastSweptDegree = 12;

    /// <summary>The equation of a surface in three dimensions; null to leave it to the general method.</summary>
    public static ImplicitEquation? TryImplicitize(Chart chart, Work work) =>
        chart.Dimension != 3 ? null : Rulings.TryRead(chart) is { } rulings ? TryRuled(rulings, work) : TrySwept(chart, work);

    private static ImplicitEquation? TryRuled(Rulings rulings, Work work) =>
        rulings.Start.Degree + rulings.Direction.Degree >= LeastRuledDegree && rulings.TryLines(work) is { } lines
            ? new Scroll(lines, work).Implicitize(work)
            : null;

    // Iterated resultants win when one curve is plane and the last resultant has no extraneous factor.
    private static ImplicitEquation? TrySwept(Chart chart, Work work)
    {
        (string s, string t) = (chart.Parameters[0], chart.Parameters[1]);
        if ((long)chart.DegreeIn(s) * chart.DegreeIn(t) < LeastSweptDegree) return null;
        if (TranslatedCurves.TrySlice(chart, work) is not { } pair || (long)pair.F.Degree * pair.G.Degree < LeastSweptDegree) return null;

        RationalCurve? plane = new[] { pair.F, pair.G }.OrderBy(curve => curve.Degree).FirstOrDefault(curve => IsPlane(curve, work));
        if (plane is null || !AreProportional(chart.Coordinates, pair.Midpoint(s, t, work), work)) return null;

        // With few sheets over a coordinate plane, the general method has very little to do.
        int degree = pair.F.Degree * pair.G.Degree;
        Projection projection = Projection.Of(chart, work);
        if (6L * projection.SheetBound <= degree || new PlaneSections(projection, work).Degrees().Total != degree) return null;
        return new IteratedResultant(plane, plane == pair.F ? pair.G : pair.F, work).Whole(chart, mapDegree: 1, work);
    }

    private static bool IsPlane(RationalCurve curve, Work work) =>
        IntegerMatrix.FromColumns(curve.Degree + 1, curve.Coordinates.Select(part => part.Coefficients.ToArray())).Kernel(work).Length > 0;

    private static bool AreProportional(Polynomial[] a, Polynomial[] b, Work work) =>
        Enumerable.Range(0, 3).All(i => a[i].Times(b[3], work) == b[i].Times(a[3], work));
}
