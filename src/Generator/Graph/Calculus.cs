namespace Implicit.Generator;

/// <summary>Walks and differentiates expressions, without recursion: a chain of multiply-adds can be thousands long.</summary>
internal static class Calculus
{
    /// <summary>Everything that some values depend on, themselves included, operands first.</summary>
    public static List<Node> Closure(IEnumerable<Node> values)
    {
        HashSet<Node> seen = [];
        for (var pending = new Stack<Node?>(values); pending.Count > 0;)
        {
            if (pending.Pop() is not { } node || !seen.Add(node)) continue;
            pending.Push(node.Left);
            pending.Push(node.Right);
        }
        return [.. seen.OrderBy(node => node.Id)];
    }

    public static Node Derivative(this Node value, Node variable)
    {
        ExpressionGraph graph = value.Graph;
        Dictionary<Node, Node> slopes = [];
        foreach (Node node in Closure([value]))
        {
            Node a = node.Left!, b = node.Right!;
            slopes[node] = node == variable ? graph.One : node.Operation switch
            {
                Operation.Constant or Operation.Input => graph.Zero,
                Operation.Negate => -slopes[a],
                Operation.Add => slopes[a] + slopes[b],
                Operation.Subtract => slopes[a] - slopes[b],
                Operation.Multiply => slopes[a] * b + a * slopes[b],
                Operation.Divide => (slopes[a] - node * slopes[b]) / b,
                _ => throw new InvalidOperationException($"{node.Operation} has no derivative."),
            };
        }
        return slopes[value];
    }
}
