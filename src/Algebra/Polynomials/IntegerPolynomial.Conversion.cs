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

    /// <summary>A power of a polynomial with a constant term, one coefficient from the last few (J. C. P. Miller's recurrence).</summary>
    public IntegerPolynomial Pow(int exponent, Work work)
    {
        int[] present = [.. Enumerable.Range(1, Degree).Where(i => !this[i].IsZero)];
        double length = (double)exponent * Degree + 1, words = exponent * OneNorm.Log2() / 32;
        work.RequireMemory(length * (50 + 4 * words));
        work.Spend(length * present.Length * (Work.TermSteps + words * (2 + OneNorm.BitLength() / 32)));

        // The coefficients of f (f^n)' = n f' f^n.
        var power = new BigInteger[(int)length];
        power[0] = BigInteger.Pow(this[0], exponent);
        for (int k = 1; k < power.Length; k++)
        {
            BigInteger sum = BigInteger.Zero;
            foreach (int i in present.TakeWhile(i => i <= k)) sum += ((exponent + 1L) * i - k) * this[i] * power[k - i];
            power[k] = sum / (k * this[0]);
        }
        return new(power);
    }
}
