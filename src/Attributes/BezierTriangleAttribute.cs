namespace Implicit;

/// <summary>Makes a partial type a Bezier triangle, with code specialized to its degree.</summary>
/// <param name="degree">The total degree: from 1 to 16.</param>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class BezierTriangleAttribute(int degree) : Attribute
{
    /// <summary>The total degree.</summary>
    public int Degree { get; } = degree;

    /// <summary>Whether each control point has a weight, as spheres and cylinders need.</summary>
    public bool Rational { get; set; }

    /// <summary>Your own type of three float or double coordinates, for the generated members to take and return.</summary>
    public Type? Vector { get; set; }
}
