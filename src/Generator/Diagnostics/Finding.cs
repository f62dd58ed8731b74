using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Implicit.Generator;

/// <summary>A diagnostic as plain data, so that it can pass through the pipeline without holding on to a syntax tree.</summary>
internal sealed record Finding(
    DiagnosticDescriptor Descriptor, string Path, TextSpan Span, LinePositionSpan Lines, EquatableArray<string> Arguments)
{
    public static Finding At(Location location, DiagnosticDescriptor descriptor, params string[] arguments) =>
        new(descriptor, location.SourceTree?.FilePath ?? "", location.SourceSpan, location.GetLineSpan().Span, new(arguments));

    /// <summary>The diagnostic, placed in its syntax tree so that <c>#pragma</c> and <c>.editorconfig</c> apply to it.</summary>
    public Diagnostic ToDiagnostic(Compilation compilation)
    {
        SyntaxTree? tree = compilation.SyntaxTrees.FirstOrDefault(
            tree => tree.FilePath == Path && tree.Length >= Span.End && tree.GetLineSpan(Span).Span == Lines);
        return Diagnostic.Create(Descriptor, tree?.GetLocation(Span) ?? Location.Create(Path, Span, Lines), [.. Arguments]);
    }
}
