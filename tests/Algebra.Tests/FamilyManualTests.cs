using static Implicit.Algebra.Tests.Families;

namespace Implicit.Algebra.Tests;

/// <summary>The examples in docs/families.md.</summary>
public class FamilyManualTests
{
    [Fact]
    public void TheFoliumHasTwoMovingLines()
    {
        var folium = Parametrization.Affine("3t/(1+t^3)", "3t^2/(1+t^3)");
        IReadOnlyList<MovingSurface> lines = MuBasis.Of(folium);   // x*t - y, y*t^2 - 3*w*t + x
        Assert.Equal("x*t - y, y*t^2 - 3*w*t + x", string.Join(", ", lines));
    }

    [Fact]
    public void TheConoidCrossesItself()
    {
        var conoid = RuledSurface.Of(Parametrization.Projective("t", "s*t", "2s", "s^2 + 1"));
        ImplicitEquation equation = conoid.Implicitize();              // x^2*z + y^2*z - 2*x*y = 0
        IReadOnlyList<RationalFunction> inverse = conoid.Inverse();    // s = y/x, and t
        Polynomial meeting = conoid.SelfIntersection();                // s1*s2 - 1
        Assert.Equal("x^2*z + y^2*z - 2*x*y = 0; (y)/(x); s1*s2 - 1", $"{equation}; {inverse[0]}; {meeting}");
    }

    [Fact]
    public void TwoParabolasSweepADish()
    {
        var dish = TranslationalSurface.Of(Parametrization.Affine("s", "0", "s^2"), Parametrization.Affine("0", "t", "t^2"));
        ImplicitEquation equation = dish.Implicitize();   // 2*x^2 + 2*y^2 - z = 0
        IReadOnlyList<int> sizes = dish.SylvesterSizes;   // 2, 3
        Assert.Equal("2*x^2 + 2*y^2 - z = 0", equation.ToString());
        Assert.Equal([2, 3], sizes);
    }

    [Fact]
    public void VivianisCurveHasANode()
    {
        var viviani = SpaceCurve.Of(Parametrization.Projective("(1 - t^2)^2", "2t(1 - t^2)", "2t(1 + t^2)", "(1 + t^2)^2"));
        IReadOnlyList<Polynomial> equations = viviani.Equations();   // two quadrics
        SingularPoint node = viviani.SingularPoints()[0];            // (1 : 0 : 0 : 1) of order 2, at t = 0, infinity
        ParameterSet top = viviani.Invert([0, 0, 1]);                // t - 1 = 0
        Assert.Equal([2, 2], equations.Select(equation => equation.Degree));
        Assert.Equal("(1 : 0 : 0 : 1) of order 2, at t = 0, infinity; t - 1 = 0", $"{node}; {top}");
    }
}
