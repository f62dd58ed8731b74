using System.Reflection;

namespace Implicit.Generator;

/// <summary>Links from diagnostics to the manual. There are none unless the build was given a RepositoryUrl.</summary>
internal static class HelpLinks
{
    private static readonly string? Repository = typeof(HelpLinks).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(metadata => metadata.Key == "RepositoryUrl")?.Value;

    public static string? To(string page, string id) => In(Repository, page, id);

    public static string? In(string? repository, string page, string id)
    {
        if (repository?.TrimEnd('/') is not { Length: > 0 } root) return null;
        return $"{(root.EndsWith(".git", StringComparison.Ordinal) ? root[..^4] : root)}/blob/HEAD/docs/{page}#{id.ToLowerInvariant()}";
    }
}
