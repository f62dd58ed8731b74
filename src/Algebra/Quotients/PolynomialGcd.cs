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
        if (a.TermCount == 1 || b.TermCount == 1)
        {
            Term[] terms = [.. a.TermsOver(variables), .. b.TermsOver(variables)];
            return Polynomial.FromTerms(variables, [new(1, new([.. variables.Select((_, i) => terms.Min(term => term.Monomial[i]))]))]);
        }

        return Lifting.LiftPolynomial(variables, Reduce, Divides, work);

        DensePolynomial? Reduce(PrimeField field)
        {
            ReducedPolynomial first = new(field, a.TermsOver(variables)), second = new(field, b.TermsOver(variables));
            return Pencil.Interpolate(field, variables.Length, work, (origin, direction) =>
            {
                ulong[] left = first.OnLine(origin, direction, work), right = second.OnLine(origin, direction, work);
                bool keepsDegrees = ModularPolynomials.Degree(left) == a.Degree && ModularPolynomials.Degree(right) == b.Degree;
                return keepsDegrees ? field.Gcd(left, right) : null;
            });
        }

        bool Divides(Polynomial candidate) => a.TryDivide(candidate, work) is not null && b.TryDivide(candidate, work) is not null;
    }

    public static Polynomial Lcm(Polynomial a, Polynomial b, Work work) => a.Times(b.DivideExact(Of(a, b, work), work), work);
}
