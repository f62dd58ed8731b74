using CsCheck;
using Implicit.Algebra;

namespace Implicit.Runtime.Tests;

/// <summary>Every kind of patch is the surface that its definition says, in all its members.</summary>
public class PatchTests
{
    public static TheoryData<int> Kinds => [.. Enumerable.Range(0, PatchKind.All.Length)];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void PointsAndNormalsFollowTheDefinition(int kind) => Sample(kind, (patch, surface, u, v, _) =>
    {
        const double Step = 1e-6;
        Near.Equal(surface(u, v), patch.PointAt(u, v));
        Vec3 normal = Vec3.Cross(surface(u + Step, v) - surface(u - Step, v), surface(u, v + Step) - surface(u, v - Step));
        Near.Equal(normal.Normalized(), patch.NormalAt(u, v), 1e-6);
        Assert.Equal(0, patch.Bounds.DistanceTo(surface(u, v)));
    });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ARayHitsThePointThatItAimsAtAndNothingOffTheSurface(int kind) => Sample(kind, (patch, surface, u, v, dice) =>
    {
        Vec3 direction = dice.Point();
        var ray = new Ray3(surface(u, v) - 2 * direction, direction);
        RayHit[] hits = patch.Intersect(ray);
        Assert.Contains(hits, hit => Math.Abs(hit.T - 2) + Math.Abs(hit.U - u) + Math.Abs(hit.V - v) < 1e-8);
        Assert.All(hits, hit => Near.Equal(surface(hit.U, hit.V), ray.PointAt(hit.T), 1e-9));
        Assert.Equal(hits.OrderBy(hit => hit.T), hits);
        Assert.True(patch.Raycast(ray, out RayHit first));
        Assert.Equal(hits[0], first);
    });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void PointsOfTheSurfaceInvert(int kind) => Sample(kind, (patch, surface, u, v, _) =>
    {
        Vec3 lifted = surface(u, v) + 0.9e-6 * patch.NormalAt(u, v);
        foreach ((Vec3 point, double tolerance) in new[] { (surface(u, v), 1e-12), (surface(0, v), 1e-12), (lifted, 1e-6) })
        {
            Assert.True(patch.TryInvert(point, tolerance, out double foundU, out double foundV));
            Near.Equal(point, patch.PointAt(foundU, foundV), 1.001 * tolerance);
        }
        Assert.False(patch.TryInvert(lifted, 0.8e-6, out double _, out double _));
    });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ParametrizationAndControlPointsAgree(int kind) => Sample(kind, iterations: 3, check: (patch, surface, u, v, _) =>
    {
        (string, Rational)[] at = [("u", Rational.FromDouble(u)), ("v", Rational.FromDouble(v))];
        Rational[] c = [.. patch.ToParametrization().Coordinates.Select(coordinate => coordinate.Evaluate(at))];
        Near.Equal(surface(u, v), ((c[0] / c[3]).ToDouble(), (c[1] / c[3]).ToDouble(), (c[2] / c[3]).ToDouble()));

        int[] rows = [.. Enumerable.Range(0, patch.DegreeU + 1).Select(i => patch.DegreeV + 1 - (patch.IsTriangle ? i : 0))];
        int[] indices = [.. Enumerable.Range(0, rows.Sum())];
        Near.Equal(surface(u, v), Net(rows, [.. indices.Select(patch.ControlPoint)], [.. indices.Select(patch.Weight)], u, v));
        Assert.Throws<ArgumentOutOfRangeException>("index", () => patch.ControlPoint(indices.Length));
    });

    [Fact]
    public void CornersAreExact()
    {
        Vec3[] p = Near.Points(new(1), 16);
        var (square, triangle) = (new Bicubic(p), new CubicTriangle(p.AsSpan(..10)));
        Assert.Equal([p[0], p[3], p[12], p[15]], [square.PointAt(0, 0), square.PointAt(0, 1), square.PointAt(1, 0), square.PointAt(1, 1)]);
        Assert.Equal([p[0], p[3], p[9]], [triangle.PointAt(0, 0), triangle.PointAt(0, 1), triangle.PointAt(1, 0)]);
    }

    [Fact]
    public void ASweepMovesTheProfileAtFullSize()
    {
        Vec3[] profile = Near.Points(new(2), 4), path = [(5, 5, 5), (5, 6, 7), (8, 5, 9)];
        var sweep = Moulding.Sweep(profile, path);
        Near.Equal(profile[0], sweep.PointAt(0, 0));
        Near.Equal(profile[3] + (3, 0, 4), sweep.PointAt(1, 1));
    }

    [Fact]
    public void ASweepFarFromTheOriginNeedsNoExactArithmetic()
    {
        var sweep = Moulding.Sweep([.. Near.Points(new(2), 4).Select(p => p + (1e9, 0, 0))], Near.Points(new(3), 3));
        var trial = new RayTrial("", false, sweep.Core!, new(sweep.PointAt(0.3, 0.6) + (1, 2, 3), (-1, -2, -3)));
        Assert.Equal(Rung.Resultant, trial.Ask(withExactRung: true));
        Assert.Null(trial.Disagreement());
    }

    private static void Sample(
        int index, Action<IPatch, Func<double, double, Vec3>, double, double, Dice> check, int iterations = 40) => Gen.Int.Uniform.Holds(
        number =>
        {
            (PatchKind kind, var dice) = (PatchKind.All[index], new Dice(number));
            Vec3[] points = Near.Points(dice, kind.Rows.Sum());
            double[] weights = [.. points.Select(_ => kind.IsRational ? 0.5 + 2 * dice.Unit() : 1)];
            IPatch patch = kind.Create(points, weights);
            double u = 0.01 + 0.98 * dice.Unit(), v = (0.01 + 0.98 * dice.Unit()) * (patch.IsTriangle ? 1 - u : 1);
            check(patch, (s, t) => Define(kind, points, weights, s, t), u, v, dice);
        },
        iterations);

    private static Vec3 Define(PatchKind kind, Vec3[] points, double[] weights, double u, double v)
    {
        Vec3 Curve(Range range, double t) =>
            Near.Mean(points[range], weights[range], points[range].Select((_, i) => Near.Basis(points[range].Length - 1, i, t)));
        (Range first, Range second) = (..kind.Rows[0], kind.Rows[0]..);
        return kind.Name.EndsWith("loft", StringComparison.Ordinal) ? (1 - v) * Curve(first, u) + v * Curve(second, u)
            : kind.Name.EndsWith("sweep", StringComparison.Ordinal) ? 0.5 * (Curve(first, u) + Curve(second, v))
            : Net(kind.Rows, points, weights, u, v);
    }

    private static Vec3 Net(int[] rows, Vec3[] points, double[] weights, double u, double v) => Near.Mean(points, weights, rows.SelectMany(
        (length, i) => Enumerable.Range(0, length)
            .Select(j => Near.Basis(rows.Length - 1, i, u) * Near.Basis(length - 1, j, rows[^1] == 1 ? v / (1 - u) : v))));
}
