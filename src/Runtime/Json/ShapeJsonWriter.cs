#if NET
using System.Text.Json;

namespace Implicit;

/// <summary>Writes the members of one JSON object, under the caller's naming policy.</summary>
internal readonly struct ShapeJsonWriter(Utf8JsonWriter json, JsonSerializerOptions options)
{
    public ShapeJsonWriter Number(string name, double number)
    {
        // JSON has no infinite numbers. These are the serializer's own words for them.
        if (double.IsFinite(number)) json.WriteNumber(Named(name), number);
        else json.WriteString(Named(name), number > 0 ? "Infinity" : "-Infinity");
        return this;
    }

    public ShapeJsonWriter Numbers(string name, double[] numbers) => List(name, numbers, json.WriteNumberValue);

    /// <summary>Writes nothing for a polynomial shape, which has none.</summary>
    public ShapeJsonWriter Weights(double[] weights) => weights.Length == 0 ? this : Numbers("Weights", weights);

    public ShapeJsonWriter Point(string name, Vec3 point)
    {
        json.WritePropertyName(Named(name));
        Write(point);
        return this;
    }

    public ShapeJsonWriter Points(Vec2[] points) => List("Points", points, Write);

    public ShapeJsonWriter Points(Vec3[] points) => List("Points", points, Write);

    private string Named(string name) => options.PropertyNamingPolicy?.ConvertName(name) ?? name;

    private ShapeJsonWriter List<T>(string name, T[] items, Action<T> write)
    {
        json.WriteStartArray(Named(name));
        foreach (T item in items) write(item);
        json.WriteEndArray();
        return this;
    }

    private void Write(Vec2 point)
    {
        json.WriteStartObject();
        Number("X", point.X).Number("Y", point.Y);
        json.WriteEndObject();
    }

    private void Write(Vec3 point)
    {
        json.WriteStartObject();
        Number("X", point.X).Number("Y", point.Y).Number("Z", point.Z);
        json.WriteEndObject();
    }
}
#endif
