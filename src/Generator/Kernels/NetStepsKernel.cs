namespace Implicit.Generator;

/// <summary>The steps of subdivision, unrolled for one bidegree: a subclass of the runtime's NetKernel.</summary>
internal sealed record NetStepsKernel(int DegreeU, int DegreeV) : Kernel
{
    private static readonly string NetType = Names.ReadOnlySpan(Names.Lanes), ResultType = Names.Span(Names.Lanes);

    public override string Name => $"Subdivision{DegreeU}x{DegreeV}";

    private int Height => DegreeU + 1;

    private int Width => DegreeV + 1;

    private int Size => Height * Width;

    /// <summary>The kernel, unless its quartering would be too long for the JIT to optimize.</summary>
    public static NetStepsKernel? For(int degreeU, int degreeV) =>
        (degreeU + 1) * (degreeV + 1) * (degreeU + degreeV + 4) <= 220 ? new(degreeU, degreeV) : null;

    protected override void Write(SourceWriter writer)
    {
        writer.Doc($"Subdivides a polynomial of degree {DegreeU} in u and {DegreeV} in v, on four parts of its domain at once.");
        writer.Block($"internal sealed class {Name} : {Names.Services}.NetKernel", () =>
        {
            writer.Lines($"public static readonly {Name} Instance = new {Name}();");
            writer.Gap();
            writer.Block($"private {Name}() : base(degreeU: {DegreeU}, degreeV: {DegreeV})", () => { });
            WriteQuarter(writer);
            WriteCombine(writer);
            WriteDifferences(writer);
            WriteEvaluate(writer);
        });
    }

    /// <summary>Emits the least and greatest of some values, by a tree so that few comparisons wait for each other.</summary>
    private static void EmitHull(Routine routine, string hull, Node[] values)
    {
        routine.Emit($"{hull}.Low = {{0}};\n{hull}.High = {{1}};", Fold(values, routine.Graph.Min), Fold(values, routine.Graph.Max));

        static Node Fold(Node[] nodes, Func<Node, Node, Node> join) => nodes.Length == 1
            ? nodes[0]
            : join(Fold([.. nodes.Take(nodes.Length / 2)], join), Fold([.. nodes.Skip(nodes.Length / 2)], join));
    }

    private void WriteQuarter(SourceWriter writer)
    {
        var routine = new Routine();
        Node[] net = routine.Elements("net", 0, Size, "c");
        Node[] splitU = routine.Elements("splitU", 0, Height * Height, "inU", isWide: true);
        Node[] splitV = routine.Elements("splitV", 0, Width * Width, "inV", isWide: true);
        var quarters = new Node[Size];
        for (int i = 0; i < Height; i++)
        {
            routine.Graph.Begin("row", $"Row {i} of each quarter: cut along u, then along v.");
            Node[] row =
                [.. Enumerable.Range(0, Width).Select(j => routine.Graph.Dot(splitU.Skip(i * Height), Column(net, j)).Named($"row{i}{j}"))];
            for (int j = 0, k = i * Width; j < Width; j++, k++)
                routine.Emit(
                    $"quarters[{k}] = {{0}};", quarters[k] = routine.Graph.Dot(splitV.Skip(j * Width), row).Named($"quarter{i}{j}"));
        }
        EmitHull(routine, "hull", quarters);
        routine.WriteMethod(
            writer, "Writes the nets of the four quarters of the unit square, one to a lane.",
            $"public override void Quarter({Names.ReadOnlySpan("double")} net, {ResultType} quarters, out {Names.Hull} hull)",
            Narrow("net", Size), Narrow("quarters", Size),
            $"{NetType} splitU = SplitU.Slice(0, {Height * Height}), splitV = SplitV.Slice(0, {Width * Width});");
    }

    private void WriteCombine(SourceWriter writer)
    {
        var routine = new Routine();
        Node a = routine.Graph.Input("a", isWide: true).Named("ofF"), b = routine.Graph.Input("b", isWide: true).Named("ofG");
        Node[] f = routine.Elements("f", 0, Size, "f", isWide: true);
        Node[] g = routine.Elements("g", 0, Size, "g", isWide: true), net = new Node[Size];
        for (int k = 0; k < Size; k++) routine.Emit($"net[{k}] = {{0}};", net[k] = (a * f[k] + b * g[k]).Named($"sum{k}"));
        EmitHull(routine, "hull", net);
        routine.WriteMethod(
            writer, "Writes the net of a f + b g.",
            $"public override void Combine(in {Names.Lanes} a, {NetType} f, in {Names.Lanes} b, {NetType} g, "
            + $"{ResultType} net, out {Names.Hull} hull)",
            Narrow("f", Size), Narrow("g", Size), Narrow("net", Size));
    }

    private void WriteDifferences(SourceWriter writer)
    {
        var routine = new Routine();
        Node[] net = routine.Elements("net", 0, Size, "c", isWide: true);
        routine.Graph.Begin("stepU");
        EmitHull(routine, "alongU", [.. Enumerable.Range(Width, Size - Width).Select(k => net[k] - net[k - Width])]);
        routine.Graph.Begin("stepV");
        EmitHull(routine, "alongV", [.. Enumerable.Range(0, Size).Where(k => k % Width > 0).Select(k => net[k] - net[k - 1])]);
        routine.WriteMethod(
            writer, "Bounds the differences between neighbouring coefficients.",
            $"public override void Differences({NetType} net, out {Names.Hull} alongU, out {Names.Hull} alongV)", Narrow("net", Size));
    }

    private void WriteEvaluate(SourceWriter writer)
    {
        var routine = new Routine();
        Node[] net = routine.Elements("net", 0, Size, "c", isWide: true);
        Bernstein u = new(routine.Graph.Input("u", isWide: true).Named("atU"), "u");
        Bernstein v = new(routine.Graph.Input("v", isWide: true).Named("atV"), "v");
        routine.Graph.Begin("stage");
        var rows = Enumerable.Range(0, Height).Select(i => v.Jet([.. net.Skip(i * Width).Take(Width)]));
        routine.Emit("jet.Value = {0};\njet.ByU = {1};\njet.ByV = {2};", RowsKernel.Blend(u, [.. rows]));
        routine.WriteMethod(
            writer, "Evaluates the polynomial and its derivatives.",
            $"public override void Evaluate({NetType} net, in {Names.Lanes} u, in {Names.Lanes} v, out {Names.Jet} jet)",
            Narrow("net", Size));
    }

    private IEnumerable<Node> Column(Node[] net, int j) => net.Where((_, k) => k % Width == j);
}
