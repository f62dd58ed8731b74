using System.Text.Json;

namespace Implicit.Runtime.Tests;

/// <summary>Pairs of curves whose hits were computed outside this library, in exact arithmetic.</summary>
public class CaseTests
{
    private static readonly Case[] Cases =
    [
        .. Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "Cases"), "curves-*")
            .SelectMany(File.ReadLines)
            .Select(line => JsonSerializer.Deserialize<Case>(line, JsonSerializerOptions.Web)!),
    ];

    public static TheoryData<string> Families => [.. Cases.Select(c => c.Family).Distinct()];

    [Theory]
    [MemberData(nameof(Families))]
    public void HitsAreTheExactOnes(string family) => Assert.All(Cases.Where(c => c.Family == family), c =>
    {
        Plane a = Curve(c.A, c.Aw), b = Curve(c.B, c.Bw);
        if (c.Overlap)
        {
            Assert.All(
                a.Both.Zip(b.Both), pair => Assert.Contains(pair.First.Intersect(pair.Second), hit => hit.Kind == HitKind.OverlapStart));
            return;
        }
        Expect.Hits(a, b, c.Hits.Select(hit => (hit.S, hit.T, hit.Kind)));
        Expect.Hits(b.Generated.Intersect(a.General), c.Hits.Select(hit => (hit.T, hit.S, hit.Kind)));
    });

    [Fact]
    public void RandomCubicsNeedOnlyTheResultant() => Assert.All(Cases.Where(c => c.Family == "random"), c =>
    {
        CurveIntersection.Find(new Cubic(Curve(c.A).Points), new Cubic(Curve(c.B).Points), new CurveHit[9], out Rung rung);
        Assert.InRange(rung, Rung.Shortcut, Rung.Resultant);
    });

    private static Plane Curve(double[][] points, double[]? weights = null) => new([.. points.Select(p => new Vec2(p[0], p[1]))], weights);

    private sealed record Case(
        string Name, string Family, double[][] A, double[][] B, double[]? Aw, double[]? Bw, bool Overlap, Hit[] Hits);

    private sealed record Hit(double S, double T, bool Tangent)
    {
        public HitKind Kind => Tangent ? HitKind.Tangent : HitKind.Crossing;
    }
}
