using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A point of a section with the direction there, in the frame of its <see cref="Branch"/>.</summary>
internal struct Station
{
    /// <summary>The <see cref="Places"/> on the surfaces.</summary>
    public Lanes At;

    /// <summary>The direction in the parameters, of any length. Zero where it is unknown, as at a node.</summary>
    public Lanes Tangent;

    public Vec3 Point;

    /// <summary>The derivative of the point along <see cref="Tangent"/>.</summary>
    public Vec3 Velocity;

    /// <summary>About how far rounding may have put the point from the true section, along the surfaces.</summary>
    public double Noise;

    /// <summary>What the branch that made it needs to find it again.</summary>
    public int Mark;

    public readonly bool HasTangent => Tangent.MaxNorm() > 0;
}
