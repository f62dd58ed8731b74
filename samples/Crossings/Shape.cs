using Implicit.Modeling;

namespace Crossings;

/// <summary>An element of a drawing, or a glyph.</summary>
internal sealed record Shape(string Name, Outline Outline);
