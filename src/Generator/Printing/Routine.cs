namespace Implicit.Generator;

/// <summary>The body of a method: a graph, and the statements that use its results.</summary>
internal sealed class Routine
{
    private readonly List<Output> outputs = [];

    public ExpressionGraph Graph { get; } = new();

    public IReadOnlyList<Output> Outputs => outputs;

    /// <summary>Adds a statement in which {0}, {1}, ... stand for the values.</summary>
    public void Emit(string statement, params Node[] values) => outputs.Add(new(statement, values, Graph.Count));

    /// <summary>The elements of a span, from <paramref name="start"/> on, named by a stem and their position.</summary>
    public Node[] Elements(string span, int start, int count, string stem, bool isWide = false, int roundings = 0) =>
        [.. Enumerable.Range(0, count).Select(i => Graph.Input($"{span}[{start + i}]", isWide, roundings).Named($"{stem}{i}"))];

    /// <summary>The arithmetic that the statements need, in words, counted from the code as it is printed.</summary>
    public string Cost(Dialect dialect) => new Schedule(this, dialect).Cost;

    /// <summary>Writes the body alone.</summary>
    public void WriteTo(SourceWriter writer, Dialect dialect) =>
        new RoutinePrinter(new(this, writer.Qualify(dialect)), writer).WriteWhole();

    /// <summary>
    /// Writes a method with a doc comment that states its cost. A <paramref name="prologue"/> goes before the arithmetic.
    /// </summary>
    public void WriteMethod(SourceWriter writer, string summary, string signature, params string[] prologue) =>
        WriteMethod(writer, Dialect.Lanes, summary, signature, prologue);

    public void WriteMethod(SourceWriter writer, Dialect dialect, string summary, string signature, params string[] prologue)
    {
        var schedule = new Schedule(this, writer.Qualify(dialect));
        writer.Doc(summary, $"Cost: {schedule.Cost}.");
        writer.Block(signature, () =>
        {
            writer.Lines(prologue);
            new RoutinePrinter(schedule, writer).WriteWhole();
        });
    }

    /// <summary>Writes a scalar method that returns nothing, cut into parts if it is too long for the JIT to optimize.</summary>
    public void WriteLongMethod(SourceWriter writer, string summary, string head, params (string Type, string Name)[] parameters)
    {
        var schedule = new Schedule(this, Dialect.Unfused);
        writer.Doc(summary, $"Cost: {schedule.Cost}.");
        writer.Block(
            $"{head}({string.Join(", ", parameters.Select(p => $"{p.Type} {p.Name}"))})",
            () => new RoutinePrinter(schedule, writer).WriteInParts(parameters));
    }

    /// <summary>A statement, to be placed once the first <paramref name="Position"/> nodes have been dealt with.</summary>
    internal sealed record Output(string Format, Node[] Values, int Position);
}
