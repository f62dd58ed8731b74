using Implicit.Algebra;
using Implicit.CompilerServices;
using MathNet.Numerics.LinearAlgebra.Factorization;
using static System.FormattableString;

namespace Implicit;

/// <summary>A matrix of linear forms in x, y and z whose rank drops on a surface or a space curve: its implicit form, in doubles.</summary>
/// <remarks>
/// The columns are moving planes, the first map of the approximation complex; see Busé, "Implicit matrix representations of rational
/// Bézier curves and surfaces". Like an equation, it stands for the whole algebraic shape, also beyond the domain of a patch.
/// Immutable, and safe to share between threads. Every query allocates.
/// </remarks>
public sealed class MatrixRepresentation
{
    private const int MaxRows = 128, MaxExactEntries = 150_000, MaxEigenvalues = 640;

    /// <summary>A local coordinate beyond which squares could overflow.</summary>
    private const double Horizon = 1e100;

    private readonly PlaneMatrix matrix;
    private readonly PatchFrame frame;
    private readonly RationalMap? map;
    private readonly KernelReader? reader;

    private MatrixRepresentation(PlaneMatrix matrix, RationalMap? map, KernelReader? reader) =>
        (this.matrix, this.map, this.reader, frame) = (matrix, map, reader, map?.Frame ?? RationalMap.World);

    /// <summary>The number of rows, which is the rank away from the shape.</summary>
    public int Rows => matrix.Rows;

    /// <summary>The number of columns, at least <see cref="Rows"/>. Base points and a lower true degree add some.</summary>
    public int Columns => matrix.Columns;

    /// <summary>Whether rounding leaves the number of moving planes, and so <see cref="Columns"/>, in doubt.</summary>
    /// <remarks>
    /// That is so when the control points are within about 1e-12 of their size from those of a simpler shape, yet not within rounding.
    /// Then no answer rests on the rank alone: <see cref="Contains"/> is true only where <see cref="Invert"/> finds parameters.
    /// </remarks>
    public bool IsRankAmbiguous => matrix.IsAmbiguous;

    /// <summary>Represents a patch of any type, by a singular value decomposition in the Bernstein basis.</summary>
    /// <remarks>
    /// The rows are the Bernstein polynomials of bidegree (2m - 1, n - 1), or (m - 1, 1) if n is 1, or for a triangle of degree 2n - 2;
    /// no degree is below 1.
    /// </remarks>
    /// <exception cref="NotSupportedException">There would be more than 128 rows: the limits are (8, 8), and 8 for a triangle.</exception>
    public static MatrixRepresentation Of(IPatch patch)
    {
        (int m, int n) = ((patch ?? throw new ArgumentNullException(nameof(patch))).DegreeU, patch.DegreeV);
        PolynomialBasis rows = patch.IsTriangle ? PolynomialBasis.Triangle(Math.Max(2 * m - 2, 1))
            : n == 1 ? PolynomialBasis.Tensor(Math.Max(m - 1, 1), 1)
            : PolynomialBasis.Tensor(2 * m - 1, n - 1);
        return rows.Count <= MaxRows ? Of(RationalMap.Of(patch), rows) : throw new NotSupportedException(
            Invariant($"This patch needs a matrix of {rows.Count} rows, and the limit is {MaxRows}. Use degrees of at most 8."));
    }

    /// <summary>Represents a space curve of any type. The rows are the Bernstein polynomials of one degree less, but at least 1.</summary>
    public static MatrixRepresentation Of(ISpaceCurve curve) =>
        Of(RationalMap.Of(curve ?? throw new ArgumentNullException(nameof(curve))), PolynomialBasis.Tensor(Math.Max(curve.Degree - 1, 1)));

    /// <summary>Rounds the exact matrix of a surface, toric or not, after dividing each column by its greatest coefficient.</summary>
    /// <remarks>A bare matrix knows no parameters. For <see cref="Invert"/> and <see cref="Intersect"/>, pass the complex.</remarks>
    /// <exception cref="ArgumentException">The variables are not x, y, z, w, or there are fewer columns than rows.</exception>
    /// <exception cref="NotSupportedException">There are more than 150,000 entries.</exception>
    public static MatrixRepresentation Of(LinearMatrix matrix) => new(Round(matrix, nameof(matrix)), null, null);

    /// <summary>Rounds the <see cref="ApproximationComplex.Representation"/> of a surface, and keeps its parameters.</summary>
    /// <inheritdoc cref="Of(LinearMatrix)" path="/exception"/>
    public static MatrixRepresentation Of(ApproximationComplex complex) => new(
        Round((complex ?? throw new ArgumentNullException(nameof(complex))).Representation, nameof(complex)),
        RationalMap.Of(complex.Chart),
        KernelReader.Of(complex.RowExponents));

    /// <summary>
    /// The matrix at a point. At the shape's point for (u, v), the values of the rows' basis there are in its left
    /// kernel.
    /// </summary>
    /// <remarks>That of a Bezier shape is scaled to the shape: its entries near it are at most about one.</remarks>
    /// <exception cref="ArgumentException">The point is not finite, or is more than 1e100 times the shape's size away.</exception>
    public double[,] At(Vec3 p)
    {
        Vec3 point = ToLocal(p, 0).Point;
        return point.MaxNorm < Horizon ? matrix.At(point).ToArray() : throw new ArgumentException(
            Invariant($"{p} is more than {Horizon} times the shape's size away from it. Pass a nearer point."), nameof(p));
    }

    /// <summary>Whether a point is within a distance of the whole algebraic surface or curve, where the rank drops.</summary>
    /// <remarks>
    /// A point that is within the distance of the patch or curve itself is never missed. True is given only for parameters whose point
    /// is that near, or a drop of the rank that Newton's method finds that near. Bad base points add planes on which the rank drops.
    /// To ask about the domain alone, call the shape's own <c>TryInvert</c>.
    /// </remarks>
    public bool Contains(Vec3 p, double tolerance)
    {
        (Vec3 point, double distance) = ToLocal(p, tolerance);
        if (!(point.MaxNorm < Horizon)) return IsNearDomain(p, tolerance);
        Svd<double> svd = matrix.At(point).Svd();
        return svd.Least() <= matrix.Threshold(point, distance)
            && (Preimages(svd, point, distance).Count > 0
                || (!IsRankAmbiguous && matrix.DropsNear(point, distance, codimension: map?.Curve is null ? 1 : 2)));
    }

    /// <summary>
    /// Finds from the kernel the real parameters whose points are within a distance of a given one, one pair for each
    /// pass.
    /// </summary>
    /// <returns>Those in the domain first, then those beyond it, each by ascending U. For a curve, U is the parameter and V is 0.</returns>
    /// <remarks>
    /// Each is polished on the shape itself. A collapsed edge is one pass. If the domain has any pass, at least one is found; where the
    /// kernel cannot part the passes, as on a flat patch, others may be missing.
    /// </remarks>
    /// <exception cref="InvalidOperationException">The rows do not tell the parameters.</exception>
    public (double U, double V)[] Invert(Vec3 p, double tolerance)
    {
        RationalMap shape = Parametrized();
        (Vec3 point, double distance) = ToLocal(p, tolerance);
        if (!(point.MaxNorm < Horizon)) return IsNearDomain(p, tolerance) ? [(0, 0)] : [];
        return [.. Preimages(matrix.At(point).Svd(), point, distance)
            .OrderBy(at => shape.Clamp(at) != at).ThenBy(at => at.X).ThenBy(at => at.Y).Select(at => (at.X, at.Y))];
    }

    /// <summary>Finds where a curve meets the patch, over the domains of both, by ascending T. An exact surface has no border.</summary>
    /// <remarks>
    /// This is floating point, not exact. Each hit is confirmed to 1e-13 of the larger size, so a nearer miss is a tangent, and hits
    /// that the curve does not part by more are one. A curve that lies in the surface gives the overlaps that are on the patch.
    /// </remarks>
    /// <exception cref="InvalidOperationException">This represents a curve, or the rows do not tell the parameters.</exception>
    /// <exception cref="NotSupportedException">The rank is ambiguous all along the curve, or rows times its degree exceed 640.</exception>
    public CurvePatchHit[] Intersect(ISpaceCurve curve)
    {
        if (curve is null) throw new ArgumentNullException(nameof(curve));
        RationalMap shape = Parametrized();
        if (shape.Curve is not null)
            throw new InvalidOperationException(
                "This represents a curve, and two curves meet only within a tolerance. Call the curve's Intersect.");
        if (Rows * curve.Degree > MaxEigenvalues)
        {
            throw new NotSupportedException(
                Invariant($"This needs {Rows * curve.Degree} eigenvalues, and the limit is {MaxEigenvalues}. ")
                + Invariant($"Use a curve of degree {MaxEigenvalues / Rows} at most."));
        }
        if (!(frame.ToLocal(curve.Bounds.Min).MaxNorm < Horizon && frame.ToLocal(curve.Bounds.Max).MaxNorm < Horizon))
        {
            throw new NotSupportedException(
                "The patch is one point, or as good as one beside this curve. Pass that point to the curve's Invert.");
        }

        var intersection = new CurvePatchIntersection(matrix, shape, reader!, curve);
        if (intersection.Hits(curve) is { } hits) return hits;

        double tolerance = 1e3 * intersection.Accuracy / frame.Scale;
        if (shape.Patch is { } patch && LiesInSurface(curve, patch, tolerance))
            return CurveInSurface.Hits(curve, patch, shape.Basis, tolerance);
        throw new NotSupportedException(
            "The rank of the matrix is ambiguous all along this curve: the curve lies in the surface or on an extraneous plane, "
            + "or the surface is too near to a degenerate one. Move the curve, or describe the surface in its true degree.");
    }

    private static MatrixRepresentation Of(RationalMap map, PolynomialBasis rows) =>
        new(PlaneMatrix.Of(map, rows), map, KernelReader.Of(rows));

    private static PlaneMatrix Round(LinearMatrix matrix, string name)
    {
        if ((matrix ?? throw new ArgumentNullException(name)).Variables.Count != 4)
            throw new ArgumentException(
                $"The matrix is in {string.Join(", ", matrix.Variables)}. Pass that of a surface in x, y, z, w.", name);
        if (matrix.Rows == 0 || matrix.Columns < matrix.Rows)
            throw new ArgumentException(Invariant($"A {matrix.Rows} x {matrix.Columns} matrix represents nothing. Use a higher nu."), name);
        return (long)matrix.Rows * matrix.Columns <= MaxExactEntries ? PlaneMatrix.Of(matrix) : throw new NotSupportedException(Invariant(
            $"A {matrix.Rows} x {matrix.Columns} matrix has over {MaxExactEntries} entries. Use a lower nu or a tighter polytope."));
    }

    /// <summary>Asks at more places than the curve and a plane, or the patch itself, would have in common by chance.</summary>
    private bool LiesInSurface(ISpaceCurve curve, IPatch patch, double tolerance)
    {
        int count = curve.Degree + 4;
        return Enumerable.Range(0, count).Select(k => curve.PointAt((k + 0.4142) / count))
            .All(p => patch.TryInvert(p, tolerance, out _, out _) || Contains(p, tolerance));
    }

    private List<Vec2> Preimages(Svd<double> svd, Vec3 point, double distance)
    {
        var passes = new List<Vec2>();
        if (map is null || reader is null) return passes;
        double threshold = matrix.Threshold(point, distance);
        if (svd.Least() > threshold) return passes;

        foreach (Vec2 guess in reader.Guesses(svd, threshold))
        {
            Vec2 at = map.Polish(guess, point);
            Add(IsNear(map.Clamp(at)) ? map.Clamp(at) : at);
        }

        // The kernel of a flat patch or a straight curve is everything, and tells no parameters.
        if (svd.S[Rows - 2] <= threshold || !passes.Exists(at => map.Clamp(at) == at))
            foreach (Vec2 at in map.Search(point, distance)) Add(at);
        return passes;

        bool IsNear(Vec2 at) => (map.JetAt(at).Point - point).Length <= distance;

        void Add(Vec2 at)
        {
            if (!IsNear(at)) return;
            int same = passes.FindIndex(other => IsNear(other + 0.31 * (at - other)) && IsNear(other + 0.73 * (at - other)));
            if (same < 0) passes.Add(at);
            else if (map.Clamp(passes[same]) != passes[same]) passes[same] = at;
        }
    }

    private RationalMap Parametrized() => map is not null && reader is not null ? map : throw new InvalidOperationException(map is null
        ? "A bare matrix does not tell its parameters. Pass the ApproximationComplex to MatrixRepresentation.Of."
        : "The rows of this matrix are too few to tell the parameters. Build the complex with a higher nu.");

    /// <summary>The distance includes the rounding of a point that the shape's own <c>PointAt</c> gave.</summary>
    private (Vec3 Point, double Distance) ToLocal(Vec3 p, double tolerance)
    {
        Require.Finite(p, nameof(p));
        Require.Tolerance(tolerance);
        double distance = (tolerance + 2 * Floats.Roundoff * p.MaxNorm) * frame.Scale + 32 * Floats.Roundoff;
        return (frame.ToLocal(p), Floats.Min(distance, 2 * Horizon));
    }

    /// <summary>From beyond the horizon, the domain is one point.</summary>
    private bool IsNearDomain(Vec3 p, double tolerance) => map is { Basis.IsBernstein: true } && (p - frame.Centre).Length <= tolerance;
}
