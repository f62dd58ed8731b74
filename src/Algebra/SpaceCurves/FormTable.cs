using System.Collections.Concurrent;
using System.Numerics;

namespace Implicit.Algebra;

/// <summary>Dense forms in x, y, z, w up to some degree, as one coefficient for each monomial in x, y, z, ascending.</summary>
/// <remarks>The monomials of a lower degree come first, so multiplying by w only makes the array longer.</remarks>
internal sealed class FormTable
{
    private static readonly string[] Names = VariableNames.Projective(3);

    private readonly Monomial[] monomials;
    private readonly Dictionary<Monomial, int> indices;
    private readonly ConcurrentDictionary<(int Degree, int Power), (int, Monomial)[]> layouts = [];

    public FormTable(int degree, Work work)
    {
        MonomialGrid grid = MonomialGrid.Simplex(3, degree, work);
        monomials = [.. Enumerable.Range(0, grid.Count).Select(i => grid[i]).OrderBy(monomial => monomial)];
        indices = Enumerable.Range(0, grid.Count).ToDictionary(i => monomials[i]);
        Raised = [.. Enumerable.Range(0, 3).Select(axis =>
            monomials.Take(Count(degree - 1)).Select(monomial => indices[monomial.With(axis, monomial[axis] + 1)]).ToArray())];
    }

    /// <summary>For x, y and z, the index of each monomial times that variable.</summary>
    public int[][] Raised { get; }

    public Monomial this[int index] => monomials[index];

    /// <summary>The number of coefficients in a form.</summary>
    public static int Count(int degree) => checked((int)((degree + 1L) * (degree + 2) * (degree + 3) / 6));

    public int IndexOf(Monomial monomial) => indices[monomial];

    /// <summary>The polynomial whose coefficients, ascending in a parameter, are these forms, over their signed content.</summary>
    public Polynomial ToPolynomial(BigInteger[][] forms, int degree, string parameter)
    {
        BigInteger unit = Integers.Gcd(forms.SelectMany(form => form));
        unit *= Layout(degree, forms.Length - 1).Select(place => forms[^1][place.Index].Sign).First(sign => sign != 0);

        var terms = new Term[forms.Sum(form => form.Count(value => !value.IsZero))];
        for (int power = forms.Length - 1, next = 0; power >= 0; power--)
        {
            foreach ((int index, Monomial monomial) in Layout(degree, power))
            {
                BigInteger value = forms[power][index];
                if (!value.IsZero) terms[next++] = new(unit.IsOne ? value : unit == BigInteger.MinusOne ? -value : value / unit, monomial);
            }
        }
        return Polynomial.FromDescendingTerms([.. Names, parameter], terms);
    }

    // The terms of a form times a power of the parameter, in a polynomial's order. Polynomials of one shape share them.
    private (int Index, Monomial Monomial)[] Layout(int degree, int power) => layouts.GetOrAdd((degree, power), _ => power == 0
        ? [.. monomials.Take(Count(degree)).Select((monomial, i) => (i, new Monomial([.. monomial.Exponents, degree - monomial.Degree, 0])))
            .OrderByDescending(place => place.Item2)]
        : Array.ConvertAll(Layout(degree, 0), place => (place.Index, place.Monomial.With(4, power))));
}
