using Implicit.Algebra;

namespace Implicit.Runtime.Tests;

public class ApproximateMuBasisTests
{
    [Fact]
    public void TheManualsExampleHolds()
    {
        // The parabola (t, t^2), times the factor 2 + t, with noise in the seventh digit.
        double[] x = [0, 2, 1.0000001], y = [0, 0, 2, 0.9999999], w = [2, 1];
        var basis = ApproximateMuBasis.OfCurve([x, y, w], 1e-6);    // two lines of degree 1; CommonFactorDegree is 1
        double[] line = basis[0].At(3);                             // (a, b, c), through the point (3, 9)

        Assert.Equal([1, 1], Degrees(basis));
        Assert.Equal(1, basis.CommonFactorDegree);
        Assert.Equal(0, 3 * line[0] + 9 * line[1] + line[2], 1e-5);
        Assert.Equal([0, 1, 0, 0, 0, 1, 1, 0, 0], basis.ReducedCurve.SelectMany(p => p)
            .Select(c => Math.Round(c / basis.ReducedCurve[2][0], 5) + 0));
        Assert.Equal([1, 2], Degrees(ApproximateMuBasis.OfCurve([x, y, w], 1e-12)));
        Assert.True(ApproximateMuBasis.OfCurve([x, y, w], 2e-8).IsAmbiguous);
    }

    [Theory]
    [InlineData(3, 1)]
    [InlineData(3, 9)]
    [InlineData(3, 100)]
    [InlineData(4, 2)]
    [InlineData(4, 31)]
    public void ADenseCurveHasBalancedPlanesThatGiveItBack(int count, int degree)
    {
        double[][] curve = Dense(new Random(degree), count, degree);
        var basis = ApproximateMuBasis.OfCurve(curve, 0);
        Assert.Equal(Enumerable.Range(0, count - 1).Select(k => (degree + k) / (count - 1)), Degrees(basis));
        Assert.InRange(basis.Residual, 0, 1e-13);
        Assert.False(basis.IsAmbiguous);
        Assert.All(basis, plane => Assert.InRange(Product(plane, curve), 0, 1e-13));
        AssertProportional(curve, basis.ReducedCurve, 1e-10);
    }

    [Theory]
    [InlineData(new[] { 1, 6 }, 0)]
    [InlineData(new[] { 0, 5 }, 2)]
    [InlineData(new[] { 3, 9 }, 4)]
    [InlineData(new[] { 4, 4 }, 3)]
    [InlineData(new[] { 1, 1, 7 }, 1)]
    [InlineData(new[] { 0, 2, 5 }, 2)]
    [InlineData(new[] { 2, 4, 4 }, 0)]
    public void MuAndTheCommonFactorAreFoundUnderNoise(int[] mu, int factorDegree)
    {
        var random = new Random(mu.Sum());
        double[][][] planes = [.. mu.Select(degree => Dense(random, mu.Length + 1, degree))];
        int[] columns = [.. Enumerable.Range(0, mu.Length + 1)];
        double[][] curve =
            [.. columns.Select(k => Minor(planes, [.. columns.Where(c => c != k)]).Select(c => k % 2 == 0 ? c : -c).ToArray())];
        double[] factor = Dense(random, 1, factorDegree)[0];
        double[][] noisy = [.. curve.Select(p => Times(p, factor).Select(c => c * (1 + random.Between(-1e-9, 1e-9))).ToArray())];

        var basis = ApproximateMuBasis.OfCurve(noisy, 1e-8);
        Assert.Equal(mu, Degrees(basis));
        Assert.Equal(factorDegree, basis.CommonFactorDegree);
        AssertProportional(curve, basis.ReducedCurve, 1e-6);
        Assert.Equal(0, ApproximateMuBasis.OfCurve(noisy, 0).CommonFactorDegree);
    }

    [Fact]
    public void TheDegreesAreThoseOfTheExactBasis()
    {
        double[][] curve = [[0, 0, 0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 0, 0, 1], [0, 1], [1]];
        Assert.Equal(
            MuBasis.Of(Parametrization.Affine("t^7", "t^6", "t")).Select(plane => plane.ParameterDegree),
            Degrees(ApproximateMuBasis.OfCurve(curve, 1e-12)));
    }

    [Fact]
    public void ABezierCurveRoundedToFloatsShowsItsTrueDegree()
    {
        Vec3[] p = [.. new Random(1).Points3(3).Select(q => 10 * q + (100, 50, 0))];
        Vec3[] elevated = [p[0].Rounded(), ((p[0] + 2 * p[1]) / 3).Rounded(), ((2 * p[1] + p[2]) / 3).Rounded(), p[2].Rounded()];
        var curve = new SpaceCubic(elevated);
        var basis = ApproximateMuBasis.OfCurve(curve, 1e-4);

        Assert.Equal([0, 1, 1], Degrees(basis));
        Assert.All(basis, plane => Assert.Equal(0, Height(plane.At(0.3), curve.PointAt(0.3)), 1e-4));
        IReadOnlyList<IReadOnlyList<double>> h = basis.ReducedCurve;
        Assert.All([0, 1, 2], k => Assert.Equal(0, (new Vec3(h[0][k], h[1][k], h[2][k]) / h[3][k] - p[k]).Length, 1e-3));
        Assert.Equal([1, 1], Degrees(ApproximateMuBasis.OfCurve(new Cubic([.. elevated.Select(q => new Vec2(q.X, q.Y))]), 1e-4)));
        Assert.Equal([0, 0], Degrees(ApproximateMuBasis.OfCurve(new Line((1, 2), (1, 2)), 1e-4)));
    }

    [Theory]
    [InlineData(2, 3, 0)]
    [InlineData(12, 9, 0)]
    [InlineData(3, 3, 2)]
    public void ARuledSurfacesPlanesHoldBothCurves(int firstDegree, int secondDegree, int basePoints)
    {
        var random = new Random(firstDegree);
        double[] factor = Dense(random, 1, basePoints)[0];
        double[][] first = [.. Dense(random, 4, firstDegree).Select(p => Times(p, factor).Select(c => (double)(float)c).ToArray())];
        double[][] second = Dense(random, 4, secondDegree);
        var basis = ApproximateMuBasis.OfRuledSurface(first, second, 1e-6);

        Assert.Equal([(firstDegree + secondDegree) / 2, (firstDegree + secondDegree + 1) / 2], Degrees(basis));
        Assert.Equal(basePoints, basis.CommonFactorDegree);
        Assert.All(basis, plane => Assert.InRange(Product(plane, first) + Product(plane, second), 0, basePoints > 0 ? 1e-6 : 1e-13));
    }

    [Theory]
    [InlineData(3, 1)]
    [InlineData(1, 3)]
    public void ARuledPatchsPlanesMeetInItsRulings(int m, int n)
    {
        var patch = new TensorPatch(m, n, new Random(5).Points3(8));
        var basis = ApproximateMuBasis.OfRuledSurface(patch, 1e-9);
        Assert.Equal([3, 3], Degrees(basis));
        Assert.All(basis, plane =>
            Assert.Equal(0, Height(plane.At(0.3), n == 1 ? patch.PointAt(0.3, 0.8) : patch.PointAt(0.8, 0.3)), 1e-13));
        Assert.InRange(Vec3.Cross(Normal(basis[0].At(0.3)), Normal(basis[1].At(0.3))).Length, 0.01, 1.01);
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        double[][] curve = Dense(new Random(1), 4, 3);
        Action[] calls =
        [
            () => ApproximateMuBasis.OfCurve([[1, 2], [3]], 0),
            () => ApproximateMuBasis.OfCurve([[0], [], [0]], 0),
            () => ApproximateMuBasis.OfCurve([[double.NaN], [1], [1]], 0),
            () => ApproximateMuBasis.OfCurve([new double[300], [1], [1]], 0),
            () => ApproximateMuBasis.OfCurve(curve, -1),
            () => ApproximateMuBasis.OfCurve(curve, 10),
            () => ApproximateMuBasis.OfRuledSurface(curve, [.. curve.Select(p => Times(p, [1, 2, 3]))], 1e-9),
            () => ApproximateMuBasis.OfRuledSurface(NamedPatches.Named("bicubic"), 1e-9),
        ];
        Assert.All(calls, call => Assert.ThrowsAny<ArgumentException>(call));
    }

    private static int[] Degrees(ApproximateMuBasis basis) => [.. basis.Select(plane => plane.Degree)];

    private static Vec3 Normal(double[] plane) => new Vec3(plane[0], plane[1], plane[2]).Normalized();

    private static double Height(double[] plane, Vec3 p) => Vec3.Dot((plane[0], plane[1], plane[2]), p) + plane[3];

    private static double[][] Dense(Random random, int count, int degree) =>
        [.. Enumerable.Range(0, count).Select(_ => Enumerable.Range(0, degree + 1).Select(_ => random.Between(-1, 1)).ToArray())];

    private static double[] Times(IReadOnlyList<double> a, double[] b)
    {
        var product = new double[a.Count + b.Length - 1];
        for (int i = 0; i < a.Count; i++)
            for (int j = 0; j < b.Length; j++) product[i + j] += a[i] * b[j];
        return product;
    }

    private static double[] Sum(IEnumerable<double[]> terms) => terms.Aggregate((a, b) => [.. a.Zip(b, (x, y) => x + y)]);

    private static double[] Minor(double[][][] rows, int[] columns) => rows.Length == 0 ? [1] : Sum(
        columns.Select((k, i) => Times(Times(rows[0][k], [i % 2 == 0 ? 1 : -1]), Minor(rows[1..], [.. columns.Where(c => c != k)]))));

    /// <summary>The greatest coefficient of the plane with the curve substituted.</summary>
    private static double Product(MovingPlane plane, double[][] curve) => Sum(plane.Coefficients.Zip(curve, Times)).Max(Math.Abs);

    private static void AssertProportional(double[][] expected, IReadOnlyList<IReadOnlyList<double>> actual, double tolerance)
    {
        double[] a = [.. expected.SelectMany(p => p)], b = [.. actual.SelectMany(p => p)];
        double factor = a.Zip(b, (x, y) => x * y).Sum() / b.Sum(y => y * y);
        Assert.Equal(a, b.Select(y => y * factor), (x, y) => Math.Abs(x - y) <= tolerance);
    }
}
