using Microsoft.CodeAnalysis;

namespace Implicit.Generator;

/// <summary>How to read and build a vector type of the user's. It is found by its shape, not by its name.</summary>
/// <param name="Name">The type, in full.</param>
/// <param name="Coordinates">Its members for each axis: <c>x</c> in Unity, <c>X</c> in Godot.</param>
/// <param name="Scalar"><c>float</c> or <c>double</c>.</param>
/// <param name="ConstructorAxes">The axis of each parameter of its constructor; empty if it is built by setting its members.</param>
internal sealed record VectorType(string Name, EquatableArray<string> Coordinates, string Scalar, EquatableArray<int> ConstructorAxes)
{
    private const string Axes = "XYZW";

    /// <summary>Reads a type as a vector for code inside <paramref name="user"/>, or says why it cannot be one.</summary>
    public static VectorType? Read(ITypeSymbol type, int dimension, INamedTypeSymbol user, Compilation compilation, out string? flaw)
    {
        flaw = null;
        if (type is not INamedTypeSymbol { IsUnboundGenericType: false, IsAbstract: false, IsStatic: false, IsRefLikeType: false } named)
            return Refuse("it is not a class or struct that can be created and stored", out flaw);

        ISymbol?[] members =
            [.. Axes.Select(axis => MembersOf(named).FirstOrDefault(member => IsAxis(member.Name, axis) && IsReadable(member)))];
        int missing = Array.IndexOf(members, null);
        if (missing >= 0 && missing < dimension)
            return Refuse(
                $"it has no accessible float or double member named '{Axes[missing]}' or '{char.ToLowerInvariant(Axes[missing])}'",
                out flaw);
        if (members[dimension] is { } extra)
        {
            string where = members[^1] is null ? "without Dimension = 3" : $"in {dimension} dimensions";
            return Refuse($"its coordinate '{extra.Name}' would be lost {where}", out flaw);
        }

        ISymbol[] coordinates = [.. members.Take(dimension).OfType<ISymbol>()];
        ITypeSymbol scalar = TypeOf(coordinates[0])!;
        if (coordinates.Any(member => TypeOf(member)!.SpecialType != scalar.SpecialType))
            return Refuse("its coordinates mix float and double", out flaw);

        IMethodSymbol[] constructors = [.. named.InstanceConstructors.Where(IsAccessible)];
        IMethodSymbol[] fromScalars = [.. constructors.Where(TakesCoordinates)];
        int[]? byName = fromScalars.Select(c => AxesByName(c.Parameters.Take(dimension))).FirstOrDefault(axes => axes is not null);
        bool canSet = constructors.Any(c => c.Parameters.IsEmpty) && coordinates.All(IsWritable);
        bool mustSet = coordinates.Any(member => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true });
        int[]? order = canSet && (mustSet || byName is null) ? []
            : byName ?? (fromScalars.Length > 0 ? [.. Enumerable.Range(0, dimension)] : null);
        return order is null
            ? Refuse($"it has neither a constructor from {dimension} {scalar}s nor coordinates that can be set", out flaw)
            : new(
                type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat), new(coordinates.Select(m => m.Name)),
                scalar.ToDisplayString(), new(order));

        bool TakesCoordinates(IMethodSymbol constructor) => constructor.Parameters.Length >= dimension
            && constructor.Parameters.Skip(dimension).All(p => p.IsOptional)
            && constructor.Parameters.Take(dimension).All(p => p.RefKind is RefKind.None or RefKind.In
                && (p.Type.SpecialType == scalar.SpecialType || p.Type.SpecialType == SpecialType.System_Double));

        bool IsAccessible(ISymbol? symbol) => symbol is not null && compilation.IsSymbolAccessibleWithin(symbol, user);

        bool IsReadable(ISymbol member) =>
            !member.IsStatic && IsAccessible(member is IPropertySymbol property ? property.GetMethod : member)
            && TypeOf(member)?.SpecialType is SpecialType.System_Single or SpecialType.System_Double;

        bool IsWritable(ISymbol member) =>
            member is IFieldSymbol { IsReadOnly: false } || IsAccessible((member as IPropertySymbol)?.SetMethod);
    }

    /// <summary>The expression that builds one from a runtime vector.</summary>
    public string From(string vec)
    {
        string Coordinate(int axis) => $"{(Scalar == "float" ? "(float)" : "")}{vec}.{Axes[axis]}";
        return ConstructorAxes.Count > 0
            ? $"new {Name}({string.Join(", ", ConstructorAxes.Select(Coordinate))})"
            : $"new {Name} {{ {string.Join(", ", Coordinates.Select((member, axis) => $"{member} = {Coordinate(axis)}"))} }}";
    }

    /// <summary>The expression that builds a runtime vector from one.</summary>
    public string ToVec(string vector) =>
        $"new {Names.Vec(Coordinates.Count)}({string.Join(", ", Coordinates.Select(member => $"{vector}.{member}"))})";

    private static VectorType? Refuse(string reason, out string flaw)
    {
        flaw = reason;
        return null;
    }

    private static bool IsAxis(string name, char axis) => name.Length == 1 && char.ToUpperInvariant(name[0]) == axis;

    private static ITypeSymbol? TypeOf(ISymbol member) => (member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type;

    private static IEnumerable<ISymbol> MembersOf(INamedTypeSymbol type) =>
        Symbols.BasesOf(type).Prepend(type).SelectMany(part => part.GetMembers());

    private static int[]? AxesByName(IEnumerable<IParameterSymbol> parameters)
    {
        int[] axes = [.. parameters.Select(p => Array.FindIndex(Axes.ToCharArray(), axis => IsAxis(p.Name, axis)))];
        return axes.OrderBy(axis => axis).SequenceEqual(Enumerable.Range(0, axes.Length)) ? axes : null;
    }
}
