namespace Implicit.Generator;

/// <summary>How one target language spells the values and operations of a graph.</summary>
/// <param name="WideType">The type of a value that differs between lanes.</param>
/// <param name="Broadcast">The function that puts a scalar in every lane; null where that conversion is implicit.</param>
internal record Dialect(string WideType, string? Broadcast = null)
{
    /// <summary>C# in doubles, with the runtime's four lanes for what is wide.</summary>
    public static Dialect Lanes { get; } = new(Names.Lanes);

    /// <summary>C# in which the wide values are doubles too.</summary>
    public static Dialect Scalar { get; } = new("double");

    /// <summary>
    /// The same without multiply-adds. Once registers run out, the JIT copies each operand of a scalar one through the stack.
    /// </summary>
    public static Dialect Unfused { get; } = new UnfusedScalar();

    /// <summary>Whether a product that is only added to something is printed as a multiply-add.</summary>
    public virtual bool Fuses => true;

    /// <summary>What stands before <c>Fma</c> and <c>Fnma</c>.</summary>
    public string FusedQualifier { get; init; } = "";

    /// <summary>C# in hardware vectors of 128, 256 or 512 bits.</summary>
    public static Dialect Vector(int bits) => new($"{Names.Intrinsics}.Vector{bits}<double>", $"{Names.Intrinsics}.Vector{bits}.Create");

    public virtual string TypeOf(Node node) => node.IsWide ? WideType : "double";

    public virtual string Literal(double value) => SourceWriter.Literal(value);

    /// <summary>The name of the function for <see cref="Operation.Min"/> or <see cref="Operation.Max"/>.</summary>
    public virtual string Function(Node node) =>
        $"{(node.IsWide && WideType == Names.Lanes ? WideType : "global::System.Math")}.{node.Operation}";

    private sealed record UnfusedScalar() : Dialect("double")
    {
        public override bool Fuses => false;
    }
}
