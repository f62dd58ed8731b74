#if NET
using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Implicit.CompilerServices;

/// <summary>Reads and writes rays, run-time shapes and splines. Those types name it themselves, so nobody has to register it.</summary>
/// <remarks>The formats are in docs/values.md, and are permanent.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ShapeJsonConverter : JsonConverterFactory
{
    private static readonly JsonConverter[] Formats =
    [
        new Format<Ray3>(ReadRay, (json, ray) => json
            .Point("Origin", ray.Origin).Point("Direction", ray.Direction).Number("MinT", ray.MinT).Number("MaxT", ray.MaxT)),
        new Format<PlaneBezier>(
            json => json.WithDegree<PlaneBezier>(
                json.Has("Weights") ? new(json.PlanePoints(), json.Numbers("Weights")) : new(json.PlanePoints()), curve => curve.Degree),
            (json, curve) => json.Number("Degree", curve.Degree).Points(StoredShapes.Points(curve)).Weights(curve.GivenWeights)),
        new Format<SpaceBezier>(
            json => json.WithDegree<SpaceBezier>(
                json.Has("Weights") ? new(json.SpacePoints(), json.Numbers("Weights")) : new(json.SpacePoints()), curve => curve.Degree),
            (json, curve) => json.Number("Degree", curve.Degree).Points(StoredShapes.Points(curve)).Weights(curve.GivenWeights)),
        new Format<TensorPatch>(
            json => json.Has("Weights")
                ? new(json.Whole("DegreeU"), json.Whole("DegreeV"), json.SpacePoints(), json.Numbers("Weights"))
                : new(json.Whole("DegreeU"), json.Whole("DegreeV"), json.SpacePoints()),
            (json, patch) => json
                .Number("DegreeU", patch.DegreeU).Number("DegreeV", patch.DegreeV).Points(patch.GivenPoints).Weights(patch.GivenWeights)),
        new Format<TrianglePatch>(
            json => json.Has("Weights")
                ? new(json.Whole("Degree"), json.SpacePoints(), json.Numbers("Weights"))
                : new(json.Whole("Degree"), json.SpacePoints()),
            (json, patch) => json.Number("Degree", patch.DegreeU).Points(patch.GivenPoints).Weights(patch.GivenWeights)),
        new Format<PlaneNurbs>(
            json => new(json.Whole("Degree"), json.Numbers("Knots"), json.PlanePoints(), json.Numbers("Weights")),
            (json, curve) => WriteKnots(json, curve.Definition).Points(curve.Definition.Points).Weights(curve.Definition.Weights)),
        new Format<SpaceNurbs>(
            json => new(json.Whole("Degree"), json.Numbers("Knots"), json.SpacePoints(), json.Numbers("Weights")),
            (json, curve) => WriteKnots(json, curve.Definition).Points(curve.Definition.Points).Weights(curve.Definition.Weights)),
        new Format<TensorNurbs>(
            json => new(
                json.Whole("DegreeU"), json.Whole("DegreeV"), json.Whole("CountU"), json.Whole("CountV"),
                json.Numbers("KnotsU"), json.Numbers("KnotsV"), json.SpacePoints(), json.Numbers("Weights")),
            (json, surface) => WriteKnots(json, surface.Definition).Points(surface.Definition.Points).Weights(surface.Definition.Weights)),
    ];

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => Formats.Any(format => format.Type == typeToConvert);

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        Formats.Single(format => format.Type == typeToConvert);

    private static Ray3 ReadRay(ShapeJsonReader json)
    {
        (Vec3 origin, Vec3 direction) = (json.Point("Origin"), json.Point("Direction"));
        double minT = json.Has("MinT") ? json.Number("MinT") : 0, maxT = json.Has("MaxT") ? json.Number("MaxT") : double.PositiveInfinity;
        return (origin, direction, minT, maxT) == default ? default : new(origin, direction, minT, maxT);
    }

    private static ShapeJsonWriter WriteKnots<TPoint>(ShapeJsonWriter json, SplineDefinition<TPoint> spline) => spline.Degrees.Length == 1
        ? json.Number("Degree", spline.Degrees[0]).Numbers("Knots", spline.Knots[0])
        : json.Number("DegreeU", spline.Degrees[0]).Number("DegreeV", spline.Degrees[1])
            .Number("CountU", spline.Counts[0]).Number("CountV", spline.Counts[1])
            .Numbers("KnotsU", spline.Knots[0]).Numbers("KnotsV", spline.Knots[1]);

    private sealed class Format<T>(Func<ShapeJsonReader, T> read, Action<ShapeJsonWriter, T> write) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            using var document = JsonDocument.ParseValue(ref reader);
            try
            {
                return read(new(document.RootElement, options));
            }
            catch (ArgumentException failure)
            {
                throw new JsonException($"This is no {typeof(T).Name}. {failure.Message}", failure);
            }
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            writer.WriteStartObject();
            write(new(writer, options), value);
            writer.WriteEndObject();
        }
    }
}
#endif
