namespace Implicit.Algebra;

/// <summary>Lifts the resultant, in x, y, z, of two moving surfaces that follow a map.</summary>
/// <remarks>
/// Such a resultant has a large integer factor, so lifting it up to scale takes far fewer primes than Hadamard's bound asks for.
/// The proof is free: on the map, a candidate vanishes modulo every prime, so it vanishes once it is too small there to be any
/// other multiple of them.
/// </remarks>
internal static class ResultantEquation
{
    /// <summary>The normalized resultant, which must not be zero.</summary>
    /// <param name="resultant">The two moving surfaces.</param>
    /// <param name="degree">A proved bound on the resultant's degree.</param>
    /// <param name="mapBits">A bound on the binary logarithm of the one-norm of each coordinate of the map.</param>
    /// <param name="work">The budget.</param>
    public static Polynomial Lift(SylvesterResultant resultant, int degree, double mapBits, Work work)
    {
        double primes = 1 + 2 * degree * mapBits / PrimeField.Bits;
        work.Plan(
            primes * MonomialGrid.Size(degree, resultant.Caps.Select(cap => (double)cap)) * (resultant.Steps + 3 * degree + 12 * primes));

        var grid = new MonomialGrid(degree, resultant.Caps, work);
        return Lifting.LiftPolynomial(resultant.Variables, field => resultant.Reduce(field, grid, work), IsProved, work);

        bool IsProved(Polynomial candidate, int modulusBits) => NormBits(candidate) + degree * mapBits < modulusBits;
    }

    /// <summary>The binary logarithm of the one-norm of a polynomial with integer coefficients.</summary>
    public static double NormBits(Polynomial polynomial) =>
        Integers.OneNorm(polynomial.Terms.Select(term => term.Coefficient.Numerator)).Log2();
}
