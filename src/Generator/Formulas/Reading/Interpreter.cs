using System.Globalization;
using Implicit.Algebra;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Implicit.Generator.Formulas;

/// <summary>
/// Runs a method on symbols, through the compiler's operations, to get its result as exact formulas. This part has the expressions.
/// </summary>
internal sealed partial class Interpreter(
    IMethodSymbol root, Compilation compilation, Arithmetic arithmetic, ConstantTable constants, Angles angles, Clamps clamps,
    List<Finding> warnings)
{
    // Without recursion a symbol has one value at a time, so one table serves all calls, and local functions see what they capture.
    private Dictionary<ISymbol, Value> variables = new(SymbolEqualityComparer.Default);
    private int depth;

    /// <summary>The coordinates of the point that the method returns.</summary>
    public Number[] Run(Signature signature)
    {
        SyntaxNode syntax = root.DeclaringSyntaxReferences[0].GetSyntax(arithmetic.Work.Cancellation);
        Value self = new Opaque("this", "");
        Value ValueOf(IParameterSymbol argument) => signature.IndexOf(argument) is >= 0 and var index ? Clamps.Parameter(index)
            : argument.RefKind == RefKind.Out ? DefaultOf(argument.Type)
            : Symbolic(Signature.NameOf(argument), argument.Name, argument.Type);
        Value point = Inline(root, ref self, [.. root.Parameters.Select(ValueOf)], syntax, givesPoint: true);
        return Components(point, root.ReturnType, syntax);
    }

    private static bool IsNumeric(ITypeSymbol? type) => type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    private static bool IsIntegral(ITypeSymbol? type) => type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    private static Refusal Unreadable(
        SyntaxNode syntax, string cause, string remedy = "Write it with locals, arithmetic and helper methods") =>
        Refusal.At(syntax, FormulaCatalogue.Unreadable, cause, remedy);

    private static Value Used(Value value) => value is Unread unread ? throw unread.Refusal : value;

    private static Number AsNumber(Value value, SyntaxNode syntax) => value as Number ?? throw Unreadable(syntax, "it is not a number");

    private Value Evaluate(IOperation operation) => Nested(operation, () => operation switch
    {
        { ConstantValue: { HasValue: true, Value: bool holds } } => new Truth(holds),
        ILiteralOperation or IFieldReferenceOperation { ConstantValue.HasValue: true } when IsNumeric(operation.Type) =>
            ConstantOf(operation),
        ILocalReferenceOperation { Local: var local } when variables.TryGetValue(local, out Value known) => Used(known),
        IParameterReferenceOperation { Parameter: var parameter }
            when variables.TryGetValue(parameter.OriginalDefinition, out Value known) => Used(known),
        IInstanceReferenceOperation => current.This,
        IDefaultValueOperation { Type.IsValueType: true } when IsNumeric(operation.Type) || AxesOf(operation.Type) is not null =>
            DefaultOf(operation.Type),
        IMemberReferenceOperation member and (IFieldReferenceOperation or IPropertyReferenceOperation { Arguments.IsEmpty: true }) =>
            Read(member),
        IArrayElementReferenceOperation or IPropertyReferenceOperation => OrVerbatim(operation, () => Element(operation)),
        _ when IsSequence(operation) => CreateSequence(operation),
        ITupleOperation tuple => Tuple([.. tuple.Elements.Select(Evaluate)]),
        IConversionOperation conversion => Convert(conversion),
        IUnaryOperation unary => Unary(unary),
        IBinaryOperation binary => Binary(binary),
        IConditionalOperation { WhenFalse: not null } choice => Choose(choice),
        IInvocationOperation call => Invoke(call),
        IObjectCreationOperation creation => Create(creation),
        IWithOperation copy => Initialize(Evaluate(copy.Operand), copy.Initializer),
        IAssignmentOperation assignment and not ICoalesceAssignmentOperation => Assign(assignment),
        IIncrementOrDecrementOperation step => Step(step),
        ISwitchExpressionOperation choice => Verbatim(operation) ?? throw Refusal.At(choice.Value.Syntax, FormulaCatalogue.Branch),
        IInvalidOperation =>
            throw Unreadable(operation.Syntax, "it does not compile, or names what another generator adds", "Correct it, or write it out"),
        _ => Verbatim(operation) ?? throw Unreadable(operation.Syntax, "this kind of expression cannot depend on a parameter"),
    });

    private T Nested<T>(IOperation operation, Func<T> run)
    {
        arithmetic.Work.Spend(Budget.OperationSteps);
        if (depth >= Budget.Nesting)
            throw Refusal.At(operation.Syntax, FormulaCatalogue.OverBudget, Variables.Numbered("its nesting passes ", Budget.Nesting));
        depth++;
        try
        {
            return run();
        }
        finally
        {
            depth--;
        }
    }

    private Value ConstantOf(IOperation operation)
    {
        // The definition of a const tells more than its rounded value.
        if (operation is IFieldReferenceOperation { Field: var field } && InitializerOf(field) is { } definition)
            return Evaluate(definition);
        object value = operation.ConstantValue.Value!;
        if (IsIntegral(operation.Type))
            return Number.Of((System.Numerics.BigInteger)System.Convert.ToDecimal(value, CultureInfo.InvariantCulture));

        double real = System.Convert.ToDouble(value, CultureInfo.InvariantCulture);
        if (double.IsNaN(real) || double.IsInfinity(real)) throw Refusal.At(operation.Syntax, FormulaCatalogue.NotFinite, "is not finite");
        (Rational factor, int powerOfPi) = Literals.Read(real, value is float);
        return powerOfPi == 0 ? Number.Of(factor)
            : powerOfPi > 0 ? arithmetic.Scale(constants.Pi, factor) : arithmetic.Divide(Number.Of(factor), constants.Pi);
    }

    private Value Convert(IConversionOperation conversion)
    {
        if (IsCollectionExpression(conversion.Operand)) return CreateSequence(conversion);
        if (conversion.Operand is IThrowOperation or IInvalidOperation
            || conversion.Operand.Type is null && conversion.Operand is not ITupleOperation)
            return Verbatim(conversion) ?? Evaluate(conversion.Operand);
        Value value = Evaluate(conversion.Operand);
        if (conversion.OperatorMethod is { } method && BodyOf(method) is not null) return InlineOperator(method, [value], conversion);
        return Convert(value, conversion.Operand.Type ?? conversion.Type!, conversion.Type!, conversion.Syntax)
            ?? (conversion.ConstantValue.HasValue && IsNumeric(conversion.Type) ? ConstantOf(conversion) : Verbatim(conversion))
            ?? throw (IsIntegral(conversion.Type)
                ? Refusal.At(conversion.Syntax, FormulaCatalogue.NotRational, "it rounds", "Keep the value a double or float")
                : Unreadable(conversion.Syntax, "the conversion is not between numbers or between vectors"));
    }

    /// <summary>The converted value; null if the conversion is more than a change of type.</summary>
    private Value? Convert(Value value, ITypeSymbol from, ITypeSymbol to, SyntaxNode syntax)
    {
        if (SymbolEqualityComparer.Default.Equals(from, to) || (value is Sequence && ElementTypeOf(to) is not null)) return value;
        if (IsNumeric(from) && IsNumeric(to))
            return !IsIntegral(to) || (IsIntegral(from) && compilation.HasImplicitConversion(from, to)) ? value : null;
        if (AxesOf(from) is not null && AxesOf(to) is { } axes)
            return Vector(to, [.. Components(value, from, syntax).Append(Number.Zero).Take(axes.Length)]);
        if (from is not INamedTypeSymbol { IsTupleType: true } source || to is not INamedTypeSymbol { IsTupleType: true } target)
            return null;
        Value?[] elements =
            [.. source.TupleElements.Zip(target.TupleElements, (a, b) => Convert(Member(value, a, syntax), a.Type, b.Type, syntax))];
        return elements.Contains(null) ? null : Tuple(elements!);
    }

    private Value Unary(IUnaryOperation unary)
    {
        Value operand = Evaluate(unary.Operand);
        return (unary.OperatorKind, operand) switch
        {
            _ when unary.OperatorMethod is { } method && BodyOf(method) is not null => InlineOperator(method, [operand], unary),
            (UnaryOperatorKind.Plus, _) => operand,
            (UnaryOperatorKind.Minus, Number number) => Arithmetic.Negate(number),
            (UnaryOperatorKind.Minus, _) when AxesOf(unary.Type) is not null =>
                Vector(unary.Type!, [.. Components(operand, unary.Type!, unary.Syntax).Select(Arithmetic.Negate)]),
            (UnaryOperatorKind.Not, Truth truth) => new Truth(!truth.Holds),
            _ => Verbatim(unary) ?? throw Unreadable(unary.Syntax, "this operator cannot take a parameter"),
        };
    }

    private Value Binary(IBinaryOperation binary)
    {
        Value left = Evaluate(binary.LeftOperand);
        if (binary.OperatorKind is BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr)
        {
            return left is not Truth truth ? Verbatim(binary) ?? throw Refusal.At(binary.Syntax, FormulaCatalogue.Branch)
                : truth.Holds == (binary.OperatorKind == BinaryOperatorKind.ConditionalOr) ? truth : Evaluate(binary.RightOperand);
        }
        return Apply(binary.OperatorKind, binary.OperatorMethod, (left, binary.LeftOperand.Type),
            (Evaluate(binary.RightOperand), binary.RightOperand.Type), binary);
    }

    private Value Apply(BinaryOperatorKind kind, IMethodSymbol? method, (Value Value, ITypeSymbol? Type) a,
        (Value Value, ITypeSymbol? Type) b, IOperation operation)
    {
        if (method is not null && BodyOf(method) is not null) return InlineOperator(method, [a.Value, b.Value], operation);
        Value? result = (a.Value, b.Value) is not (Number x, Number y)
            ? OnVectors(kind, a, b, operation) ?? Transformed(method, a, b, operation)
            : IsIntegral(operation.Type) ? OnIntegers(kind, x, y, operation)
            : (Value?)OnNumbers(kind, x, y, operation.Syntax) ?? Compare(kind, x, y, IsIntegral(a.Type));
        if ((result ?? Verbatim(operation)) is { } value) return value;
        if (operation.Type?.SpecialType == SpecialType.System_Boolean) throw Refusal.At(operation.Syntax, FormulaCatalogue.Branch);
        throw kind == BinaryOperatorKind.Remainder
            ? Refusal.At(operation.Syntax, FormulaCatalogue.NotRational, "a remainder jumps", "Bound the parameter with [Interval]")
            : Unreadable(operation.Syntax, "its operator is not one on numbers or on vectors of two or three coordinates");
    }

    // Rounding decides a tie between doubles: ten steps of 0.1 do not reach 1.
    private static Truth? Compare(BinaryOperatorKind kind, Number a, Number b, bool isExact) =>
        (a.Known, b.Known) is ({ } x, { } y) && (isExact || x != y) ? Compare(kind, x, y) : null;

    private static Truth? Compare(BinaryOperatorKind kind, Rational x, Rational y) => kind switch
    {
        BinaryOperatorKind.LessThan => new Truth(x < y),
        BinaryOperatorKind.LessThanOrEqual => new Truth(x <= y),
        BinaryOperatorKind.GreaterThan => new Truth(x > y),
        BinaryOperatorKind.GreaterThanOrEqual => new Truth(x >= y),
        BinaryOperatorKind.Equals => new Truth(x == y),
        BinaryOperatorKind.NotEquals => new Truth(x != y),
        _ => null,
    };

    private Number? OnNumbers(BinaryOperatorKind kind, Number a, Number b, SyntaxNode syntax) => kind switch
    {
        BinaryOperatorKind.Add => arithmetic.Add(a, b),
        BinaryOperatorKind.Subtract => arithmetic.Subtract(a, b),
        BinaryOperatorKind.Multiply => arithmetic.Multiply(a, b),
        BinaryOperatorKind.Divide => Divide(a, b, syntax),
        _ => null,
    };

    private Value? OnIntegers(BinaryOperatorKind kind, Number a, Number b, IOperation operation)
    {
        if (kind is not (BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder))
            return OnNumbers(kind, a, b, operation.Syntax) ?? (operation.ConstantValue.HasValue ? ConstantOf(operation) : null);
        if ((a.Known, b.Known) is not ({ } x, { } y)) return null;
        if (y.IsZero) return Divide(a, b, operation.Syntax);

        Rational quotient = System.Numerics.BigInteger.DivRem(x.Numerator, y.Numerator, out System.Numerics.BigInteger remainder);
        if (kind == BinaryOperatorKind.Divide && !remainder.IsZero
            && (operation.ConstantValue.HasValue || operation.Parent is IConversionOperation))
            warnings.Add(Finding.At(
                operation.Syntax.GetLocation(), FormulaCatalogue.IntegerDivision, Refusal.Quote(operation.Syntax), quotient.ToString()));
        return Number.Of(kind == BinaryOperatorKind.Divide ? quotient : remainder);
    }

    private Number Divide(Number a, Number b, SyntaxNode syntax) =>
        b.Known == 0 ? throw Refusal.At(syntax, FormulaCatalogue.NotFinite, "divides by zero") : arithmetic.Divide(a, b);

    private Value Choose(IConditionalOperation choice)
    {
        Value condition = Evaluate(choice.Condition);
        if (condition is Truth truth) return Evaluate(truth.Holds ? choice.WhenTrue : choice.WhenFalse!);
        if (Verbatim(choice) is { } constant) return constant;
        if (condition is Opaque test && GivesPoint(choice))
        {
            if (TryGuard(test.Code, choice.Condition.Syntax, choice.WhenTrue)) return Evaluate(choice.WhenFalse!);
            if (TryGuard($"!{test.Code}", choice.Condition.Syntax, choice.WhenFalse!, isNegated: true)) return Evaluate(choice.WhenTrue);
        }
        throw Refusal.At(choice.Condition.Syntax, FormulaCatalogue.Branch);
    }
}
