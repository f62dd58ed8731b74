namespace Implicit.Runtime.Tests;

/// <summary>Seeded geometry in the unit square and cube.</summary>
internal static class Randoms
{
    public static Vec2[] Points2(this Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new Vec2(random.NextDouble(), random.NextDouble()))];

    public static Vec3[] Points3(this Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new Vec3(random.NextDouble(), random.NextDouble(), random.NextDouble()))];

    public static double[] Weights(this Random random, int count) => [.. Enumerable.Range(0, count).Select(_ => random.Between(0.5, 2))];

    public static Vec3[] Grid(int m, int n, Func<double, double, Vec3> point) =>
        [.. from i in Enumerable.Range(0, m + 1) from j in Enumerable.Range(0, n + 1) select point(i / (double)m, j / (double)n)];

    public static double Between(this Random random, double low, double high) => low + (high - low) * random.NextDouble();

    public static Vec3 Rounded(this Vec3 p) => new((float)p.X, (float)p.Y, (float)p.Z);
}
