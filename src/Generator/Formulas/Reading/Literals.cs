using System.Globalization;
using System.Numerics;
using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>Reads a floating-point constant as the number that its author meant.</summary>
internal static class Literals
{
    private const int LargestDenominator = 360;

    /// <summary>A short decimal is itself. A long one is a small fraction, or such a multiple of π or 1/π, if that rounds to it.</summary>
    public static (Rational Factor, int PowerOfPi) Read(double value, bool isFloat)
    {
        int digits = 1;
        while (digits < 17 && !ReadsBack(Digits(value, digits), value, isFloat)) digits++;
        double rounding = isFloat ? 1.0 / (1 << 23) : 1.0 / (1L << 52);

        // The least denominator wins: as a float, π is also 355/113. Engines round π once more when they divide it, hence the slack.
        for (int denominator = 1; digits > (isFloat ? 6 : 13) && denominator <= LargestDenominator; denominator++)
        {
            foreach (int power in new[] { 0, 1, -1 })
            {
                double factor = power == 0 ? value : power == 1 ? value / Math.PI : value * Math.PI, slack = power == 0 ? 1 : 1.5;
                double multiple = factor * denominator, whole = Math.Round(multiple);
                if (Math.Abs(whole) <= 2 * LargestDenominator && Math.Abs(multiple - whole) <= slack * rounding * Math.Abs(whole))
                    return (new((long)whole, denominator), power);
            }
        }

        string[] parts = Digits(value, digits).Split('E');
        var significand = BigInteger.Parse(parts[0].Replace(".", ""), CultureInfo.InvariantCulture);
        return (significand * Rational.Pow(10, int.Parse(parts[1], CultureInfo.InvariantCulture) - digits + 1), 0);
    }

    private static string Digits(double value, int count) =>
        value.ToString(Variables.Numbered("E", count - 1), CultureInfo.InvariantCulture);

    private static bool ReadsBack(string text, double value, bool isFloat) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double read)
            && (isFloat ? (float)read == (float)value : read == value);
}
