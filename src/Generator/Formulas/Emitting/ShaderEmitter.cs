using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>Prints the equation and its gradient as two shader functions, which take the symbolic constants after the point.</summary>
internal sealed class ShaderEmitter(FormulaModel model, EquationCode equation)
{
    private readonly Constant[] inputs = [.. model.Constants.Where(constant => constant.Value is null)];

    /// <summary>The stem of the functions' names.</summary>
    public string Stem => Ascii(model.Type.Name) is [>= 'A', ..] name && !name.StartsWith("gl", StringComparison.Ordinal) ? name : "Shape";

    public string Emit(ShaderDialect dialect)
    {
        var writer = new SourceWriter();
        string vector = Variables.Numbered(dialect.VectorStem, model.Dimension);
        string parameters = string.Join(", ", inputs.Select(constant => "float " + NameOf(constant)).Prepend(vector + " p"));
        Write($"float {Stem}Evaluate({parameters})", "{0}", (value, _) => [value]);
        writer.Gap();
        string gradient = $"{vector}({MemberWriter.Slots(model.Dimension)})";
        Write($"{vector} {Stem}Gradient({parameters})", gradient, (value, point) => [.. point.Select(value.Derivative)]);
        return writer.ToString();

        void Write(string head, string result, Func<Node, Node[], Node[]> results)
        {
            var routine = new Routine();
            Node[] point = [.. VariableNames.Affine(model.Dimension).Select(axis => routine.Graph.Input("p." + axis))];
            Node value = equation.Value(
                point, constant => constant.Value is { } known ? routine.Graph.Constant(known) : routine.Graph.Input(NameOf(constant)));
            routine.Emit($"return {result};", results(value, point));
            writer.Block(head, () => routine.WriteTo(writer, dialect));
        }
    }

    private static string Ascii(string name) => string.Concat(name.Where(c => c < 128 && char.IsLetterOrDigit(c)));

    // The prefix keeps clear of both languages' many reserved words.
    private string NameOf(Constant constant) =>
        Ascii(constant.Name) == constant.Name
            ? "c_" + constant.Name
            : Variables.Numbered("c", Array.IndexOf(inputs, constant)) + Ascii(constant.Name);
}
