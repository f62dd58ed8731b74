using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

internal static class Doubles
{
    /// <summary>The nearest double, for generated code.</summary>
    public static double Of(Rational value) =>
        value.ToDouble() is var rounded && (value.IsZero || Math.Abs(rounded) is > 1e-300 and < 1e300)
            ? rounded
            : throw Refusal.OverBudget($"a coefficient is beyond the range of doubles");
}
