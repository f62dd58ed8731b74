using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Implicit.Generator.Formulas;

internal sealed partial class Interpreter
{
    /// <summary>Runs a statement, and gives what it returns; null if control goes on.</summary>
    private Value? Execute(IOperation? statement) => statement is null ? null : Nested(statement, () =>
    {
        switch (statement)
        {
            case IBlockOperation block:
                return Execute(block.Operations);
            case IReturnOperation { Kind: OperationKind.Return } exit:
                return exit.ReturnedValue is null ? Composite.Empty : Evaluate(exit.ReturnedValue);
            case IVariableDeclarationGroupOperation group:
                foreach (IVariableDeclaratorOperation declarator in group.Declarations.SelectMany(d => d.Declarators)) Declare(declarator);
                return null;
            case IExpressionStatementOperation { Operation: var expression }:
                if (!IsCheck(expression) && !IsLog(expression) && !TrySpoil(expression)) Evaluate(expression);
                return null;
            case IConditionalOperation choice:
                return IsGuard(choice) ? Execute(choice.WhenFalse) : Branch(choice);
            case IForLoopOperation loop:
                return Execute(loop.Before) ?? Repeat(loop.Condition, [loop.Body, .. loop.AtLoopBottom]);
            case IWhileLoopOperation { ConditionIsUntil: false } loop:
                return (loop.ConditionIsTop ? null : Execute(loop.Body)) ?? Repeat(loop.Condition, [loop.Body]);
            case IForEachLoopOperation { LoopControlVariable: IVariableDeclaratorOperation element } loop:
                return ForEach(element.Symbol, loop);
            case ILocalFunctionOperation or IEmptyOperation:
                return null;
            case ISwitchOperation choice:
                throw Refusal.At(choice.Value.Syntax, FormulaCatalogue.Branch);
            default:
                throw Unreadable(statement.Syntax, "this kind of statement is not followed");
        }
    });

    private Value? Execute(IEnumerable<IOperation> statements) => statements.Select(Execute).FirstOrDefault(result => result is not null);

    /// <summary>Whether a statement only checks its input, and so has no say in the formula.</summary>
    private static bool IsCheck(IOperation operation) =>
        operation is IInvocationOperation { TargetMethod: { IsStatic: true, ReturnsVoid: true } method }
        && (method.IsConditional || method.Name.StartsWith("ThrowIf", StringComparison.Ordinal))
        && method.Parameters.All(parameter => parameter.RefKind == RefKind.None);

    /// <summary>Whether a statement only prints or draws for whoever debugs the method.</summary>
    private bool IsLog(IOperation operation) =>
        operation is IInvocationOperation { TargetMethod: { IsStatic: true, ReturnsVoid: true } method } call
        && method.ContainingType.ToDisplayString() is "UnityEngine.Debug" or "Godot.GD" or "System.Console"
        && !Mutates(call) && !call.Arguments.Any(MayChangeVariables);

    private static bool IsGuard(IConditionalOperation choice) =>
        choice.WhenTrue is IThrowOperation or IBlockOperation { Operations: [.., IThrowOperation] } && !Mutates(choice.Condition);

    /// <summary>Passes over a change in place to a library's vector, such as <c>normal.Normalize()</c>, which is then unread.</summary>
    private bool TrySpoil(IOperation expression)
    {
        if (expression is not IInvocationOperation { TargetMethod: { ReturnsVoid: true } method, Instance: { } target }
            || VariableOf(target) is not { } variable || target.Type is not { IsValueType: true } || AxesOf(target.Type) is null
            || SourceOf(method) is not null || Mutates(expression)) return false;
        variables[variable] = new Unread(Unknown(method, expression.Syntax));
        return true;
    }

    private void Declare(IVariableDeclaratorOperation declarator)
    {
        if (declarator.Symbol.IsRef) throw Unreadable(declarator.Syntax, "it is a reference");

        // Reading may put another table in the place of this one, so it comes first.
        Value value = declarator.GetVariableInitializer() is { } start ? OrUnread(start.Value) : DefaultOf(declarator.Symbol.Type);
        variables[declarator.Symbol] = value;
    }

    /// <summary>The value of an expression that goes into a variable, where a fault can wait until it is known to matter.</summary>
    private Value OrUnread(IOperation operation, Func<Value>? read = null)
    {
        // A call may change a list or the struct that it is made on, and then cannot be passed over.
        var before = (heap, current.This);
        try
        {
            return read is null ? Evaluate(operation) : read();
        }
        catch (Refusal refusal) when (!Mutates(operation) && !MayChangeVariables(operation) && before == (heap, current.This))
        {
            return new Unread(refusal);
        }
    }

    private bool MayChangeVariables(IOperation operation) => operation.DescendantsAndSelf().OfType<IInvocationOperation>().Any(call =>
        call.TargetMethod.MethodKind is MethodKind.LocalFunction or MethodKind.DelegateInvoke
        || call.Descendants().Any(part => VariableOf(part) is { } name && variables.TryGetValue(name, out Value held) && held is Sequence)
        || (call.Instance?.Type is { IsValueType: true } && VariableOf(call.Instance) is not null
            && BodyOf(call.TargetMethod) is not null));

    private Value? Repeat(IOperation? condition, IOperation[] body)
    {
        while (condition is null || (Evaluate(condition) as Truth ?? throw Refusal.At(condition.Syntax, FormulaCatalogue.Branch)).Holds)
        {
            if (Execute(body) is { } result) return result;
        }
        return null;
    }

    /// <summary>Follows a known condition. Under one that is known only at run time, the arms may differ in constants alone.</summary>
    private Value? Branch(IConditionalOperation choice)
    {
        Value condition = Evaluate(choice.Condition);
        if (condition is Truth truth) return Execute(truth.Holds ? choice.WhenTrue : choice.WhenFalse);
        if (condition is Opaque guard && TryEarlyReturn(guard, choice)) return Execute(choice.WhenFalse);

        Refusal refusal = Refusal.At(choice.Condition.Syntax, FormulaCatalogue.Branch);
        (Dictionary<ISymbol, Value> before, Value self, var elements, int guardCount) = (variables, current.This, heap, guards.Count);
        Dictionary<ISymbol, Value> After(IOperation? arm)
        {
            variables = new(before, SymbolEqualityComparer.Default);
            bool staysLocal = Execute(arm) is null && ReferenceEquals(current.This, self) && heap == elements && guards.Count == guardCount;
            return staysLocal ? variables : throw refusal;
        }

        (Dictionary<ISymbol, Value> yes, Dictionary<ISymbol, Value> no) = (After(choice.WhenTrue), After(choice.WhenFalse));
        variables = before;
        foreach (ISymbol target in choice.Descendants().Select(VariableOf).OfType<ISymbol>().Distinct(SymbolEqualityComparer.Default))
        {
            if (!before.ContainsKey(target) || ReferenceEquals(yes[target], no[target])) continue;
            if ((yes[target], no[target], condition) is not (Number { Varies: false } a, Number { Varies: false } b, Opaque test))
            {
                variables[target] = new Unread(refusal);
                continue;
            }
            string code = constants.Define("double", $"{test.Code} ? {constants.Code(a)} : {constants.Code(b)}");
            variables[target] = constants.Declare(code, $"the local {target.Name}", target.Name);
        }
        return null;
    }

    private static ISymbol? VariableOf(IOperation operation) =>
        (operation as ILocalReferenceOperation)?.Local
            ?? (ISymbol?)(operation as IParameterReferenceOperation)?.Parameter.OriginalDefinition;

    private Value Assign(IAssignmentOperation assignment)
    {
        // Only a statement can put a fault off: the value of an assignment within an expression is used at once.
        bool canWait = assignment.Parent is IExpressionStatementOperation && VariableOf(assignment.Target) is not null;
        Value Assigned() => assignment is ICompoundAssignmentOperation compound
            ? Apply(compound.OperatorKind, compound.OperatorMethod, (Evaluate(compound.Target), compound.Target.Type),
                (Evaluate(compound.Value), compound.Value.Type), compound)
            : Evaluate(assignment.Value);
        Value value = canWait ? OrUnread(assignment.Value, Assigned) : Assigned();
        if (assignment is ICompoundAssignmentOperation && IsIntegral(assignment.Type) && !IsIntegral(assignment.Value.Type))
            throw Unreadable(assignment.Syntax, "it rounds to an integer");
        Store(assignment.Target, value, assignment.Value.Type);
        return value;
    }

    private Number Step(IIncrementOrDecrementOperation step)
    {
        Number before = AsNumber(Evaluate(step.Target), step.Syntax),
            after = arithmetic.Add(before, Number.Of(step.Kind == OperationKind.Increment ? 1 : -1));
        Store(step.Target, after, step.Type);
        return step.IsPostfix ? before : after;
    }

    private void Store(IOperation target, Value value, ITypeSymbol? type)
    {
        switch (target)
        {
            case IDiscardOperation:
                break;
            case IDeclarationExpressionOperation declaration:
                Store(declaration.Expression, value, type);
                break;
            case ILocalReferenceOperation { Local: var local }:
                variables[local] = value;
                break;
            case IParameterReferenceOperation { Parameter.OriginalDefinition: var parameter } when variables.ContainsKey(parameter):
                variables[parameter] = value;
                break;
            case IInstanceReferenceOperation when current.This is not Opaque { Code: "this" }:
                current.This = value;
                break;
            case IArrayElementReferenceOperation or IPropertyReferenceOperation { Arguments.IsEmpty: false }:
                StoreElement(target, value);
                break;
            case ITupleOperation tuple:
                ISymbol[] parts = type is INamedTypeSymbol { IsTupleType: true } source ? [.. source.TupleElements] : AxesOf(type) ?? [];
                if (parts.Length != tuple.Elements.Length) throw Unreadable(target.Syntax, "it takes apart neither a tuple nor a vector");
                for (int i = 0; i < parts.Length; i++) Store(tuple.Elements[i], Member(value, parts[i], target.Syntax), TypeOf(parts[i]));
                break;

            // An object may have other names, which would not see the change, unless it is still being constructed.
            case IMemberReferenceOperation { Instance: { } owner } member
                when owner is IInstanceReferenceOperation
                    ? current.This is not Opaque { Code: "this" } && current.OwnsThis
                    : owner.Type is { IsValueType: true }:
                Store(owner, WithMember(Evaluate(owner), member.Member, value, target.Syntax), owner.Type);
                break;
            default:
                throw Unreadable(target.Syntax, "it is changed, and lives on outside the method", "Assign to a local instead");
        }
    }
}
