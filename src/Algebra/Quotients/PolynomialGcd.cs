namespace Implicit.Algebra;

/// <summary>Greatest common divisors in several variables, from those along a pencil of lines (after Kaltofen and Trager).</summary>
/// <remarks>
/// On a line that keeps the degrees, the common divisor can only be too large. So one line proves two polynomials coprime,
/// and a lifted candidate of that degree that divides both is the answer.
/// </remarks>
internal static class PolynomialGcd
{
    /// <summary>The normalized greatest common divisor; zero if all are zero.</summary>
    public static Polynomial Of(IEnumerable<Polynomial> polynomials, Work work) =>
        polynomials.Aggregate(Polynomial.Zero, (gcd, next) => Of(gcd, next, work));

    public static Polynomial Of(Polynomial a, Polynomial b, Work work)
    {
        if (a.Degree == 0 || b.Degree == 0) return Polynomial.One;
        (a, b) = (a.Normalized(), b.Normalized());
        if (a.IsZero || b.IsZero || a == b) return a.IsZero ? b : a;
        if (!a.Variables.Intersect(b.Variables).Any()) return Polynomial.One;

        string[] variables = Polynomial.VariablesOf(a, b);
        (Monomial inA, Monomial inB) = (CommonMonomial(a.TermsOver(variables)), CommonMonomial(b.TermsOver(variables)));
        if (inA.Degree + inB.Degree > 0)
        {
            // Powers of the variables would make the pencil far larger than the terms are many.
            Polynomial common = Polynomial.FromTerms(variables, [new(1, CommonMonomial([new(1, inA), new(1, inB)]))]);
            return a.TermCount == 1 || b.TermCount == 1 ? common : common.Times(Of(Over(a, inA), Over(b, inB), work), work);
        }

        return Lifting.LiftPolynomial(variables, Reduce, Divides, work);

        DensePolynomial? Reduce(PrimeField field)
        {
            ReducedPolynomial first = new(field, a.TermsOver(variables)), second = new(field, b.TermsOver(variables));
            if (variables.Length > 1)
            {
                return Pencil.Interpolate(field, variables.Length, work, (origin, direction) =>
                    GcdOnLine(field, first.OnLine(origin, direction, work), second.OnLine(origin, direction, work)));
            }

            work.Spend(2.0 * a.Degree * b.Degree);
            return GcdOnLine(field, first.InLastVariable([]), second.InLastVariable([])) is { } gcd
                ? new(MonomialGrid.Simplex(1, gcd.Length - 1, work), gcd)
                : null;
        }

        ulong[]? GcdOnLine(PrimeField field, ulong[] left, ulong[] right) =>
            ModularPolynomials.Degree(left) == a.Degree && ModularPolynomials.Degree(right) == b.Degree ? field.Gcd(left, right) : null;

        Polynomial Over(Polynomial polynomial, Monomial divisor) => Polynomial.FromTerms(
            variables, polynomial.TermsOver(variables).Select(term => new Term(term.Coefficient, term.Monomial / divisor)));

        bool Divides(Polynomial candidate) => a.TryDivide(candidate, work) is not null && b.TryDivide(candidate, work) is not null;
    }

    /// <summary>A polynomial without its factor that is free of some variables.</summary>
    public static Polynomial PrimitivePart(Polynomial polynomial, string[] some, Work work) =>
        polynomial.DivideExact(Of(polynomial.CoefficientsOver(some).Values.OrderBy(part => part.TermCount), work), work);

    public static Polynomial Lcm(Polynomial a, Polynomial b, Work work) => a.Times(b.DivideExact(Of(a, b, work), work), work);

    private static Monomial CommonMonomial(Term[] terms) =>
        new([.. terms[0].Monomial.Exponents.Select((_, i) => terms.Min(term => term.Monomial[i]))]);
}
