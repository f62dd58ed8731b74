using static Implicit.Algebra.Tests.Families;

namespace Implicit.Algebra.Tests;

public class RecognitionTests
{
    private const string Sweep = "s^3 + s + t^4 : s^2 - s^3 + t^3 + t^4 : t^4 - 2t^2 + t : 1";

    [Theory]
    [InlineData("s + t : s^2 + 2s t : s^3 + 3s^2 t : 1", ImplicitizationMethod.MuBasis)]
    [InlineData("s + t : t^2 + s t^2 : t^3 - s : 1 + s t", ImplicitizationMethod.MuBasis)]
    [InlineData("(s^2 + 1)(s + t) : (s^2 + 1) t s^2 : (s^2 + 1) s^3 : s^2 + 1", ImplicitizationMethod.MuBasis)]
    [InlineData(Sweep, ImplicitizationMethod.IteratedResultants)]
    [InlineData("1/s + 1/(t^4 + 1) : s^2 + t^3/(t^4 + 1) : (t^2 + t)/(t^4 + 1) : 1", ImplicitizationMethod.IteratedResultants)]
    // Its parameter lines through the origin are those of the sweep above.
    [InlineData("s^3 + s + t^4 : s^2 - s^3 + t^3 + t^4 + s t : t^4 - 2t^2 + t : 1", ImplicitizationMethod.PlaneSections)]
    [InlineData("s^6 + s^2 + t^2 : s^4 + t : t^2 + t : 1", ImplicitizationMethod.PlaneSections)]
    public void ImplicitizeUsesAFamilyWhereThatIsFaster(string coordinates, ImplicitizationMethod method)
    {
        Parametrization map = Map(coordinates);
        ImplicitEquation equation = map.Implicitize();
        Assert.Equal(method, equation.Method);

        // The same surface, in parameters that show no family.
        ImplicitEquation general = Parametrization.Projective(
            [.. map.Coordinates.Select(part => part.Substitute(("s", Parse("s + t + 1")), ("t", Parse("s - t + 2"))))]).Implicitize();
        Assert.Equal(ImplicitizationMethod.PlaneSections, general.Method);
        Assert.Equal((general.Polynomial, general.MapDegree), (equation.Polynomial, equation.MapDegree));
    }

    [Theory]
    [InlineData(Sweep)]
    [InlineData("s^9 + t : s^2 + t s^8 : s^3 + 3s^2 t + 1 : 1 + s^5")]
    public void TheWorkLimitStillHolds(string coordinates) =>
        Assert.Throws<WorkLimitException>(() => Map(coordinates).WithWorkLimit(3e5).Implicitize());

    [Fact]
    public void ALinearMapOntoACurveIsStillRefused() =>
        Assert.Contains("dimension 1", Assert.Throws<ArgumentException>(() => Map("s^4 + t : 2s^4 + 2t : 0 : 1").Implicitize()).Message);
}
