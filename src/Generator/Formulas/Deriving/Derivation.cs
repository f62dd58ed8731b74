using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>The exact mathematics of one method.</summary>
/// <param name="Origin">The point that the map and the local equations measure from, in the constants.</param>
/// <param name="Map">The homogeneous coordinates, weight last, in one variable for each parameter.</param>
/// <param name="LocalEquations">The one equation, or those of a space curve, in x, y and z as measured from the origin.</param>
/// <param name="Equations">The same in the user's coordinates.</param>
/// <param name="Sums">The sums of constants that the map and the local equations call by a name.</param>
internal sealed record Derivation(
    Polynomial[] Origin, Polynomial[] Map, Polynomial[] LocalEquations, Polynomial[] Equations, Dictionary<string, Polynomial> Sums)
{
    public static Derivation Of(FormulaModel model, Work work)
    {
        (Polynomial[] origin, Polynomial[] map) = Rationalization.Of(model, work);
        string[] axes = VariableNames.Affine(model.Dimension);
        if (!map.Any(coordinate => coordinate.Varies()))
            throw Refusal.OfMethod(FormulaCatalogue.Collapsed, "a single point", "Make the point depend on a parameter");
        int[] degrees = [.. model.Parameters.Select((_, i) => map.Max(coordinate => coordinate.DegreeIn(Variables.Parameter(i))))];
        if (degrees.Max() > Budget.CurveDegree)
            throw Refusal.OverBudget($"its degree in a parameter is {degrees.Max()}, and the most is {Budget.CurveDegree}");
        if (degrees.Aggregate(1, (terms, degree) => terms * (degree + 1)) > Budget.MapTerms)
            throw Refusal.OverBudget($"it has more than {Budget.MapTerms} terms");
        if (degrees.Contains(0)) throw CurveForSurface();

        (map, Dictionary<string, Polynomial> sums) = Abbreviations.Of(map, work);
        LinearFrame frame = LinearFrame.Of(map, work);
        IEnumerable<Polynomial> inFrame = model.IsSpaceCurve
            ? SpaceEquations.Of(frame.Shape, work)
            : [Implicitize(frame.Shape, model.IsSurface, work)];
        Polynomial[] local = [.. inFrame.Select(equation => frame.Transform(equation, work))];
        int most = model.IsSurface ? Budget.SurfaceDegree : Budget.CurveDegree;
        if (local[0].DegreeIn(axes) > most)
            throw Refusal.OverBudget($"its equation has degree {local[0].DegreeIn(axes)}, and the most is {most}");

        (string, Polynomial)[] shift =
            [.. axes.Zip(origin, (axis, offset) => (axis, Polynomial.Named(axis) - offset)), .. sums.Select(sum => (sum.Key, sum.Value))];
        Polynomial[] moved = [.. local.Select(equation => equation.Substitute(shift, work))];
        if (moved.Sum(equation => equation.TermCount) > Budget.EquationTerms)
            throw Refusal.OverBudget($"its equation has more than {Budget.EquationTerms} terms");
        Polynomial[] normalized = [.. moved.Select(equation => equation.Normalized())];
        return new(
            origin, map, [.. local.Select((equation, i) => equation.Scale(normalized[i].Leading / moved[i].Leading))], normalized, sums);
    }

    private static Refusal CurveForSurface() => Refusal.OfMethod(
        FormulaCatalogue.Collapsed, "a curve, though it has two parameters",
        "Let the parameters move the point in different directions, or take only one");

    private static Polynomial Implicitize(Polynomial[] map, bool isSurface, Work work)
    {
        const int MostDimensions = 12;
        string[] variables = Polynomial.VariablesOf(map), constants = Variables.ConstantsOf(map);
        int degree = map.Max(coordinate => coordinate.DegreeIn(Variables.Parameter(0)));
        if (!isSurface && constants.Length > 2 && degree <= SymbolicBezout.MostDegree
            && Variables.GeneralMember(map, work).Implicitize(work).Degree == degree)
            return SymbolicBezout.Resultant(map, work).WithoutContent(["x", "y"], work);

        // Each constant is one more parameter, and one more coordinate.
        string[] names = [.. VariableNames.Affine(map.Length - 1), .. constants];
        if (names.Length > MostDimensions)
            throw Refusal.OverBudget($"{constants.Length} constants shape it, and the most is {MostDimensions - map.Length + 1}");

        Polynomial[] lifted = [.. map.Take(map.Length - 1), .. constants.Select(name => Polynomial.Named(name) * map[^1]), map[^1]];
        Parametrization plain =
            Parametrization.Projective([.. lifted.Select(c => c.Rename(name => Variables.Numbered("p", Array.IndexOf(variables, name))))]);
        try
        {
            string[] coordinates = VariableNames.Affine(names.Length);
            return plain.Implicitize(work).Polynomial.Rename(name => names[Array.IndexOf(coordinates, name)]);
        }
        catch (ArgumentException) when (isSurface)
        {
            throw CurveForSurface();
        }
    }
}
