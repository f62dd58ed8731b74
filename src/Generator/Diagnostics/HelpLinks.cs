using System.Reflection;

namespace Implicit.Generator;

/// <summary>Links from diagnostics to the manual. There are none unless the build was given a RepositoryUrl.</summary>
internal static class HelpLinks
{
    private static readonly string? Repository = typeof(HelpLinks).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(metadata => metadata.Key == "RepositoryUrl")?.Value;

    public static string? To(string id) => In(Repository, id);

    public static string? In(string? repository, string id)
    {
        if (repository?.TrimEnd('/') is not { Length: > 0 } root) return null;
        if (root.EndsWith(".git", StringComparison.Ordinal)) root = root[..^4];
        return $"{root}/blob/HEAD/docs/diagnostics.md#{id.ToLowerInvariant()}";
    }
}
