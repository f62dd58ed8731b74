namespace Implicit;

/// <summary>Makes a partial type a Bezier patch over the unit square, with code specialized to its degrees.</summary>
/// <param name="degreeU">The degree along u: from 1 to 16.</param>
/// <param name="degreeV">The degree along v: from 1 to 16.</param>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class BezierPatchAttribute(int degreeU, int degreeV) : Attribute
{
    /// <summary>The degree along u.</summary>
    public int DegreeU { get; } = degreeU;

    /// <summary>The degree along v.</summary>
    public int DegreeV { get; } = degreeV;

    /// <summary>Whether each control point has a weight, as spheres and cylinders need.</summary>
    public bool Rational { get; set; }

    /// <summary>Your own type of three float or double coordinates, for the generated members to take and return.</summary>
    public Type? Vector { get; set; }
}
