namespace Implicit.Generator;

/// <summary>Writes an annotated type's other half: one field that holds the shape, and members that forward to it.</summary>
internal sealed class ShapeEmitter(ShapeModel model)
{
    public const string Field = "implicitShape";

    private readonly SourceWriter writer = SourceWriter.ForFile();
    private readonly Shape shape = model.Shape;
    private readonly VectorType? vector = model.Vector;

    private string Stored => model.Stored;

    /// <summary>Everything that a member of the user's could clash with.</summary>
    public static IEnumerable<Declaration> Declarations(Shape shape, VectorType? vector, string typeName) =>
    [
        new(Field, null),
        .. vector is null ? [] : new Declaration[] { new("FromVector", [vector.Name]) },
        .. vector is null ? [] : shape.HitTypes.Append(Names.Vec(shape.Dimension)).Select(type => new Declaration("ToVector", [type])),
        .. shape.Constructors.Select(c => new Declaration(c.NameIn(typeName), [.. c.Parameters.Select(p => p.Parameter.TypeFor(vector))])),
        .. shape.Members.Select(member => Declaration.Of(member, vector)),
        .. ControlPoints(shape, vector),
        .. shape.Extras("", vector).Select(extra => extra.Declaration),
    ];

    public string Emit()
    {
        ValueEmitter values = new(model, writer);
        StorageEmitter storage = new(model, writer);
        model.Type.Write(writer, string.Join(", ", [shape.Interface, .. values.Interfaces, .. storage.Interfaces]), () =>
        {
            writer.Lines($"private {(model.Traits.IsStruct ? "readonly " : "")}{model.FieldType} {Field};");
            values.WriteConstructors();
            foreach (Constructor constructor in shape.Constructors) Write(constructor);

            foreach (Member member in shape.Members) Write(member);
            foreach (Declaration point in ControlPoints(shape, vector)) WriteControlPoint(point, storage);
            foreach (Extra extra in shape.Extras(model.Type.NameWithTypeParameters, vector))
                Write(extra.Code.Replace("{shape}", Stored).Replace("public ", Modifiers(extra.Declaration)));
            foreach (Member member in shape.HiddenMembers) WriteExplicit(member);
            if (vector is not null) WriteConversions(vector);
            values.WriteMembers();
            storage.Write();
        });
        return writer.ToString();
    }

    private static IEnumerable<Declaration> ControlPoints(Shape shape, VectorType? vector) => Enumerable
        .Range(0, shape is CurveShape ? shape.PointCount : 0)
            .Select(i => new Declaration($"P{i}", null, vector?.Name ?? Names.Vec(shape.Dimension)));

    private string Modifiers(Declaration declared) => model.Overrides.Contains(declared.Key) ? "public override " : "public ";

    private void WriteControlPoint(Declaration point, StorageEmitter storage)
    {
        string index = point.Name[1..];
        writer.Doc($"Control point {index}.");
        storage.WriteControlPoint($"{Modifiers(point)}{point.Result} {point.Name}", $"ControlPoint({index})");
    }

    private void Write(string code)
    {
        writer.Gap();
        writer.Lines(code);
    }

    private void Write(Constructor constructor)
    {
        writer.Doc(constructor.Summary);
        writer.Lines(
            "/// <exception cref=\"global::System.ArgumentException\">"
            + "A count is wrong, a number is not finite, or a weight is not positive.</exception>");
        string parameters = string.Join(", ", constructor.Parameters.Select(p => p.Parameter.Declaration(vector)));
        string type = model.Type.NameWithTypeParameters, head = constructor.Name == ""
            ? $"public {model.Type.Name}({parameters}){model.Type.ChainedConstructor}"
            : $"public static {type} {constructor.NameIn(model.Type.Name)}({parameters})";
        writer.Block(head, () =>
        {
            string[] arguments = [.. constructor.Parameters.Select(p => Check(p.Parameter, p.Length))];
            string creation = constructor.Creation(arguments);
            writer.Lines(constructor.Name == "" ? $"{Field} = {creation};" : $"return new {type}({creation});");
        });
    }

    /// <summary>Writes what checks an argument under its own name, and returns the expression for it in runtime types.</summary>
    private string Check(Parameter parameter, int length)
    {
        string name = parameter.Name, converted = parameter.IsPoint && vector is not null ? $"FromVector({name})" : name;
        writer.Lines(
            length > 0 ? $"{Names.Require}.Count({name}.Length, {length}, \"{name}\");"
            : parameter.IsPoint ? $"{Names.Require}.Finite({converted}, \"{name}\");"
            : $"{Names.Require}.Weight({name}, \"{name}\");");
        if (!parameter.IsPoints || vector is null) return converted;

        string vec = Names.Vec(shape.Dimension);
        writer.Lines(
            $"{Names.Span(vec)} {name}Converted = stackalloc {vec}[{length}];",
            $"for (int i = 0; i < {length}; i++) {name}Converted[i] = FromVector({name}[i]);");
        return name + "Converted";
    }

    private void Write(Member member)
    {
        Write($"/// <inheritdoc cref=\"{member.Cref}\"/>");
        string modifiers = Modifiers(Declaration.Of(member, vector)), constraint = modifiers == "public " ? member.Constraint : "";
        writer.Lines($"{modifiers}{member.Signature(vector)}{constraint} => {member.Call(Stored, vector)};");
        if (vector is not null && member.MentionsPoints && member.Owner == shape.Interface) WriteExplicit(member);
    }

    private void WriteExplicit(Member member) => Write(
        $"{member.Signature(null, member.Owner + ".")} => "
        + $"{member.Call(shape.IsStoredByReference ? $"(({member.Owner}){Stored})" : Stored, null)};");

    private void WriteConversions(VectorType vector)
    {
        string vec = Names.Vec(shape.Dimension);
        writer.Doc("Converts a point to the vector type of this shape.");
        writer.Lines($"public static {vector.Name} ToVector({vec} point) => {vector.From("point")};");
        foreach (string hitType in shape.HitTypes)
        {
            writer.Doc("The point of a hit, in the vector type of this shape.");
            writer.Lines($"public static {vector.Name} ToVector({hitType} hit) => ToVector(hit.Point);");
        }
        writer.Doc("Converts from the vector type of this shape, exactly.");
        writer.Lines($"public static {vec} FromVector({vector.Name} vector) => {vector.ToVec("vector")};");
    }
}
