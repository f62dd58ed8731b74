using Microsoft.CodeAnalysis;

namespace Implicit.Generator.Formulas;

/// <summary>Every diagnostic of <c>[Implicitize]</c>. Each is explained in docs/diagnostics.md.</summary>
internal static class FormulaCatalogue
{
    private const string Usage = "Usage";

    public static readonly DiagnosticDescriptor UnsuitableMethod = new(
        "IMP101", "Method is not a curve or a surface",
        "'{0}' cannot take [Implicitize] because {1}. {2}.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP101"));

    public static readonly DiagnosticDescriptor NotRational = new(
        "IMP102", "Function of a parameter is not rational",
        "'{0}' has no place in an algebraic equation because {1}. {2}.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP102"));

    public static readonly DiagnosticDescriptor Branch = new(
        "IMP103", "Formula branches",
        "'{0}' chooses between formulas, and one equation describes one formula. "
            + "Declare a type for each piece, and bound it with [Interval].",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP103"));

    public static readonly DiagnosticDescriptor NotAlgebraic = new(
        "IMP104", "Shape is not algebraic",
        "'{0}' is used in '{1}' and also {2}, so the shape has no polynomial equation. {3}.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP104"));

    public static readonly DiagnosticDescriptor Recursion = new(
        "IMP105", "Formula is recursive",
        "'{0}' calls itself. Write the formula out, or use a loop with constant bounds.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP105"));

    public static readonly DiagnosticDescriptor Collapsed = new(
        "IMP106", "Image has too low a dimension",
        "'{0}' traces {1}. {2}.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP106"));

    public static readonly DiagnosticDescriptor SecondMethod = new(
        "IMP107", "Type has a second formula",
        "'{0}' already has [Implicitize] on '{1}', and the generated members would clash. Move this method to a type of its own.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP107"));

    public static readonly DiagnosticDescriptor OverBudget = new(
        "IMP108", "Formula is over the compile-time budget",
        "'{0}' is too much for compile time: {1}. Lower the degree, or cut the shape into pieces that each have a type.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP108"));

    public static readonly DiagnosticDescriptor IntegerDivision = new(
        "IMP109", "Integer division drops a remainder",
        "'{0}' divides integers, so it is {1}, in the equation as in the method. Make one side a double if a fraction is meant.",
        Usage, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP109"));

    public static readonly DiagnosticDescriptor Unreadable = new(
        "IMP110", "Code cannot be read as a formula",
        "'{0}' cannot be read as a formula because {1}. {2}.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP110"));

    public static readonly DiagnosticDescriptor EmptyInterval = new(
        "IMP111", "Interval is empty",
        "The interval of '{0}' holds no range of numbers. Give the least value first, and then a greater one.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP111"));

    public static readonly DiagnosticDescriptor NotFinite = new(
        "IMP112", "Formula has no finite value",
        "'{0}' {1}, whatever the parameters are. Correct the formula.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP112"));

    public static readonly DiagnosticDescriptor NoEquation = new(
        "IMP113", "Formula has queries but no equation",
        "'{0}' gets TryInvert and its intersections, but neither Equation, Evaluate, Gradient nor shaders, because {1}. "
            + "To get those too, lower the degree or make some constants const.",
        Usage, DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP113"));
}
