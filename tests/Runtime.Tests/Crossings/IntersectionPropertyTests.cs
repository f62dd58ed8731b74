using CsCheck;

namespace Implicit.Runtime.Tests;

public class IntersectionPropertyTests
{
    private static readonly Gen<(Plane A, Plane B)> Pairs =
        Gen.OneOf(Gen.Select(Draw.Curve(5), Draw.Curve(5)), Gen.Select(Draw.GridCurve(), Draw.GridCurve()));

    [Fact]
    public void TheFastRungsAgreeWithTheExactOne() => Pairs.Holds(500, pair => AgreesWithExactRung(pair.A, pair.B));

    [Fact]
    public void SoTheyDoWhereTheCurvesAreJoined() => Gen.Select(Pairs, Gen.Int[0, 2]).Holds(400, drawn =>
    {
        ((Plane a, Plane b), int joint) = drawn;
        b.Points[0] = a.Points[^1];
        if (joint == 1) b.Points[1] = 2 * a.Points[^1] - a.Points[^2];
        if (joint == 2) b.Points[^1] = a.Points[0];
        AgreesWithExactRung(a, b);
    });

    [Fact]
    public void AndNearADegeneracy() => Gen.Select(Draw.GridCurve(), Draw.GridCurve(), Draw.Point, Gen.Int[20, 55]).Holds(300, drawn =>
    {
        (Plane a, Plane b, Vec2 nudge, int bits) = drawn;
        AgreesWithExactRung(a, b.Map(p => p + Math.ScaleB(1, -bits) * (nudge - (0.5, 0.5))));
    });

    [Fact]
    public void SwappingKeepsTheHits() => Pairs.Holds(300, pair =>
    {
        if (Isolated(pair.A, pair.B) is { } hits) Expect.Hits(pair.B, pair.A, hits.Select(hit => (hit.OtherT, hit.T, hit.Kind)));
    });

    [Fact]
    public void ReversingKeepsTheHits() => Pairs.Holds(300, pair =>
    {
        if (Isolated(pair.A, pair.B) is { } hits && pair.A.Points.Distinct().Count() > 1)
            Expect.Hits(pair.A.Reversed, pair.B, hits.Select(hit => (1 - hit.T, hit.OtherT, hit.Kind)));
    });

    [Fact]
    public void SplittingExactlyKeepsTheHits() => Gen.Select(Draw.GridPoint.Array[4], Draw.AnyCurve()).Holds(300, drawn =>
    {
        (Vec2[] points, Plane other) = drawn;
        if (Isolated(new(points), other) is not { } hits || points.Distinct().Count() == 1) return;

        // Halves of small integers are exact, and a hit on the cut belongs to both parts.
        (Cubic left, Cubic right) = new Cubic(points).Split(0.5);
        Expect.Hits(left.Intersect(other.Generated), hits.Where(h => h.T < 0.5 + 1e-12).Select(h => (2 * h.T, h.OtherT, h.Kind)));
        Expect.Hits(right.Intersect(other.Generated), hits.Where(h => h.T > 0.5 - 1e-12).Select(h => (2 * h.T - 1, h.OtherT, h.Kind)));
    });

    [Theory]
    [InlineData(-1070, 0)]
    [InlineData(-500, 0)]
    [InlineData(-60, 0)]
    [InlineData(0, 1e15)]
    [InlineData(400, 0)]
    [InlineData(1023, -1.5)]
    public void ScalingAndMovingExactlyKeepTheHits(int exponent, double offset) =>
        Gen.Select(Draw.GridCurve(), Draw.GridCurve()).Holds(60, pair =>
        {
            (Plane a, Plane b) = pair;
            Expect.Hits(a.Map(Move), b.Map(Move), Expect.Parameters(a.General.Intersect(b.General)));

            Vec2 Move(Vec2 p) => (p + (offset, offset)) * Math.ScaleB(1, exponent);
        });

    [Fact]
    public void EachHitLiesOnBothCurves() => Pairs.Holds(200, pair => Assert.All(pair.A.Generated.Intersect(pair.B.Generated), hit =>
    {
        Expect.Near(Exactly.PointAt(pair.A, hit.T), hit.Point, 1e-8);
        Expect.Near(Exactly.PointAt(pair.B, hit.OtherT), hit.Point, 1e-8);
    }));

    [Fact]
    public void SelfIntersectionAgreesWithTheExactRung() => Draw.AnyCurve(4).Holds(300, curve =>
    {
        List<Root> exact = Exact(curve) is { Point: null } nonPoint ? ExactIntersection.OfItself(nonPoint) : [];
        Expect.Hits(curve.Generated.SelfIntersect(), exact.Select(root => (root.U, root.V, root.Kind)));
    });

    private static void AgreesWithExactRung(Plane a, Plane b) =>
        Expect.Hits(a, b, ExactIntersection.Of(Exact(a), Exact(b)).ConvertAll(root => (root.U, root.V, root.Kind)));

    private static ExactCurve Exact(Plane curve) =>
        ExactCurve.Of(Polygon.Of(curve.General, new Vec2[Polygon.Capacity], new double[Polygon.Capacity]));

    /// <summary>The hits, unless there is an overlap.</summary>
    private static CurveHit[]? Isolated(Plane a, Plane b) =>
        a.Generated.Intersect(b.Generated) is var hits && hits.All(hit => hit.Kind <= HitKind.Tangent) ? hits : null;
}
