namespace Implicit.Algebra;

public sealed partial class Polynomial
{
    /// <summary>Negates.</summary>
    public static Polynomial operator -(Polynomial a) => a.Scale(-1);

    /// <summary>Adds.</summary>
    public static Polynomial operator +(Polynomial a, Polynomial b) => a.IsZero ? b : b.IsZero ? a : Sum([a, b]);

    /// <summary>Subtracts.</summary>
    public static Polynomial operator -(Polynomial a, Polynomial b) => a + -b;

    /// <summary>Multiplies.</summary>
    public static Polynomial operator *(Polynomial a, Polynomial b) => a.Times(b, work: null);

    /// <summary>Divides by a number.</summary>
    /// <exception cref="DivideByZeroException">The number is zero.</exception>
    public static Polynomial operator /(Polynomial a, Rational divisor) => a.Scale(Rational.One / divisor);

    /// <summary>Raises to a power. Zero to the power zero is one.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The exponent is negative.</exception>
    public Polynomial Pow(int exponent) => exponent >= 0
        ? Pow(exponent, work: null)
        : throw new ArgumentOutOfRangeException(nameof(exponent), "A negative power of a polynomial is not a polynomial.");

    /// <summary>The partial derivative; zero if the variable does not occur.</summary>
    public Polynomial Derivative(string variable)
    {
        int index = Array.IndexOf(variables, variable);
        if (index < 0) return Zero;
        return FromTerms(variables, terms.Select(term =>
            new Term(term.Coefficient * term.Monomial[index], term.Monomial.With(index, term.Monomial[index] - 1))));
    }

    internal static Polynomial Sum(IEnumerable<Polynomial> summands)
    {
        Polynomial[] all = [.. summands];
        if (all.Length == 1) return all[0];
        string[] variables = VariablesOf(all);
        var terms = new List<Term>(all.Sum(summand => summand.terms.Length));
        foreach (Polynomial summand in all) terms.AddRange(summand.TermsOver(variables));
        return Collect(variables, [.. terms]);
    }

    internal Polynomial Scale(Rational factor) =>
        factor.IsZero ? Zero
        : factor == Rational.One ? this
        : new(variables, Array.ConvertAll(terms, term => new Term(term.Coefficient * factor, term.Monomial)));

    internal Polynomial Times(Polynomial other, Work? work)
    {
        if (terms.Length > other.terms.Length) return other.Times(this, work);
        double rowSteps = work is null ? 0 : other.terms.Length * StepsPerProduct(this, other);
        work?.Require(terms.Length * rowSteps);

        string[] union = VariableNames.Union(variables, other.variables);
        if (terms.Length <= 1)
        {
            // One term keeps the order of the other factor.
            work?.Spend(rowSteps);
            if (Degree <= 0) return other.Scale(Leading);
            Term only = TermsOver(union)[0];
            return new(union, Array.ConvertAll(other.TermsOver(union), term => Product(only, term)));
        }

        Term[] right = other.TermsOver(union);
        Dictionary<Monomial, int> places = [];
        List<Term> sums = [];
        foreach (Term left in TermsOver(union))
        {
            work?.Spend(rowSteps);
            work?.RequireMemory(200.0 * sums.Count);
            foreach (Term term in right)
            {
                Term product = Product(left, term);
                if (places.TryGetValue(product.Monomial, out int place))
                {
                    sums[place] = new(sums[place].Coefficient + product.Coefficient, sums[place].Monomial);
                }
                else
                {
                    places.Add(product.Monomial, sums.Count);
                    sums.Add(product);
                }
            }
        }
        return Collect(union, [.. sums]);
    }

    internal Polynomial Pow(int exponent, Work? work)
    {
        if (exponent == 0) return One;
        if (IsZero) return Zero;
        if (terms.Length == 1)
        {
            work?.Spend(Work.TermSteps + Math.Pow((Bits - 1.0) * exponent / 64, 2));
            return new(variables, [LeadingPower(exponent)]);
        }

        // Unless terms cancel, each power has more than the one before.
        work?.Require(Work.TermSteps * terms.Length * exponent * (exponent - 1.0) / 2);
        if (terms.Length == 2 && exponent > 2) return BinomialPower(exponent, work);

        // Squaring multiplies long polynomials by each other, which in several variables is the slower way.
        Polynomial power = this;
        for (int i = 1; i < exponent; i++) power = power.Times(this, work);
        return power;
    }

    /// <summary>The quotient by a non-zero divisor, or null if there is a remainder.</summary>
    internal Polynomial? TryDivide(Polynomial divisor, Work work)
    {
        if (divisor.Degree == 0 || IsZero) return this / divisor.Leading;
        if (divisor.variables.Any(variable => divisor.DegreeIn(variable) > DegreeIn(variable))) return null;

        Term[] below = divisor.TermsOver(variables);
        double rowSteps = 3 * below.Length * StepsPerProduct(this, divisor);
        var rest = new SortedDictionary<Monomial, Rational>(Comparer<Monomial>.Create((a, b) => b.CompareTo(a)));
        foreach (Term term in terms) rest.Add(term.Monomial, term.Coefficient);

        List<Term> quotient = [];
        while (rest.Count > 0)
        {
            work.Spend(rowSteps);
            KeyValuePair<Monomial, Rational> first = rest.First();
            if (!below[0].Monomial.Divides(first.Key)) return null;
            quotient.Add(new(first.Value / divisor.Leading, first.Key / below[0].Monomial));
            foreach (Term product in below.Select(term => Product(quotient[^1], term)))
            {
                rest.TryGetValue(product.Monomial, out Rational value);
                if (value == product.Coefficient) rest.Remove(product.Monomial);
                else rest[product.Monomial] = value - product.Coefficient;
            }
        }
        return Collect(variables, [.. quotient]);
    }

    /// <summary>Divides by a polynomial that is known to divide this one.</summary>
    internal Polynomial DivideExact(Polynomial divisor, Work work) =>
        TryDivide(divisor, work) ?? throw new ArithmeticException("The division of polynomials left a remainder.");

    private Term LeadingPower(int exponent)
    {
        var monomial = new Monomial(Array.ConvertAll(terms[0].Monomial.Exponents, power => checked(power * exponent)));
        return new(Rational.Pow(Leading, exponent), monomial);
    }

    // By the binomial theorem, each term from the one before. They descend as the two terms do.
    private Polynomial BinomialPower(int exponent, Work? work)
    {
        work?.RequireMemory((exponent + 1.0) * exponent * Bits / 4);
        work?.Spend((exponent + 1) * (3 * Work.TermSteps + Math.Pow(Bits * (double)exponent / 64, 2)));
        var power = new Term[exponent + 1];
        power[0] = LeadingPower(exponent);
        var ratio = new Term(terms[1].Coefficient / Leading, terms[1].Monomial / terms[0].Monomial);
        for (int k = 0; k < exponent; k++)
            power[k + 1] = new(power[k].Coefficient * (ratio.Coefficient * (exponent - k) / (k + 1)), power[k].Monomial * ratio.Monomial);
        return new(variables, power);
    }

    private static Term Product(Term a, Term b) => new(a.Coefficient * b.Coefficient, a.Monomial * b.Monomial);

    // Fractions pay for a greatest common divisor of the whole length at every step.
    private static double StepsPerProduct(Polynomial a, Polynomial b)
    {
        double first = a.Bits / 32.0, second = b.Bits / 32.0;
        bool integral = a.terms.Concat(b.terms).All(term => term.Coefficient.IsInteger);
        return integral ? Work.TermSteps + (first + 2) * (second + 2) : 3 * Work.TermSteps + 4 * Math.Pow(first + second + 8, 2);
    }
}
