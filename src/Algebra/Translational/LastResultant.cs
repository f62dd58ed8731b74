namespace Implicit.Algebra;

/// <summary>Finds the equation of a translational surface among the factors of the last resultant.</summary>
/// <remarks>
/// A resultant with extraneous factors is never expanded. Along a line, modulo a prime, it has one variable, and gcds remove them:
/// the other curves in which the two scrolls meet, repeated factors, and the factors from the poles of the second curve. What is
/// left must have the degree of a plane section of the surface. It is lifted, and proved by substitution.
/// </remarks>
internal sealed class LastResultant
{
    private readonly IteratedResultant elimination;
    private readonly Chart chart;
    private readonly Work work;
    private readonly PlaneSections sections;
    private readonly int degree, sheets;
    private readonly SylvesterResultant[] resultants;

    // The true degree of each resultant, which is often half its bound, once a general line has shown it.
    private readonly int?[] degrees;

    private LastResultant(IteratedResultant elimination, Chart chart, Work work)
    {
        (this.elimination, this.chart, this.work) = (elimination, chart, work);
        sections = new(Projection.Of(chart, work), work);
        (degree, sheets) = sections.Degrees();

        (RationalCurve curve, string parameter) = elimination.Along;
        Polynomial poles = curve.Coordinates[3].ToPolynomial(parameter);
        resultants = [.. elimination.Resultants, new(elimination.Surfaces[0], poles, parameter, chart.AffineNames)];
        degrees = new int?[resultants.Length];
    }

    /// <summary>The equation of a surface that is not a plane; null if the resultant is zero or keeps an extraneous factor.</summary>
    public static ImplicitEquation? TryImplicitize(IteratedResultant elimination, Chart chart, Work work) =>
        new LastResultant(elimination, chart, work).TryLift();

    private ImplicitEquation? TryLift()
    {
        if (degree == elimination.DegreeBound) return elimination.Whole(chart, sections.MapDegree(degree, sheets), work);

        var random = new SeededRandom(chart.GenericField.Prime);
        double before = work.Spent;
        if (Restriction(chart.GenericField)(random.Point(3), random.Point(3)) is null) return null;

        // The proof costs about as much as the lines do.
        double primes = 1 + 6 * degree * chart.MeanBits / PrimeField.Bits;
        work.Plan(primes * Integers.Binomial(degree + 2, 2) * (work.Spent - before));
        Polynomial equation =
            Lifting.LiftPolynomial(chart.AffineNames, field => Pencil.Interpolate(field, 3, work, Restriction(field)), IsEquation, work);
        return new(equation, sections.MapDegree(equation), ImplicitizationMethod.IteratedResultants);

        // The degree of a section is never too high, so a polynomial of that degree has no factor to spare.
        bool IsEquation(Polynomial candidate) =>
            candidate.Degree == degree && SubstitutionProof.Vanishes(candidate, chart.AffineNames, chart, work);
    }

    // The equation along origin + λ direction, up to scale, or null.
    private Func<ulong[], ulong[], ulong[]?> Restriction(PrimeField field)
    {
        var evaluators = Array.ConvertAll(resultants, resultant => resultant.Evaluator(field, work));
        return (origin, direction) =>
        {
            ulong[] line = OnLine(0);
            if (line.Length > degree + 1 && elimination.Resultants.Length > 1) line = field.Gcd(line, OnLine(1));
            if (line.Length > degree + 1) line = Without(line, Derivative(line));
            if (line.Length > degree + 1) line = Without(line, OnLine(resultants.Length - 1));
            return line.Length == degree + 1 ? line : null;

            ulong[] OnLine(int index)
            {
                int count = (degrees[index] ?? resultants[index].Degree) + 1;
                work.Spend(6.0 * count * count);
                ulong[] values = field.Interpolate(evaluators[index](count, step =>
                {
                    ulong[] point = [.. origin];
                    field.AddMultiple(point, direction, (ulong)step);
                    return point;
                }));
                Array.Resize(ref values, ModularPolynomials.Degree(values) + 1);
                degrees[index] ??= values.Length - 1;
                return values;
            }
        };

        ulong[] Without(ulong[] line, ulong[] other) => field.Quotient(line, field.Gcd(line, other));

        ulong[] Derivative(ulong[] line) => [.. line.Skip(1).Select((value, power) => field.Multiply(value, (ulong)power + 1))];
    }
}
