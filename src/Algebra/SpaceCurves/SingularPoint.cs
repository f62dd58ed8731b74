using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>A singular point of a curve that has rational coordinates, or all those of one order that have not.</summary>
public sealed class SingularPoint
{
    internal SingularPoint(Rational[]? point, int order, int count, ParameterSet parameters) =>
        (Point, Order, Count, Parameters) = (point is null ? null : Array.AsReadOnly(point), order, count, parameters);

    /// <summary>
    /// The projective coordinates x, y, z, w, as coprime integers of which the last that is not zero is positive.
    /// Null if the points are not rational: they are then the curve's points at the <see cref="Parameters"/>.
    /// </summary>
    public IReadOnlyList<Rational>? Point { get; }

    /// <summary>The multiplicity of the curve at the point: 2 for a node or an ordinary cusp.</summary>
    public int Order { get; }

    /// <summary>How many complex points this stands for: 1 if <see cref="Point"/> is given, and otherwise at least 2.</summary>
    public int Count { get; }

    /// <summary>The parameters of the map that lead here. A proper map has <see cref="Order"/> for each point, with multiplicity.</summary>
    public ParameterSet Parameters { get; }

    /// <summary>Prints <c>(0 : 0 : 0 : 1) of order 2, at t^2 - 1 = 0</c>, or <c>3 points of order 2, at ...</c>.</summary>
    public override string ToString() =>
        Invariant($"{(Point is null ? Invariant($"{Count} points") : $"({string.Join(" : ", Point)})")} of order {Order}, at {Parameters}");
}
