using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>The control points of a formula that is a polynomial on finite ranges, exact in the constants.</summary>
/// <param name="DegreeU">Its degree in the first parameter.</param>
/// <param name="DegreeV">That in the second; zero for a curve.</param>
/// <param name="Numerators">The coordinates of each point, in rows of constant u.</param>
/// <param name="Denominator">What all of them are divided by.</param>
internal sealed record BezierNet(int DegreeU, int DegreeV, Polynomial[][] Numerators, Polynomial Denominator)
{
    private const int MostForCurve = 32, MostForPatch = 16;

    /// <summary>Null for any other formula, and for a space curve, which has no query that would gain.</summary>
    public static BezierNet? Of(FormulaModel model, Work work)
    {
        if (model.IsSpaceCurve || !model.Parameters.All(p => p.Kind == ParameterKind.Linear && p.HasKnownEnds)) return null;
        Polynomial[] map = model.OverCommonDenominator(work);
        int[] degrees = [.. Enumerable.Range(0, 2).Select(i => map.Max(coordinate => coordinate.DegreeIn(Variables.Parameter(i))))];
        if (map[^1].Varies() || degrees.Max() > (model.IsSurface ? MostForPatch : MostForCurve)) return null;

        // A number goes into the coefficients, where it cancels: the control points of a blend are then its own, to the bit.
        Rational factor = map[^1].Leading;
        Polynomial[][] byAxis = [.. map.Take(model.Dimension).Select(coordinate => Enumerable.Range(0, model.Parameters.Count).Aggregate(
            new[] { coordinate / factor },
            (parts, i) => [.. parts.SelectMany(part => part.ToBernstein(Variables.Parameter(i), degrees[i], model.Parameters[i], work))]))];
        return new(degrees[0], degrees[1], [.. byAxis[0].Select((_, k) => Array.ConvertAll(byAxis, axis => axis[k]))], map[^1] / factor);
    }
}
