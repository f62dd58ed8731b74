namespace Implicit.Algebra;

/// <summary>Narrows down the parameters at which a proper curve may be singular.</summary>
/// <remarks>
/// The moving planes at u all pass through the point at t for u = t, and again if that point is singular. So the planes are
/// divided by u - t and u is eliminated (Chen, Wang and Liu, "Computing singular points of plane rational curves").
/// </remarks>
internal static class SingularParameters
{
    /// <summary>
    /// A square-free polynomial whose roots include the parameters of every singular point but the one that infinity leads to.
    /// For a plane curve each root is a singular parameter. The degree of the curve is at least 3.
    /// </summary>
    public static IntegerPolynomial Candidates(RationalCurve curve, PolynomialVector[] muBasis, Work work)
    {
        Polynomial[] point = new PolynomialVector(curve.Coordinates).ToPolynomials("t");
        Polynomial diagonal = Polynomial.Named("u") - Polynomial.Named("t");
        Polynomial[] again =
            [.. muBasis.Where(plane => plane.Degree > 0).Select(plane => plane.ApplyTo(point, "u", work).DivideExact(diagonal, work))];

        IntegerPolynomial candidates = Eliminate(again[1]);
        if (again.Length == 3)
        {
            // On a curve with a symmetry two planes may meet it twice at every parameter. All three never do.
            IEnumerable<IntegerPolynomial> others = Enumerable.Range(0, int.MaxValue)
                .Select(mix => Eliminate(again[2] + mix * again[1]))
                .Where(other => !other.IsZero)
                .Take(candidates.IsZero ? 2 : 1);
            candidates = IntegerPolynomial.Gcd(others.Prepend(candidates), work.Cancellation);
        }
        return candidates.SquareFree(work.Cancellation).Normalized();

        IntegerPolynomial Eliminate(Polynomial other) =>
            IntegerPolynomial.From(again[0].DegreeIn("u") == 0 ? again[0] : SylvesterResultant.Of(again[0], other, "u", work));
    }
}
