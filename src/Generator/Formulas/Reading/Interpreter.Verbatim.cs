using Implicit.Algebra;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Implicit.Generator.Formulas;

// What does not depend on the parameters need not be understood: it is copied into the generated type, with its names in full.
internal sealed partial class Interpreter
{
    private static bool Mutates(IOperation operation) => operation.DescendantsAndSelf().Any(part => part switch
    {
        IAssignmentOperation => part.Parent is not IObjectOrCollectionInitializerOperation,
        IIncrementOrDecrementOperation or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } => true,
        _ => false,
    });

    /// <summary>Reads an operation; failing that, copies it.</summary>
    private Value OrVerbatim(IOperation operation, Func<Value> read)
    {
        Refusal refusal;
        Dictionary<ISymbol, Value> before = new(variables, SymbolEqualityComparer.Default);
        (var elements, int guardCount) = (heap, guards.Count);
        arithmetic.Work.Spend(20 * before.Count);
        try
        {
            return read();
        }
        catch (Refusal caught)
        {
            // A throw from inside the handler would keep the stack of every level.
            refusal = caught;
        }
        (variables, heap) = (before, elements);
        guards.RemoveRange(guardCount, guards.Count - guardCount);
        return Verbatim(operation) ?? throw refusal;
    }

    /// <summary>The expression as a constant; null if it depends on a parameter, has an effect, or cannot be moved.</summary>
    private Value? Verbatim(IOperation operation)
    {
        if (operation is IParameterReferenceOperation { Parameter: var captured } && current.This is Composite owner)
            return owner.Members.TryGetValue(Captured(captured), out Value? value) ? value : null;
        if (operation is not { Syntax: ExpressionSyntax syntax, Type: { IsAnonymousType: false } type }) return null;
        if (type.SpecialType == SpecialType.System_Void) return null;
        if (operation.Parent is IExpressionStatementOperation || operation is { IsImplicit: true, Kind: not OperationKind.Conversion })
            return null;
        if (Mutates(operation) || !IsAccessible(type) || HasForeignTypeParameter(type) || type.TypeKind == TypeKind.Error) return null;
        if (operation.DescendantsAndSelf().Any(part => part is IInvalidOperation)) return null;

        string?[] tokens = [.. syntax.DescendantTokens()
            .Select(token => Spell(token, syntax) is { } text ? text + (token.HasTrailingTrivia ? " " : "") : null)];
        return tokens.Contains(null)
            ? null
            : Symbolic(constants.Define(InFull(type), string.Concat(tokens).TrimEnd()), Refusal.Quote(syntax), type);
    }

    private string? Spell(SyntaxToken token, SyntaxNode whole)
    {
        arithmetic.Work.Spend(Budget.OperationSteps);
        if (token.Parent is ThisExpressionSyntax) return (current.This as Opaque)?.Code;
        if (token.Parent is BaseExpressionSyntax) return current.This is Opaque { Code: "this" } && running.Count == 1 ? token.Text : null;
        if (token.Parent is not SimpleNameSyntax name || token != name.Identifier || name.IsVar) return token.Text;
        if (name.Parent is NameColonSyntax or NameEqualsSyntax or AliasQualifiedNameSyntax) return token.Text;
        if (name.Parent is AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } set && set.Left == name) return token.Text;

        ISymbol? symbol = ModelOf(name).GetSymbolInfo(name, arithmetic.Work.Cancellation).Symbol;
        if (symbol is null or IMethodSymbol { MethodKind: MethodKind.LocalFunction }) return null;
        if (symbol is ILocalSymbol or IParameterSymbol or IRangeVariableSymbol or IDiscardSymbol)
            return SpellVariable(symbol, token, whole);
        if (symbol is ITypeParameterSymbol parameter) return HasForeignTypeParameter(parameter) ? null : token.Text;
        if (!IsAccessible(symbol)) return null;
        if (symbol is IMethodSymbol { ReducedFrom: not null, ContainingNamespace: { IsGlobalNamespace: false } home })
            constants.Usings.Add(home.ToDisplayString());

        bool isQualified = name.Parent is MemberBindingExpressionSyntax
            || (name.Parent as MemberAccessExpressionSyntax)?.Name == name || (name.Parent as QualifiedNameSyntax)?.Right == name;
        return symbol switch
        {
            _ when isQualified => token.Text,
            INamespaceOrTypeSymbol when name is not GenericNameSyntax => InFull(symbol),
            INamedTypeSymbol => $"{InFull(symbol.ContainingSymbol)}.{token.Text}".Replace("<global namespace>.", "global::"),
            { IsStatic: true } => HasForeignTypeParameter(symbol.ContainingType) ? null : $"{InFull(symbol.ContainingType)}.{token.Text}",
            _ => current.This is Opaque self ? $"{self.Code}.{token.Text}" : null,
        };
    }

    private string? SpellVariable(ISymbol symbol, SyntaxToken token, SyntaxNode whole)
    {
        if (symbol is IDiscardSymbol || symbol.Locations.Any(at => at.SourceTree == whole.SyntaxTree && whole.Span.Contains(at.SourceSpan)))
            return token.Text;
        if (symbol.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor
            && !running.Contains(constructor.OriginalDefinition))
        {
            bool isOwn = SymbolEqualityComparer.Default.Equals(symbol.ContainingType, root.ContainingType)
                && current.This is Opaque { Code: "this" };
            return isOwn ? token.Text : null;
        }
        return variables.TryGetValue(symbol.OriginalDefinition, out Value value)
            ? Spell(value, (symbol as ILocalSymbol)?.Type ?? ((IParameterSymbol)symbol).Type, whole)
            : null;
    }

    private string? Spell(Value value, ITypeSymbol type, SyntaxNode syntax)
    {
        if (value is Sequence sequence) return Spell(sequence, type, syntax);
        if (value.Varies) return null;
        if (value is Opaque opaque) return opaque.Code;
        if (value is Truth truth) return truth.Holds ? "true" : "false";
        if (value is Number number) return $"(({InFull(type)})({constants.Code(number)}))";
        if (AxesOf(type) is not { } axes) return null;

        Number[] components = Components(value, type, syntax);
        return type.IsTupleType
            ? $"(({InFull(type)})({string.Join(", ", components.Select(constants.Code))}))"
            : VectorOf(type)!.From(constants.Define(
                Names.Vec(axes.Length), $"new {Names.Vec(axes.Length)}({string.Join(", ", components.Select(constants.Code))})"));
    }
}
