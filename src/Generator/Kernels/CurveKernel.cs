namespace Implicit.Generator;

/// <summary>A struct that holds the control points of one degree in fields, with what is the same in the plane and in space.</summary>
/// <remarks>Each unrolled member hands over to the runtime when its result is not finite, and the runtime refuses bad arguments.</remarks>
internal abstract record CurveKernel(int Degree, bool IsRational, int Dimension) : Kernel
{
    public const int MaxDegree = 5;

    private static readonly string[] AlwaysUnrolled =
        ["Degree", "Bounds", "ControlPoint", "Weight", "PointAt", "TangentAt", "TryInvert", "Invert"];

    /// <summary>The runtime class with the members that do not depend on the degree.</summary>
    public string Runtime => CurveMembers.Runtime(Dimension);

    public string Vec => Names.Vec(Dimension);

    protected string Box => $"{Names.Root}.Box{Dimension}";

    public IEnumerable<int> Indices => Enumerable.Range(0, Degree + 1);

    /// <summary>The code for the Min or the Max of the weights.</summary>
    public string OfWeights(string function) =>
        Indices.Select(i => $"w{i}").Aggregate((a, b) => $"global::System.Math.{function}({a}, {b})");

    public CurveFields Fields() => new(Degree, Dimension, IsRational ? "frame.WeightScale" : null);

    /// <summary>Writes the fields and the constructor, which ends with <paramref name="measure"/>.</summary>
    protected void WriteStorage(SourceWriter writer, params string[] measure)
    {
        writer.Lines($"private readonly {Vec} {string.Join(", ", Indices.Select(i => $"p{i}"))};");
        if (IsRational) writer.Lines($"private readonly double {string.Join(", ", Indices.Select(i => $"w{i}"))};");
        writer.Lines($"private readonly {Box} bounds;", $"private readonly {Names.Services}.CurveFrame frame;");

        writer.Gap();
        string weights = IsRational ? $", {Names.ReadOnlySpan("double")} weights" : "";
        writer.Block($"public {Name}({Names.ReadOnlySpan(Vec)} points{weights})", () =>
        {
            writer.Lines($"{Names.Require}.Points(points, {Degree + 1}, \"points\");");
            if (IsRational) writer.Lines($"{Names.Require}.Weights(weights, {Degree + 1}, \"weights\");");
            writer.Lines(Indices.Select(i => IsRational ? $"p{i} = points[{i}]; w{i} = weights[{i}];" : $"p{i} = points[{i}];"));
            writer.Lines(
                $"bounds = {Runtime}.Bounds(points);",
                $"frame = new {Names.Services}.CurveFrame({Degree}, bounds, {(IsRational ? OfWeights("Max") : "0")});");
            writer.Lines(measure);
        });

        writer.Gap();
        writer.Lines($"public int Degree => {Degree};");
        writer.Gap();
        writer.Lines($"public {Box} Bounds => bounds;");
        writer.Gap();
        writer.Lines(Names.Inline, $"public {Vec} ControlPoint(int index) => {Switch(i => $"p{i}")};");
        writer.Gap();
        writer.Lines($"public double Weight(int index) => {Switch(i => IsRational ? $"w{i}" : "1")};");
        writer.Gap();
        writer.Lines(Names.Inline);
        writer.Block($"public {Names.Services}.CurveFrame CopyTo({Names.Span(Vec)} points, {Names.Span("double")} weights)", () =>
        {
            writer.Lines(Indices.Reverse().Select(i => IsRational ? $"points[{i}] = p{i}; weights[{i}] = w{i};" : $"points[{i}] = p{i};"));
            writer.Lines("return frame;");
        });

        WriteEquality(writer);

        string Switch(Func<int, string> value) => $"index switch {{ {string.Join(", ", Indices.Select(i => $"{i} => {value(i)}"))}, "
            + $"_ => throw {Names.Require}.BadIndex(index, {Degree + 1}) }}";
    }

    protected void WritePointAndTangent(SourceWriter writer)
    {
        WriteAtParameter("PointAt", "The point at a parameter.", (fields, t, end) => fields.PointAt(t, end));
        WriteAtParameter("TangentAt", "The derivative at a parameter.", (fields, t, end) => fields.TangentAt(t, end));

        void WriteAtParameter(string name, string summary, Func<CurveFields, Node, Node[], Node[]> formula)
        {
            CurveFields fields = Fields();
            ReturnIfFinite(fields.Routine, formula(fields, fields.Graph.Input("t"), fields.Point("end", Dimension)), $"{name}(this, t)");

            // A line's tangent does not depend on t, so a bad t would not show in it.
            string[] check = Degree == 1 && name == "TangentAt" ? [$"{Names.Require}.Finite(t, \"t\");"] : [];
            fields.Routine.WriteMethod(
                writer, summary, $"public {Vec} {name}(double t)",
                [.. check, "// Offsets from the nearer end keep that end exact.", $"{Vec} end = t <= 0.5 ? p0 : p{Degree};"]);
        }
    }

    private void WriteEquality(SourceWriter writer)
    {
        string[] fields = [.. Indices.Select(i => $"p{i}"), .. Indices.Where(_ => IsRational).Select(i => $"w{i}")];
        string hash = fields.Select(field => field + ".GetHashCode()").Aggregate((sum, next) => $"({sum}) * 486187739 + {next}");
        writer.Gap();
        writer.Lines(
            "// The frame tells the default value from a curve of zeros.",
            $"public bool Equals({Name} other) => {string.Join(" && ", fields.Append("frame").Select(f => $"{f}.Equals(other.{f})"))};");
        writer.Gap();
        writer.Lines($"public override bool Equals(object? obj) => obj is {Name} other && Equals(other);");
        writer.Gap();
        writer.Lines($"public override int GetHashCode() => unchecked({hash});");
    }

    /// <summary>Ends a routine by returning a number or a vector, or else what the runtime's <paramref name="fallback"/> gives.</summary>
    protected void ReturnIfFinite(Routine routine, Node[] result, string fallback)
    {
        string arguments = string.Join(", ", result.Select((_, i) => $"{{{i}}}"));
        routine.Emit(result.Length == 1 ? "double result = {0};" : $"var result = new {Vec}({arguments});", result);
        routine.Emit($"return {Names.Require}.IsFinite(result) ? result : {Runtime}.{fallback};");
    }

    /// <summary>Writes those of the members that are not unrolled, and only pass their arguments on to the runtime.</summary>
    protected void WriteForwarders(SourceWriter writer, IEnumerable<Member> members)
    {
        foreach (Member member in members.Where(member => !AlwaysUnrolled.Contains(member.Name)))
        {
            writer.Gap();
            writer.Lines(
                $"public {member.Signature(null)}{member.Constraint} =>",
                $"    {Runtime}.{member.Name}({string.Join(", ", ["this", .. member.Arguments(null)])});");
        }
    }
}
