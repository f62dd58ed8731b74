using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>The exact mathematics of one method.</summary>
/// <param name="Origin">The point that the map and the equation measure from, in the constants.</param>
/// <param name="Map">The homogeneous coordinates, weight last, in one variable for each parameter.</param>
/// <param name="Sums">The polynomials that the map and the equation call by a name.</param>
internal sealed record Derivation(Polynomial[] Origin, Polynomial[] Map, Dictionary<string, Polynomial> Sums)
{
    /// <summary>Null if it is beyond the budget.</summary>
    public DerivedEquation? Equation { get; private init; }

    /// <summary>Why there is no equation, if there is none.</summary>
    public string? Omission { get; private init; }

    public BezierNet? Bezier { get; private init; }

    public Revolution? Revolution { get; private init; }

    public static Derivation Of(FormulaModel model, CancellationToken cancellation)
    {
        var work = new Work(Budget.MappingSteps, cancellation: cancellation);
        (Polynomial[] origin, Polynomial[] map) = Rationalization.Of(model, work);
        RequireWithinLimits(model, map);
        (map, Dictionary<string, Polynomial> sums) = Abbreviations.Of(map, work);

        var derivation = new Derivation(origin, map, sums) { Bezier = BezierNet.Of(model, work) };
        derivation = derivation with { Revolution = derivation.Bezier is null ? Revolution.Of(model, work) : null };
        try
        {
            var deriving = new Work(Budget.DerivingSteps, cancellation: cancellation);
            return derivation with { Equation = DerivedEquation.Of(model, derivation, deriving) };
        }
        catch (WorkLimitException)
        {
            return derivation.Without(
                FormattableString.Invariant($"deriving its equation takes more than {Budget.DerivingSteps:0e0} steps"));
        }
        catch (Refusal refusal) when (refusal.Descriptor == FormulaCatalogue.OverBudget)
        {
            return derivation.Without(refusal.Arguments[0]);
        }
    }

    public static Refusal CurveForSurface() => Refusal.OfMethod(
        FormulaCatalogue.Collapsed, "a curve, though it has two parameters",
        "Let the parameters move the point in different directions, or take only one");

    public int DegreeIn(int parameter) => Map.Max(coordinate => coordinate.DegreeIn(Variables.Parameter(parameter)));

    public Derivation Without(string cause) => this with { Equation = null, Omission = cause };

    private static void RequireWithinLimits(FormulaModel model, Polynomial[] map)
    {
        if (!map.Any(coordinate => coordinate.Varies()))
            throw Refusal.OfMethod(FormulaCatalogue.Collapsed, "a single point", "Make the point depend on a parameter");
        int[] degrees = [.. model.Parameters.Select((_, i) => map.Max(coordinate => coordinate.DegreeIn(Variables.Parameter(i))))];
        if (degrees.Max() > Budget.CurveDegree)
            throw Refusal.OverBudget($"its degree in a parameter is {degrees.Max()}, and the most is {Budget.CurveDegree}");
        if (degrees.Aggregate(1, (terms, degree) => terms * (degree + 1)) > Budget.MapTerms)
            throw Refusal.OverBudget($"it has more than {Budget.MapTerms} terms");
        if (degrees.Contains(0)) throw CurveForSurface();
    }
}
