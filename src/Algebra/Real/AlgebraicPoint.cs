using System.Numerics;

namespace Implicit.Algebra;

/// <summary>A point of the unit square with algebraic coordinates, at which any polynomial has an exact sign.</summary>
/// <param name="fibre">The coordinate that was found first.</param>
/// <param name="onFibre">The other coordinate.</param>
/// <param name="isTransposed">Whether the one found first is u.</param>
internal sealed class AlgebraicPoint(Fibre fibre, RealRoot<IntegerPolynomial> onFibre, bool isTransposed)
{
    /// <summary>Tells whether the Jacobian of the equations that gave the point vanishes there, if their resultant shows it.</summary>
    public Func<bool?> IsSingular { get; init; } = () => null;

    public double U => isTransposed ? fibre.V.ToDouble() : onFibre.ToDouble();

    public double V => isTransposed ? onFibre.ToDouble() : fibre.V.ToDouble();

    public (Rational U, Rational V) Approximate(int bits) =>
        isTransposed ? (fibre.V.Approximate(bits), onFibre.Approximate(bits)) : (onFibre.Approximate(bits), fibre.V.Approximate(bits));

    public int SignOf(BivariatePolynomial p) => onFibre.SignOf(fibre.Specialize(isTransposed ? p.Transposed() : p));
}
