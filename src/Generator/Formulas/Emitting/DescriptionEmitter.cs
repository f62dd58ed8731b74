using Implicit.Algebra;
using static System.FormattableString;

namespace Implicit.Generator.Formulas;

/// <summary>Writes the private methods that describe the shape to the runtime, for the present values of its constants.</summary>
internal sealed class DescriptionEmitter(FormulaModel model, Derivation derivation, MemberWriter members, Work work)
{
    public const string Formula = Names.Services + ".Formula", ParameterType = Names.Services + ".FormulaParameter";
    public const string MapName = "DescribeFormula", EquationName = "DescribeFormulaEquation", BezierName = "DescribeFormulaAsBezier";

    private readonly SourceWriter writer = members.Writer;
    private readonly string[] parameters = [.. model.Parameters.Select((_, i) => Variables.Parameter(i))];

    /// <summary>The expression that gives the runtime's view of the map.</summary>
    public string Map => members.Call(MapName, Invariant($"stackalloc double[{MapLength}]"));

    /// <summary>The same for the equation of a surface; <c>default</c> if it has none.</summary>
    public string Equation => derivation.Equation is null
        ? "default"
        : members.Call(EquationName, Invariant($"stackalloc double[{2 * (10 + Monomials().Count())}]"));

    /// <summary>The same for a formula that is a Bezier shape.</summary>
    public string Bezier =>
        members.Call(BezierName, Invariant($"stackalloc {Names.Vec(model.Dimension)}[{derivation.Bezier!.Numerators.Length}]"));

    /// <summary>Bounds the hits of a line.</summary>
    public int Degree => derivation is { Equation: { } equation, Bezier: null } && !model.IsSpaceCurve ? equation.Degree
        : model.IsSurface ? 2 * derivation.DegreeIn(0) * derivation.DegreeIn(1)
        : derivation.DegreeIn(0);

    /// <summary>The kernels that the Bezier type of the same degrees would use for its hits.</summary>
    public IEnumerable<Kernel> Kernels =>
        derivation.Bezier is null ? [] : model.IsSurface ? new[] { Steps }.OfType<Kernel>() : Curve.Kernels;

    private CurveShape Curve => new(derivation.Bezier!.DegreeU, IsRational: false, Dimension: 2);

    private NetStepsKernel? Steps => NetStepsKernel.For(derivation.Bezier!.DegreeU, derivation.Bezier.DegreeV);

    private int MapLength => 4 * (derivation.DegreeIn(0) + 1) * (derivation.DegreeIn(1) + 1);

    public static string RangeOf(ParameterModel p) => $"new {Names.Vec2}({Bound(p.Min)}, {Bound(p.Max)})";

    /// <summary>The expression for the runtime's view of a parameter.</summary>
    public string Parameter(int index)
    {
        ParameterModel p = model.Parameters[index];
        string min = p.MinCode is null ? Bound(p.Min) : $"global::System.Math.Max({Bound(p.Min)}, {p.MinCode})";
        string max = p.MaxCode is null ? Bound(p.Max) : $"global::System.Math.Min({Bound(p.Max)}, {p.MaxCode})";
        string angle = p.Kind == ParameterKind.Linear ? "" : $", rate: {p.Rate}, phase: {p.Phase}";
        return Invariant($"{ParameterType}.{p.Kind}({derivation.DegreeIn(index)}, {min}, {max}{angle})");
    }

    public void Write()
    {
        WriteMap();
        if (derivation.Bezier is { } net) WriteBezier(net);
        else if (model.IsSurface && derivation.Equation is { } equation) WriteEquation(equation);
    }

    private static string Text(string[] names, Monomial monomial) => Polynomial.FromTerms(names, [new(1, monomial)]).ToString();

    private static string Bound(double value) =>
        double.IsInfinity(value) ? (value < 0 ? "double.NegativeInfinity" : "double.PositiveInfinity") : SourceWriter.Literal(value);

    private void WriteMap()
    {
        var reader = new ConstantReader(model, derivation.Sums, work);
        Rational largestWeight = derivation.Map[^1].Terms.Max(term => Rational.Abs(term.Coefficient));
        var entries =
            from axis in Enumerable.Range(0, derivation.Map.Length)
            from part in (derivation.Map[axis] / largestWeight).CoefficientsOver(parameters)
            let power = part.Key[0] * (derivation.DegreeIn(1) + 1) + (model.IsSurface ? part.Key[1] : 0)
            let index = 4 * power + (axis == model.Dimension ? 3 : axis)
            orderby index
            select (index, part);
        foreach ((int index, KeyValuePair<Monomial, Polynomial> part) in entries)
        {
            string meaning = $"{"xyzw"[index % 4]}: {Text(model.IsSurface ? ["u", "v"] : ["u"], part.Key)}";
            reader.Routine.Emit(Invariant($"numbers[{index}] = {{0}}; // {meaning}"), reader.Of(part.Value));
        }
        reader.Routine.Emit(
            $"var origin = new {Names.Vec3}({MemberWriter.Slots(3)});",
            [.. derivation.Origin.Append(Polynomial.Zero).Take(3).Select(reader.Of)]);

        writer.Doc(
            "Writes the coefficients of the map, and wraps them for the runtime.",
            "An angle has given way to the tangent of its half, and a hyperbolic one to its exponential.");
        writer.Block(members.Head("private", Formula, MapName, $"{Names.Span("double")} numbers"), () =>
        {
            writer.Lines("numbers.Clear();");
            reader.WriteTo(writer);
            writer.Lines($"{ParameterType} u = {Parameter(0)};", $"{ParameterType} v = {(model.IsSurface ? Parameter(1) : "default")};");
            writer.Lines(Invariant($"return new {Formula}(origin, u, v, {(PrefersU() ? "true" : "false")}, numbers, {Degree});"));
        });
    }

    private void WriteEquation(DerivedEquation equation)
    {
        var reader = new ConstantReader(model, equation.Sums, work);
        var magnitudes = new Magnitudes();
        int next = 0;
        int Store(Polynomial number, string meaning)
        {
            int index = 2 * next++;
            if (number.IsZero) return 0;
            Node value = reader.Of(number);
            reader.Routine.Emit(
                Invariant($"numbers[{index}] = {{0}}; numbers[{index + 1}] = {{1}}; // {meaning}"), value, magnitudes.Of(value));
            return value.Roundings;
        }

        string[] axes = VariableNames.Affine(3);
        Polynomial[] frame = equation.Frame.Inverse ?? [.. axes.Select(Polynomial.Named), Polynomial.One];
        int ofFrame = frame.Take(3)
            .SelectMany((form, row) => axes.Select(axis => Store(form.CoefficientOf(axis, 1), $"frame: {axes[row]} by {axis}")))
            .Max();
        ofFrame = Math.Max(ofFrame, Store(frame[^1], "frame: denominator"));
        Polynomial scaled = equation.Plain / equation.Plain.Terms.Max(term => Rational.Abs(term.Coefficient));
        Dictionary<Monomial, Polynomial> coefficients = scaled.CoefficientsOver(axes);
        int ofCoefficients = Monomials()
            .Max(monomial =>
                Store(coefficients.TryGetValue(monomial, out Polynomial found) ? found : Polynomial.Zero, Text(axes, monomial)));

        const string Type = Names.Services + ".FormulaEquation";
        writer.Doc("Writes the equation in its frame, each number with the sum of its absolute terms, and wraps it for the runtime.");
        writer.Block(members.Head("private", Type, EquationName, $"{Names.Span("double")} numbers"), () =>
        {
            writer.Lines("numbers.Clear();");
            reader.WriteTo(writer);
            writer.Lines(Invariant($"return new {Type}({Degree}, roundings: {ofCoefficients + Degree * ofFrame}, numbers);"));
        });
    }

    private void WriteBezier(BezierNet net)
    {
        var reader = new ConstantReader(model, [], work);
        string vec = Names.Vec(model.Dimension);
        for (int i = 0; i < net.Numerators.Length; i++)
        {
            reader.Routine.Emit(
                Invariant($"bezierPoints[{i}] = new {vec}({MemberWriter.Slots(model.Dimension)});"),
                [.. net.Numerators[i].Select(coordinate => reader.Of(coordinate) / reader.Of(net.Denominator))]);
        }

        string type = model.IsSurface ? Names.Services + ".BezierPatchFormula" : Curve.Storage;
        string arguments = !model.IsSurface ? $"{Names.Services}.BezierCurveFormula.Checked(bezierPoints)" : Invariant(
            $"{net.DegreeU}, {net.DegreeV}, bezierPoints, {(Steps is null ? "null" : Steps.FullName + ".Instance")}, ")
            + string.Join(", ", model.Parameters.Select(RangeOf));
        writer.Doc("Writes the control points of the Bezier shape that the formula is within its ranges.");
        writer.Block(members.Head("private", type, BezierName, $"{Names.Span(vec)} bezierPoints"), () =>
        {
            reader.WriteTo(writer);
            writer.Lines($"return new {type}({arguments});");
        });
    }

    /// <summary>The monomials of a surface's equation, in the order in which the runtime's Horner scheme reads them.</summary>
    private IEnumerable<Monomial> Monomials() =>
        from i in Enumerable.Range(0, Degree + 1)
        from j in Enumerable.Range(0, i + 1)
        from k in Enumerable.Range(0, j + 1)
        select new Monomial(Degree - i, i - j, j - k);

    /// <summary>Whether the first parameter runs along the profile of a surface of revolution, as a radius or a polar angle does.</summary>
    /// <remarks>Keeping that one small picks the same cover of the surface everywhere, so that the normals point one way.</remarks>
    private bool PrefersU()
    {
        if (!model.IsSurface) return false;
        if (derivation.Revolution is { } revolution) return revolution.Turn == 1;
        if (model.Parameters.Count(p => p.Kind == ParameterKind.Circular) == 1) return model.Parameters[1].Kind == ParameterKind.Circular;

        // Turning about an axis leaves one coordinate alone.
        return IsTurn(1) && !IsTurn(0);
    }

    private bool IsTurn(int parameter) => model.Coordinates.Any(coordinate =>
        Polynomial.VariablesOf(coordinate.Numerator, coordinate.Denominator) is var names
        && names.Any(Variables.Varies) && !names.Contains(Variables.Cos(parameter)) && !names.Contains(Variables.Sin(parameter)));
}
