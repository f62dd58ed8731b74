using CsCheck;
using static Implicit.Algebra.Tests.Families;

namespace Implicit.Algebra.Tests;

/// <summary>The examples are those of Hoffman, Wang, Jia and Goldman, with their s as the parameter and their t set to 1.</summary>
public class ReesGeneratorTests
{
    [Fact]
    public void Example1IsASingularQuintic()
    {
        var curve = SpaceCurve.Of(Map("s^4 + s^3 - 2s^2 : s^5 + 5s^4 + 6s^3 - 4s^2 - 8s : s^4 - 3s^2 + 2s : 1"));
        Assert.Equal("(0 : 0 : 0 : 1) of order 3, at s^3 + s^2 - 2*s = 0", Assert.Single(curve.SingularPoints()).ToString());
        Assert.Equal([(1, 1), (1, 1), (3, 1), (0, 2), (1, 2), (0, 3), (0, 3)], Bidegrees(curve));
        Assert.Equal(Parse("-9x^2 + x y + 12x z - y z - 4z^2").Normalized(), curve.Equations()[0]);
        Assert.All(curve.Axes.SelectMany(axis => new[] { axis.First, axis.Second }), plane => Assert.DoesNotContain("w", plane.Variables));
    }

    [Fact]
    public void Example2IsASmoothSeptic()
    {
        IEnumerable<string> lowered =
            from i in Enumerable.Range(0, 6)
            from j in Enumerable.Range(0, i + 1)
            select $"x^{j} z^{i - j + 1} s^{5 - i} - y^{j + 1} w^{i - j}";
        Assert.Equal(
            lowered.Concat(["y s - x", "w s - z", "x w - y z"]).Select(formula => Parse(formula).Normalized().ToString()).Order(),
            SpaceCurve.Of(Map("s^7 : s^6 : s : 1")).ReesGenerators().Select(generator => generator.ToString()).Order());
    }

    [Fact]
    public void Example3IsASingularQuarticOnTwoQuadrics()
    {
        var curve = SpaceCurve.Of(Map("s^4 : s^3 : s^2 : 1"));
        Assert.Equal([Parse("x z - y^2"), Parse("x w - z^2")], curve.Equations());
        Assert.Equal([(1, 1), (1, 1), (2, 1), (0, 2), (0, 2)], Bidegrees(curve));
    }

    [Fact]
    public void Example4IsASmoothQuarticOnAQuadricAndThreeCubics()
    {
        var curve = SpaceCurve.Of(Map("s^4 : s^2(s + 1) : s(s - 1) : 1"));
        Assert.Empty(curve.SingularPoints());
        Assert.Equal(Parse("y^2 - x z - 3y z + z^2 - 2x w - y w").Normalized(), curve.Equations()[0]);
        Assert.Equal([(1, 1), (1, 1), (2, 1), (0, 2), (1, 2), (1, 2), (0, 3), (0, 3), (0, 3)], Bidegrees(curve));
    }

    // Theorem 7: Res(p, q), Res(q, r), det N and Res(p, r), with N as the proof of Theorem 8 expands it.
    [Fact]
    public void TheEquationsOfASmoothQuarticAreItsDeterminants() => Curves(Dense("s", 4)).Holds(5, map =>
    {
        var curve = SpaceCurve.Of(map);
        Polynomial[] p = Powers(curve.MuBasis[0]), q = Powers(curve.MuBasis[1]), r = Powers(curve.MuBasis[2]);
        Polynomial[] determinants =
        [
            Determinant(p, q),
            Determinant([.. q, 0], [0, .. q], r),
            Determinant([.. p, 0], [0, .. q], r),
            Determinant([.. p, 0], [0, .. p], r),
        ];
        Assert.Equal(determinants.Select(determinant => determinant.Normalized()), curve.Equations());
    });

    // Theorems 5 and 6, for the curve (s^2 b : s b : b : c), whose p and q are y s - x and z s - y with axes in the plane y = 0.
    [Fact]
    public void TheSecondQuadricOfASingularQuarticDividesItsDeterminant() => Gen.Select(Dense("s", 2), Dense("s", 4)).Holds(5, parts =>
    {
        var curve =
            SpaceCurve.Of(Parametrization.Projective(Parse("s^2") * parts.Item1, Parse("s") * parts.Item1, parts.Item1, parts.Item2));
        Polynomial x = Parse("x"), y = Parse("y"), z = Parse("z");
        Assert.Equal(Determinant([0, -x, y], [y, -z, 0], Powers(curve.MuBasis[2])).Normalized(), y * curve.Equations()[1]);
    });

    [Fact]
    public void SmoothCurvesHaveTheirCountOfGenerators() => Gen.Int[3, 5].SelectMany(n => Dense("s", n).Array[2]).Holds(6, parts =>
    {
        Polynomial s = Parse("s");
        int d = parts[0].Degree + 1;
        AssertGenerates(Skewed(Parametrization.Projective(s * parts[0], parts[0], s * parts[1], parts[1])), 3 + d + d * (d - 3) / 2);
    });

    // The singular point is (1 : 0 : 0 : 0), where the paper's step W = w is no change of coordinates.
    [Fact]
    public void SingularCurvesHaveTheirCountOfGenerators() => Gen.Int[3, 9].SelectMany(Pairs).Holds(12, parts =>
    {
        (Polynomial other, Polynomial vertex) = parts;
        Parametrization map = Parametrization.Projective(other, Parse("s^2") * vertex, Parse("s") * vertex, vertex);
        AssertGenerates(map, other.Degree / 2 + (other.Degree % 2 == 0 ? 3 : 5));
        AssertGenerates(Skewed(map), other.Degree / 2 + (other.Degree % 2 == 0 ? 3 : 5));
        Assert.Equal(other.Degree > 3 ? [other.Degree - 2] : [], SpaceCurve.Of(map).SingularPoints().Select(point => point.Order));
    });

    [Fact]
    public void TheTwistedCubicHasThreePlanesAndThreeQuadrics() =>
        Assert.Equal([(1, 1), (1, 1), (1, 1), (0, 2), (0, 2), (0, 2)], Bidegrees(SpaceCurve.Of(Map("t : t^2 : t^3 : 1"))));

    [Fact]
    public void AnotherTypeIsToldWhichAreServed()
    {
        string message = Assert.Throws<NotSupportedException>(() => SpaceCurve.Of(Map("t^5 : t^3 : t^2 : 1")).ReesGenerators()).Message;
        Assert.Contains("(1, 1, d - 2)", message);
        Assert.Contains("(1, 2, 2)", message);
    }

    private static Gen<(Polynomial, Polynomial)> Pairs(int degree) => Gen.Select(Dense("s", degree), Dense("s", degree - 2));

    private static void AssertGenerates(Parametrization map, int count)
    {
        IReadOnlyList<MovingSurface> generators = SpaceCurve.Of(map).ReesGenerators();
        Assert.Equal(count, generators.Count);
        Assert.Equal(count, generators.Select(generator => generator.Polynomial).Distinct().Count());
        Assert.All(generators, generator => AssertFollows(generator.Polynomial, map));
    }

    private static (int, int)[] Bidegrees(SpaceCurve curve)
    {
        IReadOnlyList<MovingSurface> generators = curve.ReesGenerators();
        Assert.All(generators, generator => AssertFollows(generator.Polynomial, curve.Parametrization));
        return [.. generators.Select(generator => (generator.ParameterDegree, generator.Degree))];
    }

    // The coefficients of 1, s and s^2.
    private static Polynomial[] Powers(MovingSurface plane)
    {
        Polynomial first = plane.Polynomial.Derivative("s");
        Polynomial[] taylor = [plane.Polynomial, first, first.Derivative("s") / 2];
        return [.. taylor.Take(plane.ParameterDegree + 1).Select(part => part.Substitute(("s", 0)))];
    }
}
