using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Implicit.Repository.Tests.Checkout;

namespace Implicit.Repository.Tests;

/// <summary>The source has the layers that docs/architecture.md draws: a folder uses only itself and the layers below.</summary>
public partial class LayerTests
{
    private const string Usings =
        "global using System; global using System.Collections.Generic; global using System.Linq; global using Implicit.Algebra;";

    /// <summary>The public types that offer what the layers above them compute.</summary>
    private static readonly string[] Facades = ["Polynomial.cs", "Parametrization.cs", "Section.cs"];

    public static TheoryData<string> Projects => ["src/Algebra", "src/Runtime", "src/Generator", "src/Modeling"];

    [Theory]
    [MemberData(nameof(Projects))]
    public void EveryFolderIsDrawn(string project) => Assert.Equal(
        LayersOf(project).Keys.Order(),
        SourcesIn(project).Select(path => FolderOf(project, path)).Where(folder => folder != ".").Distinct().Order());

    [Theory]
    [MemberData(nameof(Projects))]
    public void FoldersUseOnlyLowerLayers(string project) => Assert.Empty(Breaches(project, LayersOf(project)));

    [Fact]
    public void ABreachIsNoticed()
    {
        Dictionary<string, int> layers = LayersOf("src/Runtime");
        layers["Patches"] = layers["Solving"];
        Assert.Contains("Patches/RayQuery.cs uses Solving/Ladder.cs", Breaches("src/Runtime", layers));
    }

    [Fact]
    public void NoTwoFilesHaveOneName() =>
        Assert.Empty(SourcesIn("src").GroupBy(Path.GetFileName).Where(files => files.Count() > 1).Select(files => files.Key));

    private static IEnumerable<string> Breaches(string project, Dictionary<string, int> layers)
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: ["NET"]);
        SyntaxTree[] trees = [.. SourcesIn(project).Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), options, path))];
        var compilation = CSharpCompilation.Create(
            "Layers",
            [.. trees, CSharpSyntaxTree.ParseText(Usings, options)],
            [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)]);
        ILookup<string, string> homes = trees.SelectMany(NamesOffered, (tree, name) => (name, tree.FilePath))
            .ToLookup(pair => pair.name, pair => pair.FilePath);

        // Binding is slow, so only a name that a forbidden file offers is looked up.
        return Enumerable.Distinct(
            from tree in trees
            where !Facades.Contains(Path.GetFileName(tree.FilePath))
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes(node => node is not AttributeSyntax).OfType<SimpleNameSyntax>()
            where homes[name.Identifier.Text].Any(home => IsForbidden(tree.FilePath, home))
            let info = model.GetSymbolInfo(name)
            from place in (info.Symbol ?? info.CandidateSymbols.FirstOrDefault())?.Locations ?? []
            where place.IsInSource && IsForbidden(tree.FilePath, place.SourceTree!.FilePath)
            select $"{Within(project, tree.FilePath)} uses {Within(project, place.SourceTree!.FilePath)}");

        bool IsForbidden(string user, string used) => (FolderOf(project, user), FolderOf(project, used)) is var (from, to)
            && from != to && layers.GetValueOrDefault(to, int.MaxValue) >= layers.GetValueOrDefault(from, int.MaxValue);
    }

    /// <summary>The types of a file, and its extension methods, which are used without their type's name.</summary>
    private static IEnumerable<string> NamesOffered(SyntaxTree tree) => tree.GetRoot().DescendantNodes().Select(node => node switch
    {
        BaseTypeDeclarationSyntax type => type.Identifier.Text,
        MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } method when first.Modifiers.Any(SyntaxKind.ThisKeyword) =>
            method.Identifier.Text,
        _ => null,
    }).OfType<string>();

    /// <summary>The layer of each folder, from the project's table. A row without a number shares that of the row above.</summary>
    private static Dictionary<string, int> LayersOf(string project)
    {
        string page = File.ReadAllText(Path.Combine(Root, "docs", "architecture.md"));
        string section = page.Split("\n#").Single(part => part.StartsWith($"## `{project}`", StringComparison.Ordinal));
        int layer = 0;
        return Row().Matches(section).ToDictionary(
            row => row.Groups["folder"].Value, row => layer = int.TryParse(row.Groups["layer"].Value, out int number) ? number : layer);
    }

    private static string Within(string project, string path) => Path.GetRelativePath(Path.Combine(Root, project), path).Replace('\\', '/');

    private static string FolderOf(string project, string path) => Within(project, Path.GetDirectoryName(path)!);

    [GeneratedRegex(@"^\| (?<layer>\d*) ?\| `(?<folder>[\w/]+)` \|", RegexOptions.Multiline)]
    private static partial Regex Row();
}
