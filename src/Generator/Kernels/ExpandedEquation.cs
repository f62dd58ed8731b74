namespace Implicit.Generator;

/// <summary>Writes a plane curve's implicit equation as a polynomial in x and y, and the members that apply Horner's rule to it.</summary>
internal sealed class ExpandedEquation(CurveKernel curve)
{
    private readonly (int I, int J)[] monomials =
        [.. curve.Indices.SelectMany(i => Enumerable.Range(0, curve.Degree + 1 - i).Select(j => (i, j)))];

    /// <summary>
    /// Whether the curve keeps the coefficients. A line's determinant is as quick, and above a cubic they are dear and noisy.
    /// </summary>
    public bool IsStored => curve.Degree is 2 or 3;

    public string[] Fields => IsStored ? [$"private readonly double {string.Join(", ", Coefficients)};"] : [];

    /// <summary>The constructor's statements that fill the <see cref="Fields"/>.</summary>
    public string[] Storing => !IsStored ? [] :
    [
        $"{Names.Span("double")} constants = stackalloc double[{monomials.Length}];",
        Expansion,
        .. Coefficients.Select((name, k) => $"{name} = constants[{k}];"),
    ];

    private IEnumerable<string> Coefficients => monomials.Select(m => $"c{m.I}{m.J}");

    private IEnumerable<string> Polygon => curve.Indices.Select(i => curve.IsRational ? $"p{i}, w{i}" : $"p{i}");

    private string Expansion => $"Expand({string.Join(", ", Polygon)}, frame, frame.Scale, constants);";

    /// <summary>The value at a point, from the <see cref="Fields"/>.</summary>
    public Node StoredValue(CurveFields fields, Node[] point)
    {
        Node scale = fields.Graph.Input("frame.Scale").Named("scale");
        Node[] offset = [.. point.Select((coordinate, axis) => (coordinate - fields.Points[0][axis]) * scale)];
        return Horner(offset[0], offset[1], [.. Coefficients.Select(name => fields.Graph.Input(name))]);
    }

    public void WriteBatch(SourceWriter writer)
    {
        int count = monomials.Length;
        string points = $"{Names.ReadOnlySpan("double")} xs, {Names.ReadOnlySpan("double")} ys, {Names.Span("double")} values";
        writer.Doc("Evaluates the implicit equation at many points, by Horner's rule in SIMD.");
        writer.Block($"public void Evaluate({points})", () =>
        {
            writer.Block(
                "if (!frame.IsWellConditioned)", () => writer.Lines($"{curve.Runtime}.Evaluate(this, xs, ys, values);", "return;"));
            writer.Lines($"{Names.Span("double")} constants = stackalloc double[{count + 3}];");
            writer.Lines(IsStored ? Coefficients.Select((name, k) => $"constants[{k}] = {name};") : [Expansion]);
            writer.Lines(
                $"constants[{count}] = frame.Scale;",
                $"constants[{count + 1}] = -p0.X * frame.Scale;",
                $"constants[{count + 2}] = -p0.Y * frame.Scale;",
                $"if (!EvaluateAll(constants, xs, ys, values)) {curve.Runtime}.Repair(this, xs, ys, values);");
        });
        new BatchEvaluation(["xs", "ys"], count + 3, (_, at, c) => Horner(at[0] * c[^3] + c[^2], at[1] * c[^3] + c[^1], c)).Write(writer);
        WriteExpansion(writer);
    }

    private Node Horner(Node x, Node y, Node[] coefficients)
    {
        (x, y) = (x.Named("x"), y.Named("y"));
        return curve.Indices.Reverse().Aggregate(x.Graph.Zero, (sum, i) => sum * x + Enumerable.Range(0, curve.Degree + 1 - i).Reverse()
            .Aggregate(x.Graph.Zero, (inY, j) => inY * y + coefficients[Array.IndexOf(monomials, (i, j))]).Named($"ofX{i}"));
    }

    private void WriteExpansion(SourceWriter writer)
    {
        // The coefficient of x^i y^j is that of power i * stride + j of one variable.
        int stride = curve.Degree + 1;
        CurveFields fields = curve.Fields();
        Form equation = fields.FromStart(fields.Graph.Input("scale"))
            .Implicitize((perX, perY, perW) => new([perW, perY, .. Enumerable.Repeat(fields.Graph.Zero, stride - 2), perX])).Determinant();
        for (int k = 0; k < monomials.Length; k++)
            fields.Routine.Emit($"coefficients[{k}] = {{0}};", equation[monomials[k].I * stride + monomials[k].J]);
        fields.Routine.WriteLongMethod(
            writer, "Writes the coefficients of 1, y, y^2, ..., x, x y, ... of the equation, around the start and scaled.",
            "private static void Expand",
            [
                .. curve.Indices.SelectMany(i => new[] { (curve.Vec, $"p{i}"), ("double", $"w{i}") }.Take(curve.IsRational ? 2 : 1)),
                ($"{Names.Services}.CurveFrame", "frame"), ("double", "scale"), (Names.Span("double"), "coefficients"),
            ]);
    }
}
