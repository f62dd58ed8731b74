using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>Exact arithmetic on numbers, on a budget.</summary>
internal sealed class Arithmetic(Work work)
{
    public Work Work => work;

    public static Number Negate(Number a) => a with { Function = a.Function.Negate() };

    public Number Add(Number a, Number b)
    {
        work.Spend(Work.TermSteps * (a.Function.Numerator.TermCount + b.Function.Numerator.TermCount));
        return From(RationalFunction.Sum([a.Function, b.Function], work), a, b);
    }

    public Number Subtract(Number a, Number b) => Add(a, Negate(b));

    public Number Multiply(Number a, Number b) => From(a.Function.Times(b.Function, work), a, b);

    public Number Scale(Number a, Rational factor) => Multiply(a, Number.Of(factor));

    /// <summary>Divides by a number that is not zero.</summary>
    public Number Divide(Number a, Number b) => From(a.Function.Times(b.Function.Reciprocal(work), work), a, b);

    public Number Power(Number a, int exponent) => From(a.Function.Pow(exponent, work), a, a);

    public Number Dot(IEnumerable<Number> a, IEnumerable<Number> b) => a.Zip(b, Multiply).Aggregate(Add);

    public Number Lerp(Number from, Number to, Number fraction) => Add(from, Multiply(Subtract(to, from), fraction));

    /// <summary>The Bezier curve of some numbers, by de Casteljau's algorithm.</summary>
    public Number Bezier(Number[] points, Number t) =>
        points.Length == 1 ? points[0] : Bezier([.. points.Zip(points.Skip(1), (from, to) => Lerp(from, to, t))], t);

    /// <summary>The cubic from one value to another with given slopes.</summary>
    public Number Hermite(Number from, Number fromSlope, Number to, Number toSlope, Number t) =>
        Bezier([from, Add(from, Scale(fromSlope, new(1, 3))), Subtract(to, Scale(toSlope, new(1, 3))), to], t);

    /// <summary>The uniform spline from one value to another, between their neighbours.</summary>
    public Number CatmullRom(Number before, Number from, Number to, Number after, Number t) =>
        Hermite(from, Scale(Subtract(to, before), new(1, 2)), to, Scale(Subtract(after, from), new(1, 2)), t);

    // Squaring one term costs next to nothing, however high its degree becomes.
    private static Number From(RationalFunction function, Number a, Number b) =>
        Math.Max(function.Numerator.Degree, function.Denominator.Degree) <= 16 * Budget.CurveDegree
            ? new(function) { Clampings = a.Clampings.Union(b.Clampings) }
            : throw Refusal.OverBudget($"its degree passes {16 * Budget.CurveDegree}");
}
