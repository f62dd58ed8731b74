using Implicit.Algebra;

namespace Implicit;

/// <summary>Converts between the dense polynomials of the exact rung and the public algebra.</summary>
internal static class ExactMaps
{
    /// <summary>The map whose projective coordinates, weight last, are each a polynomial times a power of two.</summary>
    /// <param name="names">The name of u, and of v if the coordinates have it.</param>
    /// <param name="coordinates">The polynomials, with the exponents of their powers of two.</param>
    public static Parametrization Of(string[] names, (BivariatePolynomial Polynomial, int Exponent)[] coordinates) =>
        Parametrization.Projective(Array.ConvertAll(coordinates, c => Polynomial.FromTerms(
            names,
            from i in Enumerable.Range(0, c.Polynomial.DegreeU + 1)
            from j in Enumerable.Range(0, c.Polynomial[i].Degree + 1)
            select new Term(c.Polynomial[i][j] * Dyadics.PowerOfTwo(c.Exponent), names.Length == 1 ? new(i) : new(i, j)))));

    /// <summary>The irreducible equation of a plane curve, with u for x and v for y.</summary>
    public static BivariatePolynomial Implicitize(Parametrization curve)
    {
        Polynomial equation = curve.Implicitize(Work.Unlimited()).Polynomial;
        var coefficients = equation.TermsOver(["x", "y"]).ToDictionary(
            term => (term.Monomial[0], term.Monomial[1]), term => term.Coefficient.Numerator);
        return BivariatePolynomial.FromRows(equation.Degree, i => IntegerPolynomial.FromFunction(
            equation.Degree - i, j => coefficients.TryGetValue((i, j), out var coefficient) ? coefficient : 0));
    }
}
