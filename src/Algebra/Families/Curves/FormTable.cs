using System.Numerics;

namespace Implicit.Algebra;

/// <summary>Dense forms in x, y, z, w up to some degree, as one coefficient for each monomial in x, y, z, ascending.</summary>
/// <remarks>The monomials of a lower degree come first, so multiplying by w only makes the array longer.</remarks>
internal sealed class FormTable
{
    private static readonly string[] Names = VariableNames.Projective(3);

    private readonly Monomial[] monomials;
    private readonly Dictionary<Monomial, int> indices;
    private readonly int[][] raised;

    public FormTable(int degree, Work work)
    {
        MonomialGrid grid = MonomialGrid.Simplex(3, degree, work);
        monomials = [.. Enumerable.Range(0, grid.Count).Select(i => grid[i]).OrderBy(monomial => monomial)];
        indices = Enumerable.Range(0, grid.Count).ToDictionary(i => monomials[i]);
        raised = [.. Enumerable.Range(0, 3).Select(axis =>
            monomials.Take(Count(degree - 1)).Select(monomial => indices[monomial.With(axis, monomial[axis] + 1)]).ToArray())];
    }

    public Monomial this[int index] => monomials[index];

    /// <summary>The number of coefficients in a form.</summary>
    public static int Count(int degree) => checked((int)((degree + 1L) * (degree + 2) * (degree + 3) / 6));

    /// <summary>Converts the coefficients of x, y, z, w.</summary>
    public static BigInteger[] Linear(BigInteger[] form) => [form[3], form[2], form[1], form[0]];

    public int IndexOf(Monomial monomial) => indices[monomial];

    /// <summary>Adds to the target a form times a linear form, which is given by its coefficients of x, y, z, w.</summary>
    public void AddProduct(BigInteger[] target, BigInteger[] form, BigInteger[] linear, Work work)
    {
        work.Spend(4.0 * form.Length * (form[^1].BitLength() / 32.0 + 8) * (linear.Max(Integers.BitLength) / 32.0 + 8));
        for (int axis = 0; axis < 4; axis++)
        {
            if (linear[axis].IsZero) continue;
            for (int i = 0; i < form.Length; i++) target[axis == 3 ? i : raised[axis][i]] += form[i] * linear[axis];
        }
    }

    /// <summary>The polynomial whose coefficients, ascending in a parameter, are these forms.</summary>
    public Polynomial ToPolynomial(BigInteger[][] forms, int degree, string parameter)
    {
        List<Term> terms = [];
        for (int power = 0; power < forms.Length; power++)
        {
            for (int i = 0; i < forms[power].Length; i++)
            {
                Monomial monomial = monomials[i];
                if (!forms[power][i].IsZero)
                    terms.Add(new(forms[power][i], new(monomial[0], monomial[1], monomial[2], degree - monomial.Degree, power)));
            }
        }
        return Polynomial.FromTerms([.. Names, parameter], terms);
    }
}
