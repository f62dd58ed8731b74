using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>Turns a method's point into an origin and a rational map, by the half-angle and the exponential substitutions.</summary>
internal static class Rationalization
{
    public static (Polynomial[] Origin, Polynomial[] Map) Of(FormulaModel model, Work work)
    {
        if (model.Coordinates.Any(coordinate => coordinate.Denominator.IsZero)) throw DividesByZero();
        Polynomial[] origin = [.. model.Coordinates.Select(coordinate => Offset(coordinate, work))];
        Polynomial[] map = RationalFunction.OverCommonDenominator(
            [.. model.Coordinates.Zip(
                origin, (c, offset) => RationalFunction.Of(c.Numerator - offset.Times(c.Denominator, work), c.Denominator, work))], work);
        for (int i = 0; i < model.Parameters.Count; i++)
        {
            if (model.Parameters[i].Kind == ParameterKind.Linear) continue;
            var angle = new CommonAngle(Variables.Cos(i), Variables.Sin(i), model.Parameters[i].Kind == ParameterKind.Hyperbolic);
            map = angle.Rationalize(map, Variables.Parameter(i), work);
        }
        if (map[^1].IsZero) throw DividesByZero();

        Polynomial common = PolynomialGcd.Of(Enumerable.Reverse(map), work);
        return (origin, [.. map.Select(coordinate => coordinate.DivideExact(common, work))]);
    }

    private static Refusal DividesByZero() => Refusal.OfMethod(FormulaCatalogue.NotFinite, "divides by zero");

    // Measured from its centre, a far shape also loses no accuracy.
    private static Polynomial Offset(Quotient coordinate, Work work) => Origin.Offset(
        coordinate.Numerator, coordinate.Denominator,
        [.. Polynomial.VariablesOf(coordinate.Numerator, coordinate.Denominator).Where(Variables.Varies)], work);
}
