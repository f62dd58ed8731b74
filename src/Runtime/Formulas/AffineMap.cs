using System.ComponentModel;

namespace Implicit.CompilerServices;

/// <summary>What an engine's transform does to a vector, measured by calling it, so that its conventions need not be known.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct AffineMap
{
    /// <summary>How far out along each axis to measure. The translation then rounds away, and costs the axes no accuracy.</summary>
    public const float Far = 1L << 60;

    /// <summary>Takes the images of the origin, and of the point <see cref="Far"/> out along each axis.</summary>
    public AffineMap(Vec3 origin, Vec3 alongX, Vec3 alongY, Vec3 alongZ) =>
        (Origin, X, Y, Z) = (origin, (alongX - origin) * (1 / Far), (alongY - origin) * (1 / Far), (alongZ - origin) * (1 / Far));

    /// <summary>The image of the origin.</summary>
    public Vec3 Origin { get; }

    /// <summary>The image of the first axis.</summary>
    public Vec3 X { get; }

    /// <summary>The image of the second axis.</summary>
    public Vec3 Y { get; }

    /// <summary>The image of the third axis.</summary>
    public Vec3 Z { get; }
}
