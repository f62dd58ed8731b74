using Implicit.Algebra;

namespace Equation;

/// <summary>The rectangle that a plot shows.</summary>
internal sealed record Window(Rational Left, Rational Bottom, Rational Right, Rational Top)
{
    private const int Samples = 200;

    /// <summary>A square around a plane curve, or around the middle of it if it runs off to infinity.</summary>
    public static Window Around(Parametrization curve)
    {
        if (curve.Parameters.Count > 1) throw new ArgumentException("The curve has spare parameters. Say what to show with --window.");

        // The tangents of evenly spaced angles cover the whole line of parameters.
        Rational[][] points = [.. Enumerable.Range(0, Samples)
            .Select(i => new Rational((long)(1024 * Math.Tan(Math.PI * ((i + 0.5) / Samples - 0.5))), 1024))
            .Select(t => curve.CoordinatesInParameters.Select(part => part.Evaluate((curve.Parameters[0], t))).ToArray())
            .Where(point => !point[2].IsZero)];
        (Rational left, Rational right) = Range(points.Select(point => point[0] / point[2]));
        (Rational bottom, Rational top) = Range(points.Select(point => point[1] / point[2]));

        // Round figures make short fractions, and so a quick plot.
        Rational width = new[] { right - left, top - bottom }.Max(), unit = Rational.One;
        if (width.IsZero) width = Rational.One;
        while (30 * unit < width) unit *= 10;
        while (3 * unit >= width) unit /= 10;
        Rational x = Rounded((left + right) / 2), y = Rounded((bottom + top) / 2), reach = Rounded(width * 6 / 10) + unit;
        return new(x - reach, y - reach, x + reach, y + reach);

        Rational Rounded(Rational value) => (value / unit).Numerator / (value / unit).Denominator * unit;
    }

    // All the values, unless some lie far outside the middle ones.
    private static (Rational Low, Rational High) Range(IEnumerable<Rational> values)
    {
        Rational[] sorted = [.. values.Order()];
        (Rational low, Rational high) = (sorted[sorted.Length / 6], sorted[^(sorted.Length / 6 + 1)]);
        return sorted[^1] - sorted[0] <= 8 * (high - low) ? (sorted[0], sorted[^1]) : (low, high);
    }
}
