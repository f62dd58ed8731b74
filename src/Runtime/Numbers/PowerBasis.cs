using System.Numerics;
using Implicit.Algebra;

namespace Implicit;

/// <summary>Takes integer Bernstein coefficients to the power basis.</summary>
internal static class PowerBasis
{
    public static IntegerPolynomial Of(ReadOnlySpan<BigInteger> bernstein)
    {
        // The coefficient of t^k is the k-th forward difference times a binomial.
        BigInteger[] powers = bernstein.ToArray();
        double[] binomials = Bernstein.Binomials(powers.Length - 1);
        for (int k = 1; k < powers.Length; k++)
        {
            for (int i = powers.Length - 1; i >= k; i--) powers[i] -= powers[i - 1];
        }
        for (int k = 1; k < powers.Length - 1; k++) powers[k] *= (long)binomials[k];
        return new(powers);
    }

    public static IntegerPolynomial Weighted(ReadOnlySpan<BigInteger> coordinates, ReadOnlySpan<BigInteger> weights)
    {
        var weighted = new BigInteger[weights.Length];
        for (int i = 0; i < weighted.Length; i++) weighted[i] = coordinates[i] * weights[i];
        return Of(weighted);
    }
}
