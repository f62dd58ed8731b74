using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Implicit.Generator.Formulas;

// A method that is not set up yet often returns some fixed point. While it does, there is no shape.
internal sealed partial class Interpreter
{
    private readonly List<Guard> guards = [];

    public IReadOnlyList<Guard> Guards => guards;

    /// <summary>Whether an expression's value is what the annotated method returns.</summary>
    private bool GivesPoint(IOperation operation) => operation.Parent switch
    {
        IReturnOperation => current.GivesPoint,
        IConversionOperation or IConditionalOperation => GivesPoint(operation.Parent),
        _ => false,
    };

    /// <summary>Takes a branch for a guard if it ends in a return, whatever it logs or sets before.</summary>
    private bool TryEarlyReturn(Opaque test, IConditionalOperation choice)
    {
        IOperation[] arm = choice.WhenTrue is IBlockOperation block ? [.. block.Operations] : [choice.WhenTrue];
        return current.GivesPoint && arm is [.., IReturnOperation { ReturnedValue: { } result }]
            && arm.Take(arm.Length - 1).All(IsAside) && TryGuard(test.Code, choice.Condition.Syntax, result);

        static bool IsAside(IOperation statement) => statement is IExpressionStatementOperation { Operation: var effect } && (
            effect is IAssignmentOperation { Target: IParameterReferenceOperation { Parameter.RefKind: RefKind.Out } } || !Mutates(effect));
    }

    /// <summary>Records a guard if the point that it returns depends on no parameter.</summary>
    private bool TryGuard(string test, SyntaxNode condition, IOperation point, bool isNegated = false)
    {
        if (Mutates(point) || OrUnread(point).Varies) return false;
        guards.Add(new(test, isNegated ? $"!({Refusal.Quote(condition)})" : Refusal.Quote(condition), LeavesNoShape: true));
        return true;
    }
}
