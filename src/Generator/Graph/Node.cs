namespace Implicit.Generator;

internal enum Operation
{
    Constant,
    Input,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Min,
    Max,
}

/// <summary>One value in an <see cref="ExpressionGraph"/>. Equal expressions are the same object.</summary>
internal sealed class Node(ExpressionGraph graph, int id, Operation operation, Node? left, Node? right)
{
    public ExpressionGraph Graph => graph;

    /// <summary>The position in the order of creation, so operands come first.</summary>
    public int Id => id;

    public Operation Operation => operation;

    public Node? Left => left;

    public Node? Right => right;

    /// <summary>The value of a constant.</summary>
    public double Value { get; init; }

    /// <summary>The code that reads an input.</summary>
    public string? Source { get; init; }

    /// <summary>Whether the value differs between SIMD lanes.</summary>
    public bool IsWide { get; init; }

    /// <summary>Bounds the sum of the absolute terms of the expanded expression, when no input exceeds one.</summary>
    public double Magnitude { get; set; }

    /// <summary>
    /// The most roundings that a term goes through: the error is at most this many roundoffs times <see cref="Magnitude"/>.
    /// </summary>
    public int Roundings { get; set; }

    /// <summary>The step of the formula that first made it.</summary>
    public Step? Step { get; init; }

    /// <summary>The name of its local variable, if the formula gave one.</summary>
    public string? Name { get; private set; }

    public bool IsZero => Is(0);

    public static Node operator -(Node a) => a.Graph.Negate(a);

    public static Node operator +(Node a, Node b) => a.Graph.Add(a, b);

    public static Node operator -(Node a, Node b) => a.Graph.Add(a, -b);

    public static Node operator -(double a, Node b) => b.Graph.Constant(a) - b;

    public static Node operator *(Node a, Node b) => a.Graph.Multiply(a, b);

    public static Node operator *(double a, Node b) => b.Graph.Constant(a) * b;

    public static Node operator /(Node a, Node b) => a.Graph.Divide(a, b);

    public bool Is(double constant) => operation == Operation.Constant && Value == constant;

    /// <summary>Names the value, unless it has a name already.</summary>
    public Node Named(string name)
    {
        if (operation == Operation.Negate) left!.Named("minus" + char.ToUpperInvariant(name[0]) + name[1..]);
        else if (operation != Operation.Constant) Name ??= name;
        return this;
    }
}

/// <summary>A stretch of a formula: the comment above its code, and the stem of its temporaries' names.</summary>
internal sealed record Step(string Stem, string? Comment);
