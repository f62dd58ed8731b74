using CsCheck;
using static Implicit.Algebra.Tests.Families;

namespace Implicit.Algebra.Tests;

public class RuledSurfaceTests
{
    private const string Conoid = "t : s t : 2s : s^2 + 1", Cone = "t - s^2 t : 2s t : s^2 t + t : 1";
    private const string Tangents = "s + t : s^2 + 2s t : s^3 + 3s^2 t : 1", Cylinder = "1 - s^2 : 2s : t : s^2 + 1";

    // Values at which no map here has a pole or a self-intersection.
    private static readonly Rational S = new(17, 13), T = new(-29, 31);

    private static Gen<Parametrization> Quintics => Surfaces(Dense("s", 2), Dense("s", 3));

    [Theory]
    [InlineData("1 - s t : s + t : s - t : s t + 1", "x^2 + y^2 - z^2 - 1", RuledKind.Skew, 1, 0)]
    [InlineData("1 - s^2 - 2s t : t - s^2 t + 2s : s^2 t + t : s^2 + 1", "x^2 + y^2 - z^2 - 1", RuledKind.Skew, 1, 2)]
    [InlineData(Conoid, "x^2*z + y^2*z - 2*x*y", RuledKind.Skew, 1, 0)]
    [InlineData("s : s t : 2t : t^2 + 1", "x^2*z + y^2*z - 2*x*y", RuledKind.Skew, 1, 0)]
    [InlineData("t : s^2 t : 2s^2 : s^4 + 1", "x^2*z + y^2*z - 2*x*y", RuledKind.Skew, 2, 0)]
    [InlineData("t(t + s^2) : s t(t + s^2) : 2s(t + s^2) : (s^2 + 1)(t + s^2)", "x^2*z + y^2*z - 2*x*y", RuledKind.Skew, 1, 0)]
    [InlineData(Cone, "x^2 + y^2 - z^2", RuledKind.Cone, 1, 0)]
    [InlineData(Cylinder, "x^2 + y^2 - 1", RuledKind.Cylinder, 1, 0)]
    [InlineData(Tangents, "4*x^3*z - 3*x^2*y^2 - 6*x*y*z + 4*y^3 + z^2", RuledKind.TangentDevelopable, 1, 1)]
    [InlineData("s : t : s + t : 1", "x + y - z", RuledKind.Plane, 1, 0)]
    [InlineData("5 : s + t : s^2 + 2s t : 1", "x - 5", RuledKind.Plane, 2, 1)]
    public void KnownSurfacesAreRecognized(string coordinates, string equation, RuledKind kind, int mapDegree, int basePoints)
    {
        var surface = RuledSurface.Of(Map(coordinates));
        Assert.Equal(
            (equation, kind, mapDegree, basePoints),
            (surface.Implicitize().Polynomial.ToString(), surface.Kind, surface.MapDegree, surface.BasePoints.Count));
        AssertConsistent(Map(coordinates));
    }

    [Fact]
    public void DenseSurfacesHaveTheDegreeOfTheFormula() => Gen.Select(Gen.Int[1, 2], Gen.Int[1, 3])
        .SelectMany(n => Surfaces(Dense("s", n.Item1), Dense("s", n.Item2)).Select(map => (map, Degree: n.Item1 + n.Item2)))
        .Holds(10, input =>
        {
            Assert.Equal(input.Degree, RuledSurface.Of(input.map).Degree);
            AssertConsistent(input.map);
        });

    [Fact]
    public void SurfacesFullOfCoincidencesAreHandled() => Surfaces(Sparse("s", 2), Sparse("s", 3)).Holds(25, AssertConsistent);

    [Theory]
    [InlineData("1 - s t : s + t : s - t : s t + 1", "1", "1", "1")]
    [InlineData(Conoid, "s1*s2 - 1", "e2 - 1", "t")]
    [InlineData("t : s^2 t : 2s^2 : s^4 + 1", "s1^2*s2^2 - 1", "e2^2 - 1", "t")]
    [InlineData(Tangents, "s1^2 - 2*s1*s2 + s2^2", "e1^2 - 4*e2", "t^2")]
    [InlineData(Cone, "0", "0", "1")]
    [InlineData(Cylinder, "0", "0", "1")]
    [InlineData("t(s^2 - 1) : t(s^3 - s) : t : 1", "0", "0", "s^2*t - t")]
    [InlineData("5 : s + t : s^2 + 2s t : 1", "0", "0", "1")]
    public void TheSelfIntersectionComesInThreeForms(string coordinates, string inRulings, string inSumAndProduct, string inParameters)
    {
        var surface = RuledSurface.Of(Map(coordinates));
        Assert.Equal(inRulings, surface.SelfIntersection().ToString());
        Assert.Equal(inSumAndProduct, surface.SelfIntersectionInSumAndProduct().ToString());
        Assert.Equal(inParameters, surface.SelfIntersectionInParameters().ToString());
    }

    [Fact]
    public void TheSelfIntersectionIsWhereRulingsAreCoplanarAndTheGradientVanishes() => Quintics.Holds(3, map =>
    {
        var surface = RuledSurface.Of(map);
        Polynomial coplanar = Determinant(At("s1", 0), At("s1", 1), At("s2", 0), At("s2", 1));
        Assert.Equal(coplanar.Normalized(), surface.SelfIntersection() * Parse("(s1 - s2)^2"));
        Assert.Equal(
            surface.SelfIntersection(),
            surface.SelfIntersectionInSumAndProduct().Substitute(("e1", Parse("s1 + s2")), ("e2", Parse("s1 s2"))).Normalized());

        // Along the map, the gradient is the locus times the tangent plane, of bidegree ((n1 - 1)(d - 2), d - 2).
        Polynomial locus = surface.SelfIntersectionInParameters();
        Polynomial normal = Determinant(Jet([.. map.Coordinates.Skip(1)]));
        Assert.Equal(Along(surface.Implicitize().Homogeneous.Derivative("x"), map).Normalized(), (locus * normal).Normalized());
        Assert.Equal((3, 6), (locus.DegreeIn("t"), locus.DegreeIn("s")));

        Polynomial[] At(string s, int t) => [.. map.Coordinates.Select(part => part.Substitute(("s", Parse(s)), ("t", t)))];
    });

    [Fact]
    public void ThePlueckerCoordinatesAreTheMinorsWithoutTheBasePoints()
    {
        var surface = RuledSurface.Of(Map("t(s - 2) : s t(s - 2) : 2s : s^2 + 1"));
        Assert.Equal(["0", "-2*s", "-s^2 - 1", "-2*s^2", "-s^3 - s", "0"], surface.PlueckerCoordinates.Select(minor => minor.ToString()));
        Assert.Equal("s - 2 = 0", surface.BasePoints.ToString());
    }

    [Theory]
    [InlineData("s : t : s^4 + t^4 : 1", "degree 4 in s and 4 in t")]
    [InlineData("t : t^2 : t^3 : 1", "SpaceCurve")]
    [InlineData("s : t : a s t : 1", "numerical values")]
    [InlineData("s : t : 1", "3 coordinates")]
    [InlineData("s + t : 2s + 2t : 0 : 1", "not a surface")]
    public void OtherMapsAreRefusedWithTheCause(string map, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => RuledSurface.Of(Map(map))).Message);

    // Families whose image is a surface: some minor of the point and its two derivatives is not zero.
    private static Gen<Parametrization> Surfaces(Gen<Polynomial> start, Gen<Polynomial> direction) =>
        Gen.Select(start, direction).Select(pair => pair.Item1 + Parse("t") * pair.Item2).Array[4]
            .Where(parts => !parts[3].IsZero && !Determinant([[Parse("a"), Parse("b"), Parse("c"), 0], .. Jet(parts)]).IsZero)
            .Select(parts => Parametrization.Projective(parts));

    private static Polynomial[][] Jet(Polynomial[] point) =>
        [point, [.. point.Select(part => part.Derivative("s"))], [.. point.Select(part => part.Derivative("t"))]];

    private static void AssertConsistent(Parametrization map)
    {
        var surface = RuledSurface.Of(map);
        ImplicitEquation equation = surface.Implicitize();
        AssertFollows(equation.Homogeneous, map);
        Assert.All(surface.MuBasis, plane => AssertFollows(plane.Polynomial, map));
        Assert.Equal(equation.Degree * equation.MapDegree, surface.MuBasis.Sum(plane => plane.ParameterDegree));

        // Squaring both parameters hides the family, so the general method gives a second opinion.
        ImplicitEquation general = Parametrization.Projective(
            [.. map.Coordinates.Select(part => part.Substitute(("s", Parse("s^2")), ("t", Parse("t^2"))))]).Implicitize();
        Assert.Equal((general.Polynomial, general.MapDegree), (equation.Polynomial, 4 * equation.MapDegree));

        Parametrization better = surface.Reparametrize();
        var proper = RuledSurface.Of(better);
        Assert.Equal((true, 0, surface.Degree), (proper.IsProper, proper.BasePoints.Count, proper.Degree));
        Rational[] point = PointAt(map, S, T), changed = [.. surface.ParameterChange().Select(part => part.Evaluate(("s", S), ("t", T)))];
        Assert.Equal(point, PointAt(better, changed));

        Assert.Equal(changed, Invert(proper));
        if (surface.IsProper) Assert.Equal([S, T], Invert(surface));
        else Assert.Contains("Reparametrize", Assert.Throws<NotSupportedException>(() => surface.Inverse()).Message);
        Assert.False(surface.SelfIntersectionInParameters().IsZero);
        Assert.Equal(surface.Kind is RuledKind.Plane or RuledKind.Cone or RuledKind.Cylinder, surface.SelfIntersection().IsZero);

        Rational[] Invert(RuledSurface of) =>
            [.. of.Inverse().Select(part => part.Evaluate(("x", point[0]), ("y", point[1]), ("z", point[2])))];
    }
}
