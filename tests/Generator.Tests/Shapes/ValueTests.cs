using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static Implicit.Generator.Tests.Shapes;

namespace Implicit.Generator.Tests;

/// <summary>An annotated type keeps what the user gave it: members, equality, base classes, and a place in a scene.</summary>
public class ValueTests
{
    private const string Line = "[BezierCurve(1)]", Ends = "((0, 0), (8, 4))";

    [Theory]
    [InlineData("partial struct C { public int Id; }")]
    [InlineData("readonly partial record struct C { public int Id { get; init; } }")]
    [InlineData("readonly partial struct C { public required int Id { get; init; } }")]
    [InlineData("partial record C { public required int Id { get; init; } public string Name { get; } = \"\"; }")]
    [InlineData("sealed partial class C { public required int Id; public string Name { get; set; } }")]
    [InlineData("partial class C : B { } class B { private int id; public required int Id { get => id; set => id = value; } }")]
    public void SplitKeepsTheUsersMembers(string type) => Assert.Equal(
        (7, 7, 2.0, 8.0),
        Evaluate<(int, int, double, double)>(
            $"{Line} {type}", "(left.Id, right.Id, left.P1.X, whole.P1.X)",
            $"var whole = new C{Ends} {{ Id = 7 }}; var (left, right) = whole.Split(0.25);"));

    [Fact]
    public void ASweepAllowsRequiredMembers() => Assert.Equal(new Vec3(1, 1, 0), Evaluate<Vec3>(
        "[TranslationalPatch(1, 1)] partial struct C { public required int Id { get; init; } }",
        "C.Sweep([default, (1, 0, 0)], [default, (0, 1, 0)]).PointAt(1, 1)"));

    [Fact]
    public void AStructsOwnMembersCountForEquality() => Assert.Equal([true, false, false, false, true], Evaluate<bool[]>(
        Line + "partial struct C { public int @class; public string? Name { get; set; }"
            + "public event Action? Moved; void M() => Moved?.Invoke(); }",
        $"[a == new C{Ends}, a == a with {{ @class = 1 }}, a.Equals((object)(a with {{ Name = \"\" }})), a == b, a != default]",
        $"C a = new C{Ends}, b = a; b.Moved += () => {{ }};"));

    [Theory]
    [InlineData("partial struct C { public override bool Equals(object? o) => true; public override int GetHashCode() => 0; }", true)]
    [InlineData("partial struct C : IEquatable<C> { bool IEquatable<C>.Equals(C other) => true; }", true)]
    [InlineData("partial class C { }", false)]
    public void TheUsersOwnEqualityStands(string type, bool expected) => Assert.Equal(expected, Evaluate<bool>(
        $"{Line} {type}",
        $"System.Collections.Generic.EqualityComparer<C>.Default.Equals(new C{Ends}, new C((0, 0), (8, {(expected ? 5 : 4)})))"));

    [Theory]
    [InlineData("class B { public virtual Vec2 PointAt(double t) => default; public virtual Vec2 P1 => default; }")]
    [InlineData("abstract class B { public abstract Vec2 PointAt(double t); public abstract Vec2 P1 { get; } }")]
    [InlineData("""
        abstract class A
        {
            public abstract Vec2 PointAt(double t);
            public abstract int Degree { get; }
            public abstract bool TryInvert(Vec2 p, double tolerance, out double t);
            public abstract CurveHit[] Intersect<T>(in T other) where T : IPlaneCurve;
            public abstract (C Left, C Right) Split(double t);
            public virtual Vec2 TangentAt(double t) => default;
        }
        abstract class B : A
        {
            public override Vec2 PointAt(double t) => default;
            public sealed override Vec2 TangentAt(double t) => default;
            public virtual Vec2 P0 { get; set; }
            public abstract Vec2 P1 { get; }
        }
        """)]
    public void ABaseClassIsOverridden(string bases) => Assert.Equal(
        new Vec2(12, 6), Evaluate<Vec2>($"{Line} partial class C : B {{ }} {bases}", "b.PointAt(0.5) + b.P1", $"B b = new C{Ends};"));

    [Fact]
    public void AClassKeepsItsEmptyConstructor() =>
        Assert.Throws<InvalidOperationException>(() => Evaluate<CurveHit[]>(Line + "partial class C { }", "new C().SelfIntersect()"));

    [Theory]
    [InlineData("[BezierCurve(1, Rational = true)] partial class C : MonoBehaviour { }", "(1, 2), (3, 4), 5, 6", "0.3")]
    [InlineData("[BezierCurve(6, Dimension = 3), Serializable] partial class C { }", "Points(7)", "0.3")]
    [InlineData(
        "[RuledPatch(1, 2, Rational = true), Serializable] partial class C { }", "Points(2), [1, 2], Points(3), [3, 4, 5]", "0.3, 1")]
    public void UnitySavesAClassByItsSerializedFields(string type, string arguments, string parameters)
    {
        object[] pair = InUnity(type + $$"""
            static class Probe
            {
                static Vec3[] Points(int count) => [.. Enumerable.Range(0, count).Select(i => new Vec3(i, i * i, 0.1))];
                static object[] Run() => [new C({{arguments}}), new C(), (Func<object, object>)(c => ((C)c).PointAt({{parameters}}))];
            }
            """).Call<object[]>();

        // As the manual has it: fields that are marked and not read-only, between the two callbacks. An array is never null.
        ((UnityEngine.ISerializationCallbackReceiver)pair[0]).OnBeforeSerialize();
        foreach (FieldInfo field in pair[0].GetType().GetFields(BindingFlags.Instance | BindingFlags.NonPublic))
            if (field.IsDefined(typeof(UnityEngine.SerializeField)) && !field.IsInitOnly)
                field.SetValue(pair[1], ((double[]?)field.GetValue(pair[0]) ?? []).Clone());
        ((UnityEngine.ISerializationCallbackReceiver)pair[1]).OnAfterDeserialize();
        var pointOf = (Func<object, object>)pair[2];
        Assert.Equal(pointOf(pair[0]), pointOf(pair[1]));
    }

    [Fact]
    public void HalvesOfAnEngineObjectAreObjectsOfTheirOwn() => Assert.Equal((7, false), InUnity(Line + $$"""
        partial class C : MonoBehaviour { public int Id { get; init; } }
        static class Probe
        {
            static (int, bool) Run() => new C{{Ends}} { Id = 7 }.Split(0.5) is var (a, b) ? (a.Id, a.transform == b.transform) : default;
        }
        """).Call<(int, bool)>());

    [Theory]
    [InlineData("[Serializable] partial struct C { }", "Unity")]
    [InlineData("partial class C : Godot.Resource { } namespace Godot { class GodotObject { } class Resource : GodotObject { } }", "Godot")]
    public void AnEngineThatWouldLoseTheShapeIsNamed(string type, string engine)
    {
        Diagnostic warning = Assert.Single(InUnity(Line + type).Findings);
        Assert.Equal(("IMP008", DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
        Assert.StartsWith(engine, warning.GetMessage(null), StringComparison.Ordinal);
    }

    private static Harness InUnity(string source) =>
        Harness.Run("using UnityEngine; " + WithUsings(source), LanguageVersion.Latest, typeof(UnityEngine.MonoBehaviour).Assembly);

    private static T Evaluate<T>(string types, string result, string steps = "") => Generate(
        $"{types}\nstatic class Probe {{ static object Run() {{ {steps} return {(result[0] == '[' ? "(bool[])" : "")}{result}; }} }}",
        LanguageVersion.Latest).Call<T>();
}
