namespace Implicit.Algebra.Tests;

/// <summary>The examples of Busé and Chardin, and of Botbol, Dickenstein and Dohm.</summary>
public class PaperTests
{
    public static IEnumerable<object[]> Matrices =>
        from example in Example.All
        from index in Enumerable.Range(0, example.Matrices?.Length ?? 0)
        where example.Matrices![index].Nu <= 30
        select new object[] { example.Name, index };

    [Theory]
    [MemberData(nameof(Matrices))]
    public void TheMatrixAndItsDeterminantAreAsKnown(string name, int index)
    {
        Example example = Example.Named(name);
        ExampleMatrix known = example.Matrices![index];
        var complex = ApproximationComplex.Of(example.Map, new LatticePolytope(known.Polygon), known.Nu);
        Assert.Equal(known.Multiple, complex.Multiple);
        Assert.Equal((known.Rows, known.Columns), (complex.Representation.Rows, complex.Representation.Columns));

        if (known.Rank is { } rank)
        {
            Assert.Equal(rank, complex.Representation.RankAt([101, -37, 59]));
            Assert.Throws<NotSupportedException>(() => complex.Determinant());
        }
        if (known.DeterminantDegree is not { } degree || known.Rows > 200) return;

        Assert.Equal(degree, complex.Minors.Select((minor, i) => i % 2 == 0 ? minor.Rows : -minor.Rows).Sum());
        if (example.Equation is null) return;
        Polynomial determinant = complex.Determinant().Substitute(("w", 1));
        Polynomial? extraneous = determinant.TryDivide(Polynomial.Parse(example.Equation).Pow(example.MapDegree), Work.Unlimited());
        Assert.Equal(degree, complex.Determinant().Degree);
        Assert.False(extraneous is null or { IsZero: true });
    }

    [Theory]
    [InlineData("conic", 1, 2)]
    [InlineData("conic-common-factor", 2, 3, 1)]
    [InlineData("no-base-point", 4, 15, 9, 3)]
    [InlineData("cubic-six-base-points", 1, 3)]
    [InlineData("moving-quadrics-fail", 4, 15, 15, 3)]
    [InlineData("moving-quadrics-fail", 2, 6, 3)]
    [InlineData("fat-base-point", 2, 6)]
    public void TheMinorsHaveThePapersSizes(string name, int nu, params int[] sizes)
    {
        Parametrization map = Example.Named(name).Map;
        var complex = ApproximationComplex.Of(map, LatticePolytope.Simplex(map.Parameters.Count), nu);
        Assert.Equal(sizes.Select(size => (size, size)), complex.Minors.Select(minor => (minor.Rows, minor.Columns)));
    }

    [Theory]
    [InlineData("no-base-point", 4)]
    [InlineData("cubic-six-base-points", 1)]
    [InlineData("moving-quadrics-fail", 2)]
    [InlineData("fat-base-point", 2)]
    [InlineData("threefold-no-base-point", 3)]
    [InlineData("threefold-one-base-point", 2)]
    public void BasePointsLowerTheDefaultDegreeOverProjectiveSpace(string name, int nu)
    {
        Parametrization map = Example.Named(name).Map;
        Assert.Equal(nu, ApproximationComplex.Of(map, LatticePolytope.Simplex(map.Parameters.Count)).Nu);
    }

    [Theory]
    [InlineData("toric-example-15", 1, 9, 14)]
    [InlineData("toric-example-15-bidegree-6-6", 5, 36, 42)]
    [InlineData("toric-example-16", 1, 9, 13)]
    [InlineData("toric-example-17", 4, 117, 200)]
    [InlineData("toric-example-18", 2, 17, 34)]
    [InlineData("toric-example-19", 4, 45, 59)]
    [InlineData("toric-example-19-proper", 1, 6, 11)]
    public void TheDefaultsGiveTheToricPapersMatrices(string name, int nu, int rows, int columns)
    {
        var complex = ApproximationComplex.Of(Example.Named(name).Map);
        Assert.Equal((nu, rows, columns), (complex.Nu, complex.Representation.Rows, complex.Representation.Columns));
    }

    [Fact]
    public void ALowDegreeIsNamedAsTheCause()
    {
        var complex = ApproximationComplex.Of(Example.Named("no-base-point").Map, nu: 3);
        Assert.Contains("too low; use 4 or more", Assert.Throws<NotSupportedException>(() => complex.Determinant()).Message);
        Assert.Throws<NotSupportedException>(() => complex.Minors);
    }

    [Fact]
    public void APointOfTheExtraneousPlaneIsNotOnTheSurface()
    {
        Example example = Example.Named("fat-base-point");
        var complex = ApproximationComplex.Of(example.Map, LatticePolytope.Simplex(2));
        Polynomial plane = complex.Determinant().DivideExact(example.Map.Implicitize().Homogeneous, Work.Unlimited());
        Rational[] point = [-plane.At([0, 1, 2, 3]) / plane.At([1, 0, 0, 0]), 1, 2, 3];

        Assert.Equal(5, complex.Representation.RankAt(point));
        Assert.False(complex.Contains(point));
    }
}
