using Implicit.Algebra;
using static Implicit.Generator.Formulas.MemberWriter;

namespace Implicit.Generator.Formulas;

/// <summary>Writes the members that give a formula's equation: its text, its value and gradient, and its shaders.</summary>
internal sealed class EquationEmitter(FormulaModel model, Derivation derivation, MemberWriter members, Work work)
{
    private const int LongestShownEquation = 1000;

    private readonly SourceWriter writer = members.Writer;
    private readonly DerivedEquation equation = derivation.Equation!;

    private string Vec => Names.Vec(model.Dimension);

    private string Kind => model.IsSurface ? "surface" : "curve";

    public void Write()
    {
        if (model.IsSpaceCurve)
        {
            WriteEquations();
            return;
        }

        writer.Doc($"The implicit equation of the {Kind} of {InDoc(model.Name)}: {Shown(equation.Texts[0])}.", Legend());
        writer.Lines($"public const string Equation = {Quoted(equation.Texts[0])};");

        var code = new EquationCode(model, derivation.Origin, equation, work);
        WriteShaders(new(model, code));
        string scaled = code.Divisor == 1 ? "" : ", divided by its largest coefficient";
        WriteAtPoint(
            code, $"Evaluates <see cref=\"Equation\"/>{scaled}. It is zero on the whole algebraic {Kind}, whatever the parameters' ranges.",
            "double", "Evaluate", "{0}", (value, _) => [value]);
        WriteAtPoint(
            code, $"The gradient of the equation: normal to the {Kind}, and zero where that is singular.",
            Vec, "Gradient", $"new {Vec}({Slots(model.Dimension)})", (value, point) => [.. point.Select(value.Derivative)]);
        WriteBatch(code);
    }

    private static string Shown(string text) =>
        InDoc((text.Length > LongestShownEquation ? text[..text.LastIndexOf(' ', LongestShownEquation)] + " ..." : text) + " = 0");

    private string? Legend() => model.Constants.Where(constant => constant.Name != constant.Meaning).ToList() is { Count: > 0 } renamed
        ? $"Here {string.Join(", ", renamed.Select(constant => $"{InDoc(constant.Name)} is {InDoc(constant.Meaning)}"))}."
        : null;

    private void WriteEquations()
    {
        const string List = "global::System.Collections.Generic.IReadOnlyList<string>";
        string shown = string.Join(", ", equation.Texts.Select(Shown));
        writer.Doc($"Polynomials that together vanish on the curve of {InDoc(model.Name)} alone: {shown}.", Legend());
        writer.Lines($"public static {List} Equations {{ get; }} = global::System.Array.AsReadOnly(new[]", "{");
        writer.Lines(equation.Texts.Select(text => $"    {Quoted(text)},").Append("});"));
    }

    private void WriteShaders(ShaderEmitter shaders)
    {
        foreach ((string name, ShaderDialect dialect) in new[] { ("Glsl", ShaderDialect.Glsl), ("Hlsl", ShaderDialect.Hlsl) })
        {
            string functions = $"{InDoc(shaders.Stem + "Evaluate")} and {InDoc(shaders.Stem + "Gradient")}";
            writer.Doc($"{name.ToUpperInvariant()} for the functions {functions}, in floats.");
            string[] lines = [.. shaders.Emit(dialect).TrimEnd().Split('\n').Select(line => "    " + Quoted(line + "\n"))];
            writer.Lines($"public const string {name} =", string.Join(" +\n", lines) + ";");
        }
    }

    private void WriteAtPoint(
        EquationCode code, string summary, string type, string name, string result, Func<Node, Node[], Node[]> results)
    {
        var reader = new ConstantReader(model, equation.Sums, work);
        Routine routine = reader.Routine;
        Node[] point = [.. "XYZ".Zip(VariableNames.Affine(model.Dimension), (axis, name) => routine.Graph.Input("p." + axis).Named(name))];
        routine.Emit($"{type} result = {result};", results(code.Value(point, reader), point));
        routine.Emit($"return {Names.Require}.IsFinite(result) ? result : throw {DescriptionEmitter.Formula}.NotFinite();");

        writer.Doc(summary, $"Cost, besides arithmetic on fields written in brackets: {routine.Cost(Dialect.Scalar)}.");
        if (routine.Graph.Count < 100) writer.Lines(Names.Inline);
        writer.Block(members.Public(type, name, $"{Vec} p"), () =>
        {
            members.RequireShape();
            reader.WriteTo(writer);
        });
    }

    private void WriteBatch(EquationCode code)
    {
        var preparation = new ConstantReader(model, equation.Sums, work);
        (BatchEvaluation batch, int count) = code.Batch(preparation);
        string[] spans = [.. VariableNames.Affine(model.Dimension).Select(axis => axis + "s")];
        writer.Doc("Evaluates the equation at many points, in SIMD. The spans have one length.");
        string parameters = string.Join(", ", spans.Select(span => $"{Names.ReadOnlySpan("double")} {span}"));
        writer.Block(members.Public("void", "Evaluate", $"{parameters}, {Names.Span("double")} values"), () =>
        {
            members.RequireShape();
            writer.Lines(FormattableString.Invariant($"{Names.Span("double")} constants = stackalloc double[{count}];"));
            preparation.WriteTo(writer);
            writer.Lines(
                $"if (!EvaluateAll(constants, {string.Join(", ", spans)}, values)) throw {DescriptionEmitter.Formula}.NotFinite();");
        });
        batch.Write(writer);
    }
}
