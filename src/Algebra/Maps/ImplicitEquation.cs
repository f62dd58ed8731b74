namespace Implicit.Algebra;

/// <summary>The irreducible equation of a hypersurface, with no extraneous factor, proved by substitution or by a bound.</summary>
public sealed class ImplicitEquation
{
    internal ImplicitEquation(Polynomial affine, int mapDegree, ImplicitizationMethod method) =>
        (Polynomial, MapDegree, Method) = (affine.Normalized(), mapDegree, method);

    /// <summary>The equation in x, y, z (x1, x2, ... above three dimensions), <see cref="Polynomial.Normalized">normalized</see>.</summary>
    public Polynomial Polynomial { get; }

    /// <summary>The normalized equation of the projective closure, with w for the weight.</summary>
    public Polynomial Homogeneous => field ??= Polynomial.Homogenize(VariableNames.Weight, Degree).Normalized();

    /// <summary>The total degree of the equation.</summary>
    public int Degree => Polynomial.Degree;

    /// <summary>How many complex parameter values reach a general point: 1 if the map is proper.</summary>
    /// <remarks>
    /// It is proved for curves and ruled surfaces, and wherever the degree of the equation leaves no room for more than 1.
    /// Otherwise it is counted along a pseudo-random line modulo a 60-bit prime, which a special line or prime could lower.
    /// </remarks>
    public int MapDegree { get; }

    /// <summary>How the equation was found. The choice may change between versions; the equation does not depend on it.</summary>
    public ImplicitizationMethod Method { get; }

    /// <summary>Prints <c>x^2 + y^2 - 1 = 0</c>.</summary>
    public override string ToString() => $"{Polynomial} = 0";
}
