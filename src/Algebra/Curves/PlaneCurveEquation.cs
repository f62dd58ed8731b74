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
        Polynomial equation = first.DegreeIn(Parameter) == 1 ? AtRootOf(first, second, work)
            : second.DegreeIn(Parameter) == 1 ? AtRootOf(second, first, work)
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

    // The graph of a function: the resultant with a linear polynomial is the other at its root, with the denominator cleared.
    private static Polynomial AtRootOf(Polynomial linear, Polynomial other, Work work)
    {
        Polynomial above = -linear.CoefficientOf(Parameter, 0), below = linear.CoefficientOf(Parameter, 1);
        Polynomial[] coefficients = other.CoefficientsIn(Parameter);
        Polynomial value = coefficients[^1], scale = Polynomial.One;
        for (int power = coefficients.Length - 2; power >= 0; power--)
        {
            scale = scale.Times(below, work);
            value = value.Times(above, work) + coefficients[power].Times(scale, work);
        }
        return value;
    }
}
