namespace Implicit.Generator;

/// <summary>The steps of subdivision, unrolled for one bidegree: a subclass of the runtime's NetKernel.</summary>
internal sealed record NetStepsKernel(int DegreeU, int DegreeV) : Kernel
{
    private static readonly string NetType = Names.ReadOnlySpan(Names.Lanes), ResultType = Names.Span(Names.Lanes);

    public override string Name => $"Subdivision{DegreeU}x{DegreeV}";

    private int Height => DegreeU + 1;

    private int Width => DegreeV + 1;

    private int Size => Height * Width;

    /// <summary>The kernel, unless its steps would be too long for the JIT to optimize.</summary>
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
            WriteClip(writer);
            WriteCombine(writer);
            WriteDifferences(writer);
            WriteEvaluate(writer);
        });
    }

    /// <summary>De Casteljau's algorithm for the part of a polynomial from zero to a cut.</summary>
    private static Node[] UpTo(Node cut, IEnumerable<Node> coefficients)
    {
        Node[] line = [.. coefficients];
        for (int level = 1; level < line.Length; level++)
            for (int k = line.Length - 1; k >= level; k--) line[k] = line[k - 1] + cut * (line[k] - line[k - 1]);
        return line;
    }

    // Each step finishes one line of the net before it reads the next, so that what is live fits in sixteen registers.
    private void WriteClip(SourceWriter writer)
    {
        var routine = new Routine();
        Node cutU = routine.Graph.Input("u", isWide: true).Named("cutU"), cutV = routine.Graph.Input("v", isWide: true).Named("cutV");
        Node[] net = routine.Elements("net", 0, Size, "c", isWide: true);
        for (int j = 0; j < Width; j++)
        {
            routine.Graph.Begin("down", $"Cut column {j} along u.");
            Node[] column = UpTo(cutU, net.Where((_, k) => k % Width == j));
            for (int i = 1; i < Height; i++) routine.Emit($"net[{i * Width + j}] = {{0}};", column[i].Named($"column{i}{j}"));
        }

        net = routine.Elements("net", 0, Size, "d", isWide: true);
        var hull = new RunningHull("hull");
        for (int i = 0; i < Height; i++)
        {
            routine.Graph.Begin("across", $"Cut row {i} along v.");
            Node[] row = UpTo(cutV, Row(net, i));
            for (int j = 1; j < Width; j++) routine.Emit($"net[{i * Width + j}] = {{0}};", row[j].Named($"row{i}{j}"));
            hull.Add(row);
        }
        hull.Emit(routine);
        routine.WriteMethod(
            writer, "Narrows each lane's net to the rectangle from (0, 0) to (u, v).",
            $"public override void Clip({ResultType} net, in {Names.Lanes} u, in {Names.Lanes} v, out {Names.Hull} hull)",
            Narrow("net", Size));
    }

    private void WriteCombine(SourceWriter writer)
    {
        var routine = new Routine();
        Node a = routine.Graph.Input("a", isWide: true).Named("ofF"), b = routine.Graph.Input("b", isWide: true).Named("ofG");
        Node[] f = routine.Elements("f", 0, Size, "f", isWide: true);
        Node[] g = routine.Elements("g", 0, Size, "g", isWide: true), net = new Node[Size];
        var hull = new RunningHull("hull");
        for (int k = 0; k < Size; k++)
        {
            routine.Emit($"net[{k}] = {{0}};", net[k] = (a * f[k] + b * g[k]).Named($"sum{k}"));
            if (k % Width == DegreeV) hull.Add(Row(net, k / Width));
        }
        hull.Emit(routine);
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
        RunningHull alongU = new("alongU"), alongV = new("alongV");
        routine.Graph.Begin("step");
        for (int i = 0; i < Height; i++)
        {
            Node[] row = Row(net, i);
            if (i > 0) alongU.Add([.. row.Zip(Row(net, i - 1), (next, last) => next - last)]);
            alongV.Add([.. row.Skip(1).Zip(row, (next, last) => next - last)]);
        }
        alongU.Emit(routine);
        alongV.Emit(routine);
        routine.WriteMethod(
            writer, "Bounds the differences between neighbouring coefficients.",
            $"public override void Differences({NetType} net, out {Names.Hull} alongU, out {Names.Hull} alongV)", Narrow("net", Size));
    }

    private void WriteEvaluate(SourceWriter writer)
    {
        var routine = new Routine();
        Node[] net = routine.Elements("net", 0, Size, "c", isWide: true);
        BernsteinBasis u = new(routine.Graph.Input("u", isWide: true).Named("atU"), "u");
        BernsteinBasis v = new(routine.Graph.Input("v", isWide: true).Named("atV"), "v");

        // Down to the bilinear net of de Casteljau's last step, which has the same value and, but for the degrees, derivatives.
        routine.Graph.Begin("stage");
        Node[][] rows = [.. Enumerable.Range(0, Height).Select(i => v.LastPair(Row(net, i), $"row{i}"))];
        Node[] left = u.LastPair([.. rows.Select(row => row[0])], "left"), right = u.LastPair([.. rows.Select(row => row[1])], "right");
        Node atLeft = u.Value(left).Named("atLeft"), atRight = u.Value(right).Named("atRight");
        routine.Emit(
            "jet.Value = {0};\njet.ByU = {1};\njet.ByV = {2};",
            v.Value([atLeft, atRight]), DegreeU * v.Value([left[1] - left[0], right[1] - right[0]]), DegreeV * (atRight - atLeft));
        routine.WriteMethod(
            writer, "Evaluates the polynomial and its derivatives.",
            $"public override void Evaluate({NetType} net, in {Names.Lanes} u, in {Names.Lanes} v, out {Names.Jet} jet)",
            Narrow("net", Size));
    }

    private Node[] Row(Node[] net, int i) => [.. net.Skip(i * Width).Take(Width)];

    /// <summary>The least and greatest of the values so far, for an output of this name.</summary>
    private sealed class RunningHull(string name)
    {
        private Node? low, high;
        private int count;

        public void Add(Node[] values)
        {
            ExpressionGraph graph = values[0].Graph;
            low = values.Append(low).OfType<Node>().Aggregate(graph.Min).Named($"{name}Low{count}");
            high = values.Append(high).OfType<Node>().Aggregate(graph.Max).Named($"{name}High{count++}");
        }

        public void Emit(Routine routine) => routine.Emit($"{name}.Low = {{0}};\n{name}.High = {{1}};", low!, high!);
    }
}
