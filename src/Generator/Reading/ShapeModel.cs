namespace Implicit.Generator;

/// <summary>All that the emitter needs to know about one annotated type.</summary>
/// <remarks>Holds no symbol, syntax or location: those differ between compilations, so an unrelated edit would emit it again.</remarks>
internal sealed record ShapeModel(PartialType Type, Shape Shape, VectorType? Vector);

/// <summary>What reading an attribute gave: a model unless there is an error, and the findings to report.</summary>
internal sealed record Reading<TModel>(TModel? Model, EquatableArray<Finding> Findings) where TModel : class;
