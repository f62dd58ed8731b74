using System.Numerics;

namespace Implicit.Algebra;

/// <summary>The integers, as coefficients of polynomials with real roots.</summary>
internal sealed class IntegerRing : OrderedRing<BigInteger>
{
    public static IntegerRing Instance { get; } = new();

    public override BigInteger Add(BigInteger a, BigInteger b) => a + b;

    public override BigInteger Scale(BigInteger a, BigInteger factor) => a * factor;

    public override BigInteger ShiftLeft(BigInteger a, int bits) => a << bits;

    public override int Sign(BigInteger a) => a.Sign;

    public override (BigInteger, BigInteger) Approximate(BigInteger a, BigInteger b, int bits) => (a, b);

    public override BigInteger[] Gcd(BigInteger[] p, BigInteger[] q) =>
        IntegerPolynomial.Gcd(new IntegerPolynomial(p), new IntegerPolynomial(q)).Coefficients.ToArray();

    protected override BigInteger[] SquareFree(BigInteger[] p) => new IntegerPolynomial(p).SquareFree().Coefficients.ToArray();
}

/// <summary>Lets <see cref="IntegerPolynomial"/> stand where an array of coefficients is asked for.</summary>
internal static class IntegerRoots
{
    public static List<RealRoot<BigInteger>> RootsInUnitInterval(this IntegerPolynomial p) =>
        IntegerRing.Instance.RootsInUnitInterval(p.Coefficients.ToArray());

    public static int SignOf(this RealRoot<BigInteger> root, IntegerPolynomial p) =>
        p.Degree < 1 ? p[0].Sign : root.SignOf(p.Coefficients.ToArray());
}
