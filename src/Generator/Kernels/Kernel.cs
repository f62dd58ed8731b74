namespace Implicit.Generator;

/// <summary>A generated type with the code for one shape. It is written once a compilation, and shared by the annotated types.</summary>
/// <remarks>Kernels compare by value, so an edit that keeps the shapes expands no resultant again.</remarks>
internal abstract record Kernel
{
    public abstract string Name { get; }

    public string FullName => $"global::{Names.KernelNamespace}.{Name}";

    public string ToSource()
    {
        var writer = SourceWriter.ForFile();
        writer.Lines("#pragma warning disable CS0436 // A friend assembly may hold kernels of the same names.");
        writer.Gap();
        writer.Block($"namespace {Names.KernelNamespace}", () =>
        {
            writer.Lines(Names.UsingFused, $"using Lanes = {Names.Services}.Lanes;");
            Write(writer);
        });

        // The type of nearly every local reads better short, and inside this namespace nothing can shadow the alias.
        return writer.ToString()
            .Replace(Names.Lanes + " ", "Lanes ").Replace(Names.Lanes + ".", "Lanes.").Replace(Names.Lanes + ">", "Lanes>");
    }

    protected abstract void Write(SourceWriter writer);

    protected static string Describe(int degree, bool isRational) =>
        (isRational ? "rational " : "") + degree switch { 1 => "line", 2 => "quadratic", 3 => "cubic", 4 => "quartic", _ => "quintic" };

    /// <summary>Lets the JIT drop the bounds checks on a span whose elements are read at constant places.</summary>
    protected static string Narrow(string span, int length) => $"{span} = {span}.Slice(0, {length});";
}
