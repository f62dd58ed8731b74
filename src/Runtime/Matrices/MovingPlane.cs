using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A line or plane whose coefficients are polynomials in one parameter, in doubles.</summary>
public sealed class MovingPlane
{
    private readonly PolynomialBasis basis;

    internal MovingPlane(PolynomialBasis basis, double[][] coefficients)
    {
        this.basis = basis;
        Coefficients = Array.AsReadOnly(Array.ConvertAll(coefficients, Array.AsReadOnly));
    }

    /// <summary>The degree in the parameter.</summary>
    public int Degree => basis.DegreeU;

    /// <summary>
    /// The polynomials that multiply x, y, z if there is one, and w: each in the basis of the input, from index 0 to
    /// the degree.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<double>> Coefficients { get; }

    /// <summary>
    /// The line (a, b, c) or plane (a, b, c, d) at a parameter. It passes through the curve's point or holds the ruling
    /// there.
    /// </summary>
    /// <exception cref="ArgumentException">The parameter is not finite, or so large that the result is not.</exception>
    public double[] At(double t)
    {
        Require.Finite(t, nameof(t));
        double[] plane = [.. Coefficients.Select(polynomial => polynomial.Select((c, k) => c * basis.JetAt(k, t, 0).X).Sum())];
        return plane.All(Floats.IsFinite) ? plane
            : throw new ArgumentOutOfRangeException(
                nameof(t), t, "The result at this parameter is too large for a double. Pass a smaller one.");
    }
}
