using Implicit.Algebra;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Implicit.Generator.Formulas;

internal sealed partial class Interpreter
{
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];
    private readonly HashSet<ISymbol> running = new(SymbolEqualityComparer.Default);
    private Activation current = new(Composite.Empty, ownsThis: false);

    private Value Invoke(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        bool canBeReplaced = call.IsVirtual && !method.IsSealed && call.Instance?.Type is { IsSealed: false };
        bool isFollowed = !IsMath(method.ContainingType) && !canBeReplaced && BodyOf(method) is not null;
        return OrVerbatim(call, () =>
        {
            Value receiver = call.Instance is not null ? Evaluate(call.Instance)
                : method.MethodKind == MethodKind.LocalFunction ? current.This
                : Composite.Empty;
            Value[] arguments = Arguments(call.Arguments);
            if (receiver is Sequence list && method.Name == "Add") return Append(list, arguments[0]);
            if (!isFollowed) return Known(call, receiver, arguments) ?? throw Unknown(call, canBeReplaced);

            Value self = receiver, result = Inline(method, ref self, arguments, call.Syntax, GivesPoint(call));
            foreach (IArgumentOperation argument in call.Arguments.Where(a => a.Parameter!.RefKind is RefKind.Ref or RefKind.Out))
                Store(argument.Value, variables[Implementation(method).Parameters[argument.Parameter!.Ordinal]], argument.Parameter.Type);
            if (!ReferenceEquals(self, receiver) && call.Instance is not null) Store(call.Instance, self, call.Instance.Type);
            else if (!ReferenceEquals(self, receiver)) current.This = self;
            return result;
        });
    }

    private Value[] Arguments(IReadOnlyList<IArgumentOperation> arguments)
    {
        var values = new Value[arguments.Count];
        foreach (IArgumentOperation argument in arguments)
        {
            if (argument.Parameter is not { } parameter || parameter.Ordinal >= values.Length)
                throw Unreadable(argument.Syntax, "it fits no parameter");
            bool isDefault = argument is { ArgumentKind: ArgumentKind.DefaultValue, Value.ConstantValue.Value: not null };
            values[parameter.Ordinal] = parameter.RefKind == RefKind.Out ? DefaultOf(parameter.Type)
                : isDefault && IsNumeric(parameter.Type) ? ConstantOf(argument.Value)
                : Evaluate(argument.Value);
        }
        return values;
    }

    private Value InlineOperator(IMethodSymbol method, Value[] operands, IOperation operation) => OrVerbatim(operation, () =>
    {
        Value none = Composite.Empty;
        return Inline(method, ref none, operands, operation.Syntax);
    });

    /// <summary>Runs a method that has source. One of a struct may change <paramref name="self"/>.</summary>
    private Value Inline(IMethodSymbol method, ref Value self, Value[] arguments, SyntaxNode call, bool givesPoint = false)
    {
        method = Implementation(method);
        if (!running.Add(method)) throw new Refusal(FormulaCatalogue.Recursion, call.GetLocation(), method.Name);
        Activation caller = current;
        current = new(self, method.MethodKind is MethodKind.Constructor or MethodKind.PropertySet || method.ContainingType.IsValueType)
        {
            GivesPoint = givesPoint,
        };
        try
        {
            foreach (IParameterSymbol parameter in method.Parameters) variables[parameter] = arguments[parameter.Ordinal];
            if (method.MethodKind == MethodKind.Constructor) Prepare(method, call);
            Value? result = Execute(BodyOf(method));
            self = current.This;
            return result ?? (method.ReturnsVoid ? Composite.Empty : throw Unreadable(call, "it returns nothing", "Complete the method"));
        }
        finally
        {
            current = caller;
            running.Remove(method);
        }
    }

    private Value Create(IObjectCreationOperation creation) => OrVerbatim(creation, () =>
    {
        Value created = Composite.Empty;
        if (creation is not { Constructor: { } constructor, Type: { } type }) throw Unreadable(creation.Syntax, "it has no constructor");
        Value[] arguments = Arguments(creation.Arguments);
        if (SourceOf(type.OriginalDefinition) is not null) Inline(constructor, ref created, arguments, creation.Syntax);
        else created = CreateKnown(constructor, arguments, creation.Syntax)
            ?? throw Unreadable(creation.Syntax, "the constructor's source is not in this project");
        return Initialize(created, creation.Initializer);
    });

    /// <summary>
    /// Does what comes before a constructor's body: the constructor that it calls first, and the initializers of members.
    /// </summary>
    private void Prepare(IMethodSymbol constructor, SyntaxNode call)
    {
        INamedTypeSymbol type = constructor.ContainingType;
        if (type.BaseType is { SpecialType: SpecialType.None }) throw Unreadable(call, "its type has a base class");
        if (SourceOf(constructor) is ConstructorDeclarationSyntax { Initializer: { } initializer }
            && OperationOf(initializer) is IInvocationOperation first
            && SymbolEqualityComparer.Default.Equals(first.TargetMethod.ContainingType, type))
        {
            Value self = current.This;
            Inline(first.TargetMethod, ref self, Arguments(first.Arguments), initializer);
            current.This = self;
            return;
        }
        if (constructor.IsImplicitlyDeclared && type.IsValueType) return;

        foreach (ISymbol member in type.GetMembers().Where(member => member is IFieldSymbol or IPropertySymbol && !member.IsStatic))
        {
            Value? value = InitializerOf(member) is { } start ? Evaluate(start)
                : SourceOf(member) is ParameterSyntax && constructor.Parameters.FirstOrDefault(p => p.Name == member.Name) is { } positional
                ? variables[positional]
                : null;
            if (value is not null) current.This = new Composite(((Composite)current.This).Members.SetItem(member.Name, value));
        }

        // The members of a type with a primary constructor may read its parameters later.
        if (SourceOf(constructor) is not TypeDeclarationSyntax) return;
        foreach (IParameterSymbol parameter in constructor.Parameters)
            current.This = new Composite(((Composite)current.This).Members.SetItem(Captured(parameter), variables[parameter]));
    }

    private static string Captured(IParameterSymbol parameter) => $"<{parameter.Name}>";

    private Value Initialize(Value created, IObjectOrCollectionInitializerOperation? initializer)
    {
        if (initializer is null) return created;
        foreach (IOperation step in initializer.Initializers)
        {
            created = step is ISimpleAssignmentOperation { Target: IMemberReferenceOperation target } assignment
                ? WithMember(created, target.Member, Evaluate(assignment.Value), step.Syntax)
                : throw Unreadable(step.Syntax, "it does not set a member");
        }
        return created;
    }

    private static IMethodSymbol Implementation(IMethodSymbol method) =>
        method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition;

    private IOperation? BodyOf(IMethodSymbol? method) => (method is null ? null : SourceOf(Implementation(method))) switch
    {
        null or TypeDeclarationSyntax or ParameterSyntax => null,
        var syntax => OperationOf(syntax) switch
        {
            IMethodBodyBaseOperation body => body.BlockBody ?? body.ExpressionBody,
            ILocalFunctionOperation function => function.Body,
            var other => other as IBlockOperation,
        },
    };

    private IOperation? InitializerOf(ISymbol member) =>
        SourceOf(member.OriginalDefinition) is (VariableDeclaratorSyntax or PropertyDeclarationSyntax) and var syntax
        && syntax.ChildNodes().OfType<EqualsValueClauseSyntax>().FirstOrDefault() is { } clause
            ? (OperationOf(clause) as ISymbolInitializerOperation)?.Value
            : null;

    // An editor also offers the source of other projects, which a build does not, and both must read the same.
    private SyntaxNode? SourceOf(ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences is [var source, ..] && compilation.ContainsSyntaxTree(source.SyntaxTree)
        ? source.GetSyntax(arithmetic.Work.Cancellation)
        : null;

    private IOperation? OperationOf(SyntaxNode syntax) => ModelOf(syntax).GetOperation(syntax, arithmetic.Work.Cancellation);

    private SemanticModel ModelOf(SyntaxNode syntax) =>
        models.TryGetValue(syntax.SyntaxTree, out SemanticModel known)
            ? known
            : models[syntax.SyntaxTree] = compilation.GetSemanticModel(syntax.SyntaxTree);

    /// <summary>One running call.</summary>
    private sealed class Activation(Value self, bool ownsThis)
    {
        public Value This { get; set; } = self;

        /// <summary>Whether it may change <see cref="This"/>: nothing else refers to a struct, or to an object being built.</summary>
        public bool OwnsThis => ownsThis;

        /// <summary>Whether what it returns is what the annotated method returns.</summary>
        public bool GivesPoint { get; init; }
    }
}
