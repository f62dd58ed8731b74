using Implicit.Algebra;
using MathNet.Numerics.LinearAlgebra;

namespace Implicit.Runtime.Tests;

public class MatrixRepresentationTests
{
    private static readonly Parametrization Toric =
        Parametrization.Projective("s*t^6 + 2", "s*t^5 - 3*s*t^3", "5*s^2*t^6 + s*t^4", "s^2*t^6 + 2");

    [Fact]
    public void TheManualsExampleHolds()
    {
        var saddle = new TensorPatch(1, 1, [(0, 0, 0), (0, 1, 0), (1, 0, 0), (1, 1, 1)]);    // z = x y
        var matrix = MatrixRepresentation.Of(saddle);

        bool isOn = matrix.Contains((0.5, 0.25, 0.125), 1e-9);                               // true
        (double U, double V)[] passes = matrix.Invert((0.5, 0.25, 0.125), 1e-9);             // (0.5, 0.25)
        CurvePatchHit[] hits = matrix.Intersect(new SpaceBezier([(0, 0.5, 0.5), (0.5, 0.5, -1), (1, 0.5, 1)]));

        Assert.True(isOn);
        Assert.Equal([(0.5, 0.25)], passes.Select(at => (Math.Round(at.U, 13), Math.Round(at.V, 13))));

        // The curve's height is 3.5 t^2 - 3 t + 0.5, and the saddle's is t / 2.
        double root = Math.Sqrt(3.5 * 3.5 - 7) / 7;
        Assert.Equal([Math.Round(0.5 - root, 12), Math.Round(0.5 + root, 12)], hits.Select(hit => Math.Round(hit.T, 12)));
    }

    [Theory, MemberData(nameof(NamedPatches.Names), MemberType = typeof(NamedPatches))]
    public void TheToleranceIsADistanceAndTheKernelGivesTheParameters(string name)
    {
        IPatch patch = NamedPatches.Named(name);
        var matrix = MatrixRepresentation.Of(patch);
        var random = new Random(1);
        foreach (double tolerance in (double[])[1e-9 * patch.Size(), 1e-7 * patch.Size(), 1e-6 * patch.Size()])
        {
            (double u, double v) = patch.Inside(random);
            Vec3 on = patch.PointAt(u, v), normal = patch.NormalAt(u, v);
            Assert.True(matrix.Contains(on + 0.9 * tolerance * normal, tolerance));
            Assert.False(matrix.Contains(on + 1.2 * tolerance * normal, tolerance));
            Assert.Empty(matrix.Invert(on + 1.2 * tolerance * normal, tolerance));
            Assert.Contains(matrix.Invert(on, tolerance), at => Math.Abs(at.U - u) + Math.Abs(at.V - v) < 1e-8);
            Assert.True(matrix.Contains(patch.PointAt(u, 1.1), tolerance), "The surface goes on beyond the patch.");
        }
    }

    [Theory]
    [InlineData("bicubic")]
    [InlineData("rational")]
    [InlineData("triangle")]
    [InlineData("extrusion")]
    [InlineData("pole")]
    public void TheSizeIsThatOfTheExactKernel(string name)
    {
        // Small integers keep the base points that rounding would move.
        IPatch patch = NamedPatches.Named(name);
        (int m, int n) = (patch.DegreeU, patch.DegreeV);
        int count = patch.IsTriangle ? 10 : (m + 1) * (n + 1);
        Vec3[] points = [.. Enumerable.Range(0, count).Select(k => 30 * patch.ControlPoint(name == "extrusion" ? k / 3 * 3 : k))
            .Select((p, k) => new Vec3(Math.Round(p.X), Math.Round(p.Y), Math.Round(p.Z) + (name == "extrusion" ? k % 3 : 0)))];
        patch = patch.IsTriangle ? new TrianglePatch(m, points) : new TensorPatch(m, n, points);
        var polytope = new LatticePolytope(patch.IsTriangle ? [[0, 0], [1, 0], [0, 1]] : [[0, 0], [1, 0], [0, 1], [1, 1]]);
        var matrix = MatrixRepresentation.Of(patch);

        Assert.False(matrix.IsRankAmbiguous);
        Assert.Equal(patch.IsTriangle ? 15 : 2 * m * n, matrix.Rows);
        Assert.Equal(ExactColumns(), matrix.Columns);

        int ExactColumns()
        {
            if (patch.IsTriangle) return ApproximationComplex.Of(patch.ToParametrization(), polytope, nu: 4).Representation.Columns;

            // The rank of the products with each monomial, by elimination in fractions.
            var pivots = new List<Polynomial>();
            foreach (Polynomial product in from f in patch.ToParametrization().Coordinates
                                           from i in Enumerable.Range(0, 2 * m)
                                           from j in Enumerable.Range(0, n)
                                           select f * Polynomial.Parse($"u^{i}*v^{j}"))
            {
                Polynomial rest = product;
                while (!rest.IsZero && pivots.Find(pivot => Lead(pivot) == Lead(rest)) is { } pivot)
                    rest = (rest * pivot.Terms[0].Coefficient - pivot * rest.Terms[0].Coefficient).Normalized();
                if (!rest.IsZero) pivots.Add(rest);
            }
            return 8 * m * n - pivots.Count;
        }

        static (int, int) Lead(Polynomial p) => (p.Degree, p.Variables.Contains("u") ? p.Terms[0].Exponents[0] : 0);
    }

    [Fact]
    public void TheBernsteinValuesAreTheLeftKernel()
    {
        IPatch patch = NamedPatches.Named("generated");
        const double U = 0.3, V = 0.8;
        double[] alongU = [(1 - U) * (1 - U) * (1 - U), 3 * U * (1 - U) * (1 - U), 3 * U * U * (1 - U), U * U * U];
        var values = Vector<double>.Build.DenseOfEnumerable(alongU.SelectMany(b => new[] { b * (1 - V), b * V }));
        var matrix = MatrixRepresentation.Of(patch);
        Matrix<double> on = Matrix<double>.Build.DenseOfArray(matrix.At(patch.PointAt(U, V)));

        Assert.Equal(0, (values * on).L2Norm(), 1e-14);
        Assert.Equal(7, on.Svd().S.Count(value => value > 1e-10));
        Assert.Equal(8, Matrix<double>.Build.DenseOfArray(matrix.At((0.1, 0.9, 0.3))).Svd().S.Count(value => value > 1e-10));
    }

    [Fact]
    public void APatchThatCrossesItselfHasTwoPassesAndAPoleOne()
    {
        Vec3[] loop = [(-1, 0, 0), (3, 2, 0), (-3, 2, 0), (1, 0, 0)];
        var patch = new TensorPatch(3, 1, [.. loop.SelectMany(p => new[] { p, p + (0, 0, 1) })]);
        CurveHit node = new PlaneBezier([.. loop.Select(p => new Vec2(p.X, p.Y))]).SelfIntersect()[0];
        Assert.Equal(
            [(Math.Round(node.T, 9), 0.25), (Math.Round(node.OtherT, 9), 0.25)],
            MatrixRepresentation.Of(patch).Invert((node.Point.X, node.Point.Y, 0.25), 1e-9)
                .Select(at => (Math.Round(at.U, 9), Math.Round(at.V, 9))));

        IPatch pole = NamedPatches.Named("pole");
        Assert.Single(MatrixRepresentation.Of(pole).Invert(pole.ControlPoint(0), 1e-9), at =>
            Math.Abs(at.U) < 1e-8 && at.V is >= 0 and <= 1);
    }

    [Fact]
    public void ARankAtTheEdgeOfRoundingIsReportedAndDoesNotChangeTheAnswers()
    {
        var random = new Random(2);
        var patch = new TensorPatch(3, 3, Randoms.Grid(3, 3, (u, v) => new Vec3(u, v, u * v) + 1e-12 * random.Points3(1)[0]));
        var matrix = MatrixRepresentation.Of(patch);
        Assert.True(matrix.IsRankAmbiguous);
        Assert.True(matrix.Contains((0.5, 0.5, 0.25), 1e-9));
        Assert.False(matrix.Contains((0.5, 0.5, 0.25 + 1e-8), 1e-9));
    }

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(3, 1, 1)]
    [InlineData(3, 1, 0)]
    [InlineData(3, 0, 0)]
    [InlineData(9, 1, 1)]
    [InlineData(32, 1, 1)]
    public void SpaceCurvesMayBeFlatOrStraight(int degree, double width, double height)
    {
        var random = new Random(degree);
        Vec3[] points = [.. random.Points3(degree + 1).Select(p => new Vec3(p.X, width * p.Y, height * p.Z))];
        var curve = new SpaceBezier(points, random.Weights(degree + 1));
        var matrix = MatrixRepresentation.Of(curve);
        for (double t = 0; t <= 1; t += 0.25)
        {
            Vec3 on = curve.PointAt(t), across = Vec3.Cross(curve.TangentAt(t), random.Points3(1)[0]).Normalized();
            Assert.True(matrix.Contains(on + 0.9e-8 * across, 1e-8));
            Assert.False(matrix.Contains(on + 1.2e-8 * across, 1e-8));
            Assert.Contains(matrix.Invert(on, 1e-8), at => Math.Abs(at.U - t) < 1e-9 && at.V == 0);
        }
        Assert.True(matrix.Contains(curve.PointAt(1.01), 1e-8));
        Assert.Throws<InvalidOperationException>(() => matrix.Intersect(curve));
    }

    [Fact]
    public void AShapeThatIsOnePointHoldsOnlyThatPoint()
    {
        Vec3 p = (1, 2, 3);
        MatrixRepresentation[] matrices =
            [MatrixRepresentation.Of(new SpaceBezier([p, p, p])), MatrixRepresentation.Of(new TensorPatch(1, 1, [p, p, p, p]))];
        Assert.All(matrices, matrix => Assert.Equal((true, false), (matrix.Contains((1, 2, 3.5), 0.6), matrix.Contains((1, 2, 3.5), 0.4))));
    }

    [Fact]
    public void AnExactMatrixMeasuresDistanceWithoutParameters()
    {
        Parametrization sphere = Parametrization.Projective("2*s", "2*t", "s^2 + t^2 - 1", "s^2 + t^2 + 1");
        var matrix = MatrixRepresentation.Of(ApproximationComplex.Of(sphere).Representation);
        foreach (Vec3 p in new Random(4).Points3(10).Select(p => (p - (0.5, 0.5, 0.5)).Normalized()))
        {
            Assert.All([1e-10, 1e-6, 1e-2], tolerance =>
                Assert.Equal((true, false),
                    (matrix.Contains(p * (1 + 0.95 * tolerance), tolerance), matrix.Contains(p * (1 - 1.05 * tolerance), tolerance))));
        }
        Assert.Throws<InvalidOperationException>(() => matrix.Invert((1, 0, 0), 1e-9));
    }

    [Fact]
    public void AToricComplexInvertsAndIntersects()
    {
        var matrix = MatrixRepresentation.Of(ApproximationComplex.Of(Toric, new LatticePolytope([[0, 0], [1, 3], [0, 3]]), nu: 2));
        Assert.Equal((12, 19), (matrix.Rows, matrix.Columns));
        foreach ((double s, double t) in (ReadOnlySpan<(double, double)>)[(0.7, 1.3), (-2, 0.6)])
        {
            double[] h =
                [.. Toric.Coordinates.Select(f => f.Evaluate(("s", Rational.FromDouble(s)), ("t", Rational.FromDouble(t))).ToDouble())];
            Vec3 on = new Vec3(h[0], h[1], h[2]) / h[3], d = (0.3, 0.1, -0.2);
            Assert.False(matrix.Contains(on + 1e-4 * d, 1e-9));
            Assert.Contains(matrix.Invert(on, 1e-9), at => Math.Abs(at.U - s) + Math.Abs(at.V - t) < 1e-9);
            Assert.Contains(
                matrix.Intersect(new SpaceBezier([on - d, on + 3 * d])),
                hit => Math.Abs(hit.T - 0.25) + Math.Abs(hit.U - s) + Math.Abs(hit.V - t) < 1e-9);
        }
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        var matrix = MatrixRepresentation.Of(NamedPatches.Named("bicubic"));
        Assert.Throws<ArgumentException>(() => matrix.At((double.NaN, 0, 0)));
        Assert.Throws<ArgumentException>(() => matrix.At((1e200, 0, 0)));
        Assert.False(matrix.Contains((1e200, 0, 0), 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => matrix.Contains(default, -1));
        Assert.Throws<ArgumentNullException>(() => MatrixRepresentation.Of((IPatch)null!));
        Assert.Throws<NotSupportedException>(() => MatrixRepresentation.Of(new TensorPatch(9, 9, new Vec3[100])));
        Assert.Throws<ArgumentException>(() => MatrixRepresentation.Of(ApproximationComplex.Of(Parametrization.Affine("t", "t^2"))));
        var large = MatrixRepresentation.Of(new TensorPatch(4, 3, new Random(1).Points3(20)));
        Assert.Throws<NotSupportedException>(() => large.Intersect(new SpaceBezier(new Vec3[33])));
    }
}
