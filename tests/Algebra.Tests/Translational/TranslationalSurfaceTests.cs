using CsCheck;
using static Implicit.Algebra.Tests.Families;

namespace Implicit.Algebra.Tests;

/// <summary>The examples are Weaver's, with the weight moved to the end.</summary>
public class TranslationalSurfaceTests
{
    [Fact]
    public void Example313TakesThePapersMatrices()
    {
        var surface = TranslationalSurface.Of(Map("s^2 : s : 1 : s^3"), Map("1 : t : t : t^2"));
        Polynomial expected = Parse(
            "2x^2 - 2x^3 - y - x y - 12x^2 y + 5y^2 + 8x y^2 + 12x^2 y^2 - 8x y^3 - 20y^4 - 24x y^4 + 16y^6 + z + x z + 8x^2 z - 8y z"
            + " - 12x y z + 8y^2 z + 48x y^2 z + 24y^3 z + 3z^2 - 4x z^2 - 14y z^2 - 24x y z^2 - 16y^3 z^2 + 6z^3 + 4z^4");
        Assert.Equal([2, 2, 6], surface.SylvesterSizes);
        AssertEquation(surface, expected);
        AssertPlanes(surface, "t^2 w + s w - 2s t^2 x", "s t w - w + 2t^2 x - 2s t^2 y", "s w - w + 2t y - 2s t z");
    }

    [Fact]
    public void Example49HasABadBasePoint()
    {
        var surface = TranslationalSurface.Of(Map("0 : s^2 : 1 : s^3"), Map("t : 0 : -1 : t^2"));
        Assert.Equal([3, 3], surface.SylvesterSizes);
        AssertEquation(surface, Parse("4y^3 - 2x^2 - z"));
        AssertPlanes(surface, "2t x - w", "2s y - w", "s^2 w - 2t^2 y + 2s^2 t^2 z");
    }

    [Theory]
    [InlineData("s : 0 : s^2 : 1", "0 : t : t^2 : 1", "2*x^2 + 2*y^2 - z", 1, 2)]
    [InlineData("s : s^2 : s^3 : 1", "t : t^2 : t^3 : 1", "2*x^3 - 3*x*y + z", 2, 3)]
    [InlineData("t : t^2 : t^3 : 1", "t : t^2 : t^3 : 1", "2*x^3 - 3*x*y + z", 2, 3)]
    [InlineData("s^2 : 0 : s^4 : 1", "0 : t^3 : t^6 : 1", "2*x^2 + 2*y^2 - z", 6, 2)]
    [InlineData("0 : 0 : s : 1", "t : t^2 : t^3 : 1", "2*x^2 - y", 1, 1)]
    [InlineData("t : t^2 : t^3 : 1", "0 : 0 : s : 1", "2*x^2 - y", 1, 1)]
    [InlineData("s : s^2 : 1 : 1", "t^2 : t : 2 : 1", "2*z - 3", 4, 0)]
    [InlineData("s : 0 : 0 : 1", "t : t : t : 1", "y - z", 1, 0)]
    public void KnownSurfacesTakeTheirShortcuts(string f, string g, string equation, int mapDegree, int matrices)
    {
        var surface = TranslationalSurface.Of(Map(f), Map(g));
        ImplicitEquation found = surface.Implicitize();
        Assert.Equal((equation, mapDegree, matrices), (found.Polynomial.ToString(), found.MapDegree, surface.SylvesterSizes.Count));
        Assert.Equal(ImplicitizationMethod.IteratedResultants, found.Method);
    }

    // The quartic lies on a cylinder that the other two scrolls meet in parallel lines, and both lines sweep the same surface.
    [Fact]
    public void AFactorThatCannotBeToldApartLeadsToTheGeneralMethod() => Assert.Equal(
        ImplicitizationMethod.PlaneSections,
        AssertConsistent(Map("1 - s^4 : 2s^3 + 2s : s^4 + s^3 : (s^2 + 1)^2"), Map("1 : 0 : t^2 : t")));

    [Fact]
    public void DenseCurvesNeedNoFallback() => Gen.Select(Gen.Int[1, 3], Gen.Int[2, 3])
        .SelectMany(degrees => Gen.Select(Curves(Dense("s", degrees.Item1)), Curves(Dense("t", degrees.Item2))))
        .Holds(10, curves => Assert.Equal(ImplicitizationMethod.IteratedResultants, AssertConsistent(curves.Item1, curves.Item2)));

    [Fact]
    public void CurvesFullOfCoincidencesAreHandled() => Gen.Select(Curves(Sparse("s", 3)), Curves(Sparse("t", 4)))
        .Where(curves => SpaceCurve.Of(curves.Item2).Degree > 1).Holds(10, curves => AssertConsistent(curves.Item1, curves.Item2));

    [Theory]
    [InlineData("s : 2s : 0 : 1", "t^2 : 2t^2 + 1 : 5 : 1", "parallel lines")]
    [InlineData("s : s^2 : 1", "t : 0 : 0 : 1", "3 coordinates")]
    [InlineData("s : t : 0 : 1", "t : 0 : 0 : 1", "one parameter")]
    [InlineData("s : 0 : 0 : 1", "1 : 2 : 3 : 1", "single point")]
    public void OtherMapsAreRefusedWithTheCause(string f, string g, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => TranslationalSurface.Of(Map(f), Map(g))).Message);

    private static void AssertEquation(TranslationalSurface surface, Polynomial expected)
    {
        ImplicitEquation equation = surface.Implicitize();
        Assert.Equal((expected, ImplicitizationMethod.IteratedResultants), (equation.Polynomial, equation.Method));
    }

    private static void AssertPlanes(TranslationalSurface surface, params string[] expected) => Assert.Equal(
        expected.Select(plane => Parse(plane).Normalized().ToString()).Order(),
        surface.MovingPlanes.Select(plane => plane.ToString()).Order());

    private static ImplicitizationMethod AssertConsistent(Parametrization f, Parametrization g)
    {
        var surface = TranslationalSurface.Of(f, g);
        Assert.Equal(PointAt(f, 17).Zip(PointAt(g, 19), (a, b) => (a + b) / 2), PointAt(surface.Parametrization, 17, 19));
        Assert.All(surface.MovingPlanes, plane => AssertFollows(plane.Polynomial, surface.Parametrization));

        ImplicitEquation equation = surface.Implicitize(), general = surface.Parametrization.Implicitize();
        Rational[] point = PointAt(surface.Parametrization, 17, 19);
        Assert.Equal(0, equation.Polynomial.Evaluate(("x", point[0]), ("y", point[1]), ("z", point[2])));
        Assert.Equal((general.Polynomial, general.MapDegree), (equation.Polynomial, equation.MapDegree));
        return equation.Method;
    }
}
