using CsCheck;

namespace Implicit.Algebra.Tests;

public class ApproximationComplexTests
{
    private static readonly Gen<(Parametrization Map, LatticePolytope? Polytope)> Inputs = Gen.OneOf(
        Gen.Select(Maps.Hypersurface(4, "t"), Gen.OneOfConst<LatticePolytope?>(null, LatticePolytope.Box(2))),
        Gen.Select(
            Maps.Hypersurface(2, "s", "t"),
            Gen.OneOfConst<LatticePolytope?>(null, LatticePolytope.Simplex(2), LatticePolytope.Box(1, 1), LatticePolytope.Box(2, 1))));

    [Fact]
    public void EachColumnIsAMovingHyperplaneThatFollowsTheMap() => Inputs.Holds(input =>
    {
        var complex = ApproximationComplex.Of(input.Map, input.Polytope);
        Polynomial[] monomials = [.. complex.RowExponents.Select(exponents => input.Map.Parameters.Zip(exponents)
            .Aggregate(Polynomial.One, (product, power) => product * Polynomial.Variable(power.First).Pow(power.Second)))];
        Assert.NotEqual(0, complex.Representation.Columns);
        for (int column = 0; column < complex.Representation.Columns; column++)
            Assert.True(
                Polynomial.Sum(monomials.Select((monomial, row) => monomial * complex.Representation[row, column])).Follows(input.Map));
    }, 40);

    [Theory]
    [InlineData("no-base-point", 3)]
    [InlineData("toric-example-18", 3)]
    [InlineData("threefold-one-base-point", 4)]
    public void NeighbouringDifferentialsMultiplyToZero(string name, int length)
    {
        IReadOnlyList<LinearMatrix> maps = ApproximationComplex.Of(Example.Named(name).Map).Differentials;
        Assert.Equal(length, maps.Count);
        Assert.All(
            from pair in maps.Zip(maps.Skip(1))
            from row in Enumerable.Range(0, pair.First.Rows)
            from column in Enumerable.Range(0, pair.Second.Columns)
            select Polynomial.Sum(Enumerable.Range(0, pair.First.Columns).Select(k => pair.First[row, k] * pair.Second[k, column])),
            entry => Assert.Equal(Polynomial.Zero, entry));
    }

    [Theory]
    [InlineData("conic-common-factor", 2)]
    [InlineData("no-base-point", 4)]
    [InlineData("fat-base-point", 3)]
    [InlineData("whitney-umbrella", 2)]
    public void TheDeterminantIsTheAlternatingProductOfTheMinors(string name, int nu)
    {
        Parametrization map = Example.Named(name).Map;
        var complex = ApproximationComplex.Of(map, LatticePolytope.Simplex(map.Parameters.Count), nu);
        Polynomial[] sides = [Polynomial.One, complex.Determinant()];
        for (int i = 0; i < complex.Minors.Count; i++) sides[i % 2] *= complex.Minors[i].Determinant();
        Assert.False(sides[0].IsZero);
        Assert.Equal(sides[0].Normalized(), sides[1].Normalized());
    }

    [Fact]
    public void TheDefaultsAlwaysGiveADeterminant() => Maps.Hypersurface(2, "s", "t").Holds(map =>
        Assert.True(ApproximationComplex.Of(map).Determinant().Follows(map)), 40);

    [Fact]
    public void NoDegreeGivesAWrongDeterminant() => Inputs.Holds(input =>
    {
        var standard = ApproximationComplex.Of(input.Map, input.Polytope);
        Polynomial? expected = DeterminantOrNull(standard);
        Assert.Equal(expected, DeterminantOrNull(ApproximationComplex.Of(input.Map, standard.Polytope, standard.Nu + 1)));
        ImplicitEquation equation = input.Map.Implicitize();
        Polynomial?[] allowed = [null, expected, equation.Homogeneous.Pow(equation.MapDegree)];
        for (int nu = 0; nu < standard.Nu; nu++)
            Assert.Contains(DeterminantOrNull(ApproximationComplex.Of(input.Map, standard.Polytope, nu)), allowed);
    }, 30);

    [Fact]
    public void AFactorThatBelongsToOneDegreeIsRefused()
    {
        var map = Parametrization.Projective("s*u - s*t", "-s*u^2 - 2s", "0", "-t", "2t*u^2 - s*t*u - s");
        var complex = ApproximationComplex.Of(map, LatticePolytope.Simplex(3), nu: 2);
        Assert.Contains("changes with nu", Assert.Throws<NotSupportedException>(() => complex.Determinant()).Message);
    }

    [Fact]
    public void MembershipAgreesWithTheEquation() => Gen.Select(Inputs, Gen.Int[-1, 1].Array[4].Array[8], Gen.Bool).Holds(input =>
    {
        ((Parametrization map, LatticePolytope? polytope), int[][] points, bool isLow) = input;
        var complex = ApproximationComplex.Of(map, polytope, isLow ? 0 : null);
        Polynomial equation = map.Implicitize().Homogeneous;
        Rational[] onImage = [.. map.Coordinates.Select(part => part.Evaluate(("s", new(3, 7)), ("t", new(-11, 5))))];

        Assert.True(complex.Contains(onImage));
        foreach (Rational[] point in points.Select(point => point.Take(onImage.Length).Select(value => (Rational)value).ToArray()))
            if (point.Any(value => !value.IsZero)) Assert.Equal(equation.At(point).IsZero, complex.Contains(point));
    }, 60);

    [Fact]
    public void TheRankIsThatOfEliminationInFractions() => Gen.Int[-1, 1].Array[3].Holds(coordinates =>
    {
        LinearMatrix matrix = ApproximationComplex.Of(Example.Named("steiner").Map).Representation;
        Rational[] point = [.. coordinates.Select(value => (Rational)value), 1];
        Assert.Equal(
            Maps.Rank(Enumerable.Range(0, matrix.Rows).Select(row =>
                Enumerable.Range(0, matrix.Columns).Select(column => matrix[row, column].At(point)).ToArray())),
            matrix.RankAt(point[..3]));
    }, 30);

    [Fact]
    public void APolytopeMayHaveNegativeVertices()
    {
        var complex = ApproximationComplex.Of(Example.Named("folium").Map, new LatticePolytope([[-1], [3]]));
        Assert.Equal("x^3 - 3*x*y*w + y^3", complex.Determinant().ToString());
    }

    [Fact]
    public void WrongArgumentsAreRefused()
    {
        Parametrization sphere = Example.Named("sphere").Map;
        var complex = ApproximationComplex.Of(sphere);
        Assert.Throws<ArgumentOutOfRangeException>(() => ApproximationComplex.Of(sphere, nu: -1));
        Assert.Throws<ArgumentException>(() => ApproximationComplex.Of(sphere, LatticePolytope.Simplex(3)));
        Assert.Throws<ArgumentException>(() => ApproximationComplex.Of(sphere, new LatticePolytope([[0, 0], [1, 3], [0, 3]])));
        Assert.Throws<ArgumentException>(() => complex.Contains([1, 2]));
        Assert.Throws<ArgumentException>(() => complex.Contains([0, 0, 0, 0]));
        Assert.Throws<ArgumentOutOfRangeException>(() => complex.Representation[3, 0]);
        Assert.Throws<InvalidOperationException>(() => complex.Representation.Determinant());
    }

    private static Polynomial? DeterminantOrNull(ApproximationComplex complex)
    {
        try
        {
            return complex.Determinant();
        }
        catch (NotSupportedException refusal) when (refusal is not WorkLimitException)
        {
            return null;
        }
    }
}
