namespace Implicit.Algebra;

/// <summary>A family of surfaces that follows a map: a polynomial that vanishes when the map is put in for the coordinates.</summary>
/// <remarks>One of <see cref="Degree"/> 1 is a moving plane, or for a plane curve a moving line.</remarks>
public sealed class MovingSurface
{
    internal MovingSurface(Polynomial polynomial, params string[] parameters)
    {
        Polynomial = polynomial.Normalized();
        int[] places = [.. Enumerable.Range(0, Polynomial.Variables.Count).Where(i => parameters.Contains(Polynomial.Variables[i]))];

        // Every term has the same degree in the coordinates, so the first is also the highest in the parameters.
        Term first = Polynomial.Terms[0];
        ParameterDegree = places.Sum(place => first.Monomial[place]);
        Degree = first.Degree - ParameterDegree;
    }

    /// <summary>The normalized polynomial in the map's parameters and the projective coordinates, homogeneous in the latter.</summary>
    public Polynomial Polynomial { get; }

    /// <summary>The total degree in the parameters: 0 for a surface that does not move.</summary>
    public int ParameterDegree { get; }

    /// <summary>The degree in the projective coordinates.</summary>
    public int Degree { get; }

    /// <summary>Prints the <see cref="Polynomial"/>.</summary>
    public override string ToString() => Polynomial.ToString();
}
