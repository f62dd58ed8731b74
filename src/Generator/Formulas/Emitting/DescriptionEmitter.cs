using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>Writes the private method that describes the shape to the runtime, for the present values of its constants.</summary>
internal sealed class DescriptionEmitter(FormulaModel model, Derivation derivation, EquationCode equation)
{
    public const string Name = "DescribeFormula";

    private const string ParameterType = Names.Services + ".FormulaParameter";

    private readonly string[] parameters = [.. model.Parameters.Select((_, i) => Variables.Parameter(i))];
    private readonly string[] axes = VariableNames.Affine(model.Dimension);

    /// <summary>The expression that gives the runtime's view of the shape.</summary>
    public string Call => FormattableString.Invariant($"{Name}(stackalloc double[{MapLength + Monomials().Count()}])");

    /// <summary>The degree of the equation. A space curve is only inverted, which needs none.</summary>
    public int Degree => model.IsSpaceCurve ? 0 : equation.Local.DegreeIn(axes);

    private int MapLength => 4 * (DegreeIn(0) + 1) * (DegreeIn(1) + 1);

    public void Write(SourceWriter writer, string modifiers)
    {
        var routine = new Routine();
        Factoring constants = equation.Constants(routine.Graph);
        void Store(int index, Polynomial coefficient, string meaning) =>
            routine.Emit(Variables.Numbered("numbers[", index) + "] = {0}; // " + meaning, constants.Of(coefficient));

        Rational largestWeight = derivation.Map[^1].Terms.Max(term => Rational.Abs(term.Coefficient));
        var map = derivation.Map.SelectMany((coordinate, axis) => (coordinate / largestWeight).CoefficientsOver(parameters).Select(part => (
            Index: 4 * (part.Key[0] * (DegreeIn(1) + 1) + (model.IsSurface ? part.Key[1] : 0)) + (axis == model.Dimension ? 3 : axis),
                part)));
        foreach ((int index, KeyValuePair<Monomial, Polynomial> part) in map.OrderBy(entry => entry.Index))
            Store(index, part.Value, $"{"xyzw"[index % 4]}: {Text(model.IsSurface ? ["u", "v"] : ["u"], part.Key)}");

        Dictionary<Monomial, Polynomial> coefficients = equation.Local.CoefficientsOver(axes);
        int next = MapLength;
        foreach (Monomial monomial in Monomials())
        {
            if (coefficients.TryGetValue(monomial, out Polynomial coefficient))
                Store(next, coefficient, "equation: " + Text(axes, monomial));
            next++;
        }

        routine.Emit($"var origin = new {Names.Vec3}({{0}}, {{1}}, {{2}});",
            [.. derivation.Origin.Append(Polynomial.Zero).Take(3).Select(constants.Of)]);
        writer.Doc(
            "Writes the coefficients of the map and then those of the equation, and wraps them for the runtime.",
            "In the map, an angle has given way to the tangent of its half, and a hyperbolic one to its exponential.");
        writer.Block($"private {modifiers}{FormulaEmitter.Formula} {Name}({Names.Span("double")} numbers)", () =>
        {
            writer.Lines("numbers.Clear();");
            routine.WriteTo(writer, Dialect.Scalar);
            writer.Lines($"{ParameterType} u = {Describe(0)};", $"{ParameterType} v = {(model.IsSurface ? Describe(1) : "default")};");
            string parts = FormattableString.Invariant($"numbers.Slice(0, {MapLength}), {Degree}, numbers.Slice({MapLength})");
            writer.Lines($"return new {FormulaEmitter.Formula}(origin, u, v, {(PrefersU() ? "true" : "false")}, {parts});");
        });
    }

    private static string Text(string[] names, Monomial monomial) => Polynomial.FromTerms(names, [new(1, monomial)]).ToString();

    private static string Bound(double value) =>
        double.IsInfinity(value) ? (value < 0 ? "double.NegativeInfinity" : "double.PositiveInfinity") : SourceWriter.Literal(value);

    private int DegreeIn(int parameter) => derivation.Map.Max(coordinate => coordinate.DegreeIn(Variables.Parameter(parameter)));

    private string Describe(int index) => model.Parameters[index] is var p && p.Kind == ParameterKind.Linear
        ? FormattableString.Invariant($"{ParameterType}.Linear({DegreeIn(index)}, {Bound(p.Min)}, {Bound(p.Max)})")
        : FormattableString.Invariant(
            $"{ParameterType}.{p.Kind}({DegreeIn(index)}, {Bound(p.Min)}, {Bound(p.Max)}, rate: {p.Rate}, phase: {p.Phase})");

    /// <summary>The monomials of the equation, in the order in which the runtime's Horner scheme reads them.</summary>
    private IEnumerable<Monomial> Monomials() =>
        from i in Enumerable.Range(0, model.IsSpaceCurve ? 0 : Degree + 1)
        from j in Enumerable.Range(0, i + 1)
        from k in Enumerable.Range(0, model.IsSurface ? j + 1 : 1)
        select model.IsSurface ? new Monomial(Degree - i, i - j, j - k) : new Monomial(Degree - i, i - j);

    /// <summary>Whether the first parameter runs along the profile of a surface of revolution, as a radius or a polar angle does.</summary>
    /// <remarks>Keeping that one small picks the same cover of the surface everywhere, so that the normals point one way.</remarks>
    private bool PrefersU()
    {
        if (!model.IsSurface) return false;
        if (model.Parameters.Count(p => p.Kind == ParameterKind.Circular) == 1) return model.Parameters[1].Kind == ParameterKind.Circular;

        // Turning about an axis leaves one coordinate alone.
        return IsTurn(1) && !IsTurn(0);
    }

    private bool IsTurn(int parameter) => model.Coordinates.Any(coordinate =>
        Polynomial.VariablesOf(coordinate.Numerator, coordinate.Denominator) is var names
        && names.Any(Variables.Varies) && !names.Contains(Variables.Cos(parameter)) && !names.Contains(Variables.Sin(parameter)));
}
