namespace Implicit.Generator;

/// <summary>Writes scheduled statements with the comments of their steps, reading each input just before its first use.</summary>
internal sealed class RoutinePrinter(Schedule schedule, SourceWriter writer)
{
    /// <summary>Past a thousand or so locals the JIT stops inlining, and later optimizing.</summary>
    private const int MostOperationsInOnePart = 900;

    private readonly Dictionary<Node, int> slots = [];
    private Step? step;

    public void WriteWhole() => Write(schedule.Statements);

    /// <summary>Writes local functions that hand values on through a scratch buffer, if one method would be too long.</summary>
    public void WriteInParts((string Type, string Name)[] parameters)
    {
        List<List<Statement>> parts = Partition();
        if (parts.Count == 1)
        {
            WriteWhole();
            return;
        }
        foreach (List<Statement> part in parts)
        {
            IEnumerable<Node> handedIn =
                part.SelectMany(s => s.Reads).Where(node => node.Operation != Operation.Input).Except(part.Select(s => s.Local!));
            foreach (Node node in handedIn.Where(node => !slots.ContainsKey(node))) slots[node] = slots.Count;
        }

        writer.Lines("// In parts, since the JIT stops optimizing very long methods.",
            $"{Names.Span("double")} scratch = stackalloc double[{slots.Count}];");
        writer.Lines(parts.Select((_, i) => $"Part{i + 1}({string.Join(", ", parameters.Select(p => p.Name))}, scratch);"));
        for (int i = 0; i < parts.Count; i++)
        {
            writer.Gap();
            string declarations = string.Join(", ", parameters.Select(p => $"{p.Type} {p.Name}"));
            writer.Block($"static void Part{i + 1}({declarations}, {Names.Span("double")} scratch)", () => Write(parts[i]));
        }
    }

    private List<List<Statement>> Partition()
    {
        List<List<Statement>> parts = [[]];
        int operations = 0;
        foreach (Statement statement in schedule.Statements)
        {
            if ((operations += statement.Operations) > MostOperationsInOnePart)
            {
                parts.Add([]);
                operations = statement.Operations;
            }
            parts[^1].Add(statement);
        }
        return parts;
    }

    private void Write(List<Statement> statements)
    {
        HashSet<Node> declared = [];
        foreach (Statement statement in statements)
        {
            if (statement.Local?.Step is { Comment: { } comment } next && next != step)
            {
                step = next;
                writer.Gap();
                writer.Lines("// " + comment);
            }
            foreach (IGrouping<string, Node> loads in statement.Reads.Where(declared.Add).GroupBy(schedule.Dialect.TypeOf))
                writer.Lines(
                    $"{loads.Key} {string.Join(", ", loads.Select(node => $"{schedule.NameOf(node)} = {node.Source ?? Slot(node)}"))};");

            writer.Lines(statement.Local is { } local && declared.Add(local) ? Declaration(local, statement.Text) : statement.Text);
        }
    }

    private string Declaration(Node local, string value) =>
        $"{schedule.Dialect.TypeOf(local)} {schedule.NameOf(local)} = {(slots.ContainsKey(local) ? Slot(local) + " = " : "")}{value};";

    private string Slot(Node node) => $"scratch[{slots[node]}]";
}
