using System.Numerics;
using CsCheck;

namespace Implicit.Algebra.Tests;

public class ImplicitizeTests
{
    public static TheoryData<string> Examples => [.. Example.All.Where(example => example.Equation is not null).Select(e => e.Name)];

    [Theory]
    [MemberData(nameof(Examples))]
    public void FindsTheKnownEquation(string name)
    {
        Example example = Example.Named(name);
        ImplicitEquation equation = example.Map.Implicitize();
        Assert.Equal(example.Equation, equation.Polynomial.ToString());
        Assert.Equal((example.Degree, example.MapDegree), (equation.Degree, equation.MapDegree));
    }

    [Theory]
    [InlineData("y - 3", 1, "t", "3")]
    [InlineData("y - 3", 5, "t^5 + t", "3")]
    [InlineData("x*y - 1", 1, "1/t", "t")]
    [InlineData("x^2 + y^2 - 1", 2, "(1 - t^4)/(1 + t^4)", "2t^2/(1 + t^4)")]
    [InlineData("y^10000 - x", 1, "t^10000", "t")]
    [InlineData("x^3 - x^2*y + 6*x^2 - 2*x*y + 12*x - y + 8", 1, "(2 - t)/(t - 1)", "t^3/(t - 1)")]
    [InlineData("z", 1, "s", "t", "0")]
    [InlineData("x - 7", 6, "7", "s^2", "t^3")]
    [InlineData("x^2 - y", 1, "s", "s^2", "t")]
    [InlineData("x*y - z^2", 2, "s^2", "t^2", "s*t")]
    [InlineData("x1*x2*x3 - x4", 1, "u", "v", "w", "u*v*w")]
    public void DegenerateMapsAreOrdinary(string expected, int mapDegree, params string[] formulas)
    {
        ImplicitEquation equation = Parametrization.Affine(formulas).Implicitize();
        Assert.Equal((expected, mapDegree), (equation.Polynomial.ToString(), equation.MapDegree));
    }

    [Fact]
    public void NoPolynomialOfLowerDegreeVanishesOnACurve() => Maps.Hypersurface(5, "t").Holds(AssertIsLeast, 60);

    [Fact]
    public void NoPolynomialOfLowerDegreeVanishesOnASurface() => Maps.Hypersurface(2, "s", "t").Holds(AssertIsLeast, 40);

    [Fact]
    public void NoPolynomialOfLowerDegreeVanishesOnAThreefold() => Maps.Hypersurface(1, "s", "t", "u").Holds(AssertIsLeast, 15);

    [Fact]
    public void SparseMapsGiveWhatTheDenseMethodsGive()
    {
        int toric = 0;
        Maps.Hypersurface(14, "t").Holds(AssertAgree, 100);
        Maps.Hypersurface(4, "s", "t").Where(map => map.Chart.Support.Count() <= 7).Holds(AssertAgree, 60);
        Maps.Hypersurface(2, "s", "t", "u").Where(map => map.Chart.Support.Count() <= 7).Holds(AssertAgree, 12);
        Assert.InRange(toric, 30, 160);

        void AssertAgree(Parametrization map)
        {
            ImplicitEquation found = map.Implicitize(), dense = Implicitizer.Dense(map.Chart, Work.Unlimited());
            Assert.Equal((dense.Polynomial, dense.MapDegree), (found.Polynomial, found.MapDegree));
            if (found.Method == ImplicitizationMethod.Toric) toric++;
        }
    }

    [Theory]
    [InlineData("x^1001 - y^1000", 1, "t^1000, t^1001")]
    [InlineData("27x^5 - 32y^3", 600, "2t^1800, 3t^3000")]
    [InlineData("x (x + 1)^300 - y^300", 1, "t^300, t^301 + t")]
    [InlineData("x (x^2 + x + 1)^200 - y^200", 1, "t^200, t^401 + t^201 + t")]
    [InlineData("(x - 1)^201 - (y - 2)^200", 1, "t^200 + 1, t^201 + 2")]
    [InlineData("y^100 (x + 1)^100 - x", 1, "t^100, t/(1 + t^100)")]
    [InlineData("z^143 - x^13 y^11", 1, "s^11, t^13, s t")]
    [InlineData("z^12 - x^3 y^2", 2, "s^4, t^6, s t")]
    [InlineData("(z - 1)^143 - (x - 1)^13 (y + 2)^11", 1, "s^11 + 1, t^13 - 2, s t + 1")]
    [InlineData("x^100 + y^100 + x y + 1 - z", 1, "s, t, s^100 + t^100 + s t + 1")]
    [InlineData("x4^315 - x1^63 x2^45 x3^35", 1, "s^5, t^7, u^9, s t u")]
    public void SparseWorkFollowsTheTerms(string expected, int mapDegree, string list)
    {
        ImplicitEquation equation = Parametrization.Affine(list).WithWorkLimit(3e7).Implicitize();
        Assert.Equal((Polynomial.Parse(expected).Normalized(), mapDegree), (equation.Polynomial, equation.MapDegree));
    }

    [Theory]
    [InlineData("s^10000, t^9999, 3 s t")]
    [InlineData("s^10000, t^9999, u^9997, s t u")]
    [InlineData("s^10000, t^9999, s t + s")]
    public void ASparseMapWithAHugeEquationIsRefused(string list) =>
        Assert.Throws<WorkLimitException>(() => Parametrization.Affine(list).Implicitize());

    [Theory]
    [InlineData("x1*x4 - x2*x3", "s u, s v, t u, t v")]
    [InlineData("x1*x4 - x2*x3", "s^90 u^50, s^90 v^70, t^80 u^50, t^80 v^70")]
    [InlineData("x^2 + y^2 - 1", "cos(u + v), sin(u + v)")]
    [InlineData("x^2 - y", "(s - 1) t, (s - 1)^2 t^2")]
    [InlineData("x^2 - y", "s/(t - 1), s^2/(t - 1)^2")]
    [InlineData("x^2 - y*a^2", "a (s + t + s t), (s + t + s t)^2")]
    [InlineData("z", "a cos t, b sin t, 0")]
    public void SpareParametersAreOrdinary(string expected, string list)
    {
        ImplicitEquation equation = Parametrization.Affine(list).Implicitize();
        Assert.Equal((Polynomial.Parse(expected).Normalized(), 0), (equation.Polynomial, equation.MapDegree));
    }

    [Fact]
    public void AMapOfFunctionsOfMoreParametersHasTheSameEquation() => Maps.Hypersurface(2, "s", "t").Holds(map =>
    {
        (string, Polynomial)[] functions = [("s", Polynomial.Parse("s u - s")), ("t", Polynomial.Parse("t + u^2"))];
        var wider = Parametrization.Projective([.. map.Coordinates.Select(part => part.Substitute(functions))]);
        Assert.Equal(map.Implicitize().Polynomial, wider.Implicitize().Polynomial);
    }, 15);

    [Fact]
    public void ACoverOfTheParametersMultipliesTheDegreeOfTheMap()
    {
        Maps.Hypersurface(4, "t").Holds(map => AssertCovers(3, map, ("t", Polynomial.Parse("t^3 - 2t + 1"))), 30);
        Maps.Hypersurface(2, "s", "t").Holds(
            map => AssertCovers(4, map, ("s", Polynomial.Parse("s^2 + t")), ("t", Polynomial.Parse("t^2 - s + 1"))), 8);
    }

    [Fact]
    public void LongCoefficientsAreLiftedInFull() => Generators.Integer(60).Array[3].Where(axes => axes.All(a => !a.IsZero)).Holds(axes =>
    {
        Polynomial[] sphere = [.. Example.Named("sphere").Map.Coordinates];
        var ellipsoid = Parametrization.Projective(sphere[0] * axes[0], sphere[1] * axes[1], sphere[2] * axes[2], sphere[3]);
        Polynomial expected = Polynomial.Sum(axes.Select((axis, i) => Polynomial.Variable($"{"xyz"[i]}").Pow(2) / (axis * axis))) - 1;
        Assert.Equal(expected.Normalized(), ellipsoid.Implicitize().Polynomial);
    }, 10);

    [Fact]
    public void CoefficientsThatVanishModuloTheFirstPrimesAreNotLost()
    {
        BigInteger unlucky = PrimeField.All.Take(4).Aggregate(BigInteger.One, (product, field) => product * field.Prime);
        Assert.Equal($"{unlucky}*x^2*y^2 + x^2 - z", Implicitize("s", "t", $"{unlucky} s^2 t^2 + s^2"));
        Assert.Equal($"{unlucky}*x^2*y^2 - z", Implicitize("s", "t", $"{unlucky} s^2 t^2"));
        Assert.Equal($"{unlucky * unlucky}*x^3 - y^2", Implicitize("t^2", $"{unlucky} t^3"));

        static string Implicitize(params string[] formulas) => Parametrization.Affine(formulas).Implicitize().Polynomial.ToString();
    }

    [Fact]
    public void TheProofRejectsAnEquationThatIsOnlyRightModuloManyPrimes()
    {
        Parametrization torus = Example.Named("torus").Map;
        Polynomial right = torus.Implicitize().Polynomial;
        BigInteger modulus = PrimeField.All.Take(6).Aggregate(BigInteger.One, (product, field) => product * field.Prime);
        Assert.True(SubstitutionProof.Vanishes(right, ["x", "y", "z"], torus.Chart, Work.Unlimited()));
        Assert.False(SubstitutionProof.Vanishes(right + modulus, ["x", "y", "z"], torus.Chart, Work.Unlimited()));
    }

    [Theory]
    [InlineData("single point", "1", "2")]
    [InlineData("single point", "(t + 1)/(2t + 2)", "3")]
    [InlineData("dimension 1", "s + t", "(s + t)^2", "(s + t)^3")]
    [InlineData("SpaceCurve", "t", "t^2", "t^3")]
    [InlineData("2 parameters (w, a)", "a*w", "w^2")]
    public void AnImageThatIsNoHypersurfaceIsRefused(string cause, params string[] formulas)
    {
        Parametrization map = Parametrization.Affine(formulas);
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => map.Implicitize()).Message);
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => ApproximationComplex.Of(map)).Message);
    }

    // The monomials of one degree less are independent at points of the image, so no factor of the equation can vanish on it.
    private static void AssertIsLeast(Parametrization map)
    {
        ImplicitEquation equation = map.Implicitize();
        Assert.True(equation.Homogeneous.Follows(map));

        PrimeField field = PrimeField.At(40);
        var monomials = MonomialGrid.Simplex(map.Dimension, equation.Degree - 1, Work.Unlimited());
        var independent = new Echelon(field, monomials.Count, Work.Unlimited());
        var random = new SeededRandom(1);
        for (int i = 0; i < monomials.Count; i++)
        {
            ulong[] parameters = random.Point(map.Parameters.Count), values = new ulong[monomials.Count];
            ulong[] point = Array.ConvertAll(map.Chart.Reduce(field), coordinate => coordinate.Evaluate(parameters));
            monomials.Evaluate(field, Array.ConvertAll(point, coordinate => field.Divide(coordinate, point[^1])), values);
            Assert.True(independent.Add(values));
        }
    }

    private static void AssertCovers(int sheets, Parametrization map, params (string, Polynomial)[] cover)
    {
        ImplicitEquation below = map.Implicitize();
        ImplicitEquation above = Parametrization.Projective([.. map.Coordinates.Select(part => part.Substitute(cover))]).Implicitize();
        Assert.Equal((below.Polynomial, sheets * below.MapDegree), (above.Polynomial, above.MapDegree));
    }
}
