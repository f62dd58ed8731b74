using System.Numerics;

namespace Implicit.Algebra;

/// <summary>Carries surfaces through a curve f along a curve g, so that they follow (f + g) / 2.</summary>
/// <param name="Curve">The curve g.</param>
/// <param name="Parameter">The name of its parameter.</param>
internal sealed record Translation(RationalCurve Curve, string Parameter)
{
    /// <summary>
    /// Puts 2 X - g in for the point X of a homogeneous polynomial, and removes the factor that depends on g's parameter alone.
    /// </summary>
    /// <remarks>The substitution is invertible, so what was irreducible stays so.</remarks>
    public Polynomial Carry(Polynomial surface, Work work)
    {
        Polynomial[] g = new PolynomialVector(Curve.Coordinates).ToPolynomials(Parameter);
        Polynomial weight = Polynomial.Named(VariableNames.Weight);
        var point = VariableNames.Affine(3).Select((name, i) => (name, 2 * g[3] * Polynomial.Named(name) - g[i] * weight));
        Polynomial moved = surface.Substitute([.. point, (VariableNames.Weight, g[3] * weight)], work);
        return moved.DivideExact(Content(moved, work).ToPolynomial(Parameter), work).Normalized();
    }

    private IntegerPolynomial Content(Polynomial polynomial, Work work)
    {
        string[] variables = [Parameter, .. polynomial.Variables.Where(name => name != Parameter)];
        return IntegerPolynomial.Gcd(
            polynomial.TermsOver(variables).GroupBy(term => term.Monomial.With(0, 0)).Select(Coefficient), work.Cancellation);

        static IntegerPolynomial Coefficient(IEnumerable<Term> terms)
        {
            var coefficients = new BigInteger[terms.Max(term => term.Monomial[0]) + 1];
            foreach (Term term in terms) coefficients[term.Monomial[0]] = term.Coefficient.Numerator;
            return new(coefficients);
        }
    }
}
