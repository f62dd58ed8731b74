using Implicit.Algebra;

namespace Implicit.Generator.Methods;

/// <summary>The equation as a graph, from which its C#, SIMD and shader forms are all printed.</summary>
internal sealed class EquationCode
{
    /// <summary>Decimals in a formula make integer coefficients that would soon overflow a float.</summary>
    private const long LargestCoefficient = 1_000_000_000;

    private readonly Work work;
    private readonly string[] axes;
    private readonly Polynomial[] origin;
    private readonly Dictionary<string, Constant> constants;
    private readonly Dictionary<string, Polynomial> sums;

    public EquationCode(MethodModel model, Derivation derivation, Work work)
    {
        (this.work, axes, origin, sums) = (work, VariableNames.Affine(model.Dimension), derivation.Origin, derivation.Sums);
        constants = model.Constants.ToDictionary(constant => constant.Name);
        Rational largest = derivation.LocalEquations[0].Terms.Max(term => Rational.Abs(term.Coefficient));
        Divisor = largest > LargestCoefficient ? largest : 1;
        Local = derivation.LocalEquations[0] / Divisor;
    }

    /// <summary>What the printed equation is divided by.</summary>
    public Rational Divisor { get; }

    /// <summary>The equation as it is evaluated, in coordinates measured from the origin.</summary>
    public Polynomial Local { get; }

    /// <summary>Builds polynomials in the constants, which C# reads from the user's type.</summary>
    public Factoring Constants(ExpressionGraph graph) => Over(graph, [], constant => Read(graph, constant));

    public static Node Read(ExpressionGraph graph, Constant constant) => graph.Input(constant.Code).Named("c_" + constant.Name);

    /// <summary>The value at a point, given how to read each constant.</summary>
    public Node Value(Node[] point, Func<Constant, Node> read) => Over(point[0].Graph, point, read).Of(Local);

    /// <summary>
    /// The batch form, whose loop reads the parts that are the same for all points from a span, and the routine that fills it.
    /// </summary>
    public (BatchEvaluation Batch, Routine Preparation, int Count) Batch()
    {
        var preparation = new Routine();
        Node[] point = [.. axes.Select(axis => preparation.Graph.Input(axis, isWide: true))];
        Node value = Value(point, constant => Read(preparation.Graph, constant));
        List<Node> wide = [.. Calculus.Closure([value]).Where(node => node.IsWide && node.Operation != Operation.Input)];
        Node[] shared = [.. wide.SelectMany(node => new[] { node.Left, node.Right }).OfType<Node>().Where(node => !node.IsWide).Distinct()];
        for (int i = 0; i < shared.Length; i++) preparation.Emit(Variables.Numbered("constants[", i) + "] = {0};", shared[i]);
        return (new([.. axes.Select(axis => axis + "s")], shared.Length, Replay), preparation, shared.Length);

        Node Replay(ExpressionGraph graph, Node[] at, Node[] read)
        {
            Dictionary<Node, Node> copies = point.Concat(shared).Zip(at.Concat(read), (from, to) => (from, to))
                .ToDictionary(pair => pair.from, pair => pair.to);
            foreach (Node node in wide)
            {
                Node left = copies[node.Left!];
                copies[node] = node.Operation switch
                {
                    Operation.Negate => -left,
                    Operation.Add => left + copies[node.Right!],
                    Operation.Subtract => left - copies[node.Right!],
                    _ => left * copies[node.Right!],
                };
            }
            return copies[value];
        }
    }

    private Factoring Over(ExpressionGraph graph, Node[] point, Func<Constant, Node> read) => new(
        graph,
        (name, factoring) => Array.IndexOf(axes, name) is >= 0 and var i ? (point[i] - factoring.Of(origin[i])).Named(name)
            : sums.TryGetValue(name, out Polynomial sum) ? factoring.Of(sum)
            : read(constants[name]),
        work);
}
