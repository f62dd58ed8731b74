using System.Globalization;
using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>The names of the variables that depend on the parameters. No constant can have one of them.</summary>
internal static class Variables
{
    /// <summary>A parameter itself; in a rational map, the variable that stands for it.</summary>
    public static string Parameter(int index) => Numbered("#", index);

    public static string Cos(int parameter) => Numbered("#c", parameter);

    public static string Sin(int parameter) => Numbered("#s", parameter);

    public static string Numbered(string stem, int number) => stem + number.ToString(CultureInfo.InvariantCulture);

    public static bool Varies(string variable) => variable[0] == '#';

    public static bool Varies(this Polynomial polynomial) => polynomial.Variables.Any(Varies);

    public static bool Varies(this RationalFunction function) => function.Numerator.Varies() || function.Denominator.Varies();

    /// <summary>The value, if no variable is left.</summary>
    public static Rational? Known(this RationalFunction function) =>
        function.Numerator.Degree <= 0 && function.Denominator.Degree == 0 ? function.Numerator.Leading : null;

    /// <summary>The Bernstein coefficients in a variable, of a given degree, over a range.</summary>
    public static Polynomial[] ToBernstein(this Polynomial polynomial, string variable, int degree, ParameterModel range, Work work)
    {
        (Rational min, Rational max) = (Rational.FromDouble(range.Min), Rational.FromDouble(range.Max));
        Polynomial onUnit = polynomial.Substitute([(variable, Polynomial.Named(variable).Scale(max - min) + min)], work);
        var coefficients = new Polynomial[degree + 1];
        Rational binomial = 1;
        for (int k = 0; k <= degree; binomial = binomial * (degree - k) / (k + 1), k++)
            coefficients[k] = onUnit.CoefficientOf(variable, k) / binomial;
        for (int first = 1; first <= degree; first++)
            for (int k = degree; k >= first; k--) coefficients[k] += coefficients[k - 1];
        return coefficients;
    }

    /// <summary>The coefficients of the monomials in some variables, which are polynomials in the others.</summary>
    public static Dictionary<Monomial, Polynomial> CoefficientsOver(this Polynomial polynomial, string[] some)
    {
        string[] others = [.. polynomial.Variables.Except(some)];
        return polynomial.TermsOver([.. some, .. others])
            .GroupBy(term => new Monomial([.. term.Monomial.Exponents.Take(some.Length)]))
            .ToDictionary(
                group => group.Key,
                group => Polynomial.FromTerms(
                    others, group.Select(term => new Term(term.Coefficient, new([.. term.Monomial.Exponents.Skip(some.Length)])))));
    }

    /// <summary>Substitutes fractions over one denominator for some variables, and multiplies by its power of the given degree.</summary>
    public static Polynomial SubstituteFractions(
        this Polynomial polynomial, string[] some, Polynomial[] above, Polynomial below, int degree, Work work)
    {
        const string Weight = "#w";
        string[] all = [.. some, .. polynomial.Variables.Except(some)];
        Polynomial homogeneous = Polynomial.FromTerms([.. all, Weight], polynomial.TermsOver(all).Select(term =>
            new Term(term.Coefficient, new([.. term.Monomial.Exponents, degree - term.Monomial.Exponents.Take(some.Length).Sum()]))));
        return homogeneous.Substitute([(Weight, below), .. some.Zip(above, (name, value) => (name, value))], work);
    }

    /// <summary>The polynomial without the factor that is free of some variables.</summary>
    public static Polynomial WithoutContent(this Polynomial polynomial, string[] some, Work work) =>
        polynomial.DivideExact(PolynomialGcd.Of(polynomial.CoefficientsOver(some).Values.OrderBy(part => part.TermCount), work), work);

    /// <summary>The constants of a map, each with a value that is unlikely to be special.</summary>
    public static (string Name, Polynomial Value)[] GeneralValues(Polynomial[] map) =>
        [.. ConstantsOf(map).Select((name, i) => (name, (Polynomial)(1009 + 7919L * (i + 1) * (i + 2) * (i + 5) % 10_007)))];

    /// <summary>The curve that a map is for the <see cref="GeneralValues"/> of its constants.</summary>
    public static Parametrization GeneralMember(Polynomial[] map, Work work) =>
        Parametrization.Projective([.. map.Select(coordinate => coordinate.Substitute(GeneralValues(map), work)
            .Rename(name => name == Parameter(0) ? "s" : "t"))]);

    public static string[] ConstantsOf(IEnumerable<Polynomial> polynomials) =>
        [.. Polynomial.VariablesOf(polynomials).Where(name => !Varies(name))];

    public static int DegreeIn(this Polynomial polynomial, string[] some) =>
        polynomial.TermsOver(some).Select(term => term.Degree).DefaultIfEmpty(0).Max();
}
