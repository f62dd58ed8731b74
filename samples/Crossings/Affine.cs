using Implicit;

namespace Crossings;

/// <summary>A transformation of the plane in doubles, given by the images of the two axes and of the origin.</summary>
internal readonly record struct Affine(Vec2 XAxis, Vec2 YAxis, Vec2 Origin)
{
    public static Affine Identity => new((1, 0), (0, 1), (0, 0));

    /// <summary>The transformation that applies <paramref name="inner"/> first, and then this one.</summary>
    public Affine After(Affine inner) => new(Turn(inner.XAxis), Turn(inner.YAxis), Turn(inner.Origin) + Origin);

    private Vec2 Turn(Vec2 vector) => vector.X * XAxis + vector.Y * YAxis;
}
