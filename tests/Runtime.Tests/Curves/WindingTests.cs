using CsCheck;

namespace Implicit.Runtime.Tests;

public class WindingTests
{
    private static readonly Cubic[] Round =
    [
        new((4, 0), (4, 2), (2, 4), (0, 4)), new((0, 4), (-2, 4), (-4, 2), (-4, 0)),
        new((-4, 0), (-4, -2), (-2, -4), (0, -4)), new((0, -4), (2, -4), (4, -2), (4, 0)),
    ];

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(0, 3, 1)]
    [InlineData(-5, 0, 0)]
    [InlineData(-3, 4, 0)]
    [InlineData(-3, -4, 0)]
    [InlineData(2.75, 2.7499999999999996, 1)]
    [InlineData(2.75, 2.7500000000000004, 0)]
    public void IsRightAtTheHeightOfJointsAndOneRoundingFromTheOutline(double x, double y, int expected) =>
        Assert.Equal(expected, Round.Sum(curve => curve.Winding((x, y))));

    [Fact]
    public void APointOnTheOutlineBelongsToWhatIsOnItsRight() =>
        Assert.Equal((1, 0), (Round.Sum(curve => curve.Winding((-2.75, 2.75))), Round.Sum(curve => curve.Winding((2.75, 2.75)))));

    [Fact]
    public void AgreesWithExactArithmetic() => Gen.Select(Draw.GridCurve(5), Draw.GridPoint, Draw.Unit).Holds(400, drawn =>
    {
        (Plane curve, Vec2 onGrid, double t) = drawn;
        Assert.All([onGrid, onGrid / 2, curve.General.PointAt(t)], p => Assert.Equal(
            Winding.Exactly(Polygon.Of(curve.General, new Vec2[Polygon.Capacity], new double[Polygon.Capacity]), p),
                curve.Generated.Winding(p)));
    });

    [Fact]
    public void CountsTheTurnsOfTheAngleAroundAPoint() => Gen.Select(Draw.Curve(), Draw.Point).Holds(100, drawn =>
    {
        (IPlaneCurve curve, Vec2 p) = (drawn.Item1.Generated, drawn.Item2);
        if (curve.Nearest(p).Distance < 0.02) return;
        Vec2[] offsets = [.. Enumerable.Range(0, 501).Select(i => curve.PointAt(i / 500.0) - p), curve.PointAt(0) - p];
        double turns = offsets.Zip(offsets.Skip(1), (a, b) => Math.Atan2(Vec2.Cross(a, b), Vec2.Dot(a, b))).Sum() / Math.Tau;
        Assert.Equal(turns, curve.Winding(p) + new Line(curve.PointAt(1), curve.PointAt(0)).Winding(p), 1e-9);
    });
}
