namespace Implicit.Generator;

/// <summary>The types that generated code refers to, in full so that nothing of the user's can shadow them.</summary>
internal static class Names
{
    /// <summary>Where the kernels go that all annotated types of a compilation share.</summary>
    public const string KernelNamespace = "Implicit.Generated";

    public const string Root = "global::Implicit";
    public const string Services = Root + ".CompilerServices";
    public const string Intrinsics = "global::System.Runtime.Intrinsics";
    public const string Vec2 = Root + ".Vec2", Vec3 = Root + ".Vec3";
    public const string Lanes = Services + ".Lanes", Jet = Services + ".Jet", Hull = Services + ".Hull", Require = Services + ".Require";
    public const string Inline = $"[{Compiler}.MethodImpl({Compiler}.MethodImplOptions.AggressiveInlining)]";

    /// <summary>Brings <c>Fma(a, b, c)</c>, which is a b + c, and <c>Fnma(a, b, c)</c>, which is c - a b, into a file.</summary>
    public const string UsingFused = $"using static {Services}.Fused;";

    private const string Compiler = "global::System.Runtime.CompilerServices";

    public static string Span(string element) => $"global::System.Span<{element}>";

    public static string ReadOnlySpan(string element) => $"global::System.ReadOnlySpan<{element}>";

    public static string Equatable(string type) => $"global::System.IEquatable<{type}>";

    public static string Comparer(string type) => $"global::System.Collections.Generic.EqualityComparer<{type}>.Default";

    public static string Vec(int dimension) => dimension == 2 ? Vec2 : Vec3;
}
