namespace Implicit.Generator;

/// <summary>A plane curve of one degree, with its implicit equation, its inversion and its Sylvester matrix unrolled.</summary>
internal sealed record PlaneCurveKernel(int Degree, bool IsRational) : CurveKernel(Degree, IsRational, 2)
{
    private static readonly string[] Unrolled = ["Evaluate", "Gradient", "Side", "Sylvester"];

    public override string Name => $"{(IsRational ? "Rational" : "")}Curve{Degree}";

    /// <summary>The resultants against lines, quadratics, cubics and its own degree, by the other curve's degree.</summary>
    public IEnumerable<(int Degree, CurvePairKernel Kernel)> Resultants =>
        new[] { 1, 2, 3, Degree }.Distinct().Select(other => (other, new CurvePairKernel(Degree, other, IsRational)));

    protected override void Write(SourceWriter writer)
    {
        var expanded = new ExpandedEquation(this);
        string isDegenerate = Degree == 1 ? "!IsRegular(p0, p1)" : "!IsRegularAtStart() && !IsRegularAtEnd()";
        writer.Doc(
            $"A {Describe(Degree, IsRational)} in the plane. Its equation is the determinant of a {Degree} by {Degree} Bezout matrix.");
        writer.Block($"internal readonly struct {Name} : {CurveMembers.IPlaneCurve}, {Names.Equatable(Name)}", () =>
        {
            writer.Lines(expanded.Fields);
            WriteStorage(writer, [.. expanded.Storing, $"if ({isDegenerate}) frame = frame.WithExactEquation();"]);
            WriteKernelChoice(writer);
            WritePointAndTangent(writer);
            WriteEvaluate(writer, expanded);
            WriteGradient(writer);
            WriteSide(writer);
            expanded.WriteBatch(writer);
            WriteSylvester(writer);
            new CurveInversion(this).Write(writer);
            WriteForwarders(writer, CurveMembers.Plane.Where(member => !Unrolled.Contains(member.Name)));
            WriteRegularity(writer);
        });
    }

    /// <summary>The Bezout matrix at a point. Each bracket is twice the area of a triangle, so far points cancel nothing.</summary>
    private static Bezout MatrixAt(CurveFields fields, Node[] point, out Node[] offsets)
    {
        ExpressionGraph graph = fields.Graph;
        Node scale = graph.Input("frame.Scale").Named("scale");

        // What follows sees each scaled difference as an input of its own, whose size the error bound takes from elsewhere.
        Node Difference(Node[] a, Node[] b, int axis) => ExpressionGraph.Bounded((a[axis] - b[axis]) * scale, roundings: 1);
        graph.Begin("offset", "Move the point to the origin, and scale the curve to a size near one.");
        Node[] Offset(Node[] p, int i) => [Difference(p, point, 0).Named($"x{i}"), Difference(p, point, 1).Named($"y{i}")];
        Node[][] from = [.. fields.Points.Take(fields.Degree).Select(Offset)];
        offsets = [.. from.SelectMany(offset => offset)];
        return Bezout.OfBrackets(graph, fields.Degree, (i, j) =>
            (from[i][0] * Difference(fields.Points[j], fields.Points[i], 1)
                - from[i][1] * Difference(fields.Points[j], fields.Points[i], 0))
            * (fields.Weights[i] * fields.Weights[j]));
    }

    private static string Bound(Node value) => SourceWriter.Literal(value.Magnitude * value.Roundings * 1.01 / (1L << 53));

    private void WriteKernelChoice(SourceWriter writer)
    {
        writer.Gap();
        writer.Lines(
            Names.Inline,
            $"public {Names.Services}.ResultantKernel? KernelAgainst(int degree, bool isRational) => "
            + $"{(IsRational ? "" : "isRational ? null : ")}degree switch",
            "{");
        writer.Lines(Resultants.Select(r => $"    {r.Degree} => {r.Kernel.Instance},"));
        writer.Lines($"    _ => ({Names.Services}.ResultantKernel?)null,", "};");
    }

    private void WriteEvaluate(SourceWriter writer, ExpandedEquation expanded)
    {
        CurveFields fields = Fields();
        Node[] p = fields.Point("p", 2);
        Node value = expanded.IsStored ? expanded.StoredValue(fields, p) : MatrixAt(fields, p, out _).Determinant()[0];
        ReturnIfFinite(fields.Routine, [value], "Evaluate(this, p)");
        fields.Routine.WriteMethod(
            writer, "Evaluates the implicit equation.", $"{(Degree <= 3 ? Names.Inline + "\n" : "")}public double Evaluate({Vec} p)",
            $"if (!frame.IsWellConditioned) return {Runtime}.Evaluate(this, p);");
    }

    private void WriteGradient(SourceWriter writer)
    {
        CurveFields fields = Fields();
        Node[] p = fields.Point("p", 2);
        Node value = MatrixAt(fields, p, out _).Determinant()[0];
        fields.Graph.Begin("slope", "The derivatives of all that, by the product rule.");
        ReturnIfFinite(fields.Routine, [value.Derivative(p[0]), value.Derivative(p[1])], "Gradient(this, p)");

        // A line's gradient does not depend on p, so a bad p would not show in it.
        string guard = Degree == 1 ? $" || !{Names.Require}.IsFinite(p)" : "";
        fields.Routine.WriteMethod(
            writer, "The gradient of the implicit equation.", $"public {Vec} Gradient({Vec} p)",
            $"if (!frame.IsWellConditioned{guard}) return {Runtime}.Gradient(this, p);");
    }

    private void WriteSide(SourceWriter writer)
    {
        CurveFields fields = Fields();
        Node value = MatrixAt(fields, fields.Point("p", 2), out Node[] offsets).Determinant()[0];
        fields.Routine.Emit("double value = {0};", value);
        fields.Routine.Emit(
            $"double reach = 1e-30 + {string.Join(" + ", offsets.Select((_, i) => $"global::System.Math.Abs({{{i}}})"))};", offsets);
        fields.Routine.Emit($"double error = {Bound(value)}{string.Concat(Enumerable.Repeat(" * reach", Degree))};");
        fields.Routine.Emit(
            $"return reach < 1e30 && global::System.Math.Abs(value) > error ? (value > 0 ? 1 : -1) : {Runtime}.Side(this, p);");
        fields.Routine.WriteMethod(
            writer, "The sign of the implicit equation: from doubles where it exceeds its error bound, and otherwise exactly.",
            $"public int Side({Vec} p)", $"if (!frame.IsWellConditioned) return {Runtime}.Side(this, p);");
    }

    private void WriteSylvester(SourceWriter writer)
    {
        var fields = new CurveFields(Degree, 2, IsRational ? "1" : null);
        Node[] p = fields.Point("p", 2), start = fields.Points[0];
        (Node[] f, Node[] g) = fields.FromStart(fields.Graph.One).EquationsAt(p[0] - start[0], p[1] - start[1], fields.Graph.One);
        int size = 2 * Degree;
        for (int row = 0; row < size; row++)
        {
            Node[] equation = row < Degree ? f : g;
            Node[] entries = [.. Enumerable.Range(0, size).Select(column => new Form(equation)[Degree - column + row % Degree])];
            fields.Routine.Emit(string.Join(" ", entries.Select((_, column) => $"matrix[{row * size + column}] = {{{column}}};")), entries);
        }
        fields.Routine.WriteMethod(
            writer, $"Writes the {size} by {size} Sylvester matrix of x(t) - X w(t) and y(t) - Y w(t), row by row.",
            $"public void Sylvester({Vec} p, {Names.Span("double")} matrix)",
            $"{Names.Require}.Finite(p, \"p\");", $"{Names.Require}.Room(matrix.Length, {size * size}, {size * size}, \"matrix\");");
    }

    private void WriteRegularity(SourceWriter writer)
    {
        if (Degree == 1)
        {
            writer.Gap();
            string weights = IsRational ? " && w0 * frame.WeightScale * w1 * frame.WeightScale > 1e-9" : "";
            writer.Lines($"private bool IsRegular({Vec} start, {Vec} end) => start != end{weights};");
            return;
        }
        foreach (bool atEnd in new[] { false, true })
        {
            CurveFields fields = Fields();
            if (atEnd) Array.Reverse(fields.Points);
            if (atEnd) Array.Reverse(fields.Weights);
            Node minor = MatrixAt(fields, fields.Points[0], out _).Minor(without: 0)[0];
            double threshold = Math.Max(1.0 / (1 << 22), 256 * minor.Magnitude * minor.Roundings / (1L << 53));
            fields.Routine.Emit(
                $"double size = global::System.Math.Abs({{0}});\n"
                    + $"return size > {SourceWriter.Literal(threshold)} && size < double.MaxValue;",
                minor);
            fields.Routine.WriteMethod(
                writer,
                $"Whether the matrix clearly has corank one at the {(atEnd ? "end" : "start")}, which proves that the degree is full.",
                $"private bool IsRegularAt{(atEnd ? "End" : "Start")}()");
        }
    }
}
