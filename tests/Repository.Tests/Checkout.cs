namespace Implicit.Repository.Tests;

internal static class Checkout
{
    public static string Root { get; } = Above(AppContext.BaseDirectory);

    /// <summary>The C# files below a folder, without those that a build has made.</summary>
    public static IEnumerable<string> SourcesIn(string folder) =>
        from path in Directory.EnumerateFiles(Path.Combine(Root, folder), "*.cs", SearchOption.AllDirectories)
        where !Path.GetRelativePath(Root, path).Split(Path.DirectorySeparatorChar).Any(part => part is "obj" or "bin" or ".godot")
        select path;

    private static string Above(string folder) =>
        File.Exists(Path.Combine(folder, "Implicit.sln")) ? folder : Above(Path.GetDirectoryName(folder)!);
}
