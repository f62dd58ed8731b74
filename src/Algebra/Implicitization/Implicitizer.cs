using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>Picks the method for a map.</summary>
internal static class Implicitizer
{
    public static ImplicitEquation Implicitize(Chart chart, Work work)
    {
        int needed = chart.Dimension - 1;
        if (chart.Parameters.Length < needed) RequireParameterCount(chart);
        if (chart.Variables.Length == needed && !SparseMethods.Suit(chart)) return Dense(chart, work);

        int rank = new Jacobian(chart, work).Rank;
        if (rank != needed) throw rank > needed ? chart.ImageFills() : chart.ImageTooSmall(rank);
        return chart.Constants.Length > 0 ? SymbolicConstants.Implicitize(chart, work)
            : chart.Parameters.Length > needed ? SpareParameters.Implicitize(chart, work)
            : SparseMethods.Implicitize(chart, work);
    }

    /// <summary>The degree of the map times that of its equation, found without the equation.</summary>
    public static int SweptDegree(Chart chart, Work work)
    {
        if (chart.Dimension == 2) return RationalCurve.Of(chart, work).Degree;
        var sections = new PlaneSections(Projection.Of(chart, work), work);
        (int degree, int sheets) = sections.Degrees();
        return degree * sections.MapDegree(degree, sheets);
    }

    /// <summary>Refuses a map that has too few or too many parameters for a hypersurface.</summary>
    public static void RequireParameterCount(Chart chart)
    {
        int needed = chart.Dimension - 1, given = chart.Parameters.Length;
        if (given == needed) return;
        if (given == 0) throw Chart.ImageIsPoint();

        string remedy = given > needed ? "Give the others numerical values; note that letters side by side are a product."
            : chart.Dimension == 3 ? "The image has too low a dimension for one equation; SpaceCurve gives the equations of a curve."
            : "The image has too low a dimension for one equation; leave out coordinates.";
        throw new ArgumentException(
            Invariant($"The map has {chart.DescribeParameters()}, but one equation in {chart.Dimension} coordinates takes {needed}. ")
            + remedy);
    }

    /// <summary>The methods whose work follows the degree of the equation.</summary>
    public static ImplicitEquation Dense(Chart chart, Work work)
    {
        if (chart.Dimension == 2) return PlaneCurveEquation.Of(RationalCurve.Of(chart, work), chart.AffineNames, work);
        return Shortcuts.TryImplicitize(chart, work) ?? new PlaneSections(Projection.Of(chart, work), work).Implicitize();
    }
}
