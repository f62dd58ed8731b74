using Microsoft.CodeAnalysis.CSharp;

namespace Implicit.Generator.Tests.Formulas;

/// <summary>Runs the generator on source text.</summary>
internal static class Sources
{
    public const string Head = "using System; using System.Linq; using System.Numerics; using Implicit; using static System.Math;\n";

    public static Harness Generate(string declarations, LanguageVersion language = LanguageVersion.CSharp9) =>
        Harness.Run(Head + declarations, language);

    /// <summary>Puts members in a class named Shape, whose first member takes the attribute.</summary>
    public static Harness GenerateShape(string members) =>
        Generate($"public partial class Shape {{ [Implicitize] {members} }}", LanguageVersion.CSharp12);

    /// <summary>Compiles a class named Shape, and creates one.</summary>
    public static Subject Created(this Harness run) => new(Activator.CreateInstance(run.Compile().GetType("Shape")!)!);
}
