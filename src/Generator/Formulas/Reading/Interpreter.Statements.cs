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
                if (!IsCheck(expression)) Evaluate(expression);
                return null;
            case IConditionalOperation choice:
                return IsGuard(choice) ? Execute(choice.WhenFalse) : Branch(choice);
            case IForLoopOperation loop:
                return Execute(loop.Before) ?? Repeat(loop.Condition, [loop.Body, .. loop.AtLoopBottom]);
            case IWhileLoopOperation { ConditionIsUntil: false } loop:
                return (loop.ConditionIsTop ? null : Execute(loop.Body)) ?? Repeat(loop.Condition, [loop.Body]);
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

    private static bool IsGuard(IConditionalOperation choice) =>
        choice.WhenTrue is IThrowOperation or IBlockOperation { Operations: [.., IThrowOperation] } && !Mutates(choice.Condition);

    private void Declare(IVariableDeclaratorOperation declarator)
    {
        if (declarator.Symbol.IsRef) throw Unreadable(declarator.Syntax, "it is a reference");
        variables[declarator.Symbol] = declarator.GetVariableInitializer() is { } initializer
            ? Evaluate(initializer.Value)
            : DefaultOf(declarator.Symbol.Type);
    }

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

        Refusal refusal = Refusal.At(choice.Condition.Syntax, FormulaCatalogue.Branch);
        (Dictionary<ISymbol, Value> before, Value self) = (variables, frame.This);
        Dictionary<ISymbol, Value> After(IOperation? arm)
        {
            variables = new(before, SymbolEqualityComparer.Default);
            return Execute(arm) is null && ReferenceEquals(frame.This, self) ? variables : throw refusal;
        }

        (Dictionary<ISymbol, Value> yes, Dictionary<ISymbol, Value> no) = (After(choice.WhenTrue), After(choice.WhenFalse));
        variables = before;
        foreach (ISymbol target in choice.Descendants().Select(VariableOf).OfType<ISymbol>().Distinct(SymbolEqualityComparer.Default))
        {
            if (!before.ContainsKey(target) || ReferenceEquals(yes[target], no[target])) continue;
            if ((yes[target], no[target], condition) is not (Number { Varies: false } a, Number { Varies: false } b, Opaque test))
                throw refusal;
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
        Value value = assignment is ICompoundAssignmentOperation compound
            ? Apply(compound.OperatorKind, compound.OperatorMethod, (Evaluate(compound.Target), compound.Target.Type),
                (Evaluate(compound.Value), compound.Value.Type), compound)
            : Evaluate(assignment.Value);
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
            case IInstanceReferenceOperation when frame.This is not Opaque { Code: "this" }:
                frame.This = value;
                break;
            case ITupleOperation tuple:
                ISymbol[] parts = type is INamedTypeSymbol { IsTupleType: true } source ? [.. source.TupleElements] : AxesOf(type) ?? [];
                if (parts.Length != tuple.Elements.Length) throw Unreadable(target.Syntax, "it takes apart neither a tuple nor a vector");
                for (int i = 0; i < parts.Length; i++) Store(tuple.Elements[i], Member(value, parts[i], target.Syntax), TypeOf(parts[i]));
                break;

            // An object may have other names, which would not see the change, unless it is still being constructed.
            case IMemberReferenceOperation { Instance: { } owner } member
                when owner is IInstanceReferenceOperation
                    ? frame.This is not Opaque { Code: "this" } && frame.OwnsThis
                    : owner.Type is { IsValueType: true }:
                Store(owner, WithMember(Evaluate(owner), member.Member, value, target.Syntax), owner.Type);
                break;
            default:
                throw Unreadable(target.Syntax, "it is changed, and lives on outside the method", "Assign to a local instead");
        }
    }
}
