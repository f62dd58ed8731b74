using System.Numerics;

namespace Implicit.Algebra;

internal sealed partial class IntegerPolynomial
{
    /// <summary>Converts a polynomial that has integer coefficients and at most one variable.</summary>
    public static IntegerPolynomial From(Polynomial polynomial)
    {
        var coefficients = new BigInteger[polynomial.Degree + 1];
        foreach (Term term in polynomial.Terms) coefficients[term.Degree] = term.Coefficient.Numerator;
        return new(coefficients);
    }

    public Polynomial ToPolynomial(string variable) =>
        Polynomial.FromTerms([variable], coefficients.Select((coefficient, power) => new Term(coefficient, new Monomial(power))));

    /// <summary>The value at above / below, times below to a degree that is at least this polynomial's.</summary>
    public IntegerPolynomial Compose(IntegerPolynomial above, IntegerPolynomial below, int degree, Work work)
    {
        IntegerPolynomial value = new(this[degree]), scale = One;
        for (int power = degree - 1; power >= 0; power--)
        {
            scale = scale.Times(below, work);
            value = value.Times(above, work) + this[power] * scale;
        }
        return value;
    }

    /// <summary>The product, paid for.</summary>
    public IntegerPolynomial Times(IntegerPolynomial other, Work work)
    {
        double words = (OneNorm.BitLength() / 32.0 + 5) * (other.OneNorm.BitLength() / 32.0 + 5);
        work.Spend(coefficients.Count(coefficient => !coefficient.IsZero) * (other.Degree + 1.0) * words);
        return this * other;
    }
}
