using System.Numerics;
using CsCheck;

namespace Implicit.Algebra.Tests;

public class IntegerPolynomialTests
{
    [Fact]
    public void TheGcdFindsAPlantedFactor() => Gen.Select(Generators.Univariate(40, 30), Generators.Univariate(40, 30)).Holds(input =>
    {
        (IntegerPolynomial common, IntegerPolynomial other) = input;
        Assert.Equal(common.Normalized(), IntegerPolynomial.Gcd(common * other, common * (other * other + IntegerPolynomial.One)));
    }, 50);

    [Fact]
    public void UnluckyPrimesDoNotMisleadTheGcd()
    {
        BigInteger unlucky = (BigInteger)PrimeField.At(0).Prime * PrimeField.At(1).Prime;
        IntegerPolynomial common = new(3, PrimeField.At(2).Prime);
        Assert.Equal(IntegerPolynomial.One, IntegerPolynomial.Gcd(new IntegerPolynomial(1, 1), new(1 + unlucky, 1)));
        Assert.Equal(common, IntegerPolynomial.Gcd(common * new IntegerPolynomial(1, 1), common * new IntegerPolynomial(1 + unlucky, 1)));
    }

    [Fact]
    public void RootsAreSortedByMultiplicity()
    {
        IntegerPolynomial once = new(1, 0, 1), thrice = new(-3, 2), product = -6 * once * thrice * thrice * thrice;
        Assert.Equal([(once, 1), (thrice, 3)], product.SquareFreeFactors());
        Assert.Equal(once * thrice, product.SquareFree().Normalized());
    }
}
