using Microsoft.CodeAnalysis.CSharp;

namespace Implicit.Generator.Tests;

internal static class Shapes
{
    /// <summary>Runs the generator of shapes on declarations that may take the usual namespaces for granted.</summary>
    public static Harness Generate(string declarations, LanguageVersion language = LanguageVersion.CSharp9) =>
        Harness.Run(WithUsings(declarations), language);

    /// <summary>The same, and fails unless the result compiles without a warning.</summary>
    public static Harness Compiled(string declarations)
    {
        Harness run = Generate(declarations);
        run.Compile();
        return run;
    }

    public static string WithUsings(string declarations) => "using System; using System.Linq; using Implicit;\n" + declarations;
}
