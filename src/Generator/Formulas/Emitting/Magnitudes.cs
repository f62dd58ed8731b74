namespace Implicit.Generator.Formulas;

/// <summary>Builds the sum of the absolute terms of an expression, which its roundings are in proportion to.</summary>
internal sealed class Magnitudes
{
    private readonly Dictionary<Node, Node> known = [];

    public Node Of(Node value)
    {
        foreach (Node node in Calculus.Closure([value]).Where(node => !known.ContainsKey(node)))
        {
            Node a = node.Left!, b = node.Right!;
            known[node] = node.Operation switch
            {
                Operation.Constant => node,
                Operation.Input => node.Graph.Input($"global::System.Math.Abs({node.Source})")
                    .Named("absOf" + string.Concat(node.Source!.Where(char.IsLetterOrDigit))),
                Operation.Negate => known[a],
                Operation.Add or Operation.Subtract => known[a] + known[b],
                Operation.Multiply => a == b && a.Operation == Operation.Input ? node : known[a] * known[b],
                _ => throw new InvalidOperationException($"{node.Operation} has no sum of terms."),
            };
        }
        return known[value];
    }
}
