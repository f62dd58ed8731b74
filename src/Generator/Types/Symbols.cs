using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Implicit.Generator;

/// <summary>Questions about the compiler's symbols.</summary>
internal static class Symbols
{
    public static string InFull(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>A parameter's type as <see cref="Parameter"/> spells it, after "ref " if it is passed by reference in any way.</summary>
    public static string TypeOf(IParameterSymbol parameter) => (parameter.RefKind == RefKind.None ? "" : "ref ")
        + (parameter.Type is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method } ? Member.Other : InFull(parameter.Type));

    /// <summary>From the nearest on. Code that is being typed may have a cycle of them.</summary>
    public static IEnumerable<INamedTypeSymbol> BasesOf(INamedTypeSymbol type)
    {
        HashSet<ISymbol> seen = new(SymbolEqualityComparer.Default);
        for (INamedTypeSymbol? part = type.BaseType; part is not null && seen.Add(part.OriginalDefinition); part = part.BaseType)
            yield return part;
    }

    public static IEnumerable<INamedTypeSymbol> WithContainers(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? part = type; part is not null; part = part.ContainingType) yield return part;
    }

    public static bool IsLocalToFile(TypeDeclarationSyntax syntax) => syntax.Modifiers.Any(modifier => modifier.ValueText == "file");

    /// <summary>Whether the public members of <paramref name="user"/> may mention a type, in a file of their own.</summary>
    public static bool IsAsAccessibleAs(ITypeSymbol type, INamedTypeSymbol user) =>
        type is not INamedTypeSymbol named || WithContainers(named).All(part =>
            part.TypeArguments.All(argument => IsAsAccessibleAs(argument, user))
            && !part.DeclaringSyntaxReferences.Any(source => source.GetSyntax() is TypeDeclarationSyntax syntax && IsLocalToFile(syntax))
            && (part.DeclaredAccessibility == Accessibility.Public || WithContainers(user).Any(limit => Confines(limit, part))));

    /// <summary>Whether all code that can see <paramref name="limit"/> can see a type that is not public.</summary>
    private static bool Confines(INamedTypeSymbol limit, INamedTypeSymbol type)
    {
        Accessibility given = limit.DeclaredAccessibility;
        bool staysInAssembly = given is Accessibility.Internal or Accessibility.Private or Accessibility.ProtectedAndInternal;
        if (staysInAssembly && type.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedOrInternal) return true;
        if (limit.ContainingType is not { } around || type.ContainingType is not { } owner) return false;

        bool IsOwner(INamedTypeSymbol other) => SymbolEqualityComparer.Default.Equals(other.OriginalDefinition, owner.OriginalDefinition);
        bool Inherits(INamedTypeSymbol other) => IsOwner(other) || BasesOf(other).Any(IsOwner);
        return type.DeclaredAccessibility == Accessibility.Private ? given == Accessibility.Private && WithContainers(around).Any(IsOwner)
            : given == Accessibility.Private ? WithContainers(around).Any(Inherits)
            : given is not (Accessibility.Public or Accessibility.Internal) && given <= type.DeclaredAccessibility && Inherits(around);
    }
}
