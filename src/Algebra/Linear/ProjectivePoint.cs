using System.Numerics;
using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>Reads the points that users give.</summary>
internal static class ProjectivePoint
{
    /// <summary>The coprime integer coordinates, weight last, of a point that is given with or without its weight.</summary>
    public static BigInteger[] From(IReadOnlyList<Rational> point, int dimension)
    {
        if (point is null) throw new ArgumentNullException(nameof(point));
        if (point.Count == dimension) return Rational.ClearDenominators([.. point, Rational.One]);
        if (point.Count != dimension + 1)
            throw new ArgumentException(
                Invariant($"Give {dimension} coordinates, or {dimension + 1} with the weight last, not {point.Count}."), nameof(point));
        return point.All(coordinate => coordinate.IsZero)
            ? throw new ArgumentException("Projective coordinates cannot all be zero. The origin has weight 1.", nameof(point))
            : Rational.ClearDenominators(point);
    }
}
