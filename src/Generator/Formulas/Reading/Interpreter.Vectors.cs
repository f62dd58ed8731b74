using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Implicit.Generator.Formulas;

// The vector types of libraries come without source, so their operations are known by their usual names.
internal sealed partial class Interpreter
{
    private readonly Dictionary<ITypeSymbol, ISymbol[]?> axesByType = new(SymbolEqualityComparer.Default);

    /// <summary>The members that hold the coordinates of a vector or of a tuple of numbers; null for any other type.</summary>
    public ISymbol[]? AxesOf(ITypeSymbol? type)
    {
        if (type is not INamedTypeSymbol named || IsNumeric(type)) return null;
        if (named.IsTupleType)
            return named.TupleElements is { Length: 2 or 3 } elements && elements.All(e => IsNumeric(e.Type) && !IsIntegral(e.Type))
                ? [.. elements]
                : null;
        if (axesByType.TryGetValue(type, out ISymbol[]? known)) return known;
        return axesByType[type] = VectorOf(type)?.Coordinates.Select(name => Find(named, name)).ToArray();

        static ISymbol Find(INamedTypeSymbol type, string name) => type.GetMembers(name).FirstOrDefault() ?? Find(type.BaseType!, name);
    }

    private VectorType? VectorOf(ITypeSymbol type) =>
        VectorType.Read(type, 3, root.ContainingType, compilation, out _)
            ?? VectorType.Read(type, 2, root.ContainingType, compilation, out _);

    private bool IsAxis(ISymbol member) => AxesOf(member.ContainingType)?.Any(axis => KeyOf(axis) == KeyOf(member)) == true;

    private Number[] Components(Value vector, ITypeSymbol type, SyntaxNode syntax) =>
        [.. AxesOf(type)!.Select(axis => AsNumber(Member(vector, axis, syntax), syntax))];

    private Composite Vector(ITypeSymbol type, IEnumerable<Number> components) => Composite.Of(AxesOf(type)!.Select(KeyOf), components);

    private Composite? CreateKnown(IMethodSymbol constructor, Value[] arguments, SyntaxNode syntax)
    {
        INamedTypeSymbol type = constructor.ContainingType;
        if (type.IsTupleType && arguments.Length == type.TupleElements.Length) return Tuple(arguments);
        if (AxesOf(type) is not { } axes) return null;
        Number[] components = [.. axes.Select(_ => Number.Zero)];
        foreach (IParameterSymbol parameter in constructor.Parameters)
        {
            Value argument = arguments[parameter.Ordinal];
            int axis = Array.FindIndex(axes, member => member.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase));
            if (axis >= 0 && argument is Number number) components[axis] = number;
            else if (argument is Number all && arguments.Length == 1 && parameter.Name is "value" or "v")
                components = [.. axes.Select(_ => all)];
            else if (parameter.Ordinal == 0 && AxesOf(parameter.Type)?.Length <= axes.Length)
                Components(argument, parameter.Type, syntax).CopyTo(components, 0);
            else return null;
        }
        return Vector(type, components);
    }

    /// <summary>A constant vector of a library, such as <c>Vector3.UnitX</c> or <c>Vector3.up</c>.</summary>
    private Composite? KnownVector(ISymbol member)
    {
        if (SourceOf(member) is not null || AxesOf(TypeOf(member)) is not { } axes || AxesOf(member.ContainingType) is null) return null;
        string engine = EngineOf(member);
        int up = engine == "Godot" && axes.Length == 2 ? -1 : 1, forward = engine == Unity ? 1 : -1;
        int[]? components = (member.Name.ToUpperInvariant(), engine is "Godot" or Unity or Xna) switch
        {
            ("ZERO", _) => [0, 0, 0],
            ("ONE", _) => [1, 1, 1],
            ("UNITX", _) or ("RIGHT", true) => [1, 0, 0],
            ("UNITY", _) => [0, 1, 0],
            ("UNITZ", _) => [0, 0, 1],
            ("LEFT", true) => [-1, 0, 0],
            ("UP", true) => [0, up, 0],
            ("DOWN", true) => [0, -up, 0],
            ("FORWARD", true) => [0, 0, forward],
            ("BACK" or "BACKWARD", true) => [0, 0, -forward],
            _ => null,
        };
        return components is null ? null : Vector(TypeOf(member), components.Select(component => Number.Of(component)));
    }

    private Value? OnVectors(BinaryOperatorKind kind, (Value, ITypeSymbol?) a, (Value, ITypeSymbol?) b, IOperation operation) =>
        OfVector(
            kind == BinaryOperatorKind.Multiply && IsNumeric(operation.Type) ? "Dot" : kind.ToString(),
            [a, b], operation.Type, operation.Syntax);

    /// <summary>An operation on vectors, by its name; null if it is none that is known.</summary>
    private Value? OfVector(string name, (Value Value, ITypeSymbol? Type)[] operands, ITypeSymbol? result, SyntaxNode syntax)
    {
        int dimension = operands.Select(operand => AxesOf(operand.Type)?.Length).FirstOrDefault(length => length is not null) ?? 0;
        if (dimension == 0 || operands.Any(operand => operand.Value is not Number && AxesOf(operand.Type)?.Length != dimension))
            return null;
        Number[][] vectors = [.. operands.Select(operand =>
            operand.Value is Number scalar ? [.. Enumerable.Repeat(scalar, dimension)] : Components(operand.Value, operand.Type!, syntax))];

        Number Cross(int i, int j) =>
            arithmetic.Subtract(arithmetic.Multiply(vectors[0][i], vectors[1][j]), arithmetic.Multiply(vectors[0][j], vectors[1][i]));
        if (IsNumeric(result))
        {
            return (name.ToUpperInvariant(), vectors) switch
            {
                ("DOT" or "DOTPRODUCT", [var a, var b]) => arithmetic.Dot(a, b),
                ("LENGTHSQUARED" or "SQRMAGNITUDE" or "SQUARELENGTH" or "LENGTHSQ", [var a]) => arithmetic.Dot(a, a),
                ("CROSS", [_, _]) when dimension == 2 => Cross(0, 1),
                _ => null,
            };
        }

        if (AxesOf(result)?.Length != dimension) return null;
        Number?[] components = [.. Enumerable.Range(0, dimension).Select(i => (name.ToUpperInvariant(), vectors) switch
        {
            ("ADD", [var a, var b]) => arithmetic.Add(a[i], b[i]),
            ("SUBTRACT", [var a, var b]) => arithmetic.Subtract(a[i], b[i]),
            ("MULTIPLY" or "SCALE", [var a, var b]) => arithmetic.Multiply(a[i], b[i]),
            ("DIVIDE", [var a, var b]) => Divide(a[i], b[i], syntax),
            ("NEGATE", [var a]) => Arithmetic.Negate(a[i]),
            ("CROSS" or "CROSSPRODUCT", [_, _]) when dimension == 3 => Cross((i + 1) % 3, (i + 2) % 3),
            _ => Interpolated(name, EngineOf(result!), [.. vectors.Select(vector => vector[i])], syntax),
        })];
        return components.Contains(null) ? null : Vector(result!, components!);
    }
}
