using Implicit.Algebra;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Implicit.Generator.Formulas;

internal sealed partial class Interpreter
{
    private const string Unity = "UnityEngine", Xna = "Microsoft.Xna.Framework";

    private static bool IsMath(INamedTypeSymbol type) => IsNumeric(type) || type.ToDisplayString() is "System.Math" or "System.MathF"
        or "UnityEngine.Mathf" or "Unity.Mathematics.math" or "Godot.Mathf" or "Microsoft.Xna.Framework.MathHelper";

    private static string EngineOf(ISymbol symbol) => symbol.ContainingNamespace?.ToDisplayString() ?? "";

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
        {
            Number[] numbers = [.. arguments.Cast<Number>()];
            return OfNumbers(method.Name, numbers, call.Syntax) ?? Interpolated(method.Name, EngineOf(method), numbers, call.Syntax);
        }
        if (SourceOf(method) is not null) return null;

        // XNA's overloads that hand their result back through a last argument.
        IParameterSymbol? outlet = method is { ReturnsVoid: true, Parameters: [.., { RefKind: RefKind.Out } last] } ? last : null;
        ITypeSymbol type = outlet?.Type ?? method.ReturnType;
        IEnumerable<(Value, ITypeSymbol?)> given = method.Parameters.Take(method.Parameters.Length - (outlet is null ? 0 : 1))
            .Select(parameter => (arguments[parameter.Ordinal], (ITypeSymbol?)parameter.Type));
        (Value, ITypeSymbol?)[] operands = [.. method.IsStatic ? given : given.Prepend((receiver, method.ContainingType))];
        bool isOnVectors = AxesOf(method.ContainingType) is not null || IsMath(method.ContainingType);
        Value? result = (isOnVectors ? OfVector(method.Name, operands, type, call.Syntax) : null)
            ?? Turned(method, operands, type, call.Syntax) ?? Transformed(method, operands, type, call.Syntax);
        if (outlet is not null && result is not null)
            Store(call.Arguments.Single(a => a.Parameter!.Ordinal == outlet.Ordinal).Value, result, type);
        return result;
    }

    /// <summary>An interpolation of numbers, or of one coordinate of vectors; null if it is none that is known.</summary>
    private Number? Interpolated(string name, string engine, Number[] arguments, SyntaxNode syntax)
    {
        Number Saturated(Number t) =>
            t.Varies ? clamps.Clamp(t, Number.Zero, Number.Of(1), isInLerp: true, syntax) : constants.Saturate(t);
        Number Fraction(Number a, Number b, Number x) => Divide(arithmetic.Subtract(x, a), arithmetic.Subtract(b, a), syntax);

        return (name.ToUpperInvariant(), arguments) switch
        {
            ("LERP", [var a, var b, var t]) when engine == Unity => arithmetic.Lerp(a, b, Saturated(t)),
            ("LERP" or "LERPUNCLAMPED" or "LERPPRECISE", [var a, var b, var t]) => arithmetic.Lerp(a, b, t),
            ("INVERSELERP", [var a, var b, { Varies: true } x]) when engine == Unity =>
                clamps.Clamp(Fraction(a, b, x), Number.Zero, Number.Of(1), isInLerp: false, syntax),
            ("INVERSELERP" or "UNLERP", [var a, var b, { Varies: true } x]) when engine is "Godot" or "Unity.Mathematics" =>
                Fraction(a, b, x),
            ("SMOOTHSTEP", [var a, var b, var t]) when engine is Unity or Xna => arithmetic.Bezier([a, a, b, b], Saturated(t)),
            ("CATMULLROM", [var before, var a, var b, var after, var t]) => arithmetic.CatmullRom(before, a, b, after, t),
            ("CUBICINTERPOLATE", [var a, var b, var before, var after, var t]) => arithmetic.CatmullRom(before, a, b, after, t),
            ("HERMITE", [var a, var aSlope, var b, var bSlope, var t]) => arithmetic.Hermite(a, aSlope, b, bSlope, t),
            ("BEZIERINTERPOLATE", [var a, var b, var c, var d, var t]) => arithmetic.Bezier([a, b, c, d], t),
            ("BARYCENTRIC", [var a, var b, var c, var s, var t]) =>
                arithmetic.Add(arithmetic.Lerp(a, b, s), arithmetic.Multiply(arithmetic.Subtract(c, a), t)),
            _ => null,
        };
    }

    private (Number Cos, Number Sin) CosAndSin(Number angle, bool isHyperbolic, SyntaxNode syntax)
    {
        (Number cos, Number sin) = angles.Of(angle, isHyperbolic, syntax);
        return (cos with { Clampings = angle.Clampings }, sin with { Clampings = angle.Clampings });
    }

    private Number Radians(Number degrees) => arithmetic.Multiply(degrees, arithmetic.Scale(constants.Pi, new(1, 180)));

    private Value? OfNumbers(string name, Number[] arguments, SyntaxNode syntax)
    {
        name = name.ToUpperInvariant();
        if (name is "SINPI" or "COSPI" or "TANPI" or "SINCOSPI")
            (name, arguments[0]) = (name[..^2], arithmetic.Multiply(arguments[0], constants.Pi));
        (Number Cos, Number Sin) OfAngle() => CosAndSin(arguments[0], isHyperbolic: name is "SINH" or "COSH" or "TANH" or "EXP", syntax);
        Number Clamp(Number x, Number? low, Number? high) => clamps.Clamp(x, low, high, isInLerp: false, syntax);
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
            ("CLAMP", [{ Varies: true } x, { Varies: false } low, { Varies: false } high]) => Clamp(x, low, high),
            ("CLAMP01" or "SATURATE", [{ Varies: true } x]) => Clamp(x, Number.Zero, Number.Of(1)),
            ("MAX" or "MIN", [var a, var b]) when a.Varies != b.Varies && (a.Varies ? (a, b) : (b, a)) is var (x, bound) =>
                name == "MAX" ? Clamp(x, bound, null) : Clamp(x, null, bound),
            ("DEGREESTORADIANS" or "DEGTORAD" or "RADIANS" or "TORADIANS", [var degrees]) => Radians(degrees),
            ("RADIANSTODEGREES" or "RADTODEG" or "DEGREES" or "TODEGREES", [{ Varies: true } radians]) =>
                arithmetic.Divide(radians, Radians(Number.Of(1))),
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
