using System.Text.RegularExpressions;
using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>A routine that reads each constant of the user's once, into a local, before its arithmetic.</summary>
internal sealed class ConstantReader(FormulaModel model, Dictionary<string, Polynomial> sums, Work work)
{
    /// <summary>A generated member whose value has parts, such as a whole matrix. It is called once for all of them.</summary>
    private static readonly Regex Whole = new(@"(?<=^(\(double\))?)FormulaConstant(?<number>\d+)(\([^()]*\))?(?=\.)");

    private readonly Dictionary<string, Node> locals = [];
    private readonly List<string> prologue = [];
    private Factoring? constants;

    public Routine Routine { get; } = new();

    public Node Read(Constant constant)
    {
        if (locals.TryGetValue(constant.Name, out Node known)) return known;
        string code = Whole.Replace(constant.Code, whole =>
        {
            string name = "part" + whole.Groups["number"].Value, declaration = $"var {name} = {whole.Value};";
            if (!prologue.Contains(declaration)) prologue.Add(declaration);
            return name;
        });
        prologue.Add($"double c_{constant.Name} = {code};");
        return locals[constant.Name] = Routine.Graph.Input("c_" + constant.Name);
    }

    /// <summary>A polynomial in the constants.</summary>
    public Node Of(Polynomial polynomial) => (constants ??= new(
        Routine.Graph,
        (name, factoring) =>
            sums.TryGetValue(name, out Polynomial sum) ? factoring.Of(sum) : Read(model.Constants.First(c => c.Name == name)),
        work)).Of(polynomial);

    public void WriteTo(SourceWriter writer)
    {
        writer.Lines(prologue);
        Routine.WriteTo(writer, Dialect.Scalar);
    }
}
