using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Implicit.Generator;

/// <summary>A partial type of the user's, as much of it as it takes to declare another part.</summary>
/// <param name="Namespace">Null for the global one.</param>
/// <param name="Declarations">The heads, such as <c>partial struct Cubic</c>, of the types that contain it and then its own.</param>
/// <param name="Name">Its identifier.</param>
/// <param name="NameWithTypeParameters">How it refers to itself.</param>
internal sealed record PartialType(string? Namespace, EquatableArray<string> Declarations, string Name, string NameWithTypeParameters)
{
    private static readonly SymbolDisplayFormat Unqualified = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers);

    /// <summary>Whether it is a struct whose own fields would stand in no defined order with a generated one (warning CS0282).</summary>
    public bool NeedsAutoLayout { get; init; }

    /// <summary>In C# 9 a struct's constructor must assign the user's own fields too.</summary>
    public string ChainedConstructor { get; init; } = "";

    /// <summary>A file name that no other type gets, not even one that differs only in case.</summary>
    public string HintName
    {
        get
        {
            string identity = $"{Namespace}:{string.Join(":", Declarations)}";
            uint hash = identity.Aggregate(2166136261, (fnv, c) => unchecked((fnv ^ c) * 16777619));
            return $"{string.Concat(Name.Where(c => c < 128 && char.IsLetterOrDigit(c)).Take(64).DefaultIfEmpty('_'))}.{hash:x8}";
        }
    }

    public static PartialType Of(INamedTypeSymbol type) => new(
        type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(),
        new(Symbols.WithContainers(type).Reverse().Select(Head)),
        type.ToDisplayString(Unqualified.WithGenericsOptions(SymbolDisplayGenericsOptions.None)),
        type.ToDisplayString(Unqualified));

    /// <summary>
    /// Why no part can be added to a type: it or a type around it is not partial or is local to its file, or C# is too old.
    /// </summary>
    public static Finding? Obstacle(INamedTypeSymbol type, string attribute, CancellationToken cancellation)
    {
        foreach (INamedTypeSymbol part in Symbols.WithContainers(type))
        {
            IEnumerable<SyntaxNode> declarations = part.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(cancellation));
            foreach (TypeDeclarationSyntax syntax in declarations.OfType<TypeDeclarationSyntax>())
            {
                Location at = syntax.Identifier.GetLocation();
                if (syntax.SyntaxTree.Options is CSharpParseOptions { LanguageVersion: < LanguageVersion.CSharp8 and var version })
                    return Finding.At(at, Catalogue.OldLanguage, attribute, version.ToDisplayString());
                if (!syntax.Modifiers.Any(SyntaxKind.PartialKeyword)) return Finding.At(at, Catalogue.NotPartial, part.Name, attribute);
                if (Symbols.IsLocalToFile(syntax))
                    return Finding.At(
                        at, Catalogue.UnsupportedType, part.Name, attribute, "it is local to its file", "Remove the 'file' modifier");
            }
        }
        return null;
    }

    /// <summary>Writes the rest of a file that declares one more part of the type.</summary>
    public void Write(SourceWriter writer, string? implemented, Action members)
    {
        writer.Lines(
            "#pragma warning disable CS0108, CS0114, CS0693 // A base class or type parameter may have one of these names.",
            "#pragma warning disable CS0436 // A friend assembly may hold kernels of the same names.",
            "#pragma warning disable CS0612, CS0618 // The user's own types may be obsolete.",
            "#pragma warning disable CS3001, CS3002, CS3003 // The user's own vector type may not be CLS-compliant.",
            "#pragma warning disable CS8618 // The user's own members are the user's to set.");
        writer.Gap();
        if (Namespace is null) Declare(0);
        else writer.Block($"namespace {Namespace}", () => Declare(0));

        void Declare(int depth)
        {
            if (depth < Declarations.Count - 1)
            {
                writer.Block(Declarations[depth], () => Declare(depth + 1));
                return;
            }
            const string Interop = "global::System.Runtime.InteropServices";
            if (NeedsAutoLayout) writer.Lines($"[{Interop}.StructLayout({Interop}.LayoutKind.Auto)]");
            writer.Block(Declarations[depth] + (implemented is null ? "" : " : " + implemented), members);
        }
    }

    private static string Head(INamedTypeSymbol type)
    {
        string keyword = type.TypeKind == TypeKind.Interface ? "interface"
            : type.IsValueType ? (type.IsRecord ? "record struct" : "struct")
            : type.IsRecord ? "record" : "class";
        return $"partial {keyword} {type.ToDisplayString(Unqualified.AddGenericsOptions(SymbolDisplayGenericsOptions.IncludeVariance))}";
    }
}
