using System.Numerics;
using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>One graded piece of the approximation complex of cycles of a map: matrices of linear forms that stand for its image.</summary>
/// <remarks>
/// See Busé and Chardin, "Implicitizing rational hypersurfaces using approximation complexes", and Botbol, Dickenstein and Dohm,
/// "Matrix representations for toric parametrizations". Only <see cref="Representation"/> is computed at once.
/// </remarks>
public sealed class ApproximationComplex
{
    private readonly Parametrization map;
    private readonly KoszulComplex koszul;
    private readonly List<Monomial> monomials;
    private readonly SparseVector[] syzygies;

    // Computed on demand. Threads may race, but they store equal values.
    private LinearMatrix[]? differentials;
    private LinearMatrix[]? minors;
    private ImplicitEquation? equation;
    private object? isFaithful;

    private ApproximationComplex(Parametrization map, KoszulComplex koszul, int nu, Work work)
    {
        (this.map, this.koszul, Nu) = (map, koszul, nu);
        monomials = koszul.Polytope.Points(nu, interior: false, work);
        syzygies = koszul.Cycles(order: 1, nu, work);
        Representation = new(monomials.Count, map.Chart.Names, syzygies, map.WorkLimit);
    }

    /// <summary>The polytope whose multiples grade the ring of the parameters.</summary>
    public LatticePolytope Polytope => koszul.Polytope;

    /// <summary>The least multiple of the polytope that holds every exponent of the map: the papers' d.</summary>
    public int Multiple => koszul.Multiple;

    /// <summary>The degree of this piece.</summary>
    public int Nu { get; }

    /// <summary>The exponents of the monomial of each row of <see cref="Representation"/>: the points of nu times the polytope.</summary>
    public IReadOnlyList<IReadOnlyList<int>> RowExponents => [.. monomials.Select(monomial => Array.AsReadOnly(monomial.Exponents))];

    /// <summary>The first differential: a basis of the moving hyperplanes of degree nu, as columns. Its rank drops on the image.</summary>
    public LinearMatrix Representation { get; }

    /// <summary>The maps Z1 → Z0, Z2 → Z1, ..., up to the last that is not from zero. Neighbours multiply to zero.</summary>
    public IReadOnlyList<LinearMatrix> Differentials => GetDifferentials(default);

    /// <summary>A square submatrix of each differential, on the rows that the one before left out as columns.</summary>
    /// <remarks>The determinant of the complex is the alternating product of theirs.</remarks>
    /// <exception cref="NotSupportedException">The complex is not exact: nu is too low, or the base points are too bad.</exception>
    public IReadOnlyList<LinearMatrix> Minors => GetMinors(default);

    internal Chart Chart => map.Chart;

    /// <summary>Builds the complex of a plane curve, a surface or a hypersurface, at any degree.</summary>
    /// <param name="map">The map. A factor common to its coordinates is kept.</param>
    /// <param name="polytope">By default the simplex, box or Newton polygon: fewest extraneous factors, then smallest matrix.</param>
    /// <param name="nu">By default the papers' bound, which base points lower.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">The image is not a hypersurface, nu is negative, or the polytope does not fit.</exception>
    /// <exception cref="WorkLimitException">The work would pass the map's limit.</exception>
    public static ApproximationComplex Of(
        Parametrization map, LatticePolytope? polytope = null, int? nu = null, CancellationToken cancellation = default)
    {
        Chart chart = (map ?? throw new ArgumentNullException(nameof(map))).Chart;
        if (nu < 0)
            throw new ArgumentOutOfRangeException(nameof(nu), "The degree nu cannot be negative. Leave it out for the papers' bound.");
        Work work = map.NewWork(cancellation);
        Implicitizer.RequireParameterCount(chart);
        _ = Projection.Of(chart, work);

        polytope ??= ComplexDefaults.Polytope(chart, work);
        if (polytope.Dimension != chart.Parameters.Length)
            throw new ArgumentException(
                $"The map has {chart.DescribeParameters()}. Give each vertex one coordinate for each.", nameof(polytope));
        int multiple = polytope.LeastMultipleHolding([.. chart.Support]) ?? throw new ArgumentException(
            "No multiple of the polytope holds every exponent of the map. Widen it, or start from LatticePolytope.Newton.",
            nameof(polytope));

        var koszul = new KoszulComplex(chart, polytope, multiple);
        return new(map, koszul, nu ?? ComplexDefaults.Nu(koszul, work), work);
    }

    /// <summary><see cref="Differentials"/>, in a way that can be stopped.</summary>
    public IReadOnlyList<LinearMatrix> GetDifferentials(CancellationToken cancellation) =>
        Array.AsReadOnly(FindDifferentials(map.NewWork(cancellation)));

    /// <summary><see cref="Minors"/>, in a way that can be stopped.</summary>
    /// <exception cref="NotSupportedException">The complex is not exact: nu is too low, or the base points are too bad.</exception>
    public IReadOnlyList<LinearMatrix> GetMinors(CancellationToken cancellation) => Array.AsReadOnly(FindMinors(map.NewWork(cancellation)));

    /// <summary>The determinant of the complex, homogeneous and normalized: F^MapDegree, times any extraneous factor.</summary>
    /// <remarks>An extraneous factor comes from a base point that is not a local complete intersection.</remarks>
    /// <exception cref="NotSupportedException">Nu is too low, or the base points are too bad, for there to be one.</exception>
    public Polynomial Determinant(CancellationToken cancellation = default)
    {
        Work work = map.NewWork(cancellation);
        (LinearMatrix[] squares, ImplicitEquation found) = (FindMinors(work), FindEquation(work));
        Polynomial determinant = ComplexDeterminant.Of(squares, found, map.Chart, work)
            ?? throw NoDeterminant("its determinant is not a multiple of the equation's power", work);
        return determinant.Degree == found.Degree * found.MapDegree || HasSettled(determinant.Degree, work)
            ? determinant
            : throw NoDeterminant("its extraneous factor changes with nu", work);
    }

    /// <summary>Whether a point lies on the closure of the image, exactly.</summary>
    /// <param name="point">Affine coordinates, or projective ones with the weight last.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <remarks>
    /// The rank of <see cref="Representation"/> decides. Where it may also drop elsewhere, as it does with a low nu or an
    /// extraneous factor, a drop is confirmed with the implicit equation.
    /// </remarks>
    /// <exception cref="ArgumentException">The point has the wrong number of coordinates, or all of them are zero.</exception>
    public bool Contains(IReadOnlyList<Rational> point, CancellationToken cancellation = default)
    {
        if (Representation.RankAt(point, cancellation) == Representation.Rows) return false;
        Work work = map.NewWork(cancellation);
        if ((bool)(isFaithful ??= IsFaithful(work))) return true;

        BigInteger[] position = ProjectivePoint.From(point, map.Dimension);
        return FindEquation(work).Homogeneous.Evaluate([.. map.Chart.Names.Select((name, i) => (name, (Rational)position[i]))]).IsZero;
    }

    // From the papers' bound on, the rank drops on the zeros of the determinant and nowhere else. They prove it for curves, and
    // for finitely many base points, which is easy to tell for a surface.
    private bool IsFaithful(Work work) => (map.Dimension == 2 || (map.Dimension == 3 && !HasBaseCurve(work)))
        && Nu >= ComplexDefaults.Nu(koszul, work)
        && koszul.DeterminantDegree(Nu, work) == Implicitizer.SweptDegree(map.Chart, work);

    // Outside the papers' theorems, a further factor need not come from a base point: it may belong to this degree alone.
    private bool HasSettled(int degree, Work work)
    {
        int bound = ComplexDefaults.Nu(koszul, work);
        return (Nu >= bound && map.Dimension <= 3) || koszul.DeterminantDegree(Math.Max(Nu + 1, bound), work) == degree;
    }

    private bool HasBaseCurve(Work work) =>
        !Polytope.IsTouchedAllRound([.. map.Chart.Support], Multiple) || PolynomialGcd.Of(map.Chart.Coordinates, work).TermCount > 1;

    private ImplicitEquation FindEquation(Work work) => equation ??= Implicitizer.Implicitize(map.Chart, work);

    private LinearMatrix[] FindDifferentials(Work work) =>
        differentials ??= [Representation, .. HigherDifferentials.Of(koszul, Nu, syzygies, map.WorkLimit, work)];

    private LinearMatrix[] FindMinors(Work work) =>
        minors ??= ComplexDeterminant.Minors(FindDifferentials(work), map.Chart, work) ?? throw NoDeterminant("it is not exact", work);

    private NotSupportedException NoDeterminant(string symptom, Work work)
    {
        int bound = ComplexDefaults.Nu(koszul, work);
        return new(Invariant($"The complex gives no equation at nu = {Nu}: {symptom}. ") + (Nu < bound
            ? Invariant($"This nu is too low; use {bound} or more.")
            : "The base points are too bad for this method over this polytope. Choose another polytope, or call Implicitize()."));
    }
}
