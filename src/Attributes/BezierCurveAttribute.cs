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
}
