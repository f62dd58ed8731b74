namespace Implicit.Algebra;

/// <summary>Writes polynomials as products of powers of factors that are prime to each other, by greatest common divisors alone.</summary>
internal static class CoprimeFactors
{
    /// <summary>The normalized factors, each with its power in every polynomial. Numbers are left over.</summary>
    public static List<(Polynomial Factor, int[] Powers)> Of(Polynomial[] polynomials, Work work)
    {
        List<(Polynomial Factor, int[] Powers)> factors = [];
        Stack<(Polynomial Factor, int[] Powers)> pending =
            new(polynomials.Select((polynomial, i) => (polynomial.Normalized(), Monomial.One(polynomials.Length).With(i, 1).Exponents)));
        while (pending.Count > 0)
        {
            (Polynomial next, int[] powers) = pending.Pop();
            if (next.Degree > 0 && !TrySplit(next, powers)) factors.Add((next, powers));
        }
        return factors;

        bool TrySplit(Polynomial next, int[] powers)
        {
            for (int i = 0; i < factors.Count; i++)
            {
                (Polynomial known, int[] knownPowers) = factors[i];
                Polynomial common = PolynomialGcd.Of(known, next, work);
                if (common.Degree == 0) continue;
                factors.RemoveAt(i);
                pending.Push((known.DivideExact(common, work), knownPowers));
                pending.Push((next.DivideExact(common, work), powers));
                pending.Push((common, [.. powers.Zip(knownPowers, (a, b) => a + b)]));
                return true;
            }
            return false;
        }
    }
}
