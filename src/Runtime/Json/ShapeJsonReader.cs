#if NET
using System.Globalization;
using System.Text.Json;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The members of one JSON object, by their names in any case. What is amiss throws <see cref="ArgumentException"/>.</summary>
/// <param name="json">The object.</param>
/// <param name="options">Those of the serializer.</param>
/// <param name="owner">The member that holds it, if it is a point.</param>
/// <param name="place">Its index, if that member is an array.</param>
internal readonly struct ShapeJsonReader(JsonElement json, JsonSerializerOptions options, string? owner = null, int? place = null)
{
    public bool Has(string name) => Find(name) is not null;

    public double Number(string name) => ToNumber(Member(name)) ?? throw Amiss(name, "a number");

    public int Whole(string name) =>
        Number(name) is var number && number == (int)number ? (int)number : throw Amiss(name, "a whole number");

    public double[] Numbers(string name)
    {
        ShapeJsonReader self = this;
        return [.. Items(name).Select((item, i) => ToNumber(item) ?? throw self.Amiss(Indexed(name, i), "a number"))];
    }

    public Vec3 Point(string name) => new ShapeJsonReader(Member(name), options, name).AsSpacePoint();

    public Vec2[] PlanePoints() => [.. Objects("Points").Select(point => point.AsPlanePoint())];

    public Vec3[] SpacePoints() => [.. Objects("Points").Select(point => point.AsSpacePoint())];

    /// <summary>Refuses a curve whose points do not fit the degree that was stored with them.</summary>
    public T WithDegree<T>(T curve, Func<T, int> degreeOf)
    {
        if (Has("Degree")) StoredShapes.RequireDegree(Whole("Degree"), degreeOf(curve));
        return curve;
    }

    private static string Indexed(string name, int? index) => index is null ? name : FormattableString.Invariant($"{name}[{index}]");

    private static double? ToNumber(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number => value.GetDouble(),
        JsonValueKind.String when double.TryParse(value.GetString(), NumberStyles.Float, CultureInfo.InvariantCulture, out double x) => x,
        _ => null,
    };

    private ArgumentException Amiss(string name, string expected) =>
        new($"'{(owner is null ? "" : Indexed(owner, place) + ".")}{name}' must be {expected}.");

    private Vec2 AsPlanePoint() => Has("Z") ? throw Amiss("Z", "absent in the plane") : new(Number("X"), Number("Y"));

    private Vec3 AsSpacePoint() => new(Number("X"), Number("Y"), Number("Z"));

    private JsonElement Member(string name) => Find(name) ?? throw Amiss(name, "given");

    private JsonElement.ArrayEnumerator Items(string name) =>
        Member(name) is { ValueKind: JsonValueKind.Array } list ? list.EnumerateArray() : throw Amiss(name, "an array");

    private IEnumerable<ShapeJsonReader> Objects(string name)
    {
        JsonSerializerOptions shared = options;
        return Items(name).Select((item, i) => new ShapeJsonReader(item, shared, name, i));
    }

    private JsonElement? Find(string name)
    {
        if (json.ValueKind != JsonValueKind.Object)
        {
            throw new ArgumentException(
                owner is null ? "It must be an object." : $"'{Indexed(owner, place)}' must be an object with named coordinates.");
        }

        string? byPolicy = options.PropertyNamingPolicy?.ConvertName(name);
        JsonElement? last = null;
        foreach (JsonProperty member in json.EnumerateObject())
            if (member.Name.Equals(name, StringComparison.OrdinalIgnoreCase) || member.Name == byPolicy) last = member.Value;
        return last?.ValueKind == JsonValueKind.Null ? null : last;
    }
}
#endif
