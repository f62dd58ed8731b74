using System.Text.RegularExpressions;
using static Implicit.Repository.Tests.Checkout;

namespace Implicit.Repository.Tests;

/// <summary>The README and the docs show only code that a test or sample runs, and link only to files and headings that exist.</summary>
public partial class PageTests
{
    private static readonly string[] Programs =
    [
        .. from folder in new[] { "tests", "samples", ".ci" } from path in SourcesIn(folder) select Lines(File.ReadAllText(path)),
    ];

    public static TheoryData<string> Pages =>
    [
        "README.md", "packaging/NuGet/README.md",
        .. Directory.GetFiles(Path.Combine(Root, "docs"), "*.md").Select(path => Path.GetRelativePath(Root, path)),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void CodeIsRunElsewhere(string page) => Assert.All(
        Captures(CodeBlock(), page),
        block => Assert.True(
            Programs.Any(program => program.Contains(Lines(block), StringComparison.Ordinal)), "No test or sample has these lines."));

    [Theory]
    [MemberData(nameof(Pages))]
    public void LinksLeadSomewhere(string page) => Assert.All(Captures(LocalLink(), page), link =>
    {
        string[] parts = link.Split('#');
        string target = parts[0].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, parts[0]);
        Assert.True(Path.Exists(Path.Combine(Root, target)), "No such file.");
        if (parts.Length > 1) Assert.Contains(parts[1], Captures(Heading(), target).Select(Anchor));
    });

    [Fact]
    public void TheReadmeListsEveryPage() => Assert.All(
        Directory.GetFiles(Path.Combine(Root, "docs"), "*.md"),
        path => Assert.Contains("docs/" + Path.GetFileName(path), Captures(LocalLink(), "README.md")));

    private static string Anchor(string heading) =>
        string.Concat(heading.ToLowerInvariant().Replace(' ', '-').Where(letter => char.IsLetterOrDigit(letter) || letter == '-'));

    private static IEnumerable<string> Captures(Regex pattern, string page) =>
        pattern.Matches(File.ReadAllText(Path.Combine(Root, page))).Select(match => match.Groups[1].Value);

    /// <summary>Code without its indentation, empty lines and using directives.</summary>
    private static string Lines(string code) => string.Join('\n', code
        .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !UsingDirective().IsMatch(line)));

    [GeneratedRegex(@"^```csharp\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\((?!\w+:)([^)\s]+)")]
    private static partial Regex LocalLink();

    [GeneratedRegex(@"^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"^using (static )?[\w.]+;$")]
    private static partial Regex UsingDirective();
}
