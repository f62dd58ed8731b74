using MathNet.Numerics.LinearAlgebra.Double;

namespace Implicit.Bench.Curves;

/// <summary>Times the members other than Intersect, on random cubics. Each result is stored, so that no work is optimized away.</summary>
internal sealed class Members
{
    /// <summary>As many points as the C peer takes.</summary>
    private const int Count = 1024;

    private readonly Random random = new(1);
    private readonly double[] xs, ys, values = new double[Count];
    private readonly Vec2[][] polygons;
    private readonly Cubic cubic;

    public Members()
    {
        (xs, ys) = (Many(random.NextDouble), Many(random.NextDouble));
        polygons = Many(() => Many(() => new Vec2(random.NextDouble(), random.NextDouble()), 4));
        cubic = new(polygons[0]);
    }

    public (double Seconds, double Bytes) Evaluate() => Timing.Of(Count, () =>
    {
        for (int i = 0; i < Count; i++) values[i] = cubic.Evaluate((xs[i], ys[i]));
    });

    public (double Seconds, double Bytes) SylvesterDeterminant()
    {
        // MathNet reads the entries by columns, and the transpose has the same determinant.
        var matrix = new DenseMatrix(6);
        return Timing.Of(Count, () =>
        {
            for (int i = 0; i < Count; i++)
            {
                cubic.Sylvester((xs[i], ys[i]), matrix.Values);
                values[i] = matrix.Determinant();
            }
        });
    }

    public (double Seconds, double Bytes) EvaluateBatch() => Timing.Of(Count, () => cubic.Evaluate(xs, ys, values));

    public (double Seconds, double Bytes) Build()
    {
        Vec2[][] regular = [.. polygons.Where(IsWellConditioned)];
        var built = new Cubic[regular.Length];
        return Timing.Of(built.Length, () =>
        {
            for (int i = 0; i < built.Length; i++) built[i] = new(regular[i]);
        });

        static bool IsWellConditioned(Vec2[] points) => Polygon.Of(new Cubic(points), new Vec2[4], []).Frame.IsWellConditioned;
    }

    public (double Seconds, double Bytes) Invert<T>(Func<Vec3[], T> create, bool everyPass) where T : ISpaceCurve
    {
        var seeded = new Random(2);
        T[] curves = Many(() => create(Many(() => new Vec3(seeded.NextDouble(), seeded.NextDouble(), seeded.NextDouble()), 4)));
        Vec3[] points = [.. curves.Select((curve, i) => curve.PointAt(xs[i]))];
        var ts = new double[3];
        return Timing.Of(Count, () =>
        {
            for (int i = 0; i < Count; i++)
            {
                bool isFound = everyPass ? curves[i].Invert(points[i], 1e-9, ts) > 0 : curves[i].TryInvert(points[i], 1e-9, out ts[0]);
                if (!isFound) throw new InvalidOperationException($"{points[i]} was not inverted.");
            }
        });
    }

    private static T[] Many<T>(Func<T> create, int count = Count) => [.. Enumerable.Range(0, count).Select(_ => create())];
}
