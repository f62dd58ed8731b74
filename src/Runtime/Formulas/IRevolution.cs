using System.ComponentModel;

namespace Implicit.CompilerServices;

/// <summary>Generated code for a surface that, in a frame, turns a line or a conic about the z axis.</summary>
/// <remarks>The profile gives a radius, which may be negative, and a height z.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRevolution
{
    /// <summary>The degree of its equation: 1, 2 or 4.</summary>
    int Degree { get; }

    /// <summary>Whether the first parameter is the one that turns.</summary>
    bool TurnsWithU { get; }

    /// <summary>The frame's origin.</summary>
    Vec3 Origin { get; }

    /// <summary>The parameter that turns.</summary>
    FormulaParameter Turn { get; }

    /// <summary>The parameter along the profile.</summary>
    FormulaParameter Profile { get; }

    /// <summary>An offset in the frame's coordinates; NaN if the frame is nearly flat.</summary>
    Vec3 ToFrame(Vec3 offset);

    /// <summary>The equation at start + t direction, and the sum of the absolute terms of each coefficient.</summary>
    /// <returns>The most roundings of a term.</returns>
    int Restrict(Vec3 start, Vec3 direction, out Quartic values, out Quartic magnitudes);

    /// <summary>A number with the sign of the radius at a point of the surface; zero if the profile's curve holds both signs.</summary>
    double Side(double squaredRadius, double z);

    /// <summary>The cosine and sine of the profile's angle at a point of its curve, or else its parameter and the square of that.</summary>
    Vec2 Invert(double radius, double z);

    /// <summary>Along the derivative by the turning angle crossed with that by the profile's, at a point that was so inverted.</summary>
    Vec3 Normal(Vec3 point, double radius, Vec2 inverted);
}
