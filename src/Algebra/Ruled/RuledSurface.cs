using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>A surface whose map is linear in one parameter, here called t, so that each value of the other, s, gives a line.</summary>
/// <remarks>
/// After Busé, Elkadi and Galligo, "A computational study of ruled surfaces". Results use the map's own parameter names.
/// Immutable, and safe to share between threads.
/// </remarks>
public sealed class RuledSurface
{
    private readonly Parametrization map;
    private readonly Rulings rulings;
    private readonly RationalCurve lines;
    private readonly Scroll scroll;

    private RuledSurface(Parametrization map, Work work)
    {
        this.map = map;
        rulings = Read(map, work);
        lines = rulings.TryLines(work) ?? throw new ArgumentException(
            "The image is a curve or a line, not a surface: the parameters do not act independently. "
            + "Write the map with one parameter, and use SpaceCurve.");
        scroll = new(lines, work);

        PolynomialVector[] planes = scroll.Change.Degree == 1 ? scroll.Planes : Pluecker.Planes(lines, work);
        MuBasis = Array.AsReadOnly(Array.ConvertAll(planes, plane => plane.ToMovingPlane(rulings.S)));
        PlueckerCoordinates = Array.AsReadOnly(new PolynomialVector(lines.Coordinates).ToPolynomials(rulings.S));

        int degree = rulings.Start.Degree + rulings.Direction.Degree;
        IntegerPolynomial[] minors = rulings.Start.Wedge(rulings.Direction, work);
        (IntegerPolynomial finite, int atInfinity) = RationalCurve.CommonRoots(minors.Select(minor => (minor, degree)), work);
        BasePoints = new(finite, atInfinity, rulings.S, map.WorkLimit);
        Kind = Classify(work);
    }

    /// <summary>The name of t, the parameter along a ruling. It is the second parameter if the map is linear in both.</summary>
    public string LinearParameter => rulings.T;

    /// <summary>The ruling at s: the minors xy, xz, xw, yz, yw, zw of its points at t = 0 and infinity, without a common root.</summary>
    public IReadOnlyList<Polynomial> PlueckerCoordinates { get; }

    /// <summary>The values of s at which the map has a base point, where all its coordinates vanish, with multiplicity.</summary>
    /// <remarks>
    /// With n0 and n1 the degrees in s of the terms without and with t, <see cref="Degree"/> times <see cref="MapDegree"/> is
    /// n0 + n1 less the count of these. The base point at infinity that unequal degrees always bring is not among them.
    /// </remarks>
    public ParameterSet BasePoints { get; }

    /// <summary>The degree of the implicit equation.</summary>
    public int Degree => scroll.Degree;

    /// <summary>How many complex parameter values reach a general point.</summary>
    public int MapDegree => scroll.MapDegree;

    /// <summary>Whether a general point is reached only once.</summary>
    public bool IsProper => MapDegree == 1;

    /// <summary>Whether the surface is developable, and in which way.</summary>
    public RuledKind Kind { get; }

    /// <summary>The two moving planes in s of least degree that meet in each ruling, ascending.</summary>
    /// <remarks>They follow the map as given, so their degrees add up to <see cref="Degree"/> times <see cref="MapDegree"/>.</remarks>
    public IReadOnlyList<MovingSurface> MuBasis { get; }

    /// <summary>
    /// Takes a map with three coordinates that is linear in one of its two parameters, once its common factor is removed.
    /// </summary>
    /// <exception cref="ArgumentException">The map is of another shape, or its image is not a surface.</exception>
    /// <exception cref="WorkLimitException">The work would pass the map's limit.</exception>
    public static RuledSurface Of(Parametrization map, CancellationToken cancellation = default) =>
        new(map ?? throw new ArgumentNullException(nameof(map)), map.NewWork(cancellation));

    /// <summary>The irreducible equation: the resultant of the mu-basis, after the map is made proper.</summary>
    /// <param name="progress">Receives rising fractions, and 1 at the end. It may be called on any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="WorkLimitException">The work would pass the map's limit.</exception>
    public ImplicitEquation Implicitize(IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var work = new Work(map.WorkLimit, parallel: true, progress, cancellation);
        ImplicitEquation equation = scroll.Implicitize(work);
        work.Finish();
        return equation;
    }

    /// <summary>A proper map onto the same surface, without base points, and linear in the same parameter.</summary>
    /// <remarks>It has the same rulings, except that a plane gets parallel ones. See <see cref="ParameterChange"/>.</remarks>
    /// <exception cref="WorkLimitException">The work would pass the map's limit.</exception>
    public Parametrization Reparametrize(CancellationToken cancellation = default) =>
        map.With(new Reparametrization(rulings, scroll, map.NewWork(cancellation)).Coordinates);

    /// <summary>
    /// The parameters of <see cref="Reparametrize"/> as functions of the given ones, in the order of the map's parameters.
    /// </summary>
    /// <exception cref="WorkLimitException">The work would pass the map's limit.</exception>
    public IReadOnlyList<RationalFunction> ParameterChange(CancellationToken cancellation = default)
    {
        Work work = map.NewWork(cancellation);
        return new Reparametrization(rulings, scroll, work).Change(work);
    }

    /// <summary>Both parameters as functions of x, y, z, in the order of the map's parameters.</summary>
    /// <remarks>
    /// They hold on the surface wherever their denominators are not zero, which leaves out the self-intersection and at most
    /// a few more curves. Off the surface they mean nothing.
    /// </remarks>
    /// <exception cref="NotSupportedException">The map is not proper, or the work would pass its limit.</exception>
    public IReadOnlyList<RationalFunction> Inverse(CancellationToken cancellation = default) => IsProper
        ? new RuledInverse(rulings, scroll, map.NewWork(cancellation)).Parameters()
        : throw new NotSupportedException(
            Invariant($"The map reaches each point {MapDegree} times, so it has no inverse. Invert the map from Reparametrize()."));

    /// <summary>The normalized, symmetric polynomial in s1 and s2 that vanishes where the rulings at those values meet.</summary>
    /// <remarks>
    /// <para>Rulings that are the same line for every s1, as they are for s2 = s1, do not count. Parallel ones meet at infinity.
    /// For a proper map of degree d the polynomial has degree d - 2 in each variable, so a smooth quadric has 1.</para>
    /// <para>On a cone, a cylinder or a plane any two rulings meet, and the result is 0. On a tangent developable each ruling meets
    /// its neighbour on the cuspidal edge, which shows as the factor (s1 - s2)^2.</para>
    /// </remarks>
    /// <exception cref="WorkLimitException">The work would pass the map's limit.</exception>
    public Polynomial SelfIntersection(CancellationToken cancellation = default) =>
        DoubleCurve.InRulings(lines, scroll, map.NewWork(cancellation));

    /// <summary><see cref="SelfIntersection"/> in the sum e1 = s1 + s2 and the product e2 = s1 s2, normalized.</summary>
    /// <exception cref="WorkLimitException">The work would pass the map's limit.</exception>
    public Polynomial SelfIntersectionInSumAndProduct(CancellationToken cancellation = default)
    {
        Work work = map.NewWork(cancellation);
        return DoubleCurve.InSumAndProduct(DoubleCurve.InRulings(lines, scroll, work), work);
    }

    /// <summary>The normalized polynomial in the map's parameters that vanishes where the point lies on a second ruling.</summary>
    /// <remarks>
    /// For a surface of degree d it has degree at most d - 2 in t, and it is never 0. Planes and quadrics have 1. A cone has its
    /// vertex to the power d - 2, times its double rulings; a cylinder has its vertex at infinity. A tangent developable has
    /// its cuspidal edge among the factors.
    /// </remarks>
    /// <exception cref="WorkLimitException">The work would pass the map's limit.</exception>
    public Polynomial SelfIntersectionInParameters(CancellationToken cancellation = default) =>
        DoubleCurve.InParameters(rulings, scroll, map.NewWork(cancellation));

    private static Rulings Read(Parametrization map, Work work)
    {
        FamilyInput.RequireSpace(map, "A ruled surface");
        Chart chart = map.Chart.Coprime(work);
        if (chart.Parameters is not [string first, string second])
        {
            throw new ArgumentException(
                $"A ruled surface has two parameters, and this map has {chart.DescribeParameters()}. "
                + (chart.Parameters.Length < 2 ? "For a curve, use SpaceCurve." : "Give the constants numerical values."));
        }
        return Rulings.TryRead(chart) ?? throw new ArgumentException(
            Invariant($"A ruled surface is linear in one parameter, and this map has degree {chart.DegreeIn(first)} in {first} ")
            + Invariant($"and {chart.DegreeIn(second)} in {second}. ")
            + "Write it as a(s) + t*b(s), or use Implicitize, which takes any surface.");
    }

    private RuledKind Classify(Work work)
    {
        if (scroll.IsPlane) return RuledKind.Plane;

        // A ruling meets its neighbour where the derivative of its coordinates is itself a line.
        IntegerPolynomial[] derivative = Array.ConvertAll(lines.Coordinates, minor => minor.Derivative());
        if (!derivative.Zip(Pluecker.Dual(derivative), (a, b) => a.Times(b, work)).Aggregate((a, b) => a + b).IsZero) return RuledKind.Skew;

        return Syzygies.CommonPoint(scroll.Planes, work) is not { } vertex ? RuledKind.TangentDevelopable
            : vertex[3].IsZero ? RuledKind.Cylinder
            : RuledKind.Cone;
    }
}
