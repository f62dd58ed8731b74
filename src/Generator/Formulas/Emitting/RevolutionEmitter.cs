using System.Text.RegularExpressions;
using Implicit.Algebra;
using static System.FormattableString;
using static Implicit.Generator.Formulas.MemberWriter;

namespace Implicit.Generator.Formulas;

/// <summary>Writes the kernel of a surface of revolution: its frame, its equation restricted to a ray, and its inverse.</summary>
internal sealed class RevolutionEmitter(
    FormulaModel model, Revolution shape, DescriptionEmitter description, MemberWriter members, Work work)
{
    public const string TypeName = "FormulaRevolution", MethodName = "DescribeFormulaAsRevolution";

    private const string Vec2 = Names.Vec2, Vec3 = Names.Vec3, Quartic = Names.Services + ".Quartic", SquaredRadius = "#squared";

    /// <summary>A parameter whose numbers are all known when compiling, so that the JIT can fold them.</summary>
    private static readonly Regex Known = new(
        @"^[\w:.]+\((global::System\.Math\.PI|double\.\w+Infinity|rate:|phase:|E[-+]|[-+*/(),.\d ])*$");

    private readonly SourceWriter writer = members.Writer;
    private readonly ConstantReader reader = new(model, [], work);
    private readonly List<(string Type, string Name, string Value)> fields = [];
    private readonly List<Node> fieldValues = [];

    /// <summary>The profile's equation is Even + radius Odd, where both have only the radius's square.</summary>
    private Polynomial Even => shape.Profile.CoefficientOf(Revolution.Radius, 0)
        + shape.Profile.CoefficientOf(Revolution.Radius, 2) * Polynomial.Named(SquaredRadius);

    private Polynomial Odd => shape.Profile.CoefficientOf(Revolution.Radius, 1);

    public void Write()
    {
        Node denominator = reader.Of(shape.Denominator);
        Func<ExpressionGraph, Node>[] origin = [.. shape.Origin.Select((c, i) => Hold(reader.Of(c) / denominator, "origin" + "XYZ"[i]))];
        (Func<ExpressionGraph, Node>[][] rows, Func<ExpressionGraph, Node> orientation) = InvertFrame(denominator);
        foreach (string name in Variables.ConstantsOf([shape.Profile, .. shape.Inverse, .. shape.Slopes]).Except(["z"]))
            Hold(reader.Of(Polynomial.Named(name)), "c_" + name);
        (string turn, string profile) = (HoldParameter(shape.Turn, "turn"), HoldParameter(1 - shape.Turn, "profile"));

        writer.Doc("The surface as a line or a conic that turns about the z axis of a frame.");
        writer.Block($"private readonly struct {TypeName} : {Names.Services}.IRevolution", () =>
        {
            WriteFields();
            writer.Gap();
            writer.Lines($"public bool TurnsWithU => {(shape.Turn == 0 ? "true" : "false")};");
            WriteProperty(DescriptionEmitter.ParameterType, "Turn", turn);
            WriteProperty(DescriptionEmitter.ParameterType, "Profile", profile);
            var names = new ExpressionGraph();
            WriteProperty(Vec3, "Origin", $"new {Vec3}({string.Join(", ", origin.Select(held => Spelled(held(names))))})");
            WriteMethod($"{Vec3} ToFrame({Vec3} offset)", $"return new {Vec3}({Slots(3)});", graph =>
                Inputs(graph, "offset") is var offset ? [.. rows.Select(row => graph.Dot(row.Select(entry => entry(graph)), offset))] : []);
            WriteRestriction();
            WriteInversion();
            WriteNormal(rows, orientation);
        });

        int next = 0;
        IEnumerable<string> arguments = fields.Select(field => field.Value == "" ? Variables.Numbered("{", next++) + "}" : field.Value);
        reader.Routine.Emit($"return new {TypeName}({string.Join(", ", arguments)});", [.. fieldValues]);
        writer.Gap();
        writer.Lines(Names.Inline);
        writer.Block(members.Head("private", TypeName, MethodName), () => reader.WriteTo(writer));
    }

    private static string Spelled(Node held) =>
        held.Operation == Operation.Negate ? "-" + Spelled(held.Left!) : held.Source ?? SourceWriter.Literal(held.Value);

    private static Node[] Inputs(ExpressionGraph graph, string vector) => [.. "XYZ".Select(axis => graph.Input($"{vector}.{axis}"))];

    /// <summary>Gives a value a field, unless it is a plain number, and returns how to read it in another graph.</summary>
    private Func<ExpressionGraph, Node> Hold(Node value, string name)
    {
        if ((value.Operation == Operation.Negate ? value.Left! : value) is { Operation: Operation.Constant } number)
            return graph => graph.Constant(number == value ? number.Value : -number.Value);
        fields.Add(("double", name, ""));
        fieldValues.Add(value);
        return graph => graph.Input(name);
    }

    private string HoldParameter(int index, string name)
    {
        string code = description.Parameter(index);
        if (Known.IsMatch(code)) return code;
        fields.Add((DescriptionEmitter.ParameterType, name, code));
        return name;
    }

    /// <summary>The rows of the frame's inverse, and a number with the sign of its determinant.</summary>
    private (Func<ExpressionGraph, Node>[][] Rows, Func<ExpressionGraph, Node> Orientation) InvertFrame(Node denominator)
    {
        ExpressionGraph graph = denominator.Graph;
        Node[][] axes = [.. shape.Axes.Select(axis => axis.Select(entry => reader.Of(entry) / denominator).ToArray())];
        Node[] Cross(Node[] a, Node[] b) => [.. Enumerable.Range(1, 3).Select(i => a[i % 3] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i % 3])];
        Node[][] cofactors = [.. Enumerable.Range(1, 3).Select(j => Cross(axes[j % 3], axes[(j + 1) % 3]))];
        Node determinant = graph.Dot(axes[0], cofactors[0]).Named("frameDeterminant");

        Node[][] rows;
        if (axes.All(axis => axis.Count(entry => !entry.IsZero) == 1) && !determinant.IsZero)
        {
            // Axes that only scale are perpendicular, whatever their lengths.
            rows = [.. axes.Select(axis => axis.Select(entry => entry.IsZero ? entry : graph.One / entry).ToArray())];
        }
        else
        {
            Node lengths = axes.Select(axis => graph.Dot(axis, axis)).Aggregate((a, b) => a * b);
            reader.Routine.Emit($"double frameReciprocal = {Names.Services}.Revolutions.Reciprocal({Slots(2)});", determinant, lengths);
            Node reciprocal = graph.Input("frameReciprocal");
            rows = [.. cofactors.Select(row => row.Select(entry => entry * reciprocal).ToArray())];
        }
        return (
            [.. rows.Select((row, i) => row.Select((entry, j) => Hold(entry, $"{"xyz"[i]}By{"XYZ"[j]}")).ToArray())],
            Hold(determinant, "determinant"));
    }

    private void WriteFields()
    {
        writer.Lines(fields.Select(field => $"private readonly {field.Type} {field.Name};"));
        if (fields.Count == 0) return;
        writer.Gap();
        writer.Lines(Names.Inline);
        writer.Block(
            $"public {TypeName}({string.Join(", ", fields.Select(field => $"{field.Type} {field.Name}"))})",
            () => writer.Lines(fields.Select(field => $"this.{field.Name} = {field.Name};")));
    }

    private void WriteProperty(string type, string name, string value)
    {
        writer.Gap();
        writer.Block($"public {type} {name}", () => writer.Lines(Names.Inline, $"get => {value};"));
    }

    private void WriteMethod(string head, string statement, Func<ExpressionGraph, Node[]> values)
    {
        var routine = new Routine();
        routine.Emit(statement, values(routine.Graph));
        WriteMethod(head, routine);
    }

    private void WriteMethod(string head, Routine routine)
    {
        writer.Gap();
        writer.Lines(Names.Inline);
        writer.Block("public " + head, () => routine.WriteTo(writer, Dialect.Scalar));
    }

    /// <summary>Builds polynomials in the constants, which are fields, and in some arguments.</summary>
    private Factoring Over(ExpressionGraph graph, params (string Variable, string Argument)[] arguments) => new(
        graph, (name, _) => graph.Input(arguments.FirstOrDefault(argument => argument.Variable == name).Argument ?? "c_" + name), work);

    private void WriteRestriction()
    {
        var routine = new Routine();
        ExpressionGraph graph = routine.Graph;
        Factoring constants = Over(graph);
        Form[] ray = [.. Inputs(graph, "start").Zip(Inputs(graph, "direction"), (start, step) => new Form(start, step))];
        Form Times(Form a, Form b) => Form.SumOfProducts([(a, b)]);

        graph.Begin("squaredRadius", "The square of the distance from the axis, along the ray.");
        Form squaredRadius = Form.SumOfProducts([(ray[0], ray[0]), (ray[1], ray[1])]), one = new(graph.One);
        Form AlongRay(Polynomial part) =>
            Form.SumOfProducts([.. part.CoefficientsOver([SquaredRadius, "z"]).OrderBy(term => term.Key).Select(term => (
            new Form(constants.Of(term.Value)),
            Enumerable.Repeat(squaredRadius, term.Key[0]).Concat(Enumerable.Repeat(ray[2], term.Key[1])).Aggregate(one, Times)))]);

        graph.Begin("equation", Odd.IsZero
            ? "The profile's equation has only that square." : "Squaring takes the radius out of the profile's equation.");
        Form equation = AlongRay(Even);
        if (!Odd.IsZero) equation = Form.SumOfProducts([(equation, equation), (-squaredRadius, AlongRay(Odd * Odd))]);
        Node[] coefficients = [.. Enumerable.Range(0, 5).Select(power => equation[power])];
        routine.Emit($"values = new {Quartic}({Slots(5)});", coefficients);

        graph.Begin("magnitude", "The same in absolute values.");
        routine.Emit($"magnitudes = new {Quartic}({Slots(5)});", [.. coefficients.Select(new Magnitudes().Of)]);
        routine.Emit(Invariant($"return {coefficients.Max(coefficient => coefficient.Roundings)};"));

        writer.Gap();
        writer.Lines(Invariant($"public int Degree => {equation.Degree};"));
        WriteMethod($"int Restrict({Vec3} start, {Vec3} direction, out {Quartic} values, out {Quartic} magnitudes)", routine);
    }

    private void WriteInversion()
    {
        WriteMethod("double Side(double squaredRadius, double z)", "return {0};", graph =>
            Over(graph, (SquaredRadius, "squaredRadius"), ("z", "z")) is var at && Odd.IsZero ? [graph.Zero] : [-at.Of(Even) * at.Of(Odd)]);
        WriteMethod($"{Vec2} Invert(double radius, double z)", $"return new {Vec2}({Slots(2)});", graph =>
        {
            Factoring at = Over(graph, (Revolution.Radius, "radius"), ("z", "z"));
            Polynomial below = shape.Inverse[^1];
            Node Fraction(Polynomial above) => above.TryDivide(below, work) is { } whole ? at.Of(whole) : at.Of(above) / at.Of(below);
            Node first = Fraction(shape.Inverse[0]);
            return [first, shape.Inverse.Length == 2 ? first * first : Fraction(shape.Inverse[1])];
        });
    }

    private void WriteNormal(Func<ExpressionGraph, Node>[][] rows, Func<ExpressionGraph, Node> orientation) =>
        WriteMethod($"{Vec3} Normal({Vec3} point, double radius, {Vec2} inverted)", $"return new {Vec3}({Slots(3)});", graph =>
        {
            Factoring at = Over(graph, (Revolution.First, "inverted.X"), (Revolution.Second, "inverted.Y"));
            (Node[] point, Node rise, Node determinant) = (Inputs(graph, "point"), at.Of(shape.Slopes[1]), orientation(graph));
            Node[] inFrame = [rise * point[0], rise * point[1], -at.Of(shape.Slopes[0]) * graph.Input("radius")];
            return [.. Enumerable.Range(0, 3).Select(axis => determinant * graph.Dot(rows.Select(row => row[axis](graph)), inFrame))];
        });
}
