namespace Implicit.Algebra;

/// <summary>One term of a <see cref="Polynomial"/>: a coefficient times powers of the variables.</summary>
public readonly struct Term
{
    internal Term(Rational coefficient, Monomial monomial) => (Coefficient, Monomial) = (coefficient, monomial);

    /// <summary>The coefficient, which in a polynomial is never zero.</summary>
    public Rational Coefficient { get; }

    /// <summary>The exponent of each of the polynomial's <see cref="Polynomial.Variables"/>.</summary>
    public IReadOnlyList<int> Exponents => Array.AsReadOnly(Monomial.Exponents ?? []);

    /// <summary>The sum of the exponents.</summary>
    public int Degree => Monomial.Degree;

    internal Monomial Monomial { get; }
}
