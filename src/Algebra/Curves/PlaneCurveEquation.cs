namespace Implicit.Algebra;

/// <summary>Implicitizes a plane curve.</summary>
/// <remarks>
/// For a proper map whose two coordinates are fractions in lowest terms, the resultant of their equations is the irreducible
/// equation (Sendra and Winkler, "Tracing index of rational curve parametrizations"). It is lifted up to Hadamard's bound.
/// </remarks>
internal static class PlaneCurveEquation
{
    private const string Parameter = "t";

    public static ImplicitEquation Of(RationalCurve curve, string[] names, Work work)
    {
        (RationalCurve proper, RationalCurve change) = curve.MakeProper(work);
        Polynomial first = CoordinateEquation(0), second = CoordinateEquation(1);
        Polynomial equation = first.DegreeIn(Parameter) == 1 ? second.AtRootOf(first, Parameter, work)
            : second.DegreeIn(Parameter) == 1 ? first.AtRootOf(second, Parameter, work)
            : Interpolated();
        return new(equation, change.Degree, ImplicitizationMethod.Resultant);

        Polynomial Interpolated()
        {
            var resultant = new SylvesterResultant(first, second, Parameter, names);
            work.Plan(resultant.ExactSteps(proper.Degree));
            return resultant.Exact(proper.Degree, work);
        }

        Polynomial CoordinateEquation(int index)
        {
            IntegerPolynomial above = proper.Coordinates[index], below = proper.Coordinates[^1];
            IntegerPolynomial common = IntegerPolynomial.Gcd(above, below, work.Cancellation);
            Polynomial product = below.DivideExact(common).ToPolynomial(Parameter) * Polynomial.Named(names[index]);
            return (product - above.DivideExact(common).ToPolynomial(Parameter)).Normalized();
        }
    }
}
