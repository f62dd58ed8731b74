namespace Implicit.Runtime.Tests;

/// <summary>Comparisons, and a plain evaluation of Bezier forms that shares no code with the library.</summary>
internal static class Near
{
    public static void Equal(Vec3 expected, Vec3 actual, double tolerance = 1e-12) =>
        Assert.True((expected - actual).Length <= tolerance, $"Expected {expected}, got {actual}.");

    public static double Basis(int degree, int i, double t) =>
        Enumerable.Range(0, i)
            .Aggregate(1.0, (binomial, k) => binomial * (degree - k) / (k + 1)) * Math.Pow(t, i) * Math.Pow(1 - t, degree - i);

    public static Vec3 Mean(Vec3[] points, double[] weights, IEnumerable<double> basis)
    {
        double[] shares = [.. basis.Select((share, i) => share * weights[i])];
        return points.Select((point, i) => point * shares[i]).Aggregate((a, b) => a + b) / shares.Sum();
    }

    public static Vec3[] Points(Dice dice, int count) => [.. Enumerable.Range(0, count).Select(_ => dice.Point())];
}
