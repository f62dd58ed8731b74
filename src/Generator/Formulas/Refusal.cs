using Microsoft.CodeAnalysis;

namespace Implicit.Generator.Formulas;

/// <summary>Ends the work on a method with a diagnostic.</summary>
internal sealed class Refusal(DiagnosticDescriptor descriptor, Location? location, params string[] arguments) : Exception
{
    private const int LongestQuote = 60;

    public DiagnosticDescriptor Descriptor => descriptor;

    public string[] Arguments => arguments;

    /// <summary>A refusal whose message begins by quoting the code that it points at.</summary>
    public static Refusal At(SyntaxNode syntax, DiagnosticDescriptor descriptor, params string[] rest) =>
        new(descriptor, syntax.GetLocation(), [Quote(syntax), .. rest]);

    /// <summary>A refusal of the whole method, whose name and place are filled in later.</summary>
    public static Refusal OfMethod(DiagnosticDescriptor descriptor, params string[] rest) => new(descriptor, null, rest);

    public static Refusal OverBudget(FormattableString cause) => OfMethod(FormulaCatalogue.OverBudget, FormattableString.Invariant(cause));

    /// <summary>Code on one line, cut short if it is long.</summary>
    public static string Quote(SyntaxNode syntax)
    {
        string text = string.Join(" ", syntax.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return text.Length <= LongestQuote ? text : text[..(LongestQuote - 3)] + "...";
    }

    public Finding ToFinding(IMethodSymbol method) =>
        location is null
            ? Finding.At(method.Locations[0], descriptor, [method.Name, .. arguments])
            : Finding.At(location, descriptor, arguments);
}
