using System.Numerics;
using CsCheck;

namespace Implicit.Algebra.Tests;

/// <summary>Random inputs, and a way to run a property on the same ones every time.</summary>
internal static class Generators
{
    public static Gen<BigInteger> Integer(int maxBytes) => Gen.Byte.Array[1, maxBytes].Select(bytes => new BigInteger(bytes));

    public static Gen<IntegerPolynomial> Univariate(int maxDegree, int maxBytes) =>
        Integer(maxBytes).Array[1, maxDegree + 1].Select(coefficients => new IntegerPolynomial(coefficients)).Where(p => !p.IsZero);

    /// <summary>CsCheck seeds only its first sample, so each sample gets a seed of its own.</summary>
    public static void Holds<T>(this Gen<T> inputs, Action<T> property, int samples = 100)
    {
        for (uint sample = 1; sample <= samples; sample++)
            inputs.Sample(property, seed: new PCG(sample, 0x9E3779B97F4A7C15 * sample).ToString(), iter: 1, threads: 1);
    }
}
