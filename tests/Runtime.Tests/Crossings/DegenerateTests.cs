using static Implicit.HitKind;

namespace Implicit.Runtime.Tests;

/// <summary>The documented answers for what real drawings hold.</summary>
public class DegenerateTests
{
    private static readonly Plane Arch = Plane.Of((0, 0), (1, 2), (2, 2), (3, 0));
    private static readonly Plane Loop = Plane.Of((0, 0), (3, 2), (-1, 2), (2, 0));
    private static readonly Plane Cusp = Plane.Of((0, 0), (2, 2), (0, 2), (2, 0));
    private static readonly double Node = 0.5 - Math.Sqrt(21) / 14;

    [Fact]
    public void ATangentIsOneHitAndTheLeastMoveMakesItTwoOrNone()
    {
        Expect.Hits(Arch, Level(1.5), (0.5, 0.5, Tangent));
        Expect.Hits(Arch, Level(Math.BitIncrement(1.5)));
        double half = Math.Sqrt((1.5 - Math.BitDecrement(1.5)) / 6);
        Expect.Hits(Arch, Level(Math.BitDecrement(1.5)), (0.5 - half, 0.5 - half, Crossing), (0.5 + half, 0.5 + half, Crossing));
    }

    [Fact]
    public void AStraightCubicCrossesAsItsLineDoes() =>
        Expect.Hits(Plane.Of((0, 0), (1, 1), (2, 2), (3, 3)), Level(1), (1 / 3.0, 1 / 3.0, Crossing));

    [Fact]
    public void AnElevatedQuadraticOverlapsTheQuadratic() => Expect.Hits(
        Plane.Of((0, 0), (2, 2), (4, 2), (6, 0)), Plane.Of((0, 0), (3, 3), (6, 0)), (0, 0, OverlapStart), (1, 1, OverlapEnd));

    [Fact]
    public void AHandleOnItsEndPointMakesAHitThereTangent() =>
        Expect.Hits(Plane.Of((0, 0), (0, 0), (2, 2), (3, 1)), Plane.Of((0, -1), (0, 1)), (0, 0.5, Tangent));

    [Fact]
    public void ACuspIsATangentAndNoSelfIntersection()
    {
        Expect.Hits(Cusp, Plane.Of((0, 1.5), (2, 1.5)), (0.5, 0.5, Tangent));
        Assert.All(Cusp.Both, curve => Assert.Empty(curve.SelfIntersect()));
        Assert.All(Cusp.Both, curve => Assert.Equal(1, curve.Invert((1, 1.5), 1e-9, new double[3])));
    }

    [Fact]
    public void ALoopMeetsItselfOnceAndPassesItsNodeTwice() => Assert.All(Loop.Both, curve =>
    {
        Expect.Hits(curve.SelfIntersect(), (Node, 1 - Node, Crossing));
        var ts = new double[3];
        Assert.Equal(2, curve.Invert(curve.PointAt(Node), 1e-9, ts));
        Assert.Equal(Node, ts[0], 1e-12);
        Assert.Equal(1 - Node, ts[1], 1e-12);
    });

    [Fact]
    public void AClosedCurveMeetsItselfAtItsEnds() =>
        Assert.All(Plane.Of((0, 0), (2, 1), (1, 2), (0, 0)).Both, curve => Expect.Hits(curve.SelfIntersect(), (0, 1, Crossing)));

    [Fact]
    public void ACurveThatDoublesBackIsCrossedOnEachPass()
    {
        var thereAndBack = Plane.Of((0, 0), (4, 0), (0, 0));
        Expect.Hits(thereAndBack, Plane.Of((1.5, -1), (1.5, 1)), (0.25, 0.5, Crossing), (0.75, 0.5, Crossing));
        Expect.Hits(thereAndBack.Generated.SelfIntersect(), (0, 1, OverlapStart), (0.5, 0.5, OverlapEnd));
    }

    [Fact]
    public void ASegmentOfLengthZeroHitsAtParameterZero()
    {
        var dot = Plane.Of((1.5, 1.5), (1.5, 1.5), (1.5, 1.5), (1.5, 1.5));
        Expect.Hits(dot, Arch, (0, 0.5, Tangent));
        Expect.Hits(dot, dot, (0, 0, Tangent));
        Expect.Hits(dot.Map(p => p - (0, 1e-15)), Arch);
        Assert.All(dot.Both, curve => Assert.Empty(curve.SelfIntersect()));
    }

    [Fact]
    public void ARepeatedSegmentOverlapsWhole()
    {
        Expect.Hits(Arch, Arch, (0, 0, OverlapStart), (1, 1, OverlapEnd));
        Expect.Hits(Arch, Arch.Reversed, (0, 1, OverlapStart), (1, 0, OverlapEnd));
        Expect.Hits(Loop, Loop, (0, 0, OverlapStart), (Node, 1 - Node, Crossing), (1 - Node, Node, Crossing), (1, 1, OverlapEnd));
    }

    [Fact]
    public void CollinearSegmentsOverlapOrTouch()
    {
        Expect.Hits(Plane.Of((0, 0), (2, 2)), Plane.Of((1, 1), (5, 5)), (0.5, 0, OverlapStart), (1, 0.25, OverlapEnd));
        Expect.Hits(Plane.Of((0, 0), (2, 2)), Plane.Of((2, 2), (5, 5)), (1, 0, Tangent));
    }

    [Fact]
    public void ASmoothJointIsSettledWithoutASolver()
    {
        Cubic first = new((4, 0), (4, 2), (2, 4), (0, 4)), second = new((0, 4), (-2, 4), (-4, 2), (-4, 0));
        var hits = new CurveHit[1];
        CurveIntersection.Find(first, second, hits, out Rung rung);
        Assert.Equal((new CurveHit(1, 0, (0, 4), Tangent), Rung.Shortcut), (hits[0], rung));
    }

    [Fact]
    public void AHitAtAnEndPointIsThatPointExactly() =>
        Assert.Equal(new Vec2(0.1, 0.1), Assert.Single(new Line((0, 0), (3, 3)).Intersect(new Line((0.1, 0.1), (1, 0)))).Point);

    private static Plane Level(double y) => Plane.Of((0, y), (3, y));
}
