namespace Implicit;

/// <summary>Makes a partial type a Bezier curve of one degree, with code specialized to that degree.</summary>
/// <param name="degree">One less than the number of control points: from 1 to 32.</param>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class BezierCurveAttribute(int degree) : Attribute
{
    /// <summary>One less than the number of control points.</summary>
    public int Degree { get; } = degree;

    /// <summary>Whether each control point has a weight, as circular arcs need.</summary>
    public bool Rational { get; set; }

    /// <summary>2 for a curve in the plane, which is the default, or 3 for one in space.</summary>
    public int Dimension { get; set; } = 2;

    /// <summary>The type of point that the members take and return, in place of <c>Vec2</c> or <c>Vec3</c>.</summary>
    /// <remarks>
    /// Any type serves that has float or double coordinates named X, Y (and Z) in either case, as fields or properties, and that
    /// can be built from them. The annotated type gains <c>ToVector</c>, which converts a hit's point, and <c>FromVector</c>.
    /// </remarks>
    public Type? Vector { get; set; }
}
