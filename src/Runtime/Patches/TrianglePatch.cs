using System.Numerics;
using Implicit.Algebra;
using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;

namespace Implicit;

/// <summary>A Bezier triangle whose degree is known only at run time. It gives the same hits as a generated type.</summary>
/// <remarks>
/// The control points come in rows of constant power of u, from 0 to n, and the power of v rises along each. So the first is the
/// corner at (0, 0), number n the one at (0, 1), and the last the one at (1, 0).
/// </remarks>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.ShapeJsonConverter))]
#endif
public sealed class TrianglePatch : PatchCore
{
    // The solvers see the triangle as the square of (s, t), with u = s and v = (1 - s) t, whose edge s = 1 is collapsed.
    private readonly Lanes[] local;

    /// <summary>Creates a polynomial triangle of a degree n from 1 to 16, from its (n + 1)(n + 2) / 2 control points.</summary>
    /// <exception cref="ArgumentException">The degree or a count is wrong, or a number is not finite.</exception>
    public TrianglePatch(int degree, ReadOnlySpan<Vec3> points)
        : this(points, default, Checked(degree, points), null)
    {
    }

    /// <summary>
    /// Creates a rational triangle of a degree n from 1 to 16, from its (n + 1)(n + 2) / 2 control points and their weights.
    /// </summary>
    /// <exception cref="ArgumentException">The degree or a count is wrong, a number is not finite, or a weight is not positive.</exception>
    public TrianglePatch(int degree, ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights)
        : this(points, Checked(weights, points.Length), Checked(degree, points), null)
    {
    }

    internal TrianglePatch(ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights, NetKernel steps, ResultantKernel? resultant)
        : base(points, weights, Box3.Around(points), NetOf(points, weights, steps))
    {
        local = Net.Frame.Weigh(points, weights);
        Poles = Pole.Among(points, (Sides.StartOfU, 0, 1, DegreeU + 1), (Sides.EndOfU, points.Length - 1, 1, 1));
        Rows = resultant is null ? null : new(resultant, local, [], isTransposed: false);
    }

    /// <inheritdoc/>
    public override Parametrization ToParametrization() => Exact.Select(OverTriangle).ToParametrization();

    internal static NetKernel Checked(int degree, ReadOnlySpan<Vec3> points)
    {
        PatchDegree.Require(degree, nameof(degree));
        Require.Points(points, (degree + 1) * (degree + 2) / 2, nameof(points));
        return NetKernel.For(degree, degree);
    }

    internal override Root FromSquare(Root root) => new(root.U, (1 - root.U) * root.V, root.Radius + 2 * Floats.Roundoff);

    internal override SurfaceJet JetAt(double u, double v)
    {
        // De Casteljau's algorithm, down to the three points whose differences are the derivatives.
        Span<Lanes> points = stackalloc Lanes[(MaxDegree + 1) * (MaxDegree + 2) / 2];
        scoped ReadOnlySpan<Lanes> above = local;
        Lanes rest = 1 - u - v;
        for (int degree = DegreeU; degree > 1; degree--, above = points)
        {
            for (int length = degree, from = 0, to = 0; length > 0; length--, from++)
            {
                for (int j = 0; j < length; j++, from++)
                    points[to++] = Fma(rest, above[from], Fma(v, above[from + 1], u * above[from + length + 1]));
            }
        }
        return SurfaceJet.Of(new()
        {
            Value = Fma(rest, above[0], Fma(v, above[1], u * above[2])),
            ByU = (above[2] - above[0]) * DegreeU,
            ByV = (above[1] - above[0]) * DegreeU,
        });
    }

    internal override void Blend(Span<DoubleDouble> weighted, ReadOnlySpan<DoubleDouble> weights, PreciseNet net)
    {
        for (int i = 0, start = 0; i <= DegreeU; start += DegreeU + 1 - i++)
        {
            Span<DoubleDouble> row = weighted.Slice(start, DegreeU + 1 - i);
            BinaryForm.FromBernstein(row);
            foreach (ref DoubleDouble coefficient in row) coefficient *= Bernstein.Binomials(DegreeU)[i];
            BinaryForm.Elevate(row, net.Row(i));
        }
    }

    private protected override BivariatePolynomial Blend(BigInteger[] weighted, BigInteger[] weights) =>
        ExactPatch.BlendRows(weighted, DegreeU, row => DegreeU + 1 - row);

    private protected override Vec3? Corner(bool atEndOfU, bool atEndOfV) =>
        !atEndOfU ? GivenPoints[atEndOfV ? DegreeV : 0] : atEndOfV ? null : GivenPoints[^1];

    /// <summary>Puts v / (1 - u) in for t.</summary>
    private static BivariatePolynomial OverTriangle(BivariatePolynomial overSquare)
    {
        BivariatePolynomial inT = overSquare.Transposed();
        return BivariatePolynomial.FromRows(
            inT.DegreeU, j => Enumerable.Range(0, j).Aggregate(inT[j], (row, _) => row.DivideExact(new(1, -1)))).Transposed();
    }

    private static PatchNet NetOf(ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights, NetKernel steps)
    {
        var frame = PatchFrame.Around(Box3.Around(points));
        Lanes[] local = frame.Weigh(points, weights), square = new Lanes[steps.Size];
        int degree = steps.DegreeU;
        for (int row = 0, start = 0; row <= degree; start += degree + 1 - row++)
            PatchNet.Elevate(local.AsSpan(start, degree + 1 - row), degree).CopyTo(square, row * (degree + 1));
        return new(frame, square, roundings: degree + 7, steps);
    }
}
