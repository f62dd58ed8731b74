using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>Checks that a map has the shape that a family needs, and says why not.</summary>
internal static class FamilyInput
{
    /// <summary>The curve of a map, and the name of its parameter.</summary>
    public static (RationalCurve Curve, string Parameter) Curve(Parametrization map, Work work)
    {
        Chart chart = map.Chart.Parameters.Length > 1 ? map.Chart.Coprime(work) : map.Chart;
        return chart.Parameters switch
        {
            [] => throw Chart.ImageIsPoint(),
            [string parameter] => (RationalCurve.Of(chart, work), parameter),
            _ => throw new ArgumentException(
                $"A curve has one parameter, and this map has {chart.DescribeParameters()}. Give the constants numerical values; "
                + "for a surface, use RuledSurface, TranslationalSurface or Implicitize."),
        };
    }

    /// <summary>Refuses a map that does not go into three-dimensional space.</summary>
    public static void RequireSpace(Parametrization map, string what)
    {
        if (map.Dimension == 3) return;
        string remedy = map.Dimension < 3
            ? "Add a coordinate, such as z = 0; a projective map has its weight as a fourth."
            : "Leave some out.";
        throw new ArgumentException(Invariant($"{what} has 3 coordinates, and this map has {map.Dimension}. {remedy}"));
    }
}
