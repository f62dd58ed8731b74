namespace Implicit.Generator;

/// <summary>A line of code: it defines a local, or else is one of a routine's outputs.</summary>
/// <param name="Local">The node that it defines.</param>
/// <param name="Text">The local's value, or the whole output statement.</param>
/// <param name="Reads">The locals and inputs that it mentions.</param>
/// <param name="Operations">How many instructions it is.</param>
internal sealed record Statement(Node? Local, string Text, List<Node> Reads, int Operations);

/// <summary>Turns a routine into statements: decides what gets a local, and fuses products into the sums that use them.</summary>
internal sealed class Schedule
{
    private const int LongestNestedText = 72;

    private readonly Dictionary<Node, int> uses = [];
    private readonly Dictionary<Node, string> names = [];
    private readonly Dictionary<Node, Expression> expressions = [];
    private readonly HashSet<string> taken = [];
    private readonly Dictionary<string, int> nextNumber = [];
    private readonly SortedDictionary<string, int> counts = new(StringComparer.Ordinal);

    public Schedule(Routine routine, Dialect dialect)
    {
        Dialect = dialect;
        Node[] results = [.. routine.Outputs.SelectMany(output => output.Values)];
        List<Node> nodes = Calculus.Closure(results);
        var operands = nodes.Where(node => node.Operation != Operation.Negate).SelectMany(node => new[] { node.Left, node.Right });
        foreach (Node? operand in operands.Concat(results))
        {
            Node? value = operand?.Operation == Operation.Negate ? operand.Left : operand;
            if (value is not null) uses[value] = uses.TryGetValue(value, out int count) ? count + 1 : 1;
        }

        var outputs = new Queue<Routine.Output>(routine.Outputs);
        foreach (Node node in nodes)
        {
            while (outputs.Count > 0 && outputs.Peek().Position <= node.Id) Place(outputs.Dequeue());
            Place(node);
        }
        while (outputs.Count > 0) Place(outputs.Dequeue());
    }

    private enum Binding
    {
        Sum,
        Product,
        Atom,
    }

    public Dialect Dialect { get; }

    public List<Statement> Statements { get; } = [];

    public string Cost =>
        counts.Count == 0 ? "no arithmetic" : string.Join(", ", counts.Select(c => $"{c.Value} {c.Key}{(c.Value == 1 ? "" : "s")}"));

    /// <summary>The name of a local, or of an input that is read into one; null for anything else.</summary>
    public string? NameOf(Node node) => names.TryGetValue(node, out string name) ? name : null;

    private void Place(Routine.Output output)
    {
        Expression[] values = [.. output.Values.Select(value => expressions[value])];
        string text = output.Format;
        for (int i = 0; i < values.Length; i++) text = text.Replace($"{{{i}}}", values[i].Text);
        Statements.Add(new(null, text, [.. values.SelectMany(value => value.Reads)], values.Sum(value => value.Operations)));
    }

    private void Place(Node node)
    {
        Expression expression = Spell(node);
        bool getsLocal = node.Operation switch
        {
            Operation.Constant or Operation.Negate => false,
            Operation.Input => node.Name is not null && uses[node] > 1,
            Operation.Multiply => node.Name is not null || uses[node] > 1,
            _ => node.Name is not null || uses[node] > 1 || expression.Text.Length > LongestNestedText,
        };
        if (getsLocal)
        {
            names[node] = UnusedName(node);
            if (node.Operation != Operation.Input) Statements.Add(new(node, expression.Text, expression.Reads, expression.Operations));
            expression = new(names[node], Binding.Atom, [node], 0);
        }
        expressions[node] = expression;
    }

    private string UnusedName(Node node)
    {
        if (node.Name is not null && taken.Add(node.Name)) return node.Name;
        string stem = node.Name is null ? node.Step?.Stem ?? "term" : node.Name + "_";
        nextNumber.TryGetValue(stem, out int number);
        while (!taken.Add(stem + number)) number++;
        nextNumber[stem] = number + 1;
        return stem + number;
    }

    private Expression Spell(Node node)
    {
        Node a = node.Left!, b = node.Right!;
        return node.Operation switch
        {
            Operation.Constant => new(Dialect.Literal(node.Value), Binding.Atom, [], 0),
            Operation.Input => new(node.Source!, Binding.Atom, [], 0),
            Operation.Negate => expressions[a] with { Text = "-" + expressions[a].Within(Binding.Atom), Binding = Binding.Product },
            Operation.Add when IsFusable(b, node) => Fuse("Fma", node, b, Operand(a, node)),
            Operation.Add when IsFusable(a, node) => Fuse("Fma", node, a, Operand(b, node)),
            Operation.Subtract when IsFusable(b, node) => Fuse("Fnma", node, b, Operand(a, node)),
            Operation.Add => Infix(node, "+", Binding.Sum, "addition"),
            Operation.Subtract => Infix(node, "-", Binding.Sum, "addition"),
            Operation.Multiply => Infix(node, "*", Binding.Product, "multiplication"),
            Operation.Divide => Infix(node, "/", Binding.Product, "division"),
            _ => Call(Dialect.Function(node), "comparison", Operand(a, node), Operand(b, node)),
        };
    }

    private bool IsFusable(Node product, Node sum) =>
        Dialect.Fuses && product.Operation == Operation.Multiply && !names.ContainsKey(product) && product.IsWide == sum.IsWide;

    private Expression Fuse(string function, Node sum, Node product, Expression addend)
    {
        Count("multiplication", -1);
        return Call(Dialect.FusedQualifier + function, "multiply-add", Operand(product.Left!, sum), Operand(product.Right!, sum), addend);
    }

    private Expression Infix(Node node, string symbol, Binding binding, string kind)
    {
        Count(kind, 1);
        Expression a = Operand(node.Left!, node), b = Operand(node.Right!, node);
        return new(
            $"{a.Within(binding)} {symbol} {b.Within(binding + 1)}", binding, [.. a.Reads, .. b.Reads], a.Operations + b.Operations + 1);
    }

    private Expression Call(string function, string kind, params Expression[] arguments)
    {
        Count(kind, 1);
        return new(
            $"{function}({string.Join(", ", arguments.Select(argument => argument.Text))})", Binding.Atom,
            [.. arguments.SelectMany(argument => argument.Reads)], arguments.Sum(argument => argument.Operations) + 1);
    }

    private Expression Operand(Node operand, Node user) => user.IsWide && !operand.IsWide && Dialect.Broadcast is { } broadcast
        ? expressions[operand] with { Text = $"{broadcast}({expressions[operand].Text})", Binding = Binding.Atom }
        : expressions[operand];

    private void Count(string kind, int change)
    {
        counts.TryGetValue(kind, out int count);
        if ((counts[kind] = count + change) == 0) counts.Remove(kind);
    }

    private sealed record Expression(string Text, Binding Binding, List<Node> Reads, int Operations)
    {
        public string Within(Binding context) => Binding < context ? $"({Text})" : Text;
    }
}
