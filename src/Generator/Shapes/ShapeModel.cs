namespace Implicit.Generator;

/// <summary>All that the emitter needs to know about one annotated type.</summary>
/// <remarks>Holds no symbol, syntax or location: those differ between compilations, so an unrelated edit would emit it again.</remarks>
internal sealed record ShapeModel(PartialType Type, Shape Shape, VectorType? Vector);
