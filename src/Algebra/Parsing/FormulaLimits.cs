using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>The sizes beyond which a formula is refused, before any time or memory is spent on it.</summary>
internal static class FormulaLimits
{
    public const int Nesting = 200;
    public const int Degree = 10_000;
    public const int Digits = 100_000;
    public const int Variables = 64;
    public const int NameLength = 64;
    public const int Angles = 64;

    /// <summary>How many times an angle may hold the angle that is common to all in its parameter.</summary>
    public const int AngleMultiple = 256;

    /// <summary>The steps that multiplying out may take: a few seconds at most, and more for a long text.</summary>
    public static double Steps(int length) => 3e8 + 1e3 * length;

    public static double Bits { get; } = Digits * Math.Log(10, 2);

    public static FormulaException TooLong(int column) =>
        new(Invariant($"This makes a number of more than {Digits} digits. Scale the coordinates, or round it."), column);

    public static FormulaException TooHigh(int column) =>
        new(Invariant($"This makes a power or a degree above {Degree}. Lower the exponent."), column);
}
