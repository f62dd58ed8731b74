using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>Polynomials that are independent over the rationals, gathered as others are written in terms of them.</summary>
/// <param name="outside">The variables that go into the coefficients, and not into the basis.</param>
/// <param name="most">The greatest length of the basis.</param>
/// <param name="work">The budget.</param>
internal sealed class LinearSpan(string[] outside, int most, Work work)
{
    public List<Polynomial> Elements { get; } = [];

    /// <summary>The coefficient of each element, present or to come, in a polynomial; null if the basis would grow too long.</summary>
    public Polynomial[]? Express(Polynomial polynomial)
    {
        Polynomial[] row = [.. Enumerable.Repeat(Polynomial.Zero, most)];
        work.Spend(20 * Work.TermSteps * polynomial.TermCount);
        foreach (KeyValuePair<Monomial, Polynomial> part in polynomial.CoefficientsOver(outside).OrderBy(part => part.Key))
        {
            Polynomial rest = part.Value;
            for (int j = 0; !rest.IsZero; j++)
            {
                if (j == most) return null;
                if (j == Elements.Count) Elements.Add(rest.Normalized());
                string[] variables = Polynomial.VariablesOf(rest, Elements[j]);
                Term pivot = Elements[j].TermsOver(variables)[0];
                Rational factor = rest.TermsOver(variables).FirstOrDefault(Matches).Coefficient / pivot.Coefficient;
                rest -= Elements[j].Scale(factor);
                row[j] += Polynomial.FromTerms(outside, [new(factor, part.Key)]);

                bool Matches(Term term) => term.Monomial.Equals(pivot.Monomial);
            }
        }
        return row;
    }
}
