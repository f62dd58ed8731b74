using Microsoft.CodeAnalysis;

namespace Implicit.Generator;

/// <summary>The head of a generated member, to hold against those that the type has or inherits.</summary>
/// <param name="Name">Empty for a constructor.</param>
/// <param name="ParameterTypes">Null unless it is a method.</param>
/// <param name="Result">What it returns, if it could override something virtual.</param>
internal sealed record Declaration(string Name, string[]? ParameterTypes, string? Result = null)
{
    public string Key => $"{Name}({string.Join(", ", ParameterTypes ?? [])})";

    public static Declaration Of(Member member, VectorType? vector) => new(
        member.Name, member.Parameters?.Select(p => (p.Modifier == "" ? "" : "ref ") + p.TypeFor(vector)).ToArray(),
        member.TypeFor(vector));

    public bool HasSignatureOf(ISymbol member) => member is IMethodSymbol method
        ? ParameterTypes?.SequenceEqual(method.Parameters.Select(Symbols.TypeOf)) == true
        : member is IPropertySymbol && ParameterTypes is null;

    public bool HasResultOf(ISymbol member) =>
        Result == Symbols.InFull(member is IMethodSymbol method ? method.ReturnType : ((IPropertySymbol)member).Type);
}
