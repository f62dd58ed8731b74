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

    private readonly TypedMap given;
    private readonly Chart chart;

    private Parametrization(TypedMap given, Chart chart, double workLimit) =>
        (this.given, this.chart, WorkLimit) = (given, chart, workLimit);

    /// <summary>The projective coordinates, weight last, as given: a common factor is kept. Angles are made rational.</summary>
    public IReadOnlyList<Polynomial> Coordinates => Array.AsReadOnly(given.Coordinates);

    /// <summary>The parameters of moving surfaces, matrix rows and polytopes, in order.</summary>
    /// <remarks>
    /// They are the variables of the coordinates, less the constants and one for each homogeneous group. One that is named like a
    /// coordinate, such as x, goes by the first free name among s, t, u, v, s1, s2, ...
    /// </remarks>
    public IReadOnlyList<string> Parameters => Array.AsReadOnly(chart.Parameters);

    /// <summary>The letters of the formulas that are no parameters. The equation has them as further variables.</summary>
    public IReadOnlyList<string> Constants => Array.AsReadOnly(given.Constants);

    /// <summary>What each of the <see cref="Parameters"/> that was typed in an angle stands for, as text.</summary>
    /// <remarks>
    /// The parameter t of <c>cos(t), sin(t)</c> stands for <c>tan(1/2*t)</c>, and that of <c>cosh(t)</c> for <c>exp(t)</c>.
    /// </remarks>
    public IReadOnlyDictionary<string, string> Substitutions => chart.Parameters
        .Where(name => given.Meanings.ContainsKey(chart.LetterOf(name)))
        .ToDictionary(name => name, name => given.Meanings[chart.LetterOf(name)]);

    /// <summary>The <see cref="Coordinates"/> written in the <see cref="Parameters"/>, with coprime integer coefficients.</summary>
    public IReadOnlyList<Polynomial> CoordinatesInParameters => Array.AsReadOnly(chart.Coordinates);

    /// <summary>The dimension of the space that the map goes into: 2 for a plane curve, 3 for a surface or a space curve.</summary>
    public int Dimension => chart.Dimension;

    /// <summary>How many steps, of about a nanosecond of one core each, any one computation on this map may take: 1e12 at first.</summary>
    public double WorkLimit { get; }

    /// <summary>The map as the methods other than <see cref="Implicitize(Work)"/> take it.</summary>
    internal Chart Chart => chart.Constants.Length == 0 ? chart : throw new ArgumentException(
        $"The map has symbolic constants ({string.Join(", ", chart.Constants)}), which only the one equation of a plane curve or a "
        + "hypersurface can have. Give them numerical values, or name them as parameters.");

    /// <summary>Reads one formula for each coordinate, such as <c>"a*cos(t)", "b*sin(t)"</c>, or one list of them all.</summary>
    /// <remarks>
    /// Formulas that are labelled <c>x =</c>, <c>y =</c> and so on may come in any order. Every letter is a parameter, unless the
    /// image would then fill the space or not be algebraic: then s, t, u, v, θ and φ are, and the others are <see cref="Constants"/>.
    /// </remarks>
    /// <exception cref="FormulaException">A formula cannot be read, or is not algebraic.</exception>
    /// <exception cref="ArgumentException">There are fewer than 2 or more than 12 coordinates, or more than 12 variables.</exception>
    public static Parametrization Affine(params string[] formulas) => Of(TypedMap.ByConvention(Read(formulas, weights: 0)));

    /// <summary>Reads formulas in the parameters that are named. All other letters are <see cref="Constants"/>.</summary>
    /// <exception cref="FormulaException">A formula cannot be read, or is not algebraic.</exception>
    /// <exception cref="ArgumentException">A parameter does not occur, or the map is too small or too large.</exception>
    public static Parametrization Affine(IReadOnlyList<string> formulas, IReadOnlyList<string> parameters) =>
        Of(TypedMap.InParameters(Read(formulas, weights: 0), NotNull(parameters, nameof(parameters))));

    /// <summary>Reads one formula for each projective coordinate, weight last, homogeneous or not. Denominators are cleared.</summary>
    /// <exception cref="FormulaException">A formula cannot be read, or is not algebraic.</exception>
    /// <exception cref="ArgumentException">The weight is zero, or there are too few or too many coordinates or variables.</exception>
    public static Parametrization Projective(params string[] formulas) =>
        Of(TypedMap.WithoutConstants(Read(formulas, weights: 1)).WithoutDenominator());

    /// <summary>Reads projective formulas in the parameters that are named. All other letters are <see cref="Constants"/>.</summary>
    /// <exception cref="FormulaException">A formula cannot be read, or is not algebraic.</exception>
    /// <exception cref="ArgumentException">A parameter does not occur, the weight is zero, or the map has a wrong size.</exception>
    public static Parametrization Projective(IReadOnlyList<string> formulas, IReadOnlyList<string> parameters) =>
        Of(TypedMap.InParameters(Read(formulas, weights: 1), NotNull(parameters, nameof(parameters))).WithoutDenominator());

    /// <summary>The map with these projective coordinates, weight last, homogeneous or not.</summary>
    /// <exception cref="ArgumentException">The weight is zero, or there are too few or too many coordinates or variables.</exception>
    public static Parametrization Projective(params Polynomial[] coordinates)
    {
        RequireCount(NotNull(coordinates, nameof(coordinates)).Count, weights: 1);
        return Of(new([.. coordinates], Constants: [], Meanings: []));
    }

    /// <summary>The same map with another <see cref="WorkLimit"/>, which may be infinite.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit is not positive.</exception>
    public Parametrization WithWorkLimit(double steps) => steps > 0
        ? new(given, chart, steps)
        : throw new ArgumentOutOfRangeException(nameof(steps), "The work limit is a positive number of steps, such as 1e13.");

    /// <summary>Finds the irreducible equation of the image, and the degree of the map.</summary>
    /// <param name="progress">Receives rising fractions, and 1 at the end. It may be called on any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <remarks>
    /// Base points of any kind, common factors, constant coordinates, improper maps and spare parameters are all ordinary input.
    /// Long work runs on all cores.
    /// </remarks>
    /// <exception cref="ArgumentException">The image is not a hypersurface: a point, a space curve, or the whole space.</exception>
    /// <exception cref="WorkLimitException">The work would pass <see cref="WorkLimit"/>.</exception>
    public ImplicitEquation Implicitize(IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        Implicitize(new Work(WorkLimit, parallel: true, progress, cancellation));

    /// <summary>Prints the projective coordinates, as in <c>(3*t : 3*t^2 : t^3 + 1)</c>.</summary>
    public override string ToString() => $"({string.Join<Polynomial>(" : ", given.Coordinates)})";

    /// <summary>Implicitizes on a given budget: <c>new Work(steps, cancellation: token)</c> is deterministic, on this thread.</summary>
    internal ImplicitEquation Implicitize(Work work)
    {
        ImplicitEquation equation = Implicitizer.Implicitize(chart, work);
        work.Finish();
        return equation;
    }

    internal Work NewWork(CancellationToken cancellation) => new(WorkLimit, parallel: true, cancellation: cancellation);

    /// <summary>Another map, under this one's limit.</summary>
    internal Parametrization With(Polynomial[] others) => Projective(others).WithWorkLimit(WorkLimit);

    private static Parametrization Of(TypedMap map) => map.Coordinates[^1].IsZero
        ? throw new ArgumentException("The weight is a zero denominator: every point is at infinity. The weight is the last coordinate.")
        : new(map, Chart.Of(map.Coordinates, map.Constants), Work.DefaultLimit);

    private static FormulaList Read(IReadOnlyList<string> formulas, int weights)
    {
        FormulaSpan[] spans = FormulaList.Split(NotNull(formulas, nameof(formulas)));
        RequireCount(spans.Length, weights);
        return new(spans, weights == 0 ? VariableNames.Affine(spans.Length) : VariableNames.Projective(spans.Length - 1));
    }

    private static IReadOnlyList<T> NotNull<T>(IReadOnlyList<T> items, string name) =>
        items is null || items.Any(item => item is null) ? throw new ArgumentNullException(name) : items;

    private static void RequireCount(int count, int weights)
    {
        if (count - weights is >= 2 and < MostCoordinates) return;
        throw new ArgumentException(
            Invariant($"Give 2 to {MostCoordinates - 1} coordinates{(weights == 1 ? " and then the weight" : "")}, one formula each; ")
            + Invariant($"the number of formulas here is {count}.")
            + (count == 1 && weights == 0 ? " A graph is t, f(t), and a polar curve is r(t) cos t, r(t) sin t." : ""));
    }
}
