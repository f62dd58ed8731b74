using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>Exact arithmetic on numbers, on a budget.</summary>
internal sealed class Arithmetic(Work work)
{
    public Work Work => work;

    public static Number Negate(Number a) => new(a.Function.Negate());

    public Number Add(Number a, Number b)
    {
        work.Spend(Work.TermSteps * (a.Function.Numerator.TermCount + b.Function.Numerator.TermCount));
        return new(RationalFunction.Sum([a.Function, b.Function], work));
    }

    public Number Subtract(Number a, Number b) => Add(a, Negate(b));

    public Number Multiply(Number a, Number b) => Bounded(a.Function.Times(b.Function, work));

    public Number Scale(Number a, Rational factor) => Multiply(a, Number.Of(factor));

    /// <summary>Divides by a number that is not zero.</summary>
    public Number Divide(Number a, Number b) => Bounded(a.Function.Times(b.Function.Reciprocal(work), work));

    public Number Power(Number a, int exponent) => Bounded(a.Function.Pow(exponent, work));

    public Number Dot(IEnumerable<Number> a, IEnumerable<Number> b) => a.Zip(b, Multiply).Aggregate(Add);

    public Number Lerp(Number from, Number to, Number fraction) => Add(from, Multiply(Subtract(to, from), fraction));

    // Squaring one term costs next to nothing, however high its degree becomes.
    private static Number Bounded(RationalFunction function) =>
        Math.Max(function.Numerator.Degree, function.Denominator.Degree) <= 16 * Budget.CurveDegree
            ? new(function)
            : throw Refusal.OverBudget($"its degree passes {16 * Budget.CurveDegree}");
}
