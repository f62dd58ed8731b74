namespace Implicit.Algebra;

public sealed partial class Polynomial
{
    // The variable that stands for a denominator. No formula can name it.
    private const string Weight = "#w";

    /// <summary>Replaces variables by polynomials, all at once. Other variables stay, and names that do not occur are ignored.</summary>
    /// <exception cref="ArgumentException">A variable is named twice.</exception>
    public Polynomial Substitute(params (string Variable, Polynomial Value)[] replacements)
    {
        if (replacements is null) throw new ArgumentNullException(nameof(replacements));
        if (replacements.Select(pair => pair.Variable).Distinct().Count() < replacements.Length)
            throw new ArgumentException("A variable is given two values. Name each one once.", nameof(replacements));
        return Substitute(replacements, work: null);
    }

    /// <summary>The exact value where each variable has the value given for it. Names that do not occur are ignored.</summary>
    /// <exception cref="ArgumentException">A variable has no value, or two.</exception>
    public Rational Evaluate(params (string Variable, Rational Value)[] values)
    {
        if (values is null) throw new ArgumentNullException(nameof(values));
        if (variables.Except(values.Select(pair => pair.Variable)).FirstOrDefault() is { } missing)
            throw new ArgumentException($"No value is given for '{missing}'. Give one, or use Substitute to keep it.", nameof(values));
        return Substitute([.. values.Select(pair => (pair.Variable, (Polynomial)pair.Value))]).Leading;
    }

    /// <summary>The coefficients of the powers of one variable, ascending; none for zero.</summary>
    internal Polynomial[] CoefficientsIn(string variable)
    {
        int index = Array.IndexOf(variables, variable);
        if (index < 0) return IsZero ? [] : [this];
        ILookup<int, Term> byPower =
            terms.ToLookup(term => term.Monomial[index], term => new Term(term.Coefficient, term.Monomial.With(index, 0)));
        return [.. Enumerable.Range(0, DegreeIn(variable) + 1).Select(power => Collect(variables, [.. byPower[power]]))];
    }

    /// <summary>The coefficient of one power of a variable; zero beyond the degree.</summary>
    internal Polynomial CoefficientOf(string variable, int power) => CoefficientsIn(variable).ElementAtOrDefault(power) ?? Zero;

    /// <summary>The coefficients of the monomials in some variables, which are polynomials in the others.</summary>
    internal Dictionary<Monomial, Polynomial> CoefficientsOver(string[] some)
    {
        string[] others = [.. variables.Except(some)];
        return TermsOver(some).Zip(TermsOver(others), (outer, inner) => (outer.Monomial, inner))
            .GroupBy(pair => pair.Monomial, pair => pair.inner).ToDictionary(group => group.Key, group => Collect(others, [.. group]));
    }

    /// <summary>The total degree in some of the variables; 0 for zero.</summary>
    internal int DegreeIn(string[] some) => TermsOver(some).Select(term => term.Degree).DefaultIfEmpty(0).Max();

    /// <summary>Brings every term up to a degree with powers of a variable that does not yet occur.</summary>
    internal Polynomial Homogenize(string variable, int degree) => Homogenize(variable, degree, variables);

    /// <summary>The same, counting the degree in some of the variables only.</summary>
    internal Polynomial Homogenize(string variable, int degree, string[] some) => FromTerms(
        [.. variables, variable],
        terms.Zip(TermsOver(some), (term, part) => new Term(term.Coefficient, new([.. term.Monomial.Exponents, degree - part.Degree]))));

    /// <summary>Substitutes fractions over one denominator for some variables, and multiplies by its power of the given degree.</summary>
    internal Polynomial SubstituteFractions(string[] some, Polynomial[] above, Polynomial below, int degree, Work work) =>
        Homogenize(Weight, degree, some).Substitute([(Weight, below), .. some.Zip(above, (name, value) => (name, value))], work);

    /// <summary>The value at the root of a polynomial that is linear in a variable, with the denominator cleared.</summary>
    internal Polynomial AtRootOf(Polynomial linear, string variable, Work work)
    {
        Polynomial above = -linear.CoefficientOf(variable, 0), below = linear.CoefficientOf(variable, 1);
        int degree = DegreeIn(variable);
        if (below.TermCount == 1) return Homogenize(Weight, degree, [variable]).Substitute([(variable, above), (Weight, below)], work);
        if (above.TermCount == 1 || 4 * TermCount < degree) return SubstituteFractions([variable], [above], below, degree, work);

        // Horner's rule in both at once.
        Polynomial[] coefficients = CoefficientsIn(variable);
        Polynomial value = coefficients[^1], scale = One;
        for (int power = coefficients.Length - 2; power >= 0; power--)
        {
            scale = scale.Times(below, work);
            value = value.Times(above, work) + coefficients[power].Times(scale, work);
        }
        return value;
    }

    /// <summary>Sets a variable to one.</summary>
    internal Polynomial Dehomogenize(string variable) => Array.IndexOf(variables, variable) < 0
        ? this
        : Collect(
            [.. variables.Where(name => name != variable)], Realign(terms, variables, [.. variables.Where(name => name != variable)]));

    /// <summary>Gives the variables new names, which must be distinct.</summary>
    internal Polynomial Rename(Func<string, string> rename) => FromTerms([.. variables.Select(rename)], terms);

    // Horner's rule in the first variable, with the others replaced inside its coefficients.
    internal Polynomial Substitute(ReadOnlySpan<(string Variable, Polynomial Value)> replacements, Work? work)
    {
        if (replacements.IsEmpty || Degree <= 0) return this;
        (string variable, Polynomial value) = replacements[0];
        if (value.TermCount == 1 || (value.TermCount == 2 && TermCount < DegreeIn(variable))) return SubstituteByPowers(replacements, work);

        Polynomial[] coefficients = CoefficientsIn(variable);
        Polynomial result = Zero;
        for (int power = coefficients.Length - 1; power >= 0; power--)
            result = result.Times(value, work) + coefficients[power].Substitute(replacements[1..], work);
        return result;
    }

    // Where a power costs no more than its length, only those that occur are taken.
    private Polynomial SubstituteByPowers(ReadOnlySpan<(string Variable, Polynomial Value)> replacements, Work? work)
    {
        List<Polynomial> summands = [];
        foreach (KeyValuePair<Monomial, Polynomial> part in CoefficientsOver([replacements[0].Variable]))
            summands.Add(part.Value.Substitute(replacements[1..], work).Times(replacements[0].Value.Pow(part.Key.Degree, work), work));
        return Sum(summands);
    }
}
