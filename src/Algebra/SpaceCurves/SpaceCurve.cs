using System.Numerics;
using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>A rational curve in three dimensions, exactly: its moving planes, equations, singular points and inverse.</summary>
/// <remarks>Lines and plane curves are ordinary input. Immutable, and safe to share between threads.</remarks>
public sealed class SpaceCurve
{
    private readonly RationalCurve proper, change;
    private readonly PolynomialVector[] planes;
    private readonly string parameter;

    private SpaceCurve(Parametrization map, Work work)
    {
        FamilyInput.RequireSpace(map, "A space curve");
        (RationalCurve given, parameter) = FamilyInput.Curve(map, work);
        (proper, change) = given.MakeProper(work);
        planes = Syzygies.Of(proper, work);

        Parametrization = map.With(new PolynomialVector(proper.Coordinates).ToPolynomials(parameter));
        ParameterChange =
            RationalFunction.Of(change.Coordinates[0].ToPolynomial(parameter), change.Coordinates[1].ToPolynomial(parameter), work);
        MuBasis = Array.AsReadOnly(Array.ConvertAll(planes, plane => plane.ToMovingPlane(parameter)));
    }

    /// <summary>The map without its common factor, and made proper if it was not. The moving surfaces follow this one.</summary>
    public Parametrization Parametrization { get; }

    /// <summary>The parameter of <see cref="Parametrization"/> as a function of the given map's: the same, if that was proper.</summary>
    public RationalFunction ParameterChange { get; }

    /// <summary>How many complex parameters of the given map reach a general point: 1 if it is proper.</summary>
    public int MapDegree => change.Degree;

    /// <summary>The degree of the curve: the number of complex points in which a general plane meets it.</summary>
    public int Degree => proper.Degree;

    /// <summary>The three moving planes that generate all others, by ascending degree in the parameter.</summary>
    public IReadOnlyList<MovingSurface> MuBasis { get; }

    /// <summary>The degrees of the <see cref="MuBasis"/>. They add up to <see cref="Degree"/>, and a plane curve's first is 0.</summary>
    public (int First, int Second, int Third) Type => (planes[0].Degree, planes[1].Degree, planes[2].Degree);

    /// <summary>
    /// For each element of degree 1 in the <see cref="MuBasis"/>, the line that it turns about, as two planes through it.
    /// </summary>
    /// <remarks>Above degree 3, a curve of type (1, 1, d - 2) is singular where its two axes meet, and smooth if they do not.</remarks>
    public IReadOnlyList<(Polynomial First, Polynomial Second)> Axes =>
    [
        .. from plane in MuBasis
           where plane.ParameterDegree == 1
           select (plane.Polynomial.CoefficientOf(parameter, 1).Normalized(), plane.Polynomial.CoefficientOf(parameter, 0).Normalized()),
    ];

    private bool HasTwoAxes => Type is (1, 1, _);

    /// <summary>
    /// Takes a map with one parameter and three coordinates. A common factor is removed, and an improper map made proper.
    /// </summary>
    /// <exception cref="ArgumentException">The map has another number of parameters or coordinates, or its image is a point.</exception>
    /// <exception cref="WorkLimitException">The work would pass the map's limit.</exception>
    public static SpaceCurve Of(Parametrization map, CancellationToken cancellation = default) =>
        new(map ?? throw new ArgumentNullException(nameof(map)), map.NewWork(cancellation));

    /// <summary>A minimal set of generators of the curve's ideal: normalized, homogeneous in x, y, z, w, and by ascending degree.</summary>
    /// <remarks>
    /// A line has two planes, and a plane curve its plane and a cylinder. The degrees are unique; the polynomials are not.
    /// </remarks>
    /// <exception cref="WorkLimitException">The work would pass the map's limit.</exception>
    public IReadOnlyList<Polynomial> Equations(CancellationToken cancellation = default) =>
        Equations(Parametrization.NewWork(cancellation));

    /// <summary>A minimal set of generators of all moving surfaces that follow a curve of type (1, 1, d - 2).</summary>
    /// <remarks>
    /// The <see cref="MuBasis"/> comes first, and the others by ascending degree in the coordinates. There are k + 3 for a singular
    /// curve of degree 2k, k + 5 for one of degree 2k + 1, and 3 + d + d(d - 3)/2 for a smooth curve of degree d.
    /// </remarks>
    /// <exception cref="NotSupportedException">
    /// The curve is of another <see cref="Type"/>, or the work would pass the map's limit.
    /// </exception>
    public IReadOnlyList<MovingSurface> ReesGenerators(CancellationToken cancellation = default) => HasTwoAxes
        ? Array.AsReadOnly(new ReesAlgebra(planes, parameter, Parametrization.NewWork(cancellation)).Generators())
        : throw new NotSupportedException(
            "Rees generators are given for curves of type (1, 1, d - 2), which include all cubics and quartics that lie in no plane. "
            + Invariant($"This curve is of type {Type}. Equations and MuBasis serve every type."));

    /// <summary>All singular points, complex ones and those at infinity too: first the rational ones, then by descending order.</summary>
    /// <remarks>The points of one order that are not rational make one entry. Empty if the curve is smooth.</remarks>
    /// <exception cref="WorkLimitException">The work would pass the map's limit.</exception>
    public IReadOnlyList<SingularPoint> SingularPoints(CancellationToken cancellation = default)
    {
        Work work = Parametrization.NewWork(cancellation);
        return
        [
            .. from found in SingularGroups(work)
               orderby found.Point is null, found.Order descending
               let count = (found.Parameters.Degree + found.AtInfinity) / found.Order
               select new SingularPoint(Normalize(found.Point), found.Order, count, InGivenMap(found.Parameters, found.AtInfinity, work)),
        ];
    }

    /// <summary>All parameters at which the given map reaches a point, with multiplicity; none if the point is off the curve.</summary>
    /// <param name="point">x, y and z, or projective coordinates with the weight last.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <remarks>The test is exact: a point that was rounded to doubles is almost never on the curve.</remarks>
    /// <exception cref="ArgumentException">The point has the wrong number of coordinates, or all four are zero.</exception>
    public ParameterSet Invert(IReadOnlyList<Rational> point, CancellationToken cancellation = default)
    {
        Work work = Parametrization.NewWork(cancellation);
        (IntegerPolynomial finite, int atInfinity) = Fibre(ProjectivePoint.From(point, 3), work);
        return InGivenMap(finite, atInfinity, work);
    }

    /// <summary>Whether a point is exactly on the curve, at any complex parameter or at infinity. See <see cref="Invert"/>.</summary>
    /// <exception cref="ArgumentException">The point has the wrong number of coordinates, or all four are zero.</exception>
    public bool Contains(IReadOnlyList<Rational> point, CancellationToken cancellation = default) => Invert(point, cancellation).Count > 0;

    /// <summary>The curve of a map, on a given budget.</summary>
    internal static SpaceCurve Of(Parametrization map, Work work) => new(map, work);

    /// <summary>The equations, on a given budget.</summary>
    internal IReadOnlyList<Polynomial> Equations(Work work) => Array.AsReadOnly(Type switch
    {
        (0, 0, _) => [MuBasis[0].Polynomial, MuBasis[1].Polynomial],
        (0, _, _) => [MuBasis[0].Polynomial, Cylinder(work)],
        (1, 1, _) => new ReesAlgebra(planes, parameter, work).Equations(),
        var (_, second, third) => new CurveIdeal(proper, work).Generators(degreeBound: second + third),
    });

    private static Rational[]? Normalize(BigInteger[]? point) =>
        point is null ? null : [.. Integers.Primitive(point).Select(value => (Rational)(value * point.Last(other => !other.IsZero).Sign))];

    // The equation of a plane curve's shadow along an axis that leaves its plane.
    private Polynomial Cylinder(Work work)
    {
        int dropped = Array.FindLastIndex(planes[0].Entries, 2, entry => !entry.IsZero);
        RationalCurve shadow = RationalCurve.TryCreate([.. proper.Coordinates.Where((_, i) => i != dropped)], work)!;
        return PlaneCurveEquation.Of(shadow, [.. VariableNames.Affine(3).Where((_, i) => i != dropped)], work).Homogeneous;
    }

    private (IntegerPolynomial Finite, int AtInfinity) Fibre(BigInteger[] point, Work work) =>
        RationalCurve.CommonRoots(planes.Select(plane => (plane.Dot(point), plane.Degree)), work);

    private IEnumerable<PointSorter.Group> SingularGroups(Work work)
    {
        if (Degree < 3 || Type is (1, 1, 1)) return [];
        if (HasTwoAxes) return new AxialPlanes(planes[0], planes[1], work).Vertex is { } vertex ? [GroupAt(vertex)] : [];

        PointSorter.Group last = GroupAt(proper.PointAtInfinity);
        IntegerPolynomial candidates = SingularParameters.Candidates(proper, planes, work);
        candidates = candidates.DivideExact(IntegerPolynomial.Gcd(candidates, last.Parameters, work.Cancellation));
        List<PointSorter.Group> others = new PointSorter(proper, work).SingularPoints(candidates, areAllSingular: Type.First == 0);
        return last.Order > 1 ? others.Append(last) : others;

        PointSorter.Group GroupAt(BigInteger[] point)
        {
            (IntegerPolynomial finite, int atInfinity) = Fibre(point, work);
            return new(point, finite.Degree + atInfinity, finite, atInfinity);
        }
    }

    private ParameterSet InGivenMap(IntegerPolynomial finite, int atInfinity, Work work)
    {
        int count = finite.Degree + atInfinity;
        IntegerPolynomial pulledBack = finite.Compose(change.Coordinates[0], change.Coordinates[1], count, work);
        return new(pulledBack, count * MapDegree - pulledBack.Degree, parameter, Parametrization.WorkLimit);
    }
}
