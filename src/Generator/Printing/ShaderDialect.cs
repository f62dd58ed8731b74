namespace Implicit.Generator;

/// <summary>A shading language. For plain arithmetic in floats, GLSL and HLSL differ only in the names of their vectors.</summary>
/// <param name="VectorStem">The name of a vector type without its dimension.</param>
internal sealed record ShaderDialect(string VectorStem) : Dialect("float")
{
    public static ShaderDialect Glsl { get; } = new("vec");

    public static ShaderDialect Hlsl { get; } = new("float");

    /// <summary>A shader compiler fuses by itself, and older language versions have no function for it.</summary>
    public override bool Fuses => false;

    public override string TypeOf(Node node) => WideType;

    public override string Function(Node node) => node.Operation == Operation.Min ? "min" : "max";

    /// <summary>Nine digits settle a float, and hide any difference between machines in the last bits of a computed constant.</summary>
    public override string Literal(double value) =>
        value.ToString("G9", System.Globalization.CultureInfo.InvariantCulture) is var text && text.IndexOfAny(['.', 'E']) < 0
            ? text + ".0"
            : text;
}
