using Microsoft.CodeAnalysis.CSharp;
using static Implicit.Generator.Tests.Shapes;

namespace Implicit.Generator.Tests;

/// <summary>Whatever kind of type carries the attribute, the generated half compiles without a warning and works.</summary>
public class HostTypeTests
{
    [Theory]
    [InlineData("[@] partial struct C { }", "C")]
    [InlineData("[@] public readonly partial struct C { }", "C")]
    [InlineData("[@] public partial class C { }", "C")]
    [InlineData("[@] public sealed partial record C;", "C")]
    [InlineData("[@] public partial record C { }", "C")]
    [InlineData("[@] partial struct C { public int Id { get; set; } }", "C")]
    [InlineData("[@] partial struct C { } partial struct C { public Vec2 PointAt(int i) => P0; }", "C")]
    [InlineData("[@] partial class C<T> where T : struct { }", "C<int>")]
    [InlineData("[@] partial class C<TOther> { }", "C<int>")]
    [InlineData("[@] partial class C : B { } class B { public int Degree => 0; public virtual int Weight(int i) => 0; }", "C")]
    [InlineData("[@, Obsolete] partial struct C { }\n#pragma warning disable CS0612", "C")]
    [InlineData("namespace A.B { static partial class O<T> { internal partial struct I { [@] public partial class C { } } } }",
        "A.B.O<int>.I.C")]
    [InlineData("partial interface I<out T> { } partial interface J { [@] partial struct C { } }", "J.C")]
    [InlineData("namespace @class { [@] partial struct @int { } }", "@class.@int")]
    [InlineData("namespace Maß { [@] partial struct Кривая { } }", "Maß.Кривая")]
    [InlineData("namespace N { class System { } class Implicit { } class Span { } class Lanes { } [@] partial struct C { } }", "N.C")]
    public void InCSharp9(string declarations, string type) => Crosses(declarations, type, LanguageVersion.CSharp9);

    [Theory]
    [InlineData("[@] public readonly partial record struct C;", "C")]
    [InlineData("namespace N; [@] partial struct C { public C() { } public int Id { get; } = 1; }", "N.C")]
    [InlineData("partial record struct O(int Id) { [@] public partial record class C; }", "O.C")]
    public void InLaterVersions(string declarations, string type) => Crosses(declarations, type, LanguageVersion.Latest);

    [Fact]
    public void TypesOfOneNameLiveSideBySide() => Assert.Equal([1, 2, 1, 2, 1, 2], Generate("""
        namespace A { [BezierCurve(1)] partial struct Curve { } [BezierCurve(2)] partial struct CURVE { } }
        namespace B { [BezierCurve(1)] partial struct Curve { } [BezierCurve(2)] partial struct Curve<T> { } }
        partial class C { [BezierCurve(1)] public partial struct Curve { } }
        [BezierCurve(2)] partial struct Curve { }
        static class Probe
        {
            static int[] Run() =>
                new IPlaneCurve[] { new A.Curve(), new A.CURVE(), new B.Curve(), new B.Curve<int>(), new C.Curve(), new Curve() }
                .Select(curve => curve.Degree).ToArray();
        }
        """).Call<int[]>());

    [Fact]
    public void RecordsWithEqualPointsAreEqual() => Assert.Equal((true, false, true), Generate("""
        [BezierCurve(2)] partial record Low;
        [BezierCurve(7)] partial record High;
        static class Probe
        {
            static (bool, bool, bool) Run() => (
                new Low((0, 0), (1, 1), (2, 2)) == new Low((0, 0), (1, 1), (2, 2)),
                new Low((0, 0), (1, 1), (2, 2)) == new Low((0, 0), (1, 0), (2, 2)),
                new High(new Vec2[8]) == new High(new Vec2[8]));
        }
        """).Call<(bool, bool, bool)>());

    private static void Crosses(string declarations, string type, LanguageVersion language)
    {
        string probe = $"static class Probe {{ static Vec2 Run() => new {type}((0, 0), (8, 8)).Split(0.5).Left.Intersect(Other)[0].Point;"
            + "static PlaneBezier Other => new PlaneBezier(new Vec2[] { (0, 2), (2, 0) }); }";
        Assert.Equal(new Vec2(1, 1), Generate($"{declarations.Replace("[@", "[BezierCurve(1)")}\n{probe}", language).Call<Vec2>());
    }
}
