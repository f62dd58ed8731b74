namespace Implicit.Generator;

/// <summary>
/// Prints one formula four times, for vectors of 512, 256 and 128 bits and for a scalar tail, with the method that drives them.
/// </summary>
/// <param name="spans">The names of the spans of coordinates.</param>
/// <param name="constantCount">The length of the span of numbers that are the same for all points.</param>
/// <param name="formula">Builds the value from the coordinates and the constants.</param>
internal sealed class BatchEvaluation(string[] spans, int constantCount, Func<ExpressionGraph, Node[], Node[], Node> formula)
{
    private const string Cast = "global::System.Runtime.InteropServices.MemoryMarshal.Cast";

    private static readonly int[] Widths = [512, 256, 128];

    private string Parameters =>
        string.Join(", ", spans.Prepend("constants").Select(span => $"{Names.ReadOnlySpan("double")} {span}"))
        + $", {Names.Span("double")} values";

    /// <summary>
    /// Writes <c>EvaluateAll(constants, spans..., values)</c>, which checks the lengths and says whether all values are finite.
    /// </summary>
    public void Write(SourceWriter writer)
    {
        string rest = string.Join(", ", spans.Append("values").Select(span => $"{span}.Slice(done)"));
        writer.Doc("Fills the values with the widest vectors that the CPU has, and says whether they are all finite.");
        writer.Block($"private static bool EvaluateAll({Parameters})", () =>
        {
            writer.Lines(
                spans.Skip(1).Append("values").Select(span => $"{Names.Require}.Count({span}.Length, {spans[0]}.Length, \"{span}\");"));
            writer.Lines("int done = 0;", "double total = 0;", "#if NET8_0_OR_GREATER");
            writer.Lines(Widths.Select(bits =>
                $"if ({Names.Intrinsics}.Vector{bits}.IsHardwareAccelerated) done += Evaluate{bits}(constants, {rest}, ref total);"));
            writer.Lines("#endif", $"Evaluate64(constants, {rest}, ref total);", $"return {Names.Require}.IsFinite(total);");
        });
        WriteLoop(writer, 64, Dialect.Scalar);
        writer.Lines("#if NET8_0_OR_GREATER");
        foreach (int bits in Widths) WriteLoop(writer, bits, Dialect.Vector(bits));
        writer.Lines("#endif");
    }

    private void WriteLoop(SourceWriter writer, int bits, Dialect dialect)
    {
        var routine = new Routine();
        Node[] at = [.. spans.Select(span => routine.Graph.Input($"{span}Wide[i]", isWide: true).Named(span + "Here"))];
        Node[] constants = [.. Enumerable.Range(0, constantCount).Select(i => routine.Graph.Input($"c{i}", isWide: true))];
        Node value = formula(routine.Graph, at, constants);
        routine.Emit("sum += valuesWide[i] = {0};", value);

        string type = dialect.WideType;
        HashSet<Node> used = [.. Calculus.Closure([value])];
        string View(string span) => bits == 64 ? span : $"{Cast}<double, {type}>({span})";
        writer.Doc($"Evaluates {bits / 64} at a time, adds the values to the total, and returns how many it did.",
            $"Cost: {routine.Cost(dialect)}.");
        writer.Block($"private static int Evaluate{bits}({Parameters}, ref double total)", () =>
        {
            writer.Lines($"var valuesWide = {View("values")};");
            writer.Lines(spans.Select(span => $"var {span}Wide = {View(span)}.Slice(0, valuesWide.Length);"));
            writer.Lines(Enumerable.Range(0, constantCount).Where(i => used.Contains(constants[i]))
                .Select(i => $"var c{i} = {dialect.Broadcast}(constants[{i}]);"));
            writer.Lines($"{type} sum = default;");
            writer.Block("for (int i = 0; i < valuesWide.Length; i++)", () => routine.WriteTo(writer, dialect));
            writer.Lines($"total += {(bits == 64 ? "sum" : $"{Names.Intrinsics}.Vector{bits}.Sum(sum)")};",
                $"return {bits / 64} * valuesWide.Length;");
        });
    }
}
