using System.Security;
using Implicit.Algebra;
using Microsoft.CodeAnalysis.CSharp;

namespace Implicit.Generator.Formulas;

/// <summary>Writes the members that the type of an annotated method gains.</summary>
internal sealed class FormulaEmitter(FormulaModel model, Derivation derivation, Work work)
{
    public const string Formula = Names.Services + ".Formula";

    private const string Ray = Names.Root + ".Ray3", RayHit = Names.Root + ".RayHit", CurveHit = Names.Root + ".CurveHit";
    private const int LongestShownEquation = 1000;

    private readonly SourceWriter writer = SourceWriter.ForFile();
    private readonly EquationCode equation = new(model, derivation, work);

    private string Vec => Names.Vec(model.Dimension);

    private string Static => model.IsStatic ? "static " : "";

    private string Kind => model.IsSurface ? "surface" : "curve";

    private string[] Outs => model.IsSurface ? ["u", "v"] : ["t"];

    /// <summary>The names of the generated members, each method's with the type of its first parameter.</summary>
    public static IEnumerable<(string Name, string? FirstParameter)> Declarations(FormulaModel model)
    {
        string[] points = model.Vector is null ? [Names.Vec(model.Dimension)] : [Names.Vec(model.Dimension), model.Vector.Name];
        string[] onPoints = model.IsSpaceCurve ? ["TryInvert"]
            : model.IsSurface ? ["TryInvert", "Evaluate", "Gradient", "Raycast"]
            : ["TryInvert", "Evaluate", "Gradient"];
        string[] others = model.IsSpaceCurve
            ? ["Equations"]
            : ["Equation", "Glsl", "Hlsl", "EvaluateAll", "Evaluate64", "Evaluate128", "Evaluate256", "Evaluate512"];
        (string, string?)[] rest = model.IsSpaceCurve ? []
            : model.IsSurface ? [("Evaluate", Names.ReadOnlySpan("double")), ("Intersect", Ray), ("Raycast", Ray)]
            : [("Evaluate", Names.ReadOnlySpan("double")), ("Intersect", Member.Other)];
        return onPoints.SelectMany(name => points.Select(point => (name, (string?)point)))
            .Concat(others.Append(DescriptionEmitter.Name).Concat(model.Definitions.Select(d => d.Name))
                .Select(name => (name, (string?)null)))
            .Concat(rest);
    }

    /// <summary>The places for so many values in a statement of a routine.</summary>
    public static string Slots(int count) => string.Join(", ", Enumerable.Range(0, count).Select(i => Variables.Numbered("{", i) + "}"));

    public string Emit()
    {
        writer.Lines("#nullable disable warnings // The constants are read as the method reads them.");
        writer.Lines(model.Usings.Select(name => $"using global::{name};").Append(Names.UsingFused));
        model.Type.Write(writer, null, () =>
        {
            var formula = new DescriptionEmitter(model, derivation, equation);
            if (model.IsSpaceCurve) WriteEquations();
            else WriteEquation();
            WriteInversion(formula);
            if (model.IsSurface) WriteRays(formula);
            else if (!model.IsSpaceCurve) WriteCrossings(formula);
            if (model.Vector is not null) WriteForVector(model.Vector);

            formula.Write(writer, Static);
            writer.Gap();
            writer.Lines(
                model.Definitions.Select(definition => $"private {Static}{definition.Type} {definition.Name} => {definition.Code};"));
        });
        return writer.ToString();
    }

    private static string Quoted(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    // A doc comment ends at any kind of line break, and XML has no place for control characters or half a surrogate pair.
    private static string Code(string text)
    {
        IEnumerable<char> plain = text.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) || char.IsSurrogate(c) ? ' ' : c);
        return $"<c>{SecurityElement.Escape(string.Concat(plain))}</c>";
    }

    private static string Shown(Polynomial equation)
    {
        string text = equation.ToString();
        return Code((text.Length > LongestShownEquation ? text[..text.LastIndexOf(' ', LongestShownEquation)] + " ..." : text) + " = 0");
    }

    private string? Legend() => model.Constants.Where(constant => constant.Name != constant.Meaning).ToList() is { Count: > 0 } renamed
        ? $"Here {string.Join(", ", renamed.Select(constant => $"{Code(constant.Name)} is {Code(constant.Meaning)}"))}."
        : null;

    private void WriteEquations()
    {
        const string List = "global::System.Collections.Generic.IReadOnlyList<string>";
        string shown = string.Join(", ", derivation.Equations.Select(Shown));
        writer.Doc($"Polynomials that together vanish on the curve of {Code(model.Name)} alone: {shown}.", Legend());
        writer.Lines($"public static {List} Equations {{ get; }} = global::System.Array.AsReadOnly(new[]", "{");
        writer.Lines(derivation.Equations.Select(polynomial => $"    {Quoted(polynomial.ToString())},").Append("});"));
    }

    private void WriteEquation()
    {
        writer.Doc($"The implicit equation of the {Kind} of {Code(model.Name)}: {Shown(derivation.Equations[0])}.", Legend());
        writer.Lines($"public const string Equation = {Quoted(derivation.Equations[0].ToString())};");

        var shaders = new ShaderEmitter(model, equation);
        foreach ((string name, ShaderDialect dialect) in new[] { ("Glsl", ShaderDialect.Glsl), ("Hlsl", ShaderDialect.Hlsl) })
        {
            string functions = $"{Code(shaders.Stem + "Evaluate")} and {Code(shaders.Stem + "Gradient")}";
            writer.Doc($"{name.ToUpperInvariant()} for the functions {functions}, in floats.");
            string[] lines = [.. shaders.Emit(dialect).TrimEnd().Split('\n').Select(line => "    " + Quoted(line + "\n"))];
            writer.Lines($"public const string {name} =", string.Join(" +\n", lines) + ";");
        }

        string scaled = equation.Divisor == 1 ? "" : ", divided by its largest coefficient";
        WriteAtPoint(
            $"Evaluates <see cref=\"Equation\"/>{scaled}. It is zero on the whole algebraic {Kind}, whatever the parameters' ranges.",
            "double", "Evaluate", "{0}", (value, _) => [value]);
        WriteAtPoint(
            $"The gradient of the equation: normal to the {Kind}, and zero where that is singular.",
            Vec, "Gradient", $"new {Vec}({Slots(model.Dimension)})", (value, point) => [.. point.Select(value.Derivative)]);
        WriteBatch();
    }

    private void WriteAtPoint(string summary, string type, string name, string result, Func<Node, Node[], Node[]> results)
    {
        var routine = new Routine();
        Node[] point = [.. "XYZ".Zip(VariableNames.Affine(model.Dimension), (axis, name) => routine.Graph.Input("p." + axis).Named(name))];
        routine.Emit($"{type} result = {result};", results(equation.Value(point), point));
        routine.Emit($"return {Names.Require}.IsFinite(result) ? result : throw {Formula}.NotFinite();");
        writer.Doc(summary, $"Cost, besides arithmetic on fields written in brackets: {routine.Cost(Dialect.Scalar)}.");
        if (routine.Graph.Count < 100) writer.Lines(Names.Inline);
        writer.Block($"public {Static}{type} {name}({Vec} p)", () => routine.WriteTo(writer, Dialect.Scalar));
    }

    private void WriteBatch()
    {
        (BatchEvaluation batch, Routine preparation, int count) = equation.Batch();
        string[] spans = [.. VariableNames.Affine(model.Dimension).Select(axis => axis + "s")];
        writer.Doc("Evaluates the equation at many points, in SIMD. The spans have one length.");
        string parameters = string.Join(", ", spans.Select(span => $"{Names.ReadOnlySpan("double")} {span}"));
        writer.Block($"public {Static}void Evaluate({parameters}, {Names.Span("double")} values)", () =>
        {
            writer.Lines(FormattableString.Invariant($"{Names.Span("double")} constants = stackalloc double[{count}];"));
            preparation.WriteTo(writer, Dialect.Scalar);
            writer.Lines($"if (!EvaluateAll(constants, {string.Join(", ", spans)}, values)) throw {Formula}.NotFinite();");
        });
        batch.Write(writer);
    }

    private void WriteInversion(DescriptionEmitter formula)
    {
        string point = model.Dimension == 2 ? $"new {Names.Vec3}(p.X, p.Y, 0)" : "p";
        Forward(
            $"Finds parameters in range at which {Code(model.Name)} is within <paramref name=\"tolerance\"/> of <paramref name=\"p\"/>.",
            "The tolerance is a distance, compared to about 1e-14 of the shape's size. "
                + "Where several parameters reach the point, one is given. Never allocates.",
            $"bool TryInvert({Vec} p, double tolerance, {string.Join(", ", Outs.Select(name => "out double " + name))})",
            $"{formula.Call}.TryInvert({point}, tolerance, {(model.IsSurface ? "out u, out v" : "out t, out _")})");
    }

    private void WriteRays(DescriptionEmitter formula)
    {
        const string Accuracy =
            "Computed in doubles, not exactly: a hit is within about 1e-11 of the shape's size from both the ray and the surface. "
            + "Hits that rounding cannot tell apart are one, and a ray that lies in the surface has none.";
        Forward(
            FormattableString.Invariant(
                $"Finds where a ray meets the surface, by ascending T, and returns how often. Room for {formula.Degree} always suffices."),
            Accuracy + " Never allocates.", $"int Intersect({Ray} ray, {Names.Span(RayHit)} hits)", $"{formula.Call}.Intersect(ray, hits)");
        Forward("Finds where a ray meets the surface, by ascending T, as a new array.", Accuracy,
            $"{RayHit}[] Intersect({Ray} ray)", $"{formula.Call}.Intersect(ray)");
        Forward("Finds where a ray first meets the surface.", Accuracy + " Never allocates.",
            $"bool Raycast({Ray} ray, out {RayHit} hit)", $"{formula.Call}.Raycast(ray, out hit)");
        Forward(
            "Finds where the ray from an origin along a direction first meets the surface.", null,
            $"bool Raycast({Vec} origin, {Vec} direction, out {RayHit} hit)", $"Raycast(new {Ray}(origin, direction), out hit)");
    }

    private void WriteCrossings(DescriptionEmitter formula)
    {
        const string Constraint = $" where {Member.Other} : {Names.Root}.IPlaneCurve";
        const string Accuracy = "Computed in doubles, not exactly: a hit is within about 1e-11 of the shape's size from both curves. "
            + "Hits that rounding cannot tell apart are one. A stretch in common gives its two ends, in order along the other curve.";
        Forward(
            "Finds where the curve meets a Bezier curve, by ascending T. "
                + FormattableString.Invariant($"Room for {2 * formula.Degree} times its degree always suffices."),
            Accuracy, $"int Intersect<{Member.Other}>(in {Member.Other} other, {Names.Span(CurveHit)} hits){Constraint}",
            $"{formula.Call}.Intersect(other, hits)");
        Forward(
            "Finds where the curve meets a Bezier curve, by ascending T, as a new array.", Accuracy,
            $"{CurveHit}[] Intersect<{Member.Other}>(in {Member.Other} other){Constraint}", $"{formula.Call}.Intersect(other)");
    }

    private void WriteForVector(VectorType vector)
    {
        void Overload(string signature, string body)
        {
            writer.Doc($"The same as the overload for <see cref=\"{Vec}\"/>.");
            writer.Lines($"{model.VectorAccess} {Static}{signature} =>", $"    {body};");
        }

        string p = vector.ToVec("p");
        Overload(
            $"bool TryInvert({vector.Name} p, double tolerance, {string.Join(", ", Outs.Select(name => "out double " + name))})",
            $"TryInvert({p}, tolerance, {string.Join(", ", Outs.Select(name => "out " + name))})");
        if (model.IsSpaceCurve) return;
        Overload($"double Evaluate({vector.Name} p)", $"Evaluate({p})");
        Overload($"{vector.Name} Gradient({vector.Name} p)", $"Gradient({p}) switch {{ var gradient => {vector.From("gradient")} }}");
        if (model.IsSurface)
            Overload($"bool Raycast({vector.Name} origin, {vector.Name} direction, out {RayHit} hit)",
                $"Raycast({vector.ToVec("origin")}, {vector.ToVec("direction")}, out hit)");
    }

    private void Forward(string summary, string? remarks, string signature, string body)
    {
        writer.Doc(summary, remarks);
        writer.Lines($"public {Static}{signature} =>", $"    {body};");
    }
}
