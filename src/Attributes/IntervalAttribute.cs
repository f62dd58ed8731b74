namespace Implicit;

/// <summary>Bounds a parameter of a method marked <see cref="ImplicitizeAttribute"/>, for inversion and intersection.</summary>
/// <remarks>Without it an angle covers its period, and any other parameter all real numbers. The equation does not change.</remarks>
/// <param name="min">The least value, which is included. It may be negative infinity.</param>
/// <param name="max">The greatest value, which is included. It is above <paramref name="min"/>, and may be infinite.</param>
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class IntervalAttribute(double min, double max) : Attribute
{
    /// <summary>The least value.</summary>
    public double Min { get; } = min;

    /// <summary>The greatest value.</summary>
    public double Max { get; } = max;
}
