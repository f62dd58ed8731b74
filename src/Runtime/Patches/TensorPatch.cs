using System.Numerics;
using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>
/// A Bezier patch over the unit square whose degrees are known only at run time. It gives the same hits as a generated type.
/// </summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.ShapeJsonConverter))]
#endif
public sealed class TensorPatch : PatchCore
{
    /// <summary>Measured: isolating the roots of a longer resultant takes more time than subdividing the patch.</summary>
    private const int MaxDegreeToEliminateFirst = 6;

    /// <summary>Creates a polynomial patch.</summary>
    /// <param name="degreeU">The degree m along u, from 1 to 16.</param>
    /// <param name="degreeV">The degree n along v, from 1 to 16.</param>
    /// <param name="points">The (m + 1)(n + 1) control points; the one at <c>i * (n + 1) + j</c> is number i along u.</param>
    /// <exception cref="ArgumentException">A degree or a count is wrong, or a number is not finite.</exception>
    public TensorPatch(int degreeU, int degreeV, ReadOnlySpan<Vec3> points)
        : this(points, default, Checked(degreeU, degreeV, points), null)
    {
    }

    /// <summary>Creates a rational patch.</summary>
    /// <param name="degreeU">The degree m along u, from 1 to 16.</param>
    /// <param name="degreeV">The degree n along v, from 1 to 16.</param>
    /// <param name="points">The (m + 1)(n + 1) control points; the one at <c>i * (n + 1) + j</c> is number i along u.</param>
    /// <param name="weights">A positive weight for each.</param>
    /// <exception cref="ArgumentException">A degree or a count is wrong, a number is not finite, or a weight is not positive.</exception>
    public TensorPatch(int degreeU, int degreeV, ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights)
        : this(points, Checked(weights, points.Length), Checked(degreeU, degreeV, points), null)
    {
    }

    internal TensorPatch(ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights, NetKernel steps, ResultantKernel? resultant)
        : base(points, weights, Box3.Around(points), NetOf(points, weights, steps))
    {
        int rows = DegreeU + 1, columns = DegreeV + 1;
        Poles = Pole.Among(
            points, (Sides.StartOfU, 0, 1, columns), (Sides.EndOfU, points.Length - columns, 1, columns),
            (Sides.StartOfV, 0, columns, rows), (Sides.EndOfV, columns - 1, columns, rows));
        if (resultant is null) return;
        SubdividesFirst = resultant.Degree > MaxDegreeToEliminateFirst;

        // The kernel eliminates the lower degree. An edge that collapses along that parameter is a multiple root, so avoid it
        // if both serve.
        bool transpose = rows == columns ? points[0] == points[^columns] || points[columns - 1] == points[^1] : rows > columns;
        Rows = new(
            resultant, transpose ? [.. Net.Points.Select((_, k) => Net.Points[k % rows * columns + k / rows])] : Net.Points, [], transpose);
    }

    internal static NetKernel Checked(int degreeU, int degreeV, ReadOnlySpan<Vec3> points)
    {
        PatchDegree.Require(degreeU, nameof(degreeU));
        PatchDegree.Require(degreeV, nameof(degreeV));
        Require.Points(points, (degreeU + 1) * (degreeV + 1), nameof(points));
        return NetKernel.For(degreeU, degreeV);
    }

    internal override void Blend(Span<DoubleDouble> weighted, ReadOnlySpan<DoubleDouble> weights, PreciseNet net)
    {
        double[] inU = Bernstein.Binomials(DegreeU), inV = Bernstein.Binomials(DegreeV);
        for (int i = 0, k = 0; i < inU.Length; i++)
            for (int j = 0; j < inV.Length; j++, k++) net.Coefficients[k] = weighted[k] * (inU[i] * inV[j]);
    }

    private protected override BivariatePolynomial Blend(BigInteger[] weighted, BigInteger[] weights) =>
        ExactPatch.BlendRows(weighted, DegreeU, _ => DegreeV + 1);

    private protected override Vec3? Corner(bool atEndOfU, bool atEndOfV) =>
        GivenPoints[(atEndOfU ? DegreeU * (DegreeV + 1) : 0) + (atEndOfV ? DegreeV : 0)];

    private static PatchNet NetOf(ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights, NetKernel steps)
    {
        var frame = PatchFrame.Around(Box3.Around(points));
        return new(frame, frame.Weigh(points, weights), roundings: 2, steps);
    }
}
