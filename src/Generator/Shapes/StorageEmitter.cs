using static Implicit.Generator.ShapeEmitter;

namespace Implicit.Generator;

/// <summary>Writes what lets System.Text.Json and Unity store an annotated type's shape, where the project has them.</summary>
/// <remarks>
/// These are members with attributes, not a converter, so the user's own members are stored as in any type.
/// The formats are in docs/values.md, and are permanent.
/// </remarks>
internal sealed class StorageEmitter(ShapeModel model, SourceWriter writer)
{
    private const string Json = "global::System.Text.Json.Serialization", JsonException = "global::System.Text.Json.JsonException";
    private const string Runtime = Names.Services + ".StoredShapes", Cast = "global::System.Runtime.InteropServices.MemoryMarshal.Cast";
    private const string JsonCheck = Json + ".IJsonOnDeserialized", UnityCallbacks = "global::UnityEngine.ISerializationCallbackReceiver";

    private readonly Shape shape = model.Shape;
    private readonly string vec = Names.Vec(model.Shape.Dimension);

    public IEnumerable<string> Interfaces =>
        [.. model.Traits.GetsJsonCheck ? [JsonCheck] : (string[])[], .. model.Traits.GetsUnityCallbacks ? [UnityCallbacks] : (string[])[]];

    private IEnumerable<int> CurvePoints => Enumerable.Range(0, shape is CurveShape ? shape.PointCount : 0);

    /// <summary>The public P0, P1, ... hold a curve in JSON, unless they round it to a vector type or are not ours to shape.</summary>
    private bool StoresPublicPoints => model.Vector is null && !CurvePoints.Any(i => model.Overrides.Contains($"P{i}()"));

    private string IsUnset => $"{Names.Comparer(model.FieldType)}.Equals({Field}, default)";

    public void WriteControlPoint(string head, string value)
    {
        if (model.Traits.GetsJson && StoresPublicPoints) WriteRequired(head, value, "private set");
        else writer.Lines($"{(model.Traits.GetsJson ? $"[{Json}.JsonIgnore]\n" : "")}{head} => {value};");
    }

    public void Write()
    {
        if (model.Traits.GetsJson) WriteJson();
        if (model.Traits.GetsUnityCallbacks) WriteUnity();
    }

    /// <summary>The serializer passes it to the constructor, but requires only what has a setter.</summary>
    private void WriteRequired(string head, string value, string setter = "set") => writer.Lines(
        $"[{Json}.JsonInclude, {Json}.JsonRequired]",
        $"{head} {{ get => {value}; {setter} => throw new global::System.NotSupportedException(\"A shape is immutable.\"); }}");

    private void WriteJson()
    {
        string stem = StoresPublicPoints ? "p" : "implicitP";
        writer.Gap();
        foreach (int i in CurvePoints.Where(_ => !StoresPublicPoints))
        {
            writer.Lines($"[{Json}.JsonPropertyName(\"P{i}\")]");
            WriteRequired($"private {vec} ImplicitP{i}", $"{model.Stored}.ControlPoint({i})");
        }
        if (shape is PatchShape) WriteRequired($"private {vec}[] ImplicitPoints", $"{Runtime}.Points({model.Stored})");
        if (shape.IsRational) WriteRequired("private double[]? ImplicitWeights", $"{Runtime}.Weights({model.Stored})");
        else
        {
            writer.Lines(
                "// Read only to refuse a rational shape.",
                $"[{Json}.JsonInclude, {Json}.JsonIgnore(Condition = {Json}.JsonIgnoreCondition.WhenWritingNull)]",
                "private double[]? ImplicitWeights => null;");
        }

        string[] parameters =
        [
            .. shape.StoredDegrees.Select(degree => $"int {degree.Name}"), .. CurvePoints.Select(i => $"{vec} {stem}{i}"),
            .. shape is PatchShape ? [$"{vec}[] implicitPoints"] : (string[])[], "double[]? implicitWeights",
        ];
        writer.Gap();
        writer.Lines($"[{Json}.JsonConstructor]");
        writer.Block($"private {model.Type.Name}({string.Join(", ", parameters)}){model.Type.ChainedConstructor}", () =>
        {
            writer.Block("try", () =>
            {
                writer.Lines(shape.StoredDegrees.Select(degree => $"{Runtime}.RequireDegree({degree.Name}, {degree.Value});"));
                if (shape is PatchShape) writer.Lines($"{Runtime}.RequireCount(implicitPoints, {shape.PointCount}, \"points\");");
                Restore(shape is PatchShape ? "implicitPoints" : $"new[] {{ {string.Join(", ", CurvePoints.Select(i => stem + i))} }}");
            });
            writer.Block("catch (global::System.ArgumentException failure)", () =>
                writer.Lines($"throw new {JsonException}(\"This is no {model.Type.Name}. \" + failure.Message, failure);"));
        });
        if (!model.Traits.GetsJsonCheck) return;

        writer.Gap();
        writer.Block($"void {JsonCheck}.OnDeserialized()", () => writer.Lines(
            $"if ({IsUnset}) throw new {JsonException}(",
            $"    \"A JsonSerializerContext cannot see the shape of {model.Type.Name}. Use reflection, or store a run-time type.\");"));
    }

    private void WriteUnity()
    {
        writer.Gap();
        writer.Lines("[global::UnityEngine.SerializeField, global::UnityEngine.HideInInspector]",
            "private double[]? implicitCoordinates, implicitWeights;");
        writer.Gap();
        writer.Block($"void {UnityCallbacks}.OnBeforeSerialize()", () => writer.Lines(
            "// Numbers that could not be read back, as after a change of degree, stay as they are.",
            $"if ({IsUnset}) return;",
            $"implicitCoordinates = {Cast}<{vec}, double>(new {Names.ReadOnlySpan(vec)}({Runtime}.Points({model.Stored}))).ToArray();",
            $"implicitWeights = {(shape.IsRational ? $"{Runtime}.Weights({model.Stored})" : "null")};"));
        writer.Gap();
        writer.Block($"void {UnityCallbacks}.OnAfterDeserialize()", () =>
        {
            writer.Lines(
                $"{Field} = default;",
                "if (implicitCoordinates == null || implicitCoordinates.Length == 0) return;",
                $"{Runtime}.RequireCount(implicitCoordinates, {shape.PointCount * shape.Dimension}, \"coordinates\");");
            Restore($"{Cast}<double, {vec}>(new {Names.ReadOnlySpan("double")}(implicitCoordinates))");
        });
    }

    private void Restore(string points) => writer.Lines(
        $"{Runtime}.RequireCount(implicitWeights, {(shape.IsRational ? shape.PointCount : 0)}, \"weights\");",
        $"{Names.ReadOnlySpan(vec)} points = {points};",
        $"{Field} = {shape.Recreate("points", $"new {Names.ReadOnlySpan("double")}(implicitWeights)")};");
}
