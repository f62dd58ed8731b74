using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace Implicit.Generator.Formulas;

internal sealed partial class Interpreter
{
    private static ITypeSymbol TypeOf(ISymbol member) => (member as IFieldSymbol)?.Type ?? ((IPropertySymbol)member).Type;

    private static string KeyOf(ISymbol member) => ((member as IFieldSymbol)?.CorrespondingTupleField ?? member).Name;

    private static string Identifier(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    private static string InFull(ISymbol symbol) => symbol.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    private static Value DefaultOf(ITypeSymbol type) =>
        IsNumeric(type) ? Number.Zero : type.SpecialType == SpecialType.System_Boolean ? new Truth(false) : Composite.Empty;

    private static Composite Tuple(Value[] elements) =>
        Composite.Of(elements.Select((_, i) => Variables.Numbered("Item", i + 1)), elements);

    private Value Read(IMemberReferenceOperation reference) => OrVerbatim(reference, () =>
    {
        ISymbol member = reference.Member;
        if (reference.Instance is { } owner) return Member(Evaluate(owner), member, reference.Syntax);
        return KnownVector(member) ?? Symbolic(new(InFull(member.ContainingType), ""), member, reference.Syntax);
    });

    private Value Member(Value owner, ISymbol member, SyntaxNode syntax)
    {
        IMethodSymbol? getter = (member as IPropertySymbol)?.GetMethod;
        switch (owner)
        {
            case Opaque opaque:
                return Symbolic(opaque, member, syntax);
            case Sequence sequence when member.Name is "Length" or "Count":
                return Number.Of(heap[sequence.Address].Count);
            case Composite when BodyOf(getter) is not null:
                return Inline(getter!, ref owner, [], syntax);
            case Composite composite when composite.Members.TryGetValue(KeyOf(member), out Value? value):
                return value;
            case Composite when member.ContainingType.IsTupleType || SourceOf(member.OriginalDefinition) is not null || IsAxis(member):
                return DefaultOf(TypeOf(member));
            default:
                return OfVector(member.Name, [(owner, member.ContainingType)], TypeOf(member), syntax) ?? throw Unknown(member, syntax);
        }
    }

    private Value WithMember(Value owner, ISymbol member, Value value, SyntaxNode syntax)
    {
        if (owner is Opaque && IsAxis(member)) owner = Vector(member.ContainingType, Components(owner, member.ContainingType, syntax));
        IMethodSymbol? setter = (member as IPropertySymbol)?.SetMethod;
        if (owner is not Composite composite || member is IPropertySymbol { IsIndexer: true })
            throw Unreadable(syntax, "it changes what the method did not build", "Build a new value instead");
        if (BodyOf(setter) is not null) Inline(setter!, ref owner, [value], syntax);
        else if (member.ContainingType.IsTupleType || SourceOf(member.OriginalDefinition) is not null || IsAxis(member))
            owner = new Composite(composite.Members.SetItem(KeyOf(member), value));
        else throw Unknown(member, syntax);
        return owner;
    }

    /// <summary>A field or property that generated code will read.</summary>
    private Value Symbolic(Opaque owner, ISymbol member, SyntaxNode syntax)
    {
        if (!IsAccessible((member as IPropertySymbol)?.GetMethod ?? member)
            || (member.IsStatic && HasForeignTypeParameter(member.ContainingType)))
            throw Unreadable(syntax, $"the code generated in '{root.ContainingType.Name}' cannot reach '{member.Name}'",
                "Make it accessible, or a const");
        string name = member.ContainingType.IsTupleType ? KeyOf(member) : Identifier(member.Name);
        return Symbolic($"{owner.Code}.{name}", owner.Meaning.Length == 0 ? member.Name : $"{owner.Meaning}.{member.Name}", TypeOf(member));
    }

    private Value Symbolic(string code, string meaning, ITypeSymbol type) => !IsNumeric(type)
        ? new Opaque(code, meaning)
        : constants.Declare(type.SpecialType == SpecialType.System_Double ? code : "(double)" + code, meaning, meaning);

    private bool IsAccessible(ISymbol symbol) => compilation.IsSymbolAccessibleWithin(symbol, root.ContainingType);

    /// <summary>Whether a type mentions a type parameter of a helper, which means nothing where the code is generated.</summary>
    private bool HasForeignTypeParameter(ITypeSymbol type)
    {
        if (type is not ITypeParameterSymbol) return type is INamedTypeSymbol named && named.TypeArguments.Any(HasForeignTypeParameter);
        for (INamedTypeSymbol? home = root.ContainingType; home is not null; home = home.ContainingType)
            if (SymbolEqualityComparer.Default.Equals(type.ContainingSymbol, home)) return false;
        return true;
    }
}
