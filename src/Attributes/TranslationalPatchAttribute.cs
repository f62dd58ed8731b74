namespace Implicit;

/// <summary>Makes a partial type the translational surface <c>(first(u) + second(v)) / 2</c> of two Bezier curves.</summary>
/// <param name="firstDegree">The degree of the first curve: from 1 to 16.</param>
/// <param name="secondDegree">The degree of the second curve: from 1 to 16.</param>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class TranslationalPatchAttribute(int firstDegree, int secondDegree) : Attribute
{
    /// <summary>The degree of the first curve.</summary>
    public int FirstDegree { get; } = firstDegree;

    /// <summary>The degree of the second curve.</summary>
    public int SecondDegree { get; } = secondDegree;

    /// <summary>Whether each control point has a weight, as spheres and cylinders need.</summary>
    public bool Rational { get; set; }

    /// <summary>Your own type of three float or double coordinates, for the generated members to take and return.</summary>
    public Type? Vector { get; set; }
}
