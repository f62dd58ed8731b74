using static Implicit.Generator.ShapeEmitter;

namespace Implicit.Generator;

/// <summary>Writes what makes an annotated type a value: copies that keep the user's members, and equality.</summary>
internal sealed class ValueEmitter(ShapeModel model, SourceWriter writer)
{
    /// <summary>The method that gives a copy with another shape.</summary>
    public const string With = "ImplicitWith";

    private readonly TypeTraits traits = model.Traits;
    private readonly string self = model.Type.NameWithTypeParameters, storage = model.Shape.Storage;

    public IEnumerable<string> Interfaces => traits.GetsEquality ? [Names.Equatable(self)] : [];

    public void WriteConstructors()
    {
        if (traits.GetsEmptyConstructor)
        {
            writer.Doc("Creates an instance without a shape, as engines and serializers do. Its queries throw.");
            writer.Lines($"public {model.Type.Name}() {{ }}");
        }
        if (model.Shape.Constructors.Any(constructor => constructor.Name != ""))
            writer.Lines($"{PrivateConstructor($"{storage} shape")}{model.Type.ChainedConstructor} => {Field} = shape;");
    }

    public void WriteMembers()
    {
        if (model.Shape is CurveShape) WriteCopying();
        if (traits.GetsEquality) WriteEquality();
    }

    /// <summary>Starts a constructor that only generated code calls, and returns its head.</summary>
    private string PrivateConstructor(string parameters)
    {
        writer.Gap();
        if (traits.HasRequiredMembers) writer.Lines("[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembers]");
        return $"private {model.Type.Name}({parameters})";
    }

    private void WriteCopying()
    {
        string head = $"private {self} {With}({storage} shape)";
        writer.Gap();
        if (traits.IsStruct || traits.IsEngineObject)
        {
            writer.Lines($"{head} => new {self}(this, shape);");
            IEnumerable<string> copies =
                traits.IsStruct ? ["this = source;"] : traits.Fields.Select(own => $"this.{own.Name} = source.{own.Name};");
            writer.Block(PrivateConstructor($"{self} source, {storage} shape"), () => writer.Lines([.. copies, $"{Field} = shape;"]));
            return;
        }
        string copy = traits.IsRecord ? "this with { }" : $"({self})MemberwiseClone()";
        writer.Block(head, () => writer.Lines($"{self} copy = {copy};", $"copy.{Field} = shape;", "return copy;"));
    }

    private void WriteEquality()
    {
        IEnumerable<string> agreements = traits.Fields.Prepend(new(Field, model.FieldType))
            .Select(own => $"{Names.Comparer(own.Type)}.Equals(this.{own.Name}, other.{own.Name})");
        writer.Doc("Whether the other has the same control points and weights, and equal members of its own.");
        writer.Lines($"public bool Equals({self} other) =>", $"    {string.Join("\n    && ", agreements)};");
        Inherited($"public override bool Equals(object? obj) => obj is {self} other && Equals(other);");
        string hash = model.Shape.IsStoredByReference ? $"{Field}?.GetHashCode() ?? 0" : $"{Field}.GetHashCode()";
        Inherited($"public override int GetHashCode() => {hash};");
        writer.Doc("Whether the two are equal.");
        writer.Lines($"public static bool operator ==({self} left, {self} right) => left.Equals(right);");
        writer.Doc("Whether the two differ.");
        writer.Lines($"public static bool operator !=({self} left, {self} right) => !left.Equals(right);");

        void Inherited(string member)
        {
            writer.Gap();
            writer.Lines("/// <inheritdoc/>", member);
        }
    }
}
