using Implicit.Algebra;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Implicit.Generator.Formulas;

internal sealed partial class Interpreter
{
    private static bool IsMath(INamedTypeSymbol type) => IsNumeric(type)
        || type.ToDisplayString() is "System.Math" or "System.MathF" or "UnityEngine.Mathf" or "Godot.Mathf" or "Unity.Mathematics.math";

    private static Refusal Unknown(IInvocationOperation call, bool canBeReplaced) => canBeReplaced
        ? Unreadable(call.Syntax, "an override could replace the method that it calls", "Make that method sealed, or not virtual")
        : Unknown(call.TargetMethod, call.Syntax);

    private static Refusal Unknown(ISymbol function, SyntaxNode syntax) => function.Name.ToUpperInvariant() switch
    {
        "SQRT" or "CBRT" or "HYPOT" or "LENGTH" or "MAGNITUDE" or "DISTANCE" or "NORMALIZE" or "NORMALIZED" => Refusal.At(
            syntax, FormulaCatalogue.NotRational, "it takes a root of what depends on a parameter",
            "Choose a parameter that needs no root: for Math.Sqrt(1 - t * t), put a sine for t and a cosine for the root"),
        "POW" => Refusal.At(
            syntax, FormulaCatalogue.NotRational, "its exponent is not a constant whole number",
            "Make the exponent a const, or remove a fraction by putting a power of the parameter for it"),
        "ABS" or "MIN" or "MAX" or "CLAMP" or "CLAMP01" or "SIGN" or "COPYSIGN"
            or "FLOOR" or "CEILING" or "CEIL" or "ROUND" or "TRUNCATE" =>
            Refusal.At(syntax, FormulaCatalogue.Branch),
        _ when Clamps(function.Name, function.ContainingType) =>
            Unreadable(syntax, "it clamps its fraction", "Call LerpUnclamped, and use [Interval]"),
        _ when IsMath(function.ContainingType) => Refusal.At(
            syntax, FormulaCatalogue.NotRational, "it is neither rational nor circular nor hyperbolic",
            "Make its result the parameter, or approximate it"),
        _ => Unreadable(syntax, $"the source of '{function.Name}' is not in this project", "Write out what it computes"),
    };

    /// <summary>The result of a library's function; null if it is none that is known.</summary>
    private Value? Known(IInvocationOperation call, Value receiver, Value[] arguments)
    {
        IMethodSymbol method = call.TargetMethod;
        if (IsMath(method.ContainingType) && method.IsStatic && arguments.All(argument => argument is Number))
            return Clamps(method.Name, method.ContainingType) ? null : OfNumbers(method.Name, [.. arguments.Cast<Number>()], call.Syntax);
        if (SourceOf(method) is not null || (AxesOf(method.ContainingType) is null && !IsMath(method.ContainingType))) return null;

        IEnumerable<(Value, ITypeSymbol?)> operands =
            method.Parameters.Select(parameter => (arguments[parameter.Ordinal], (ITypeSymbol?)parameter.Type));
        return OfVector(method.Name, [.. method.IsStatic ? operands : operands.Prepend((receiver, method.ContainingType))],
            method.ReturnType, call.Syntax);
    }

    private Value? OfNumbers(string name, Number[] arguments, SyntaxNode syntax)
    {
        name = name.ToUpperInvariant();
        if (name is "SINPI" or "COSPI" or "TANPI" or "SINCOSPI")
            (name, arguments[0]) = (name[..^2], arithmetic.Multiply(arguments[0], constants.Pi));
        (Number Cos, Number Sin) OfAngle() => angles.Of(arguments[0], isHyperbolic: name is "SINH" or "COSH" or "TANH" or "EXP", syntax);
        return (name, arguments) switch
        {
            ("SIN" or "SINH", [_]) => OfAngle().Sin,
            ("COS" or "COSH", [_]) => OfAngle().Cos,
            ("TAN" or "TANH", [_]) => Divide(OfAngle().Sin, OfAngle().Cos, syntax),
            ("SINCOS", [_]) => Tuple([OfAngle().Sin, OfAngle().Cos]),
            ("EXP", [{ Varies: true }]) => arithmetic.Add(OfAngle().Cos, OfAngle().Sin),
            ("SQRT", [{ Varies: false } square]) => constants.SquareRoot(square),
            ("POW", [var x, { Known: { IsInteger: true } exponent }]) => Power(x, exponent, syntax),
            ("FUSEDMULTIPLYADD" or "MAD", [var a, var b, var c]) => arithmetic.Add(arithmetic.Multiply(a, b), c),
            ("LERP" or "LERPUNCLAMPED", [var a, var b, var t]) => arithmetic.Lerp(a, b, t),
            ("DEGREESTORADIANS" or "DEGTORAD" or "RADIANS", [var degrees]) =>
                arithmetic.Multiply(degrees, arithmetic.Scale(constants.Pi, new(1, 180))),
            _ => null,
        };
    }

    private Number? Power(Number x, Rational exponent, SyntaxNode syntax)
    {
        if (Rational.Abs(exponent) > Budget.CurveDegree)
        {
            string cause = Variables.Numbered("its exponent passes ", Budget.CurveDegree);
            return x.Varies ? throw Refusal.At(syntax, FormulaCatalogue.OverBudget, cause) : null;
        }
        Number power = arithmetic.Power(x, Math.Abs((int)exponent.Numerator));
        return exponent.Sign < 0 ? Divide(Number.Of(1), power, syntax) : power;
    }
}
