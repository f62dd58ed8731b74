namespace Implicit.Generator;

/// <summary>Builds straight-line arithmetic, sharing equal subexpressions and folding constants as it goes.</summary>
/// <remarks>It never reassociates, so the printed code rounds exactly as each node's error bound assumes.</remarks>
internal sealed class ExpressionGraph
{
    private readonly Dictionary<(Operation, int, int), Node> operations = [];
    private readonly Dictionary<double, Node> constants = [];
    private Step? step;

    public int Count { get; private set; }

    public Node Zero => Constant(0);

    public Node One => Constant(1);

    /// <summary>Starts a step of the formula. What is made from here on belongs to it.</summary>
    public void Begin(string stem, string? comment = null) => step = new(stem, comment);

    public Node Constant(double value)
    {
        if (value < 0) return Negate(Constant(-value));
        value = Math.Abs(value);
        if (constants.TryGetValue(value, out Node known)) return known;

        // A constant that is not a whole number may be a rounded fraction.
        bool isWhole = value == Math.Floor(value) && value < 1L << 53;
        return constants[value] =
            new(this, Count++, Operation.Constant, null, null) { Value = value, Magnitude = value, Roundings = isWhole ? 0 : 1 };
    }

    /// <summary>A value that the code reads from <paramref name="source"/>, having been through some roundings already.</summary>
    public Node Input(string source, bool isWide = false, int roundings = 0) =>
        new(this, Count++, Operation.Input, null, null) { Source = source, IsWide = isWide, Magnitude = 1, Roundings = roundings };

    /// <summary>Declares that a value counts as an input for the error bound: at most one in size, after so many roundings.</summary>
    public static Node Bounded(Node value, int roundings)
    {
        foreach (Node node in new[] { value, Unsigned(value).Value }.Where(node => node.Operation != Operation.Constant))
            (node.Magnitude, node.Roundings) = (1, roundings);
        return value;
    }

    // Negations move outwards until an addition takes them in, so that a value and its opposite share one node.
    public Node Negate(Node a) =>
        a.IsZero ? a : a.Operation == Operation.Negate ? a.Left! : Make(Operation.Negate, a, null, a.Magnitude, a.Roundings);

    public Node Add(Node a, Node b)
    {
        if (a.IsZero || b.IsZero) return a.IsZero ? b : a;
        if (ConstantOf(a) is { } x && ConstantOf(b) is { } y) return Constant(x + y);
        (bool negateA, Node left) = Unsigned(a);
        (bool negateB, Node right) = Unsigned(b);
        double magnitude = a.Magnitude + b.Magnitude;
        int roundings = Math.Max(a.Roundings, b.Roundings) + 1;
        if (negateA == negateB) return Signed(negateA, Commutative(Operation.Add, left, right, magnitude, roundings));
        if (negateA) (left, right) = (right, left);
        if (left == right) return Zero;
        return operations.TryGetValue((Operation.Subtract, right.Id, left.Id), out Node opposite)
            ? Negate(opposite)
            : Make(Operation.Subtract, left, right, magnitude, roundings);
    }

    public Node Multiply(Node a, Node b)
    {
        if (a.IsZero || b.IsZero) return Zero;
        if (ConstantOf(a) is { } x && ConstantOf(b) is { } y) return Constant(x * y);
        (bool negateA, Node left) = Unsigned(a);
        (bool negateB, Node right) = Unsigned(b);
        return Signed(
            negateA != negateB,
            left.Is(1) ? right : right.Is(1) ? left
                : Commutative(Operation.Multiply, left, right, a.Magnitude * b.Magnitude, a.Roundings + b.Roundings + 1));
    }

    public Node Divide(Node a, Node b) => a.IsZero || b.Is(1) ? a : Unbounded(Operation.Divide, a, b);

    public Node Min(Node a, Node b) => a == b ? a : Unbounded(Operation.Min, a, b);

    public Node Max(Node a, Node b) => a == b ? a : Unbounded(Operation.Max, a, b);

    /// <summary>Adds from left to right, which makes a sum of products one chain of multiply-adds.</summary>
    public Node Sum(IEnumerable<Node> terms) => terms.Aggregate(Zero, Add);

    public Node Dot(IEnumerable<Node> a, IEnumerable<Node> b) => Sum(a.Zip(b, Multiply));

    private static (bool IsNegated, Node Value) Unsigned(Node a) => a.Operation == Operation.Negate ? (true, a.Left!) : (false, a);

    private static double? ConstantOf(Node a) =>
        Unsigned(a) is (var isNegated, { Operation: Operation.Constant } constant) ? (isNegated ? -constant.Value : constant.Value) : null;

    private Node Signed(bool negate, Node a) => negate ? Negate(a) : a;

    private Node Unbounded(Operation operation, Node a, Node b) => Make(operation, a, b, double.PositiveInfinity, 0);

    private Node Commutative(Operation operation, Node a, Node b, double magnitude, int roundings) =>
        operations.TryGetValue((operation, b.Id, a.Id), out Node known) ? known : Make(operation, a, b, magnitude, roundings);

    private Node Make(Operation operation, Node left, Node? right, double magnitude, int roundings)
    {
        (Operation, int, int) key = (operation, left.Id, right?.Id ?? -1);
        return operations.TryGetValue(key, out Node known) ? known : operations[key] = new(this, Count++, operation, left, right)
        {
            IsWide = left.IsWide || right is { IsWide: true },
            Magnitude = magnitude,
            Roundings = roundings,
            Step = step,
        };
    }
}
