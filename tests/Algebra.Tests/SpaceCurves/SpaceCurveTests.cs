using CsCheck;
using static Implicit.Algebra.Tests.Families;

namespace Implicit.Algebra.Tests;

public class SpaceCurveTests
{
    // The degrees are those of a minimal basis of the ideal that Singular finds by elimination.
    [Theory]
    [InlineData("t : 2t + 1 : 3 : 1", "1 1")]
    [InlineData("1 - t^2 : 2t : 2t : 1 + t^2", "1 2")]
    [InlineData("t^2 - 1 : 5 : t^3 - t : 1", "1 3")]
    [InlineData("t : t^2 : t^3 : 1", "2 2 2")]
    [InlineData("t^5 : t^3 : t^2 : 1", "2 3 3")]
    [InlineData("t^3 : t^4 : t^5 : 1", "2 3 3")]
    [InlineData("t^7 : t^6 : t : 1", "2 6 6 6 6 6 6")]
    [InlineData("t^3 - 3t : t^4 - 4t^2 : t^5 - 10t : 1", "3 3 3 3 4")]
    [InlineData("(1 - t^2)^2 : 2t(1 - t^2) : 2t(1 + t^2) : (1 + t^2)^2", "2 2")]
    public void TheEquationsAreAMinimalBasis(string coordinates, string degrees)
    {
        foreach (Parametrization map in new[] { Map(coordinates), Skewed(Map(coordinates)) })
        {
            IReadOnlyList<Polynomial> equations = SpaceCurve.Of(map).Equations();
            Assert.Equal(degrees, string.Join(" ", equations.Select(equation => equation.Degree)));
            Assert.All(equations, equation => AssertFollows(equation, map));
        }
    }

    [Fact]
    public void AGeneralSexticLiesOnACubicAndSixMoreQuartics() => Curves(Dense("t", 6)).Holds(3, map =>
        Assert.Equal([3, 4, 4, 4, 4, 4, 4], SpaceCurve.Of(map).Equations().Select(equation => equation.Degree)));

    [Fact]
    public void APrimeThatDividesTheCoefficientsAddsNoEquation()
    {
        const string FirstPrime = "(2^60 - 93)";
        Parametrization map = Map($"t^5 : {FirstPrime} t^3 : t^2 + {FirstPrime} : {FirstPrime}");
        Assert.Equal([2, 3, 3], SpaceCurve.Of(map).Equations().Select(equation => equation.Degree));
    }

    [Fact]
    public void TheEquationsCutOutExactlyThePointsThatInvert() => Curves(Sparse("t", 6)).Holds(15, map =>
    {
        var curve = SpaceCurve.Of(map);
        IReadOnlyList<Polynomial> equations = curve.Equations();
        Assert.All(equations, equation => AssertFollows(equation, map));
        IReadOnlyList<SingularPoint> singular = curve.SingularPoints();
        foreach (Rational[] point in SmallPoints())
        {
            bool isOn =
                equations.All(equation => equation.Evaluate(("x", point[0]), ("y", point[1]), ("z", point[2]), ("w", point[3])).IsZero);
            int order = singular.SingleOrDefault(found => found.Point?.SequenceEqual(point) == true)?.Order ?? (isOn ? 1 : 0);
            Assert.Equal(order * curve.MapDegree, curve.Invert(point).Count);
        }
    });

    [Fact]
    public void InversionGivesBackTheParameter() => Gen.Select(Curves(Dense("t", 5)), Gen.Int[-50, 50]).Holds(20, input =>
    {
        var t = new Rational(input.Item2, 101);
        Assert.Equal([(t, 1)], SpaceCurve.Of(input.Item1).Invert(PointAt(input.Item1, t)).RationalValues());
    });

    [Theory]
    [InlineData("t : t^2 : t^3 : 1", new[] { 0, 0, 1, 0 }, "infinity")]
    [InlineData("t : t^2 : t^3 : 1", new[] { 2, 4, 9 }, "none")]
    [InlineData("1 : t : t^2 : t^4", new[] { 0, 0, 0 }, "infinity (2 times)")]
    [InlineData("t^4 : t^3 : t^2 : 1", new[] { 0, 0, 0 }, "t^2 = 0")]
    [InlineData("t^2 + 1 : t^3 + t : t^4 - 1 : 1", new[] { 0, 0, 0 }, "t^2 + 1 = 0")]
    [InlineData("t : t^2 : t^3 : t^4 + t + 1", new[] { 0, 0, 0 }, "t = 0, infinity")]
    [InlineData("t^2 : t^4 : t^6 : 1", new[] { 4, 16, 64 }, "t^2 - 4 = 0")]
    [InlineData("t^2 : t^4 : t^6 : 1", new[] { 0, 0, 1, 0 }, "infinity (2 times)")]
    public void InversionGivesEveryParameterWithItsMultiplicity(string curve, int[] point, string parameters) =>
        Assert.Equal(parameters, SpaceCurve.Of(Map(curve)).Invert([.. point.Select(value => (Rational)value)]).ToString());

    [Fact]
    public void AnImproperMapWithACommonFactorIsMadeProper()
    {
        const string Change = "((t^2 + 1)/(t - 3))";
        Parametrization map = Map($"(t + 7){Change} : (t + 7){Change}^2 : (t + 7){Change}^4 : t + 7");
        var curve = SpaceCurve.Of(map);
        Assert.Equal((4, 2, (1, 1, 2)), (curve.Degree, curve.MapDegree, curve.Type));
        Assert.Equal(PointAt(map, 5), PointAt(curve.Parametrization, curve.ParameterChange.Evaluate(("t", 5))));
        Assert.All(curve.ReesGenerators(), generator => AssertFollows(generator.Polynomial, curve.Parametrization));
        Assert.Equal([(5, 1), (8, 1)], curve.Invert(PointAt(map, 5)).RationalValues());
    }

    [Theory]
    [InlineData("t : t^2 : 1", "3 coordinates")]
    [InlineData("s : t : s t : 1", "one parameter")]
    [InlineData("t : 2t : 3t : 4t", "single point")]
    public void OtherMapsAreRefusedWithTheCause(string map, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => SpaceCurve.Of(Map(map))).Message);

    [Fact]
    public void WorkIsLimitedAndCanBeCancelled()
    {
        Parametrization map = Skewed(Map("t^20 : t^19 : t : 1"));
        Assert.Throws<WorkLimitException>(() => SpaceCurve.Of(map.WithWorkLimit(1e7)).ReesGenerators());
        Assert.Throws<WorkLimitException>(() => SpaceCurve.Of(Map("t^500 : t^499 : t : 1")).ReesGenerators());
        Assert.ThrowsAny<OperationCanceledException>(() => SpaceCurve.Of(map).Equations(new CancellationToken(canceled: true)));
    }

    // The points with coordinates -1, 0 and 1, each once.
    private static IEnumerable<Rational[]> SmallPoints() =>
        Enumerable.Range(0, 81).Select(code => new Rational[] { code % 3 - 1, code / 3 % 3 - 1, code / 9 % 3 - 1, code / 27 - 1 })
            .Where(point => point.LastOrDefault(value => !value.IsZero).Sign > 0);
}
