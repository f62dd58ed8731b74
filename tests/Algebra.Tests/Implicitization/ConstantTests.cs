namespace Implicit.Algebra.Tests;

public class ConstantTests
{
    [Theory]
    [InlineData("x^3 + y^3 - 3a x y", 3, "a", "3a t/(1+t^3), 3a t^2/(1+t^3)")]
    [InlineData("b^2 x^2 - a^2 y^2 - a^2 b^2", 2, "a b", "a cosh t, b sinh t")]
    [InlineData("b^2 (x - h)^2 + a^2 (y - k)^2 - a^2 b^2", 2, "a b h k", "h + a cos θ, k + b sin θ")]
    [InlineData("(x - x1)^2 + (y - z)^2 - radius^2", 2, "z x1 radius", "x1 + radius cos(phi), z + radius sin(phi)")]
    [InlineData("x^2 + y^2 - r^2", 2, "r ω", "r cos ωt, r sin ωt")]
    [InlineData("x^2 + y^2 + z^2 - r^2", 2, "r", "r sinθ cosφ, r sinθ sinφ, r cosθ")]
    [InlineData(
        "(x^2 + y^2 + (z - c)^2 + R^2 - r^2)^2 - 4R^2 (x^2 + y^2)", 4, "R c r", "(R + r cos v) cos u, (R + r cos v) sin u, c + r sin v")]
    [InlineData("x - a", 1, "a", "a, t")]
    [InlineData("a^2 x^2 + y^2 - a^2", 2, "a", "(s^2 - t^2)/(s^2 + t^2), 2a s t/(s^2 + t^2)")]
    [InlineData("x y - a", 2, "a", "a/t, t")]
    [InlineData("x^2 + y^2 - z^2", 2, "", "a cos t, a sin t, a")]
    [InlineData("x^2 + y^2 - 1", 2, "", "(a^2 - t^2)/(a^2 + t^2), 2a t/(a^2 + t^2)")]
    public void LettersAreConstantsOnlyWhereTheyCannotBeParameters(string expected, int degree, string constants, string list)
    {
        var map = Parametrization.Affine(list);
        ImplicitEquation equation = map.Implicitize();
        Assert.Equal(
            (Polynomial.Parse(expected).Normalized(), degree, constants),
            (equation.Polynomial, equation.Degree, string.Join(' ', map.Constants)));
    }

    [Fact]
    public void GeneralValuesOfTheConstantsGiveTheEquationOfThatCurve() => Maps.Hypersurface(2, "a", "t").Holds(surface =>
    {
        Polynomial[] family = [surface.Coordinates[0], surface.Coordinates[1] + Polynomial.Parse("b t^3"), surface.Coordinates[3]];
        (string, Polynomial)[] values = [("a", 101), ("b", -37)];
        Polynomial member = Parametrization.Projective([.. family.Select(part => part.Substitute(values))]).Implicitize().Polynomial;
        Polynomial general = Parametrization.Projective([.. family.Select(part => part.ToString())], ["t"]).Implicitize().Polynomial;
        Assert.Equal(member, general.Substitute(values).Normalized());
    }, 60);

    [Theory]
    [InlineData("r cos t, r sin t", "x^2 + y^2 - w^2 r^2")]
    [InlineData("w cos t, w sin t", "x^2 + y^2 - w^2 w1^2")]
    public void TheWeightMakesOnlyTheCoordinatesHomogeneous(string list, string expected) =>
        Assert.Equal(Polynomial.Parse(expected).Normalized(), Parametrization.Affine(list).Implicitize().Homogeneous);

    [Theory]
    [InlineData("θ", @"\theta")]
    [InlineData("p1", " p_1 ")]
    [InlineData("x", "𝑥")]
    public void AParameterIsNamedAsInAFormula(string letter, string name)
    {
        var map = Parametrization.Affine([$"s {letter}", $"{letter}^2"], [name]);
        Assert.Equal(Polynomial.Parse("y s^2 - x^2"), map.Implicitize().Polynomial);
    }

    [Theory]
    [InlineData("does not depend on u. Name some of: a, t", "a t, t^2", "u")]
    [InlineData("no name", "a t, t^2", "at")]
    [InlineData("No parameter", "a t, t^2")]
    [InlineData("2 parameters (a, t), and its image fills", "a t, t^2", "a", "t")]
    [InlineData("The constant x has the name of a coordinate", "x t, t^2", "t")]
    [InlineData("dimension 1, too low for one equation in 3", "a (s + t), s + t, 0", "s", "t")]
    [InlineData("the one parameter w", "a w, w^2, w^3", "w")]
    [InlineData("at most 12 variables", "a b c d f g t, h i j k l m t^2", "t")]
    public void ARefusalUsesTheLettersThatWereTyped(string cause, string list, params string[] parameters) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => Parametrization.Affine([list], parameters).Implicitize()).Message);

    [Fact]
    public void WhatTakesOnlyNumbersNamesTheConstants()
    {
        Parametrization curve = Parametrization.Affine("a t, b t^2, t^3"), surface = Parametrization.Affine("a s, b t, s t");
        Action[] uses =
        [
            () => SpaceCurve.Of(curve), () => MuBasis.Of(curve), () => TranslationalSurface.Of(curve, curve),
            () => RuledSurface.Of(surface), () => ApproximationComplex.Of(surface), () => LatticePolytope.Newton(surface),
        ];
        Assert.All(uses, use => Assert.Contains("constants (a, b)", Assert.Throws<ArgumentException>(use).Message));
    }
}
