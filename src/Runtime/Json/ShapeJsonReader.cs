#if NET
using System.Globalization;
using System.Text.Json;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The members of one JSON object, by their names in any case. What is amiss throws <see cref="ArgumentException"/>.</summary>
internal readonly struct ShapeJsonReader(JsonElement json, JsonSerializerOptions options)
{
    public bool Has(string name) => Find(name) is not null;

    public double Number(string name) => ToNumber(Member(name), name);

    public int Whole(string name) =>
        Number(name) is var number && number == (int)number ? (int)number : throw Amiss(name, "a whole number");

    public double[] Numbers(string name) => [.. Items(name).Select(item => ToNumber(item, name))];

    public Vec3 Point(string name) => new ShapeJsonReader(Member(name), options).AsSpacePoint();

    public Vec2[] PlanePoints() => [.. Objects("Points").Select(point => point.AsPlanePoint())];

    public Vec3[] SpacePoints() => [.. Objects("Points").Select(point => point.AsSpacePoint())];

    /// <summary>Refuses a curve whose points do not fit the degree that was stored with them.</summary>
    public T WithDegree<T>(T curve, Func<T, int> degreeOf)
    {
        if (Has("Degree")) StoredShapes.RequireDegree(Whole("Degree"), degreeOf(curve));
        return curve;
    }

    private static ArgumentException Amiss(string name, string expected) => new($"'{name}' must be {expected}.");

    private static double ToNumber(JsonElement value, string name) => value.ValueKind switch
    {
        JsonValueKind.Number => value.GetDouble(),
        JsonValueKind.String when double.TryParse(value.GetString(), NumberStyles.Float, CultureInfo.InvariantCulture, out double x) => x,
        _ => throw Amiss(name, "a number"),
    };

    private Vec2 AsPlanePoint() => Has("Z") ? throw Amiss("Z", "absent in the plane") : new(Number("X"), Number("Y"));

    private Vec3 AsSpacePoint() => new(Number("X"), Number("Y"), Number("Z"));

    private JsonElement Member(string name) => Find(name) ?? throw Amiss(name, "given");

    private JsonElement.ArrayEnumerator Items(string name) =>
        Member(name) is { ValueKind: JsonValueKind.Array } list ? list.EnumerateArray() : throw Amiss(name, "an array");

    private IEnumerable<ShapeJsonReader> Objects(string name)
    {
        JsonSerializerOptions shared = options;
        return Items(name).Select(item => new ShapeJsonReader(item, shared));
    }

    private JsonElement? Find(string name)
    {
        if (json.ValueKind != JsonValueKind.Object) throw Amiss(name, "a member of an object");
        string? byPolicy = options.PropertyNamingPolicy?.ConvertName(name);
        JsonElement? last = null;
        foreach (JsonProperty member in json.EnumerateObject())
            if (member.Name.Equals(name, StringComparison.OrdinalIgnoreCase) || member.Name == byPolicy) last = member.Value;
        return last?.ValueKind == JsonValueKind.Null ? null : last;
    }
}
#endif
