using System.Text.RegularExpressions;
using static Implicit.Repository.Tests.Checkout;

namespace Implicit.Repository.Tests;

/// <summary>The README and the docs show only code that a test or sample runs, and link only to files that exist.</summary>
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
    public void LinksLeadSomewhere(string page) => Assert.All(
        Captures(LocalLink(), page),
        link => Assert.True(Path.Exists(Path.Combine(Root, Path.GetDirectoryName(page)!, link)), "No such file."));

    private static IEnumerable<string> Captures(Regex pattern, string page) =>
        pattern.Matches(File.ReadAllText(Path.Combine(Root, page))).Select(match => match.Groups[1].Value);

    /// <summary>Code without its indentation, empty lines and using directives.</summary>
    private static string Lines(string code) => string.Join('\n', code
        .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !UsingDirective().IsMatch(line)));

    [GeneratedRegex(@"^```csharp\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\((?!\w+:)([^)#\s]+)")]
    private static partial Regex LocalLink();

    [GeneratedRegex(@"^using (static )?[\w.]+;$")]
    private static partial Regex UsingDirective();
}
