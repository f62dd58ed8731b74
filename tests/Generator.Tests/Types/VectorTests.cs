using Microsoft.CodeAnalysis.CSharp;
using static Implicit.Generator.Tests.Shapes;

namespace Implicit.Generator.Tests;

public class VectorTests
{
    [Theory]
    [InlineData("struct V { public float x, y; public V(float x, float y) { this.x = x; this.y = y; } }")]
    [InlineData("struct V { public double X, Y; }")]
    [InlineData("readonly record struct V(double X, double Y);")]
    [InlineData("record V(float Y, float X);")]
    [InlineData("class V { public float X { get; init; } public float Y { get; init; } }")]
    [InlineData("class V { public required float X { get; set; } public required float Y { get; set; } }")]
    [InlineData("class V { public V(float x, float y) { } public V() { } "
        + "public required float X { get; set; } public required float Y { get; set; } }")]
    [InlineData("class B { public double x { get; set; } public double y { get; set; } } class V : B { }")]
    [InlineData("readonly struct V(double first, double second) { public double X => first; public double Y => second; }")]
    [InlineData("readonly struct V(double x, double y) { public float X => (float)x; public float Y => (float)y; }")]
    [InlineData("readonly struct V(float x = 0, float y = 0, bool isUnit = false) "
        + "{ public float X => isUnit ? 0 : x; public float Y => y; }")]
    public void AVectorIsFoundByItsShape(string vector) => Assert.Equal(
        [new Vec2(2, 4), (3, 6), (1, 2), (4, 8), (1, 2), (2, 4)],
        Generate(vector + """
            [BezierCurve(1, Vector = typeof(V))] partial struct Ramp { }
            static class Probe
            {
                static Vec2[] Run()
                {
                    var ramp = new Ramp(new[] { Ramp.ToVector((0, 0)), Ramp.ToVector((4, 8)) });
                    V middle = ramp.PointAt(0.5), hit = Ramp.ToVector(ramp.Intersect(new PlaneBezier(new Vec2[] { (0, 6), (4, 6) }))[0]);
                    V inverted = ramp.PointAt(ramp.TryInvert(middle, 1e-6, out double t) ? t / 2 : 0);
                    V nearest = Ramp.ToVector(ramp.Nearest(Ramp.ToVector((9, 9))));
                    return new[] { middle, hit, inverted, nearest, ramp.Split(0.25).Left.P1 }.Select(Ramp.FromVector)
                        .Append(((IPlaneCurve)ramp).PointAt(0.5)).ToArray();
                }
            }
            """, LanguageVersion.Latest).Call<Vec2[]>());

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    public void ASpaceCurveTakesAndGivesTheUsersVectors(int degree) => Assert.Equal(new(0.5f, 1, 1.5f), Generate($$"""
        using System.Numerics;
        [BezierCurve({{degree}}, Dimension = 3, Vector = typeof(Vector3))] partial class Rail { }
        static class Probe
        {
            static Vector3 Run()
            {
                var rail = new Rail(Enumerable.Range(0, {{degree + 1}}).Select(i => i * new Vector3(1, 2, 3)).ToArray());
                Vector3 hit = Rail.ToVector(rail.IntersectPlane(Vector3.One, Vector3.UnitY)[0]);
                return Rail.ToVector(rail.Split(0.75).Left.Nearest(hit));
            }
        }
        """).Call<System.Numerics.Vector3>());

    [Theory]
    [InlineData("Vec2")]
    [InlineData("P<float>")]
    public void TheLibrarysOwnAndGenericVectorsServe(string vector) => Assert.Equal("2", Generate($$"""
        record P<T>(T X, T Y);
        [BezierCurve(1, Vector = typeof({{vector}}))] partial struct Line { }
        static class Probe { static string Run() => $"{new Line(new {{vector}}(0, 0), new {{vector}}(2, 4)).PointAt(0.5).Y}"; }
        """).Call<string>());
}
