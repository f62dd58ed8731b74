namespace Implicit;

/// <summary>The parameter T / (S + T), held exactly. A <see cref="BinaryForm"/> is evaluated there without a division.</summary>
internal readonly record struct Fraction(double S, double T)
{
    /// <summary>How far <see cref="Simple"/> looks.</summary>
    public const double Reach = 1e-13;

    private const double MaxDenominator = 1 << 20;

    public double Value => T / (S + T);

    /// <summary>A parameter, moved by at most one rounding so that S + T is exactly one.</summary>
    public static Fraction Of(double t) => new(1 - t, 1 - (1 - t));

    /// <summary>The first convergent of a number's continued fraction that is within a distance of it, if that is a short one.</summary>
    public static Fraction? Simple(double x, double distance = Reach)
    {
        double rest = Floats.ClampToUnit(x), numerator = 1, denominator = 0, lastNumerator = 0, lastDenominator = 1;
        while (true)
        {
            double whole = Math.Floor(rest);
            (numerator, lastNumerator) = (whole * numerator + lastNumerator, numerator);
            (denominator, lastDenominator) = (whole * denominator + lastDenominator, denominator);
            if (!(denominator <= MaxDenominator)) return null;
            if (Math.Abs(numerator / denominator - x) < 0.99 * distance) return new(denominator - numerator, numerator);
            rest = 1 / (rest - whole);
        }
    }
}
