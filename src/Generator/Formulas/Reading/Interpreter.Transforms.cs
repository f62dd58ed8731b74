using Microsoft.CodeAnalysis;

namespace Implicit.Generator.Formulas;

// An engine's matrices, quaternions and transforms. One that depends on no parameter is measured at run time, by calling the engine.
internal sealed partial class Interpreter
{
    private const string AffineMap = Names.Services + ".AffineMap";

    private static bool IsEngine(string name) => name is Unity or Xna
        or "System.Numerics" or "Unity.Mathematics" or "Godot" or "Stride.Core.Mathematics" or "OpenTK.Mathematics";

    /// <summary>Whether a function of an engine is affine in its vector, and if so whether it may move the origin.</summary>
    private static bool? Translates(string function, ITypeSymbol? by) => (function, by?.Name ?? "") switch
    {
        ("TransformVector" or "TransformDirection" or "InverseTransformVector" or "InverseTransformDirection" or "TransformNormal"
            or "MultiplyVector" or "BasisXform" or "BasisXformInv" or "Rotated" or "rotate", _) => false,
        ("op_Multiply" or "Transform" or "mul", "Quaternion" or "quaternion" or "Basis" or "float3x3" or "float2x2" or "Matrix3") => false,
        ("op_Multiply", "Transform2D" or "Transform3D") or ("Transform", "Matrix" or "Matrix4x4" or "Matrix3x2") => true,
        ("TransformPoint" or "InverseTransformPoint" or "MultiplyPoint3x4" or "MultiplyPoint" or "ToGlobal" or "ToLocal"
            or "transform", _) =>
            true,
        _ => null,
    };

    private Value? Transformed(IMethodSymbol? method, (Value Value, ITypeSymbol? Type) a, (Value Value, ITypeSymbol? Type) b, IOperation at)
    {
        if (method is not { Name: "op_Multiply" } || at.Type is null) return null;
        if (EngineOf(method) != Unity || !SymbolEqualityComparer.Default.Equals(a.Type, b.Type) || !(a.Value.Varies || b.Value.Varies))
            return Transformed(method, [a, b], at.Type, at.Syntax);

        // Of two quaternions, the right one turns first.
        Value Apply(Value turn, Value vector, ITypeSymbol type) =>
            Transformed(method, [(turn, a.Type), (vector, type)], type, at.Syntax) ?? throw Unknown(method, at.Syntax);
        return new Rotation((vector, type) => Apply(a.Value, Apply(b.Value, vector, type), type));
    }

    /// <summary>The image of a vector under a transform; null if the function is none that is known.</summary>
    private Value? Transformed(IMethodSymbol method, (Value Value, ITypeSymbol? Type)[] operands, ITypeSymbol result, SyntaxNode syntax)
    {
        if (!IsEngine(EngineOf(method)) || AxesOf(result) is null || result.IsTupleType) return null;
        int moved = method.Name == "Rotated" ? 0 : Array.FindIndex(operands, operand => AxesOf(operand.Type) is not null);
        (Value Value, ITypeSymbol? Type) by = operands.Where((_, i) => i != moved).FirstOrDefault();
        if (moved < 0 || Translates(method.Name, by.Type) is not { } translates) return null;
        (Value vector, ITypeSymbol type) = (operands[moved].Value, operands[moved].Type!);
        if (by.Value is Rotation rotation) return SymbolEqualityComparer.Default.Equals(type, result) ? rotation.Apply(vector, type) : null;

        string?[] spelled = [.. operands.Select((operand, i) => i == moved ? "" : Spell(operand.Value, operand.Type!, syntax))];
        if (spelled.Contains(null) || method.Parameters.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out)) return null;
        if (method.Name == "MultiplyPoint")
            guards.Add(
                new($"{spelled[0]}.m30 != 0 || {spelled[0]}.m31 != 0 || {spelled[0]}.m32 != 0", "the matrix has a perspective", false));

        string Image(int axis)
        {
            string far = string.Join(", ", Enumerable.Range(0, 3).Select(i => i == axis ? AffineMap + ".Far" : "0"));
            spelled[moved] = VectorOf(type)!.From($"new {Names.Vec3}({far})");
            string call = method.MethodKind == MethodKind.UserDefinedOperator ? $"({spelled[0]} * {spelled[1]})"
                : method.IsStatic ? $"{InFull(method.ContainingType)}.{method.Name}({string.Join(", ", spelled)})"
                : $"{spelled[0]}.{method.Name}({string.Join(", ", spelled.Skip(1))})";
            IEnumerable<string> coordinates = VectorOf(result)!.Coordinates.Select(member => "image." + member).Append("0").Take(3);
            return $"{call} switch {{ var image => new {Names.Vec3}({string.Join(", ", coordinates)}) }}";
        }

        string images = string.Join(",", Enumerable.Range(-1, 4).Select(axis => $"\n    {Image(axis)}"));
        string map = constants.Define(AffineMap, $"new {AffineMap}({images})");
        Number[] point = [.. Components(vector, type, syntax), Number.Of(translates ? 1 : 0)];
        return Vector(result,
            AxesOf(result)!.Select((_, row) => arithmetic.Dot(point, point.Select((_, i) => Entry(row, i == point.Length - 1 ? 3 : i)))));

        Number Entry(int row, int column) => constants.Declare(
            $"{map}.{(column == 3 ? "Origin" : "XYZ"[column])}.{"XYZ"[row]}",
            $"row {"012"[row]}, column {"0123"[column]} of the matrix in {Refusal.Quote(syntax)}", $"m{"012"[row]}{"0123"[column]}");
    }

    /// <summary>A turn by an angle that depends on a parameter; null if the function is none that is known.</summary>
    private Value? Turned(IMethodSymbol method, (Value Value, ITypeSymbol? Type)[] operands, ITypeSymbol result, SyntaxNode syntax)
    {
        if (!IsEngine(EngineOf(method))) return null;
        if (method.Name == "Euler" && operands is [({ Varies: true } angles, { } of)] && AxesOf(of)?.Length == 3)
            operands = [.. Components(angles, of, syntax).Select(angle => ((Value)angle, (ITypeSymbol?)null))];
        if (!operands.Any(operand => operand.Value is Number { Varies: true })) return null;

        Number[] Axis(int index) => Components(operands[index].Value, operands[index].Type!, syntax);
        Number[] Unit(int axis) => [.. Enumerable.Range(0, 3).Select(i => Number.Of(i == axis ? 1 : 0))];
        Rotation By(params (Number[] Axis, Number Angle)[] turns) => new((vector, type) => Vector(
            type, turns.Aggregate(Components(vector, type, syntax), (point, turn) => Turn(point, turn.Axis, turn.Angle, syntax))));

        return (method.Name, operands.Select(operand => operand.Value).ToArray()) switch
        {
            ("Rotated", [var vector, Number angle]) when AxesOf(result) is [_, _] => By((Unit(2), angle)).Apply(vector, result),
            ("Rotated", [var vector, _, Number angle]) when AxesOf(result) is not null => By((Axis(1), angle)).Apply(vector, result),
            ("FromAngle", [Number angle]) when AxesOf(result) is [_, _] => By((Unit(2), angle)).Apply(Vector(result, Unit(0)), result),
            ("CreateFromAxisAngle", [_, Number angle]) => By((Axis(0), angle)),
            ("CreateRotationX" or "CreateRotationY" or "CreateRotationZ", [Number angle]) => By((Unit(method.Name[^1] - 'X'), angle)),
            ("AngleAxis", [Number angle, { Varies: false }]) => By((Normalized(Axis(1), syntax), Radians(angle))),
            ("Euler", [Number x, Number y, Number z]) when EngineOf(method) == Unity =>
                By((Unit(2), Radians(z)), (Unit(0), Radians(x)), (Unit(1), Radians(y))),
            _ => null,
        };
    }

    /// <summary>Rodrigues' formula, for an axis of length one. A point of the plane keeps its two coordinates.</summary>
    private Number[] Turn(Number[] given, Number[] axis, Number angle, SyntaxNode syntax)
    {
        Number[] point = [.. given.Append(Number.Zero).Take(3)];
        (Number cos, Number sin) = CosAndSin(angle, isHyperbolic: false, syntax);
        Number along = arithmetic.Multiply(arithmetic.Dot(axis, point), arithmetic.Subtract(Number.Of(1), cos));
        Number Across(int i, int j) => arithmetic.Subtract(arithmetic.Multiply(axis[i], point[j]), arithmetic.Multiply(axis[j], point[i]));
        return [.. given.Select((_, i) => arithmetic.Dot([point[i], Across((i + 1) % 3, (i + 2) % 3), axis[i]], [cos, sin, along]))];
    }

    private Number[] Normalized(Number[] vector, SyntaxNode syntax)
    {
        Number length = constants.SquareRoot(arithmetic.Dot(vector, vector));
        return [.. vector.Select(coordinate => Divide(coordinate, length, syntax))];
    }
}
