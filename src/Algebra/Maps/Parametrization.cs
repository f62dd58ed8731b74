using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>An immutable rational map: a curve, a surface or a hypersurface, given by exact polynomials in its parameters.</summary>
/// <remarks>
/// Homogeneous and multihomogeneous forms are recognized, and mean the same as they do with the last variable of each group
/// set to one.
/// </remarks>
public sealed class Parametrization
{
    private const int MostCoordinates = 13;

    private readonly Polynomial[] coordinates;

    private Parametrization(Polynomial[] coordinates, Chart chart, double workLimit) =>
        (this.coordinates, Chart, WorkLimit) = (coordinates, chart, workLimit);

    /// <summary>The projective coordinates, weight last, as given: a common factor is kept.</summary>
    public IReadOnlyList<Polynomial> Coordinates => Array.AsReadOnly(coordinates);

    /// <summary>The parameters of moving surfaces, matrix rows and polytopes, in order.</summary>
    /// <remarks>
    /// They are the variables of the coordinates, less one for each homogeneous group. A variable that is named like a
    /// coordinate, such as x, goes by the first free name among s, t, u, v, s1, s2, ...
    /// </remarks>
    public IReadOnlyList<string> Parameters => Array.AsReadOnly(Chart.Parameters);

    /// <summary>The <see cref="Coordinates"/> written in the <see cref="Parameters"/>, with coprime integer coefficients.</summary>
    public IReadOnlyList<Polynomial> CoordinatesInParameters => Array.AsReadOnly(Chart.Coordinates);

    /// <summary>The dimension of the space that the map goes into: 2 for a plane curve, 3 for a surface or a space curve.</summary>
    public int Dimension => coordinates.Length - 1;

    /// <summary>How many steps, of about a nanosecond of one core each, any one computation on this map may take: 1e12 at first.</summary>
    public double WorkLimit { get; }

    internal Chart Chart { get; }

    /// <summary>Reads one rational formula for each coordinate, such as <c>"3t/(1+t^3)", "3t^2/(1+t^3)"</c>.</summary>
    /// <remarks>Formulas that are labelled <c>x =</c>, <c>y =</c> and so on may come in any order.</remarks>
    /// <exception cref="FormulaException">A formula cannot be read.</exception>
    /// <exception cref="ArgumentException">There are fewer than 2 or more than 12 coordinates, or more than 12 variables.</exception>
    public static Parametrization Affine(params string[] formulas)
    {
        RequireCount(formulas, weights: 0);
        return Projective(FormulaList.Read(formulas, VariableNames.Affine(formulas.Length)));
    }

    /// <summary>Reads one formula for each projective coordinate, weight last, homogeneous or not. Denominators are cleared.</summary>
    /// <exception cref="FormulaException">A formula cannot be read.</exception>
    /// <exception cref="ArgumentException">The weight is zero, or there are too few or too many coordinates or variables.</exception>
    public static Parametrization Projective(params string[] formulas)
    {
        RequireCount(formulas, weights: 1);
        return Projective(FormulaList.Read(formulas, VariableNames.Projective(formulas.Length - 1)).AsSpan(0, formulas.Length).ToArray());
    }

    /// <summary>The map with these projective coordinates, weight last, homogeneous or not.</summary>
    /// <exception cref="ArgumentException">The weight is zero, or there are too few or too many coordinates or variables.</exception>
    public static Parametrization Projective(params Polynomial[] coordinates)
    {
        RequireCount(coordinates, weights: 1);
        if (coordinates[^1].IsZero)
            throw new ArgumentException("The weight is a zero denominator: every point is at infinity. The weight is the last coordinate.");
        return new([.. coordinates], Chart.Of(coordinates), Work.DefaultLimit);
    }

    /// <summary>The same map with another <see cref="WorkLimit"/>, which may be infinite.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit is not positive.</exception>
    public Parametrization WithWorkLimit(double steps) => steps > 0
        ? new(coordinates, Chart, steps)
        : throw new ArgumentOutOfRangeException(nameof(steps), "The work limit is a positive number of steps, such as 1e13.");

    /// <summary>Finds the irreducible equation of the image, and the degree of the map.</summary>
    /// <param name="progress">Receives rising fractions, and 1 at the end. It may be called on any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <remarks>
    /// Base points of any kind, common factors, constant coordinates and improper maps are all ordinary input.
    /// Long work runs on all cores.
    /// </remarks>
    /// <exception cref="ArgumentException">The image is not a hypersurface: a point, a space curve, or the whole space.</exception>
    /// <exception cref="WorkLimitException">The work would pass <see cref="WorkLimit"/>.</exception>
    public ImplicitEquation Implicitize(IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        Implicitize(new Work(WorkLimit, parallel: true, progress, cancellation));

    /// <summary>Prints the projective coordinates, as in <c>(3*t : 3*t^2 : t^3 + 1)</c>.</summary>
    public override string ToString() => $"({string.Join<Polynomial>(" : ", coordinates)})";

    /// <summary>Implicitizes on a given budget: <c>new Work(steps, cancellation: token)</c> is deterministic, on this thread.</summary>
    /// <remarks>A symbolic constant c is one more parameter, with c times the weight as one more coordinate.</remarks>
    internal ImplicitEquation Implicitize(Work work)
    {
        ImplicitEquation equation = Implicitizer.Implicitize(Chart, work);
        work.Finish();
        return equation;
    }

    internal Work NewWork(CancellationToken cancellation) => new(WorkLimit, parallel: true, cancellation: cancellation);

    /// <summary>Another map, under this one's limit.</summary>
    internal Parametrization With(Polynomial[] others) => Projective(others).WithWorkLimit(WorkLimit);

    private static void RequireCount<T>(T[] coordinates, int weights)
    {
        if (coordinates is null || Array.Exists(coordinates, coordinate => coordinate is null))
            throw new ArgumentNullException(nameof(coordinates));
        if (coordinates.Length - weights is >= 2 and < MostCoordinates) return;
        throw new ArgumentException(
            Invariant($"Give 2 to {MostCoordinates - 1} coordinates{(weights == 1 ? " and then the weight" : "")}, one formula each; ")
            + Invariant($"the number of formulas here is {coordinates.Length}."));
    }
}
