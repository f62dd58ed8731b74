namespace Implicit;

/// <summary>A closed, axis-parallel rectangle.</summary>
/// <param name="Min">The corner with the least coordinates.</param>
/// <param name="Max">The corner with the greatest coordinates.</param>
public readonly record struct Box2(Vec2 Min, Vec2 Max)
{
    /// <summary>Whether the two have a point in common, on their borders too. Exact.</summary>
    public bool Intersects(Box2 other) => Min.X <= other.Max.X & other.Min.X <= Max.X & Min.Y <= other.Max.Y & other.Min.Y <= Max.Y;

    /// <summary>The least box that holds both.</summary>
    public Box2 Union(Box2 other) => new(
        new(Floats.Min(Min.X, other.Min.X), Floats.Min(Min.Y, other.Min.Y)),
        new(Floats.Max(Max.X, other.Max.X), Floats.Max(Max.Y, other.Max.Y)));
}
