using System.Collections;
using Implicit.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using static System.FormattableString;

namespace Implicit;

/// <summary>The mu-basis of a curve or a ruled surface whose coefficients are known only to a tolerance, by ascending degree.</summary>
/// <remarks>
/// A plane curve has two moving lines, a space curve three moving planes, and a ruled surface two. Their degrees are the least that
/// fit within the tolerance, so an approximate common factor is removed. See Busé, Elkadi and Galligo on ruled surfaces; the exact
/// form is <see cref="Algebra.MuBasis"/>. A tolerance so large that the degrees contradict each other
/// is an <see cref="ArgumentException"/>.
/// </remarks>
public sealed class ApproximateMuBasis : IReadOnlyList<MovingPlane>
{
    private const int MaxDegree = 256;

    private readonly MovingPlane[] planes;

    private ApproximateMuBasis(RoundedVector[] curves, double tolerance, PatchFrame frame)
    {
        var syzygies = new RoundedSyzygies(curves, tolerance);
        (Residual, IsAmbiguous) = (syzygies.Residual, syzygies.IsAmbiguous);
        planes = [.. syzygies.Generators.Select(plane => new MovingPlane(plane.Basis, PlaneInWorld(plane.Entries, frame)))];
        CommonFactorDegree = curves.Sum(curve => curve.Degree) - planes.Sum(plane => plane.Degree);
        double[][] reduced = curves.Length == 1 ? CurveInWorld(Meet(syzygies.Generators), frame) : [];
        ReducedCurve = Array.AsReadOnly(Array.ConvertAll(reduced, Array.AsReadOnly));
    }

    /// <summary>The number of moving lines or planes.</summary>
    public int Count => planes.Length;

    /// <summary>
    /// By how much their degrees fall short of the input's: the degree of a curve's common factor, or a surface's base
    /// points.
    /// </summary>
    /// <remarks>Leading coefficients that vanish, and degree elevation, count as a factor too.</remarks>
    public int CommonFactorDegree { get; }

    /// <summary>
    /// A curve without its common factor, up to scale: x, y, any z, and w, in the basis of the input. Empty for a
    /// surface.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<double>> ReducedCurve { get; }

    /// <summary>The greatest norm of the coefficients of a plane's product with the input, both scaled to norm one.</summary>
    /// <remarks>
    /// About 1e-15 for clean input, and never above the relative tolerance times the root of the plane's degree plus
    /// one.
    /// </remarks>
    public double Residual { get; }

    /// <summary>Whether a tolerance ten times larger or smaller might give other degrees.</summary>
    public bool IsAmbiguous { get; }

    /// <summary>A moving line or plane.</summary>
    public MovingPlane this[int index] => planes[index];

    /// <summary>The mu-basis of a plane or space curve of degree up to 256, in powers of its parameter.</summary>
    /// <param name="coordinates">The coefficients of x, y, any z, and w, each from the constant term up.</param>
    /// <param name="tolerance">The error in the coefficients, as a share of the Euclidean norm of all of them.</param>
    /// <exception cref="ArgumentException">A count is wrong, a number is not finite, or all are zero.</exception>
    public static ApproximateMuBasis OfCurve(IReadOnlyList<IReadOnlyList<double>> coordinates, double tolerance)
    {
        Require.Tolerance(tolerance);
        return new([Read(coordinates, leastCount: 3, nameof(coordinates))], tolerance, RationalMap.World);
    }

    /// <summary>
    /// The mu-basis of a Bezier curve, in the Bernstein basis. The tolerance is the distance by which control points
    /// may be off.
    /// </summary>
    public static ApproximateMuBasis OfCurve(IPlaneCurve curve, double tolerance)
    {
        Box2 bounds = (curve ?? throw new ArgumentNullException(nameof(curve))).Bounds;
        var frame = PatchFrame.Around(new(Raised(bounds.Min), Raised(bounds.Max)));
        return OfBezier(
            [RationalMap.Weigh(frame, curve.Degree + 1, k => Raised(curve.ControlPoint(k)), curve.Weight)], [0, 1, 3], frame, tolerance);

        static Vec3 Raised(Vec2 p) => new(p.X, p.Y, 0);
    }

    /// <inheritdoc cref="OfCurve(IPlaneCurve, double)"/>
    public static ApproximateMuBasis OfCurve(ISpaceCurve curve, double tolerance)
    {
        RationalMap map = RationalMap.Of(curve ?? throw new ArgumentNullException(nameof(curve)));
        return OfBezier([map.Coefficients], [0, 1, 2, 3], map.Frame, tolerance);
    }

    /// <summary>The mu-basis of the surface first(s) + t second(s), in powers of s. Each curve has a degree up to 256.</summary>
    /// <param name="first">The coefficients of x, y, z and w, each from the constant term up.</param>
    /// <param name="second">The same for the other curve.</param>
    /// <param name="tolerance">The error in each curve's coefficients, as a share of their Euclidean norm.</param>
    /// <exception cref="ArgumentException">A count is wrong, a number is not finite, or the two curves are one.</exception>
    public static ApproximateMuBasis OfRuledSurface(
        IReadOnlyList<IReadOnlyList<double>> first, IReadOnlyList<IReadOnlyList<double>> second, double tolerance)
    {
        Require.Tolerance(tolerance);
        return OfRulings(
            [Read(first, leastCount: 4, nameof(first)), Read(second, leastCount: 4, nameof(second))], tolerance, RationalMap.World);
    }

    /// <summary>The mu-basis of a patch of degree 1 in v, in the Bernstein basis in u; or else of one of degree 1 in u, in v.</summary>
    /// <param name="patch">A ruled patch, or a tensor patch with a degree of 1.</param>
    /// <param name="tolerance">The distance by which control points may be off.</param>
    /// <exception cref="ArgumentException">The patch is of another kind, or is only a curve.</exception>
    public static ApproximateMuBasis OfRuledSurface(IPatch patch, double tolerance)
    {
        if ((patch ?? throw new ArgumentNullException(nameof(patch))).IsTriangle || Math.Min(patch.DegreeU, patch.DegreeV) > 1)
            throw new ArgumentException(
                "The patch is not linear in either parameter. Pass a ruled patch, or a tensor patch with a degree of 1.", nameof(patch));
        RationalMap map = RationalMap.Of(patch);
        return OfBezier([Side(0), Side(1)], [0, 1, 2, 3], map.Frame, tolerance);

        Lanes[] Side(int side) =>
            [.. map.Coefficients.Where((_, k) => (patch.DegreeV == 1 ? map.Basis.Exponents[k].J : map.Basis.Exponents[k].I) == side)];
    }

    /// <inheritdoc/>
    public IEnumerator<MovingPlane> GetEnumerator() => planes.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static RoundedVector Read(IReadOnlyList<IReadOnlyList<double>> coordinates, int leastCount, string name)
    {
        if (coordinates is null || coordinates.Any(polynomial => polynomial is null)) throw new ArgumentNullException(name);
        if (coordinates.Count < leastCount || coordinates.Count > 4)
            throw new ArgumentException(
                Invariant($"Got {coordinates.Count} polynomials. Pass x, y, {(leastCount == 4 ? "z" : "any z")} and w."), name);
        int length = coordinates.Max(polynomial => polynomial.Count);
        if (length > MaxDegree + 1)
            throw new ArgumentException(Invariant($"The degree is {length - 1}. Pass one of {MaxDegree} at most."), name);
        foreach (double coefficient in coordinates.SelectMany(polynomial => polynomial)) Require.Finite(coefficient, name);
        if (coordinates.All(polynomial => polynomial.All(coefficient => coefficient == 0)))
            throw new ArgumentException("Every coefficient is zero, which is no curve. Pass at least a weight that is not.", name);
        return new(PolynomialBasis.Powers(length - 1),
            [.. coordinates.Select(polynomial => polynomial.Concat(new double[length - polynomial.Count]).ToArray())]);
    }

    private static ApproximateMuBasis OfBezier(Lanes[][] curves, int[] lanes, PatchFrame frame, double tolerance)
    {
        Require.Tolerance(tolerance);
        RoundedVector[] vectors =
            [.. curves.Select(curve =>
                new RoundedVector(PolynomialBasis.Tensor(curve.Length - 1), [.. lanes.Select(k => Array.ConvertAll(curve, c => c[k]))]))];
        double share = frame.Reach == default ? 0 : tolerance * frame.Scale;
        return curves.Length == 1 ? new(vectors, share, frame) : OfRulings(vectors, share, frame);
    }

    private static ApproximateMuBasis OfRulings(RoundedVector[] curves, double tolerance, PatchFrame frame)
    {
        // Two curves that are one have a third plane, which may be of too high a degree to be met on the way.
        RoundedVector a = curves[0].Normalized(), b = curves[1].Normalized();
        double plucker = 0;
        for (int i = 0; i < 4; i++)
            for (int j = 0; j < i; j++) plucker += Determinant([a, b], [i, j]).L2Norm();
        return plucker > Floats.Max(tolerance, 64 * Floats.Roundoff) ? new(curves, tolerance, frame) : throw new ArgumentException(
            "Within the tolerance the two curves are one, and span no surface. Pass distinct curves, or a smaller tolerance.");
    }

    /// <summary>The point that the planes have in common: their signed maximal minors.</summary>
    private static double[][] Meet(List<RoundedVector> planes)
    {
        int[] columns = [.. Enumerable.Range(0, planes.Count + 1)];
        return [.. columns.Select(k => (Determinant([.. planes], [.. columns.Where(c => c != k)]) * (k % 2 == 0 ? 1 : -1)).ToArray())];
    }

    private static Vector<double> Determinant(RoundedVector[] rows, int[] columns)
    {
        if (rows.Length == 1) return Vector<double>.Build.DenseOfArray(rows[0].Entries[columns[0]]);
        RoundedVector[] rest = [.. rows.Skip(1)];
        PolynomialBasis ofRest = rows[0].Basis.WithDegrees(rest.Sum(row => row.Degree));
        return columns.Select((k, i) => i % 2 == 0 ? Term(k) : -Term(k)).Aggregate((sum, term) => sum + term);

        Vector<double> Term(int k) =>
            rows[0].Basis.Times(rows[0].Entries[k], ofRest) * Determinant(rest, [.. columns.Where(c => c != k)]);
    }

    /// <summary>Undoes the frame, up to a factor that leaves the normal as it is.</summary>
    private static double[][] PlaneInWorld(double[][] plane, PatchFrame frame)
    {
        double[][] normal = [.. plane.Take(plane.Length - 1)];
        double scale = frame.Reach == default ? 1 : frame.Scale;
        return [.. normal,
            [.. plane[normal.Length].Select((d, k) => d / scale - normal.Select((n, axis) => n[k] * frame.Centre[axis]).Sum())]];
    }

    private static double[][] CurveInWorld(double[][] curve, PatchFrame frame)
    {
        double[] weight = curve[curve.Length - 1];
        double sign = weight[0] < 0 ? -1 : 1;
        return [.. curve.Select((polynomial, axis) => polynomial == weight
            ? Array.ConvertAll(weight, w => sign * w)
            : [.. polynomial.Select((c, k) => sign * (c / frame.Scale + frame.Centre[axis] * weight[k]))])];
    }
}
