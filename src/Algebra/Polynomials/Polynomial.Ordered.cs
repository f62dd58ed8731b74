namespace Implicit.Algebra;

public sealed partial class Polynomial
{
    /// <summary>
    /// Takes over distinct terms that are not zero and already descend, which spares long polynomials a sort and its copies.
    /// </summary>
    internal static Polynomial FromDescendingTerms(string[] variables, Term[] terms)
    {
        string[] used = [.. variables.Where((_, i) => Array.Exists(terms, term => term.Monomial[i] != 0))];
        return used.SequenceEqual(used.OrderBy(name => name, VariableNames.Order))
            ? new(used, Realign(terms, variables, used))
            : FromTerms(variables, terms);
    }
}
