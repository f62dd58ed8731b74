using System.Globalization;
using System.Numerics;
using System.Text;

namespace Implicit.Algebra;

/// <summary>An immutable polynomial with rational coefficients in any number of named variables.</summary>
/// <remarks>
/// Variables are ordered x, y, z, then x1, x2, ..., then w, then all others by ordinal comparison. Terms are in descending
/// graded-lexicographic order, so equal polynomials have equal terms and print alike.
/// </remarks>
public sealed partial class Polynomial : IEquatable<Polynomial>
{
    private readonly string[] variables;
    private readonly Term[] terms;

    private Polynomial(string[] variables, Term[] terms) => (this.variables, this.terms) = (variables, terms);

    /// <summary>The polynomial with no terms.</summary>
    public static Polynomial Zero { get; } = new([], []);

    /// <summary>The constant 1.</summary>
    public static Polynomial One { get; } = Rational.One;

    /// <summary>The variables that occur, in order.</summary>
    public IReadOnlyList<string> Variables => Array.AsReadOnly(variables);

    /// <summary>The non-zero terms, highest first.</summary>
    public IReadOnlyList<Term> Terms => Array.AsReadOnly(terms);

    /// <summary>The total degree; -1 for zero.</summary>
    public int Degree => IsZero ? -1 : terms[0].Degree;

    /// <summary>Whether this is the zero polynomial.</summary>
    public bool IsZero => terms.Length == 0;

    internal int TermCount => terms.Length;

    /// <summary>The coefficient of the first term; the value, if this is a constant.</summary>
    internal Rational Leading => IsZero ? Rational.Zero : terms[0].Coefficient;

    /// <summary>The length of the longest coefficient.</summary>
    internal int Bits
    {
        get
        {
            int bits = 0;
            foreach (Term term in terms)
                bits = Math.Max(bits, term.Coefficient.Numerator.BitLength() + term.Coefficient.Denominator.BitLength() - 1);
            return bits;
        }
    }

    /// <summary>Reads a formula such as <c>x^3 + y³ - 3xy</c>, or anything that <see cref="ToString"/> prints.</summary>
    /// <exception cref="FormulaException">The text is not a polynomial, or is beyond the limits of size and nesting.</exception>
    public static Polynomial Parse(string formula)
    {
        RationalFunction value = FormulaParser.Parse(formula ?? throw new ArgumentNullException(nameof(formula)));
        return value.Denominator.Degree == 0
            ? value.Numerator
            : throw new FormulaException("A polynomial cannot have a variable in a denominator. Multiply through by it.", column: 1);
    }

    /// <summary>The polynomial that is one variable.</summary>
    /// <param name="name">A name that <see cref="Parse"/> reads as one: <c>t</c>, <c>s1</c>, <c>θ</c>, <c>radius</c>.</param>
    /// <exception cref="ArgumentException">A formula would read the name as something else, as it reads <c>st</c> as a product.</exception>
    public static Polynomial Variable(string name) => FormulaLexer.IsName(name ?? throw new ArgumentNullException(nameof(name)))
        ? Named(name)
        : throw new ArgumentException("Name a variable by one letter or by a word of four or more, with any digits last.", nameof(name));

    /// <summary>Converts a constant.</summary>
    public static implicit operator Polynomial(Rational value) => value.IsZero ? Zero : new([], [new(value, Monomial.One(0))]);

    /// <summary>Converts a constant.</summary>
    public static implicit operator Polynomial(BigInteger value) => (Rational)value;

    /// <summary>Converts a constant.</summary>
    public static implicit operator Polynomial(long value) => (Rational)value;

    /// <summary>Whether two polynomials have the same terms.</summary>
    public static bool operator ==(Polynomial? a, Polynomial? b) => Equals(a, b);

    /// <summary>Whether two polynomials differ.</summary>
    public static bool operator !=(Polynomial? a, Polynomial? b) => !Equals(a, b);

    /// <summary>The highest power of one variable: 0 if it does not occur, and -1 for the zero polynomial.</summary>
    public int DegreeIn(string variable)
    {
        int index = Array.IndexOf(variables, variable), degree = IsZero ? -1 : 0;
        if (index < 0) return degree;
        foreach (Term term in terms) degree = Math.Max(degree, term.Monomial[index]);
        return degree;
    }

    /// <summary>The multiple that has coprime integer coefficients and a positive first term. Zero stays zero.</summary>
    public Polynomial Normalized() => IsZero ? this : Scale(Leading.Sign / Content([this]));

    /// <inheritdoc/>
    public bool Equals(Polynomial? other) => other is not null
        && terms.Length == other.terms.Length
        && variables.SequenceEqual(other.variables)
        && terms.Zip(other.terms, (a, b) => a.Coefficient == b.Coefficient && a.Monomial.Equals(b.Monomial)).All(same => same);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    /// <inheritdoc/>
    public override int GetHashCode() => terms.Aggregate(0, (hash, term) => (hash, term.Coefficient, term.Monomial).GetHashCode());

    /// <summary>Prints <c>x^3 + y^3 - 3*x*y</c>: the same in every culture, and valid in Singular, Macaulay2 and PARI/GP.</summary>
    public override string ToString()
    {
        if (IsZero) return "0";
        var text = new StringBuilder();
        foreach (Term term in terms)
        {
            if (text.Length > 0) text.Append(term.Coefficient.Sign < 0 ? " - " : " + ");
            else if (term.Coefficient.Sign < 0) text.Append('-');

            int start = text.Length;
            Rational magnitude = Rational.Abs(term.Coefficient);
            if (magnitude != Rational.One || term.Degree == 0) text.Append(magnitude.ToString());
            for (int i = 0; i < variables.Length; i++)
            {
                if (term.Monomial[i] == 0) continue;
                text.Append(text.Length > start ? "*" : "").Append(variables[i]);
                if (term.Monomial[i] > 1) text.Append('^').Append(term.Monomial[i].ToString(CultureInfo.InvariantCulture));
            }
        }
        return text.ToString();
    }

    /// <summary>A variable of any name, whether or not it would read back.</summary>
    internal static Polynomial Named(string name) => new([name], [new(Rational.One, new Monomial(1))]);

    /// <summary>The sum of terms, in any order, over distinct variables, in any order.</summary>
    internal static Polynomial FromTerms(string[] variables, IEnumerable<Term> terms)
    {
        string[] ordered = [.. variables];
        Array.Sort(ordered, VariableNames.Order);
        return Collect(ordered, Realign([.. terms.Where(term => !term.Coefficient.IsZero)], variables, ordered));
    }

    /// <summary>The positive number that leaves all these polynomials with integer coefficients and no common divisor.</summary>
    internal static Rational Content(IEnumerable<Polynomial> polynomials)
    {
        BigInteger above = BigInteger.Zero, below = BigInteger.One;
        foreach (Polynomial polynomial in polynomials)
        {
            foreach (Term term in polynomial.terms)
            {
                if (!above.IsOne) above = BigInteger.GreatestCommonDivisor(above, term.Coefficient.Numerator);
                below = Integers.Lcm(below, term.Coefficient.Denominator);
            }
        }
        return above.IsZero ? Rational.One : new(above, below);
    }

    /// <summary>The variables that occur in any of these polynomials, in order.</summary>
    internal static string[] VariablesOf(params IEnumerable<Polynomial> polynomials) =>
        polynomials.Aggregate<Polynomial, string[]>([], (union, next) => VariableNames.Union(union, next.variables));

    /// <summary>The terms, with exponents for a list of variables that includes all that occur. Not to be changed.</summary>
    internal Term[] TermsOver(string[] others) => Realign(terms, variables, others);

    private static Term[] Realign(Term[] terms, string[] from, string[] to)
    {
        if (from.AsSpan().SequenceEqual(to)) return terms;
        var realigned = new Term[terms.Length];
        Span<int> source = to.Length <= 64 ? stackalloc int[to.Length] : new int[to.Length];
        for (int i = 0; i < to.Length; i++) source[i] = Array.IndexOf(from, to[i]);
        for (int t = 0; t < terms.Length; t++)
        {
            var exponents = new int[to.Length];
            for (int i = 0; i < to.Length; i++) exponents[i] = source[i] < 0 ? 0 : terms[t].Monomial[source[i]];
            realigned[t] = new(terms[t].Coefficient, new(exponents));
        }
        return realigned;
    }

    // Sorts the array, adds like terms, and forgets the variables that cancel.
    private static Polynomial Collect(string[] variables, Term[] terms)
    {
        Array.Sort(terms, (a, b) => b.Monomial.CompareTo(a.Monomial));
        int count = 0;
        foreach (Term term in terms)
        {
            bool isLike = count > 0 && terms[count - 1].Monomial.Equals(term.Monomial);
            Term sum = isLike ? new(terms[--count].Coefficient + term.Coefficient, term.Monomial) : term;
            if (!sum.Coefficient.IsZero) terms[count++] = sum;
        }
        Array.Resize(ref terms, count);

        string[] used = [.. variables.Where((_, i) => Array.Exists(terms, term => term.Monomial[i] != 0))];
        return new(used, Realign(terms, variables, used));
    }
}
