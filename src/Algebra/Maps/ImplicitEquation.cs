namespace Implicit.Algebra;

/// <summary>The irreducible equation of a hypersurface, with no extraneous factor, proved by substitution or by a bound.</summary>
public sealed class ImplicitEquation
{
    private readonly string[] constants;

    internal ImplicitEquation(Polynomial affine, int mapDegree, ImplicitizationMethod method, params string[] constants) =>
        (Polynomial, MapDegree, Method, this.constants) = (affine.Normalized(), mapDegree, method, constants);

    /// <summary>The equation in x, y, z (x1, x2, ... above three dimensions), <see cref="Polynomial.Normalized">normalized</see>.</summary>
    /// <remarks>The map's <see cref="Parametrization.Constants"/> are further variables.</remarks>
    public Polynomial Polynomial { get; }

    /// <summary>The normalized equation of the projective closure, with w for the weight, or w1 if a constant is called w.</summary>
    public Polynomial Homogeneous => field ??= Polynomial.Homogenize(Weight, Degree, Coordinates).Normalized();

    /// <summary>The total degree of the equation in the coordinates.</summary>
    public int Degree => constants.Length == 0 ? Polynomial.Degree : Polynomial.DegreeIn(Coordinates);

    /// <summary>How many complex parameter values reach a general point: 1 if the map is proper, 0 if infinitely many do.</summary>
    /// <remarks>
    /// It is proved for curves and ruled surfaces, and wherever the degree of the equation leaves no room for more than 1.
    /// Otherwise it is counted along a pseudo-random line modulo a 60-bit prime, which a special line or prime could lower.
    /// </remarks>
    public int MapDegree { get; }

    /// <summary>How the equation was found. The choice may change between versions; the equation does not depend on it.</summary>
    public ImplicitizationMethod Method { get; }

    private string[] Coordinates => [.. Polynomial.Variables.Except(constants)];

    private string Weight => Enumerable.Range(1, constants.Length).Select(i => FormattableString.Invariant($"{VariableNames.Weight}{i}"))
        .Prepend(VariableNames.Weight).Except(constants).First();

    /// <summary>Prints <c>x^2 + y^2 - 1 = 0</c>.</summary>
    public override string ToString() => $"{Polynomial} = 0";
}
