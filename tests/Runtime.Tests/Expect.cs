namespace Implicit.Runtime.Tests;

internal static class Expect
{
    /// <summary>The hits are the expected ones to the promised accuracy, and in order.</summary>
    public static void Hits(CurveHit[] actual, params IEnumerable<(double T, double OtherT, HitKind Kind)> expected)
    {
        string report = $"Expected {string.Join(", ", expected)}, but got {string.Join(", ", Parameters(actual))}.";
        Assert.True(actual.Zip(actual.Skip(1)).All(pair => pair.First.T <= pair.Second.T), report);
        List<CurveHit> left = [.. actual];
        foreach ((double t, double otherT, HitKind kind) in expected)
        {
            int match = left.FindIndex(hit => hit.Kind == kind && Math.Abs(hit.T - t) <= 1e-10 && Math.Abs(hit.OtherT - otherT) <= 1e-10);
            Assert.True(match >= 0, report);
            left.RemoveAt(match);
        }
        Assert.True(left.Count == 0, report);
    }

    /// <summary>The same of two curves, whether they are generated or not.</summary>
    public static void Hits(Plane a, Plane b, params IEnumerable<(double T, double OtherT, HitKind Kind)> expected)
    {
        Hits(a.Generated.Intersect(b.Generated), expected);
        Hits(a.General.Intersect(b.General), expected);
    }

    public static IEnumerable<(double T, double OtherT, HitKind Kind)> Parameters(CurveHit[] hits) =>
        hits.Select(hit => (hit.T, hit.OtherT, hit.Kind));

    public static void Near(Vec2 expected, Vec2 actual, double distance) =>
        Assert.True((expected - actual).Length <= distance, $"Expected {expected}, but got {actual}.");

    public static void Near(Vec3 expected, Vec3 actual, double distance) =>
        Assert.True((expected - actual).Length <= distance, $"Expected {expected}, but got {actual}.");

    public static void Refusal(string argument, Action call) => Assert.Equal(argument, Assert.ThrowsAny<ArgumentException>(call).ParamName);

    /// <summary>The least of a few calls counts: the first fills caches, and another test's collection may empty the array pool.</summary>
    public static void NoAllocation(Action call) => Assert.Equal(0, Enumerable.Range(0, 4).Min(_ =>
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        call();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }));
}
