using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using CsCheck;

namespace Implicit.Runtime.Tests;

/// <summary>Every shape, spline and ray comes back from JSON whole, or not at all.</summary>
public class JsonTests
{
    private static readonly Vec2[] Arch = [(0, 0), (0.1, 2), (2, 1.0 / 3), (3, -1e-300)];
    private static readonly Vec3[] Net = [(0, 0, 0), (0, 1, 0.1), (1, 0, 1e30), (1, 1, -2.0 / 3)];
    private static readonly double[] Weights = [1, 0.7, 2, 3], Knots = [0, 0, 0, 0.3, 1, 1, 1];

    /// <summary>Each is stored in the folder Stored, under its name, as the first release that read it back wrote it.</summary>
    private static readonly Dictionary<string, object> Values = new()
    {
        ["Ray"] = new Ray3((1, 2, 3), (0, 0.1, 1)),
        ["Segment"] = new Ray3((1, 2, 3), (0, 0.1, 1), double.NegativeInfinity, 5),
        ["PlaneBezier"] = new PlaneBezier(Arch),
        ["SpaceBezier"] = new SpaceBezier(Net, Weights),
        ["TensorPatch"] = new TensorPatch(1, 1, Net, Weights),
        ["TrianglePatch"] = new TrianglePatch(1, Net.AsSpan(1)),
        ["PlaneNurbs"] = new PlaneNurbs(2, Knots, Arch, Weights),
        ["SpaceNurbs"] = new SpaceNurbs(2, Knots, Net),
        ["TensorNurbs"] = new TensorNurbs(1, 1, 2, 2, [0, 0, 1, 1], [2, 2, 5, 5], Net, Weights),
        ["Curve"] = new Stroke(Arch) { Id = 7 },
        ["RationalCurve"] = new RationalSpaceCubic(Net, Weights),
        ["VectorCurve"] = new Wire(new Vector2(0.1f, 2), new Vector2(3, 4)).Split(0.3).Left,
        ["Patch"] = new Tile(Net) { Name = "floor" },
        ["TwoCurvePatch"] = new Strip(Net.AsSpan(0, 2), Weights.AsSpan(0, 2), Net.AsSpan(1), Weights.AsSpan(1)),
    };

    public static TheoryData<string> Names => [.. Values.Keys];

    [Theory, MemberData(nameof(Names))]
    public void WhatWasStoredOpens(string name) => AssertSame(Values[name], Read(Stored(name), Values[name]));

    [Theory, MemberData(nameof(Names))]
    public void ItComesBackUnderAnyOptions(string name) => Assert.All(
        new JsonSerializerOptions[]
        {
            JsonSerializerOptions.Default, JsonSerializerOptions.Web,
            new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower, WriteIndented = true, IncludeFields = true },
            new() { IgnoreReadOnlyProperties = true, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull },
            new() { NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString },
        },
        options => AssertSame(Values[name], Read(JsonSerializer.Serialize(Values[name], options), Values[name], options)));

    /// <summary>Without any one member, or with it of another kind, the text is refused or that member did not matter.</summary>
    [Theory, MemberData(nameof(Names))]
    public void BrokenTextIsRefused(string name)
    {
        string[] optional = ["Weights", "MinT", "MaxT", "Id", "Name"];
        foreach (string member in JsonNode.Parse(Stored(name))!.AsObject().Select(pair => pair.Key).Except(optional))
        {
            foreach (string? broken in (string?[])[null, "null", "[]", "\"text\"", "[null]", "-1", "1e999"])
            {
                JsonObject text = JsonNode.Parse(Stored(name))!.AsObject();
                if (broken is null) text.Remove(member);
                else text[member] = JsonNode.Parse(broken);
                object? read = null;
                if (Record.Exception(() => read = Read(text.ToJsonString(), Values[name])) is { } failure)
                    Assert.IsType<JsonException>(failure);
                else AssertSame(Values[name], read!);
            }
        }
        Assert.All(["{}", "[]", "3", Stored(name)[..20]], text => Assert.ThrowsAny<JsonException>(() => Read(text, Values[name])));
    }

    [Fact]
    public void AnotherTypesTextIsRefused()
    {
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Quadratic>(Stored("Curve")));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<RationalCubic>(Stored("Curve")));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<SpaceCubic>(Stored("RationalCurve")));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<PlaneBezier>(Stored("SpaceBezier")));
    }

    [Fact]
    public void ACurveThatTheFirstReleaseWroteOpens() =>
        Assert.Equal(new Cubic((0, 0), (1, 2), (2, 2), (3, 0)), JsonSerializer.Deserialize<Cubic>(Stored("Curve-0.1.0")));

    [Fact]
    public void TheDefaultRayComesBack() =>
        Assert.Equal(default, JsonSerializer.Deserialize<Ray3>(JsonSerializer.Serialize(default(Ray3))));

    [Fact]
    public void EveryDoubleComesBack() => Gen.Double[-1e150, 1e150].Array[8].Holds(numbers =>
    {
        var curve = new Cubic([.. numbers.Chunk(2).Select(pair => new Vec2(pair[0], pair[1]))]);
        Assert.Equal(curve, JsonSerializer.Deserialize<Cubic>(JsonSerializer.Serialize(curve)));
    });

    [Fact]
    public void AContextReadsRunTimeTypesAndRefusesGeneratedOnes()
    {
        var curve = new PlaneBezier(Arch, Weights);
        Assert.Equal(
            curve, JsonSerializer.Deserialize(JsonSerializer.Serialize(curve, Context.Default.PlaneBezier), Context.Default.PlaneBezier));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(Stored("Curve"), Context.Default.Stroke));
    }

    [Fact]
    public void TheManualsExampleRuns()
    {
        var stroke = new Stroke((0, 0), (1, 2), (2, 2), (3, 0)) { Id = 7 };
        Stroke half = stroke.Split(0.5).Left;
        Stroke again = JsonSerializer.Deserialize<Stroke>(JsonSerializer.Serialize(half));
        bool isSame = again == half && again.Id == 7;
        Assert.True(isSame);
    }

    [Fact]
    public void CurvesWithOneBoxHashApartAndCompareWithoutAllocation()
    {
        Vec2[][] easings = [.. Enumerable.Range(1, 1000).Select(i => new Vec2[] { (0, 0), (i / 1001.0, 0), (0.5, 1), (1, 1) })];
        Func<Vec2[], object>[] kinds =
        [
            p => new Cubic(p), p => new Stroke(p), p => new PlaneBezier(p), p => new RationalCubic(Arch, [1, 1 + p[1].X, 1, 1]),
            p => new Tile([.. p.Select(point => new Vec3(point.X, point.Y, 0))]),
        ];
        Assert.All(kinds, kind => Assert.InRange(easings.Select(p => kind(p).GetHashCode()).Distinct().Count(), 995, 1000));

        (Cubic a, Cubic b) = (new(Arch), new([(-0.0, 0), .. Arch[1..]]));
        (Tile c, Tile d) = (new(Net), new(Net));
        Expect.NoAllocation(() =>
            Assert.True(a == b && a.GetHashCode() == b.GetHashCode() && c == d && c.GetHashCode() == d.GetHashCode()));
        Assert.NotEqual(default, new Cubic(new Vec2[4]));
    }

    private static string Stored(string name) => File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Json", "Stored", name + ".json"));

    private static object Read(string text, object like, JsonSerializerOptions? options = null) =>
        JsonSerializer.Deserialize(text, like.GetType(), options)!;

    private static void AssertSame(object expected, object actual) => Assert.Equal(PartsOf(expected), PartsOf(actual));

    private static object[] PartsOf(object value) => value switch
    {
        PlaneNurbs curve => [.. curve.Pieces, .. curve.Breaks],
        SpaceNurbs curve => [.. curve.Pieces, .. curve.Breaks],
        TensorNurbs surface => [.. surface.Pieces, .. surface.BreaksU, .. surface.BreaksV],
        _ => [value],
    };

}

[BezierCurve(3)]
internal readonly partial record struct Stroke
{
    public int Id { get; init; }
}

[BezierCurve(1, Vector = typeof(Vector2))]
internal readonly partial struct Wire;

[BezierPatch(1, 1)]
internal sealed partial record Tile
{
    public string Name { get; init; } = "";
}

[RuledPatch(1, 2, Rational = true)]
internal readonly partial struct Strip;

[JsonSerializable(typeof(PlaneBezier))]
[JsonSerializable(typeof(Stroke))]
internal sealed partial class Context : JsonSerializerContext;
