using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>Builds polynomials in a graph in a short form: common factors out, powers completed, and Horner's rule for the rest.</summary>
/// <param name="graph">Where the nodes go.</param>
/// <param name="variable">Makes the node of a variable. It is asked once for each.</param>
/// <param name="work">The budget.</param>
internal sealed class Factoring(ExpressionGraph graph, Func<string, Factoring, Node> variable, Work work)
{
    private const int MostTermsToComplete = 1000, LongestRoot = 24;

    private readonly Dictionary<Polynomial, Node> known = [];

    public Node Of(Polynomial polynomial)
    {
        if (polynomial.Degree <= 0) return graph.Constant(Doubles.Of(polynomial.Leading));
        if (known.TryGetValue(polynomial, out Node node)) return node;
        work.Spend(5 * Work.TermSteps * polynomial.TermCount);
        return known[polynomial] = polynomial is { TermCount: 1, Degree: 1 } && polynomial.Leading == 1
            ? variable(polynomial.Variables[0], this)
            : WithCommonFactor(polynomial) ?? AsPower(polynomial) ?? ByHorner(polynomial);
    }

    private static bool IsCoordinate(string name) => name is "x" or "y" or "z" or "$frameX" or "$frameY" or "$frameZ";

    private static Node Power(Node node, int exponent) =>
        exponent == 1 ? node : exponent % 2 == 1 ? Power(node, exponent - 1) * node : Power(node * node, exponent / 2);

    private static Polynomial Single(string[] names, Rational coefficient, Monomial monomial) =>
        Polynomial.FromTerms(names, [new(coefficient, monomial)]);

    private Node? WithCommonFactor(Polynomial polynomial)
    {
        string[] names = [.. polynomial.Variables];
        var common = new Monomial([.. names.Select((_, i) => polynomial.Terms.Min(term => term.Monomial[i]))]);

        // A number comes out only if that leaves no multiplication by one behind.
        Rational size = Rational.Abs(polynomial.Leading);
        Rational factor = polynomial.Leading.Sign * (polynomial.Terms.All(term => Rational.Abs(term.Coefficient) == size) ? size : 1);
        if (common.Degree == 0 && factor == 1) return null;

        // Constants come first, so that a loop over points multiplies them once.
        Node product = Of(factor);
        foreach (int i in Enumerable.Range(0, names.Length).Where(i => common[i] > 0).OrderBy(i => IsCoordinate(names[i])))
            product *= Power(Of(Polynomial.Named(names[i])), common[i]);
        return product * Of(
            Polynomial.FromTerms(names, polynomial.Terms.Select(term => new Term(term.Coefficient / factor, term.Monomial / common))));
    }

    /// <summary>Takes a root term by term, as in long division, and keeps the stage at which root and remainder are shortest.</summary>
    private Node? AsPower(Polynomial polynomial)
    {
        if (polynomial.TermCount is < 3 or > MostTermsToComplete) return null;
        string[] names = [.. polynomial.Variables];
        Monomial first = polynomial.Terms[0].Monomial;
        (int Terms, Polynomial Root, int Exponent, Polynomial Remainder)? best = null;
        foreach (int exponent in Enumerable.Range(2, 3).Where(k => first.Exponents.All(power => power % k == 0)))
        {
            var last = new Monomial([.. first.Exponents.Select(power => power / exponent)]);
            Monomial divisor = first / last;
            Polynomial root = Single(names, 1, last), remainder = polynomial - Single(names, polynomial.Leading, first);
            while (root.TermCount < LongestRoot && remainder.TermCount < 2 * polynomial.TermCount)
            {
                Term[] next = [.. remainder.TermsOver(names)
                    .Where(term => divisor.Divides(term.Monomial) && (term.Monomial / divisor).CompareTo(last) < 0).Take(1)];
                if (next.Length == 0) break;
                root += Single(names, next[0].Coefficient / (exponent * polynomial.Leading), last = next[0].Monomial / divisor);
                remainder = polynomial - root.Pow(exponent, work).Scale(polynomial.Leading);
                if (root.TermCount + remainder.TermCount < (best?.Terms ?? polynomial.TermCount))
                    best = (root.TermCount + remainder.TermCount, root, exponent, remainder);
            }
        }
        return best is { } found ? Of(polynomial.Leading) * Power(Of(found.Root), found.Exponent) + Of(found.Remainder) : null;
    }

    private Node ByHorner(Polynomial polynomial)
    {
        int index = Enumerable.Range(0, polynomial.Variables.Count)
            .OrderByDescending(i => IsCoordinate(polynomial.Variables[i]))
            .ThenByDescending(i => polynomial.Terms.Count(term => term.Monomial[i] > 0)).First();
        Polynomial without = polynomial.CoefficientOf(polynomial.Variables[index], 0);
        return Of(without) + Of(polynomial - without);
    }
}
