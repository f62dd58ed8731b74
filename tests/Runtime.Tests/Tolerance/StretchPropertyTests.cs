using CsCheck;

namespace Implicit.Runtime.Tests;

/// <summary>Holds the two ways to the answer against each other, the exact form, and a raster of the square of parameters.</summary>
public class StretchPropertyTests
{
    [Fact]
    public void ATinyToleranceGivesTheExactHits() => Gen.Int.Holds(
        seed =>
        {
            var random = new Random(seed);
            var (a, b) = (new Cubic(random.Points2(4)), new Cubic(random.Points2(4)));
            CurveHit[] exact = a.Intersect(b);
            AssertSame(exact, [.. a.Intersect(b, 1e-12).Select(hit => new Root(hit.T, hit.OtherT, 0, hit.Kind))]);
            AssertSame(exact, Search(a, b, 1e-12));
        },
        samples: 200);

    [Theory]
    [InlineData(1e-7)]
    [InlineData(1e-5)]
    [InlineData(1e-3)]
    public void ARungAnswersOnlyWhereTheToleranceChangesNothing(double tolerance)
    {
        var random = new Random(7);
        var hits = new CurveHit[100];
        int answered = 0;
        for (int i = 0; i < 900; i++)
        {
            IPlaneCurve a = Any(i % 3), b = Any(i / 3 % 3);

            // Bring an end, or a place where the two are parallel, to about the tolerance.
            double t = i % 2 == 0 ? 1 : random.NextDouble();
            Vec2 along = b.TangentAt(t);
            double s = Enumerable.Range(0, 200).Select(k => k / 199.0).MinBy(k => Math.Abs(Vec2.Cross(a.TangentAt(k), along)));
            Vec2 move = b.PointAt(t) - a.PointAt(s) + tolerance * Math.Pow(10, random.Between(-1, 3)) * (random.Points2(1)[0] - (0.5, 0.5));
            a = Like(a, move);
            if (random.Next(2) == 0) (a, b) = (b, a);

            int count = PlaneTolerance.Find(a, b, tolerance, hits, out _, out Rung? rung);
            if (rung is null) continue;
            AssertSame(hits[..count], Search(a, b, tolerance));
            answered++;
        }
        Assert.InRange(answered, 200, 800);

        IPlaneCurve Any(int kind) => kind == 0 ? new Line(random.Points2(2))
            : kind == 1 ? new Conic(random.Points2(3), random.Weights(3))
            : new Cubic(random.Points2(4));

        static IPlaneCurve Like(IPlaneCurve curve, Vec2 move)
        {
            Vec2[] points = [.. Enumerable.Range(0, curve.Degree + 1).Select(k => curve.ControlPoint(k) + move)];
            if (curve is not Conic) return curve is Line ? new Line(points) : new Cubic(points);
            return new Conic(points, [curve.Weight(0), curve.Weight(1), curve.Weight(2)]);
        }
    }

    [Fact]
    public void EachPartOfARasterOfTheDistanceIsReportedOnce()
    {
        const int Side = 200;
        const double Tolerance = 0.04;
        var random = new Random(3);
        int compared = 0;
        for (int i = 0; i < 60; i++)
        {
            Vec3[] Flattened() => [.. random.Points3(4).Select(p => p with { Z = i % 2 * 0.1 * p.Z })];
            var (a, b) = (new SpaceCubic(Flattened()), new SpaceBezier(Flattened(), random.Weights(4)));
            Vec3[] onA = Samples(a), onB = Samples(b);
            int[,] tight = Label(0.8 * Tolerance, out int parts), loose = Label(1.2 * Tolerance, out int looseParts);

            // Compare only where a raster can tell: no part is born or merges near the tolerance.
            int reached = tight.Cast<int>().Zip(loose.Cast<int>()).Where(p => p.First > 0).DistinctBy(p => p.Second).Count();
            if (parts != looseParts || reached != parts) continue;
            IEnumerable<int> found = a.Intersect(b, Tolerance).Where(hit => hit.Kind != HitKind.OverlapEnd)
                .Select(hit => loose[(int)Math.Round(hit.T * Side), (int)Math.Round(hit.OtherT * Side)]);
            Assert.Equal(Enumerable.Range(1, parts), found.Order());
            compared += parts;

            int[,] Label(double distance, out int count)
            {
                var labels = new int[Side + 1, Side + 1];
                var pending = new Stack<(int S, int T)>();
                bool IsNew(int s, int t) =>
                    s is >= 0 and <= Side && t is >= 0 and <= Side && labels[s, t] == 0 && (onA[s] - onB[t]).Length <= distance;
                count = 0;
                for (int cell = 0; cell < labels.Length; cell++)
                {
                    (int, int) start = Math.DivRem(cell, Side + 1);
                    if (!IsNew(start.Item1, start.Item2)) continue;
                    count++;
                    for (pending.Push(start); pending.TryPop(out var p);)
                    {
                        if (!IsNew(p.S, p.T)) continue;
                        labels[p.S, p.T] = count;
                        for (int k = 0; k < 9; k++) pending.Push((p.S + k / 3 - 1, p.T + k % 3 - 1));
                    }
                }
                return labels;
            }
        }
        Assert.True(compared > 30, $"Only {compared} parts were compared.");

        static Vec3[] Samples(ISpaceCurve curve) => [.. Enumerable.Range(0, Side + 1).Select(k => curve.PointAt(k / (double)Side))];
    }

    [Fact]
    public void WellSeparatedCrossingsAllocateNothing()
    {
        var (a, b) = (new Cubic((0, 0), (1, 2), (3, -1), (4, 1)), new Cubic((0, 1), (2, -1), (2, 2), (4, 0)));
        Span<CurveHit> hits = stackalloc CurveHit[18];
        a.Intersect(b, 1e-7, hits);
        long before = GC.GetAllocatedBytesForCurrentThread();
        int count = a.Intersect(b, 1e-7, hits);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(a.Intersect(b), hits[..count].ToArray());
    }

    private static Root[] Search(IPlaneCurve a, IPlaneCurve b, double tolerance)
    {
        return NearIntersection.Find(Raised(a), Raised(b), tolerance);

        static SpacePolygon Raised(IPlaneCurve curve) =>
            Polygon.Of(curve, new Vec2[Polygon.Capacity], new double[Polygon.Capacity]).InSpace(new Vec3[Polygon.Capacity]);
    }

    private static void AssertSame(CurveHit[] expected, Root[] actual)
    {
        Assert.Equal(expected.Select(hit => hit.Kind), actual.Select(root => root.Kind));
        Assert.All(expected.Zip(actual), p =>
            Assert.Equal(0, Math.Abs(p.First.T - p.Second.U) + Math.Abs(p.First.OtherT - p.Second.V), 2e-10));
    }
}
