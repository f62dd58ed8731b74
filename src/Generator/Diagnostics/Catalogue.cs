using Microsoft.CodeAnalysis;

namespace Implicit.Generator;

/// <summary>Every diagnostic of the generator. Each is explained in docs/diagnostics.md.</summary>
internal static class Catalogue
{
    private const string Usage = "Usage";

    public static readonly DiagnosticDescriptor NotPartial = new(
        "IMP001", "Type is not partial",
        "'{0}' is not partial, so [{1}] cannot add members inside it. Add the 'partial' modifier.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP001"));

    public static readonly DiagnosticDescriptor OutOfRange = new(
        "IMP002", "Degree or dimension is out of range",
        "'{0}' cannot have {1}. Use {2}.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP002"));

    public static readonly DiagnosticDescriptor MemberClash = new(
        "IMP003", "Member clashes with a generated one",
        "'{0}' clashes with a member that '{1}' gains from [{2}]. Rename or remove it.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP003"));

    public static readonly DiagnosticDescriptor UnsupportedType = new(
        "IMP004", "Kind of type is not supported",
        "'{0}' cannot take [{1}] because {2}. {3}.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP004"));

    public static readonly DiagnosticDescriptor NotUnrolled = new(
        "IMP005", "Degree is not unrolled",
        "'{0}' has degree {1}, and unrolling pays only up to {2}. "
            + "It has all its members and gives the same answers, but calls the runtime.",
        "Performance", DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP005"));

    public static readonly DiagnosticDescriptor UnusableVector = new(
        "IMP006", "Vector type cannot serve",
        "'{0}' cannot be the vector type of '{1}' because {2}. Change that, or choose another vector type.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP006"));

    public static readonly DiagnosticDescriptor OldLanguage = new(
        "IMP007", "Language version is too old",
        "[{0}] cannot write its code in C# {1}. Add <LangVersion>9.0</LangVersion> to the project file; .NET Framework allows that too.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP007"));

    public static readonly DiagnosticDescriptor NotSaved = new(
        "IMP008", "Engine will not save the shape",
        "{0} will save '{1}' without its control points. Keep them in a field that it saves, and build the shape from that.",
        Usage, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.To("IMP008"));
}
