using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>The argument of a function in a formula. Its cosine and sine are two variables until the parameters are known.</summary>
/// <param name="Number">Its place among the angles of the map.</param>
/// <param name="Argument">Its value, in letters and <see cref="Words.Pi"/>.</param>
/// <param name="IsHyperbolic">Whether its function is hyperbolic or the exponential.</param>
/// <param name="Error">Makes an error that points at its first use.</param>
internal sealed record TypedAngle(int Number, RationalFunction Argument, bool IsHyperbolic, Func<string, FormulaException> Error)
{
    public string Cos => Invariant($"#cos{Number}");

    public string Sin => Invariant($"#sin{Number}");

    public bool IsLinearIn(string[] letters) => Argument.Denominator.DegreeIn(letters) == 0 && Argument.Numerator.DegreeIn(letters) <= 1;

    /// <summary>Whether a variable is the cosine or the sine of some angle.</summary>
    public static bool Owns(string variable) => variable[0] == '#';

    /// <summary>The number that a value is pi times; null if it is anything else.</summary>
    public static Rational? HalfTurns(RationalFunction value) =>
        value.Denominator.Degree == 0 && value.Numerator == Polynomial.Named(Words.Pi).Scale(value.Numerator.Leading)
            ? value.Numerator.Leading
            : null;
}
