using CsCheck;
using static Implicit.Algebra.Tests.Families;

namespace Implicit.Algebra.Tests;

public class MuBasisTests
{
    [Theory]
    [InlineData("1 - t^2 : 2t : 1 + t^2", "1 1")]
    [InlineData("3t : 3t^2 : 1 + t^3", "1 2")]
    [InlineData("t^2 : t^4 : 1", "2 2")]
    [InlineData("t : 2t + 1 : 1", "0 1")]
    [InlineData("t(t - 5) : t^2(t - 5) : t - 5", "1 1")]
    [InlineData("s^3 : s^2 t : s t^2 : t^3", "1 1 1")]
    [InlineData("t^5 : t^3 : t^2 : 1", "1 2 2")]
    [InlineData("t : t^3 : 0 : 1", "0 1 2")]
    [InlineData("t : t^2 : t^3 : t^4 : 1", "1 1 1 1")]
    public void KnownCurvesHaveTheirDegrees(string curve, string degrees) =>
        Assert.Equal(degrees, string.Join(" ", MuBasis.Of(Map(curve)).Select(plane => plane.ParameterDegree)));

    // Hilbert and Burch: vectors whose minors are the coordinates are a basis of the syzygies.
    [Fact]
    public void TheMinorsOfTheBasisAreTheCurve() => Gen.Select(Gen.Int[2, 3], Gen.Int[1, 9])
        .SelectMany(shape => Dense("t", shape.Item2).Array[shape.Item1 + 1]).Holds(40, coordinates =>
        {
            int dimension = coordinates.Length - 1;
            IReadOnlyList<MovingSurface> basis = MuBasis.Of(Parametrization.Projective(coordinates));
            Polynomial[] point = [.. coordinates.Select((_, i) => Polynomial.Variable($"a{i}"))];
            Assert.Equal(
                Sum(coordinates.Zip(point, (part, name) => part * name)).Normalized(),
                Determinant([point, .. basis.Select(plane => Coefficients(plane, dimension))]).Normalized());
            Assert.Equal(coordinates[0].Degree, basis.Sum(plane => plane.ParameterDegree));
        });

    [Theory]
    [InlineData(9, 27)]
    [InlineData(19, 66)]
    [InlineData(50, 178)]
    public void CoefficientsAreNoLongerThanInThePaper(int degree, int digits) => Dense("t", degree).Array[3].Holds(1, coordinates =>
    {
        Parametrization curve = Parametrization.Projective(coordinates);
        Assert.All(MuBasis.Of(curve), line =>
        {
            AssertFollows(line.Polynomial, curve);
            Assert.All(line.Polynomial.Terms, term => Assert.InRange(Rational.Abs(term.Coefficient).ToString().Length, 1, digits));
        });
    });

    [Fact]
    public void AParameterNamedLikeACoordinateIsRenamed() =>
        Assert.Equal(["w*s - x", "x*s - y"], MuBasis.Of(Parametrization.Affine("x", "x^2")).Select(line => line.ToString()).Order());

    [Theory]
    [InlineData("s : t : s t : 1", "one parameter")]
    [InlineData("1 : 2 : 3", "single point")]
    [InlineData("t : 2t : 3t", "single point")]
    public void OtherMapsAreRefusedWithTheCause(string map, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => MuBasis.Of(Map(map))).Message);
}
