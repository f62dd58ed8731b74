using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A control point and its weight. They are not multiplied together, so that equal coordinates stay exactly equal.</summary>
internal readonly record struct WeightedPoint(Vec3 Point, double Weight)
{
    /// <summary>Checks and pairs the arguments of a constructor.</summary>
    public static WeightedPoint[] Zip(ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights)
    {
        Require.Points(points, points.Length, nameof(points));
        Require.Weights(weights, points.Length, nameof(weights));
        var pairs = new WeightedPoint[points.Length];
        for (int i = 0; i < pairs.Length; i++) pairs[i] = new(points[i], weights[i]);
        return pairs;
    }

    public static double[] Ones(int count) => [.. Enumerable.Repeat(1.0, count)];

    /// <summary>The weights; null if they are all one.</summary>
    public static double[]? WeightsOf(WeightedPoint[] points) => points.All(p => p.Weight == 1) ? null : [.. points.Select(p => p.Weight)];

    /// <summary>The mean of two in homogeneous coordinates, by shares that add up to one.</summary>
    public static WeightedPoint Mix(WeightedPoint a, double shareOfA, WeightedPoint b, double shareOfB)
    {
        if (shareOfA == 0) return b;
        if (shareOfB == 0) return a;
        double weight = a.Weight == b.Weight ? a.Weight : shareOfA * a.Weight + shareOfB * b.Weight;
        return new(a.Point + shareOfB * b.Weight / weight * (b.Point - a.Point), weight);
    }
}
