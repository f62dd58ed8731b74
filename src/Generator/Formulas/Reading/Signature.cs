using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Implicit.Generator.Formulas;

/// <summary>Sorts the arguments of an annotated method into the shape's parameters and its constants. Out arguments are neither.</summary>
internal sealed class Signature
{
    /// <summary>The names that generated members give to their own parameters and locals.</summary>
    private static readonly Regex Reserved = new(
        @"^([ptuvxyz]|[xyz]s|[xyz]_\d+|values|constants|result|ray|hits?|origin|direction|tolerance|other|numbers|gradient|image"
        + @"|(c_|minus[A-Z]|abs[A-Z]|frame[A-Z]|bezier[A-Z]).*|(term|part)\d+)$");

    public Signature(IMethodSymbol method, AttributeData attribute)
    {
        string?[] named = [.. attribute.ConstructorArguments.Select(argument => argument.Value as string)];
        Parameters = named.Length == 0 ? [.. method.Parameters.Where(IsScalar)] : [.. named.Select(Find)];
        Constants = [.. method.Parameters.Where(argument => argument.RefKind != RefKind.Out && IndexOf(argument) < 0)];

        if (Parameters.Length == 0) throw Unsuitable("it has no argument that is a double or a float", "Add one for each parameter");
        if (Parameters.Length > 2)
            throw Unsuitable("more than two of its arguments are doubles or floats", NamingRemedy(Parameters[^2], Parameters[^1]));
        if (named is [var first, var second] && first == second) throw Unsuitable($"'{first}' is named twice", "Name it once");

        IParameterSymbol Find(string? name) => method.Parameters.FirstOrDefault(argument => argument.Name == name && IsScalar(argument))
            ?? throw Unsuitable($"it has no argument '{name}' that is a double or float passed by value", "Name one that is");
    }

    public IParameterSymbol[] Parameters { get; }

    public IParameterSymbol[] Constants { get; }

    /// <summary>The name of a constant argument in the generated members.</summary>
    public static string NameOf(IParameterSymbol argument) => Reserved.IsMatch(argument.Name) ? argument.Name + "Argument"
        : SyntaxFacts.GetKeywordKind(argument.Name) == SyntaxKind.None ? argument.Name : "@" + argument.Name;

    public static string TypeOf(IParameterSymbol argument) => argument.Type.ToDisplayString(
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier));

    public static Refusal Unsuitable(string cause, string remedy) => Refusal.OfMethod(FormulaCatalogue.UnsuitableMethod, cause, remedy);

    public static string NamingRemedy(params IParameterSymbol[] guesses) => "Name the shape's own, as in "
        + $"[Implicitize({string.Join(", ", guesses.Select(guess => $"\"{guess.Name}\""))})], and the others are constants";

    public int IndexOf(IParameterSymbol argument) => Array.FindIndex(Parameters, parameter => parameter.Ordinal == argument.Ordinal);

    private static bool IsScalar(IParameterSymbol argument) => argument is
    {
        Type.SpecialType: SpecialType.System_Double or SpecialType.System_Single, RefKind: not (RefKind.Ref or RefKind.Out),
    };
}
