using CsCheck;
using static Implicit.Algebra.Tests.Families;

namespace Implicit.Algebra.Tests;

public class SingularPointTests
{
    [Theory]
    [InlineData("t : t^2 : t^3 : 1")]
    [InlineData("t : 1 : 0 : 1")]
    [InlineData("t : t^2 : 0 : 1")]
    [InlineData("t^3 - 3t : t^4 - 4t^2 : t^5 - 10t : 1")]
    [InlineData("t^5 : t^3 : t^2 : 1", "(0 : 0 : 0 : 1) of order 2, at t^2 = 0", "(1 : 0 : 0 : 0) of order 2, at infinity (2 times)")]
    [InlineData("t^2 + 1 : t^3 + t : 0 : 1", "(0 : 0 : 0 : 1) of order 2, at t^2 + 1 = 0")]
    [InlineData("t^3 - 2 : t^4 - 2t : 7 : 1", "(0 : 0 : 7 : 1) of order 3, at t^3 - 2 = 0")]
    [InlineData("t^2 : t^5 : 0 : 1", "(0 : 1 : 0 : 0) of order 3, at infinity (3 times)", "(0 : 0 : 0 : 1) of order 2, at t^2 = 0")]
    [InlineData("(1 - t^2)^2 : 2t(1 - t^2) : 2t(1 + t^2) : (1 + t^2)^2", "(1 : 0 : 0 : 1) of order 2, at t = 0, infinity")]
    [InlineData("t^4 - 1 : t^6 - t^2 : t^8 - t^4 : 1", "(0 : 0 : 0 : 1) of order 2, at t^4 - 1 = 0")]
    // The Chebyshev curve (T3, T4) has its nodes at (0, -1/2) and at (±1/√2, 1/2).
    [InlineData("4t^3 - 3t : 8t^4 - 8t^2 + 1 : 0 : 1",
        "(0 : -1 : 0 : 2) of order 2, at 4*t^2 - 3 = 0", "2 points of order 2, at 16*t^4 - 16*t^2 + 1 = 0")]
    // The deltoid has a cusp at (3, 0), and two at (-3/2, ±3√3/2).
    [InlineData("3 - 6t^2 - t^4 : 8t^3 : 0 : (1 + t^2)^2",
        "(3 : 0 : 0 : 1) of order 2, at t^2 = 0", "2 points of order 2, at t^4 - 6*t^2 + 9 = 0")]
    public void KnownCurvesHaveTheirSingularPoints(string coordinates, params string[] expected)
    {
        IReadOnlyList<SingularPoint> points = SpaceCurve.Of(Map(coordinates)).SingularPoints();
        Assert.Equal(expected, points.Select(point => point.ToString()));
        Assert.Equal(Shapes(points), Shapes(SpaceCurve.Of(Skewed(Map(coordinates))).SingularPoints()));
    }

    // A rational plane curve has as many nodes as its degree allows.
    [Fact]
    public void AGeneralPlaneCurveHasAllItsNodes() => Gen.Int[3, 7].SelectMany(degree => Dense("t", degree).Array[3]).Holds(10, parts =>
    {
        var curve = SpaceCurve.Of(Parametrization.Projective(parts[0], parts[1], parts[0] - parts[2], parts[2]));
        Assert.All(curve.SingularPoints(), point => Assert.Equal(2, point.Order));
        Assert.Equal((curve.Degree - 1) * (curve.Degree - 2) / 2, curve.SingularPoints().Sum(point => point.Count));
    });

    // Modulo the planted polynomial the curve depends on a alone, and a takes only the values ±√2.
    [Theory]
    [InlineData("t^2 + t", 2)]
    [InlineData("t^3 - t + 1", 3)]
    [InlineData("t^4 + t", 4)]
    public void ConjugatePointsInSpaceAreFoundTogether(string label, int order) => Dense("t", 2).Array[4].Holds(3, factors =>
    {
        Polynomial a = Parse(label), planted = a * a - 2;
        Polynomial[] residues = [a, a + 1, 3 - a, 1];
        Parametrization map = Parametrization.Projective([.. residues.Zip(factors, (residue, factor) => residue + planted * factor)]);
        SingularPoint found = Assert.Single(SpaceCurve.Of(map).SingularPoints());
        Assert.Equal((null, order, 2, planted), (found.Point, found.Order, found.Count, found.Parameters.Polynomial));
    });

    // Symmetry puts nodes on one vertical, and makes pairs of moving planes meet the curve twice everywhere.
    [Fact]
    public void NodesThatShareCoordinatesAreToldApart()
    {
        var lissajous = SpaceCurve.Of(Map("t^4 - 4t^2 + 2 : t^5 - 5t^3 + 5t : 0 : 1"));
        Assert.All(lissajous.SingularPoints(), point => Assert.Equal(2, point.Order));
        Assert.Equal(6, lissajous.SingularPoints().Sum(point => point.Count));
    }

    [Fact]
    public void SingularPointsDoNotDependOnTheCoordinates() => Curves(Sparse("t", 7)).Holds(60, map =>
        Assert.Equal(Shapes(SpaceCurve.Of(map).SingularPoints()), Shapes(SpaceCurve.Of(Skewed(map)).SingularPoints())));

    private static string[] Shapes(IEnumerable<SingularPoint> points) =>
        [.. points.Select(point => $"{point.Count} of order {point.Order} at {point.Parameters}").Order()];
}
