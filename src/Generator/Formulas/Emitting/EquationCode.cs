using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>The equation as a graph, from which its C#, SIMD and shader forms are all printed.</summary>
internal sealed class EquationCode
{
    /// <summary>Decimals in a formula make integer coefficients that would soon overflow a float.</summary>
    private const long LargestCoefficient = 1_000_000_000;

    private const int MostHoistedNodes = 12;

    private readonly Work work;
    private readonly string[] axes;
    private readonly Polynomial[] origin;
    private readonly Polynomial local;
    private readonly Dictionary<string, Constant> constants;
    private readonly Dictionary<string, Polynomial> sums;

    public EquationCode(FormulaModel model, Polynomial[] origin, DerivedEquation equation, Work work)
    {
        (this.work, axes, this.origin, sums) = (work, VariableNames.Affine(model.Dimension), origin, equation.Sums);
        constants = model.Constants.ToDictionary(constant => constant.Name);
        Rational largest = equation.Local.Terms.Max(term => Rational.Abs(term.Coefficient));
        Divisor = largest > LargestCoefficient ? largest : 1;
        local = equation.Local / Divisor;
    }

    /// <summary>What the printed equation is divided by.</summary>
    public Rational Divisor { get; }

    /// <summary>The value at a point, given how to read each constant.</summary>
    public Node Value(Node[] point, Func<Constant, Node> read) => Over(point[0].Graph, point, read).Of(local);

    /// <summary>The value at a point, for C#.</summary>
    /// <remarks>The JIT moves a short expression in fields out of a caller's loop, but only if it passes through no local.</remarks>
    public Node Value(Node[] point, ConstantReader reader)
    {
        ExpressionGraph graph = point[0].Graph;
        var scratch = new ExpressionGraph();
        Split split = SplitValue(scratch, constant => scratch.Input(constant.Code));
        bool isShort = Calculus.Closure(split.Shared) is { Count: <= MostHoistedNodes } nodes
            && nodes.All(node => node.Source is null || node.Source.Contains("this."));
        if (!isShort) return Value(point, reader.Read);
        return split.Replay(point, [.. split.Shared.Select(Whole)]);

        Node Whole(Node node) => node.Operation == Operation.Constant ? graph.Constant(node.Value) : graph.Input(Text(node));

        static string Text(Node node) => node.Operation switch
        {
            Operation.Constant => SourceWriter.Literal(node.Value),
            Operation.Input => node.Source!,
            Operation.Negate => $"(-{Text(node.Left!)})",
            Operation.Add => $"({Text(node.Left!)} + {Text(node.Right!)})",
            Operation.Subtract => $"({Text(node.Left!)} - {Text(node.Right!)})",
            _ => $"({Text(node.Left!)} * {Text(node.Right!)})",
        };
    }

    /// <summary>The batch form. The preparation is made to fill a span with the parts that are the same for all points.</summary>
    public (BatchEvaluation Batch, int Count) Batch(ConstantReader preparation)
    {
        Split split = SplitValue(preparation.Routine.Graph, preparation.Read);
        int count = split.Shared.Length;
        for (int i = 0; i < count; i++) preparation.Routine.Emit(Variables.Numbered("constants[", i) + "] = {0};", split.Shared[i]);
        return (new([.. axes.Select(axis => axis + "s")], count, (_, at, read) => split.Replay(at, read)), count);
    }

    private Split SplitValue(ExpressionGraph graph, Func<Constant, Node> read)
    {
        Node[] point = [.. axes.Select(axis => graph.Input(axis, isWide: true))];
        Node value = Value(point, read);
        Node[] wide = [.. Calculus.Closure([value]).Where(node => node.IsWide && node.Operation != Operation.Input)];
        IEnumerable<Node> operands = wide.SelectMany(node => new[] { node.Left, node.Right }).OfType<Node>();
        return new(point, [.. operands.Where(node => !node.IsWide).Distinct()], wide, value);
    }

    private Factoring Over(ExpressionGraph graph, Node[] point, Func<Constant, Node> read) => new(
        graph,
        (name, factoring) => Array.IndexOf(axes, name) is >= 0 and var i ? (point[i] - factoring.Of(origin[i])).Named(name)
            : sums.TryGetValue(name, out Polynomial sum) ? factoring.Of(sum)
            : read(constants[name]),
        work);

    /// <summary>A value, cut into the parts that are shared by all points and the steps that depend on the point.</summary>
    private sealed record Split(Node[] Point, Node[] Shared, Node[] Steps, Node Value)
    {
        /// <summary>Repeats the steps in another graph.</summary>
        public Node Replay(Node[] point, Node[] shared)
        {
            var copies = Point.Concat(Shared).Zip(point.Concat(shared), (from, to) => (from, to)).ToDictionary(p => p.from, p => p.to);
            foreach (Node node in Steps)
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
            return copies[Value];
        }
    }
}
