namespace Implicit.Generator;

/// <summary>All that the emitter needs to know about one annotated type.</summary>
/// <remarks>Holds no symbol, syntax or location: those differ between compilations, so an unrelated edit would emit it again.</remarks>
internal sealed record ShapeModel(PartialType Type, Shape Shape, VectorType? Vector, TypeTraits Traits, EquatableArray<string> Overrides)
{
    public string FieldType => Shape.Storage + (Shape.IsStoredByReference ? "?" : "");

    /// <summary>The expression for the shape that the type holds.</summary>
    public string Stored => Shape.IsStoredByReference ? $"{Names.Require}.Constructed({ShapeEmitter.Field})" : ShapeEmitter.Field;
}
