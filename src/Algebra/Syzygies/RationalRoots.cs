using System.Numerics;

namespace Implicit.Algebra;

/// <summary>Finds rational roots by lifting those modulo a small prime (Loos, "Computing rational zeros by p-adic expansion").</summary>
internal static class RationalRoots
{
    /// <summary>The rational roots of a square-free polynomial, in no order.</summary>
    public static List<Rational> Of(IntegerPolynomial polynomial, Work work)
    {
        IntegerPolynomial derivative = polynomial.Derivative();
        for (int prime = 2; ; prime++)
        {
            if (!IsPrime(prime) || (polynomial.Leading % prime).IsZero) continue;
            IntegerPolynomial reduced = IntegerPolynomial.FromFunction(polynomial.Degree, power => polynomial[power] % prime);
            int[] roots = [.. Enumerable.Range(0, prime).Where(root => ValueAt(reduced, root, prime, work).IsZero)];
            if (Array.Exists(roots, root => ValueAt(derivative, root, prime, work).IsZero)) continue;

            return [.. roots.Select(root => Lift(polynomial, derivative, root, prime, work))
                .Where(guess => polynomial.TryDivide(new(-guess.Numerator, guess.Denominator)) is not null)];
        }
    }

    // A rational root times the leading coefficient is an integer that is smaller than the one-norm.
    private static Rational Lift(IntegerPolynomial polynomial, IntegerPolynomial derivative, BigInteger root, int prime, Work work)
    {
        BigInteger modulus = prime, bound = 2 * polynomial.OneNorm;
        BigInteger inverseSlope = BigInteger.ModPow(ValueAt(derivative, root, prime, work), prime - 2, prime);
        while (modulus <= bound)
        {
            modulus *= modulus;
            root = (root - ValueAt(polynomial, root, modulus, work) * inverseSlope) % modulus;
            inverseSlope = inverseSlope * (2 - ValueAt(derivative, root, modulus, work) * inverseSlope) % modulus;
        }

        BigInteger scaled = root * polynomial.Leading % modulus;
        return new(2 * BigInteger.Abs(scaled) > modulus ? scaled - scaled.Sign * modulus : scaled, polynomial.Leading);
    }

    private static BigInteger ValueAt(IntegerPolynomial polynomial, BigInteger point, BigInteger modulus, Work work)
    {
        work.Spend((polynomial.Degree + 1) * Math.Pow(modulus.BitLength() / 20.0 + 5, 2));
        BigInteger value = BigInteger.Zero;
        for (int power = polynomial.Degree; power >= 0; power--) value = (value * point + polynomial[power]) % modulus;
        return value;
    }

    private static bool IsPrime(int number) => Enumerable.Range(2, (int)Math.Sqrt(number) - 1).All(divisor => number % divisor != 0);
}
