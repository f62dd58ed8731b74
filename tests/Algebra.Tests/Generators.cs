using System.Numerics;
using CsCheck;

namespace Implicit.Algebra.Tests;

/// <summary>Random inputs.</summary>
internal static class Generators
{
    public static Gen<BigInteger> Integer(int maxBytes) => Gen.Byte.Array[1, maxBytes].Select(bytes => new BigInteger(bytes));

    public static Gen<IntegerPolynomial> Univariate(int maxDegree, int maxBytes) =>
        Integer(maxBytes).Array[1, maxDegree + 1].Select(coefficients => new IntegerPolynomial(coefficients)).Where(p => !p.IsZero);
}
