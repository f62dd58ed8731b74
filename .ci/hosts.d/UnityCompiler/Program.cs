// Usage: UnityCompiler PACKAGE_FOLDER SOURCE...
// Compiles as Unity's manual says that the editor does: by Roslyn 4.3, as C# 9, against .NET Standard 2.1, with the DLLs that are
// labelled RoslynAnalyzer as generators and the others as references. Any warning is a failure.
using System.Reflection;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

string package = args[0];
List<string> faults = [];

Dictionary<string, string> metas = Directory.GetFiles(package).Where(file => Path.GetExtension(file) != ".meta")
    .ToDictionary(file => file, file => File.ReadAllText(file + ".meta"));
string[] guids = [.. metas.Values.Select(meta => Regex.Match(meta, "^guid: [0-9a-f]{32}$", RegexOptions.Multiline).Value)];
if (guids.Contains("") || guids.Distinct().Count() < guids.Length) faults.Add("A .meta file has no GUID of its own.");
using var manifest = JsonDocument.Parse(File.ReadAllText(Path.Combine(package, "package.json")));
if (manifest.RootElement.GetProperty("name").GetString() != Path.GetFileName(package))
    faults.Add("The folder is not named after the package.");

ILookup<bool, string> isGenerator = metas.Keys.Where(file => Path.GetExtension(file) == ".dll")
    .ToLookup(dll => metas[dll].Contains("labels:\n- RoslynAnalyzer\n"));
faults.AddRange(isGenerator[true].Where(dll => metas[dll].Contains("enabled: 1")).Select(dll => $"{dll} would be loaded as a plug-in."));

var language = new CSharpParseOptions(LanguageVersion.CSharp9);
// Unity and the .NET SDK both silence CS1701, which says only that .NET Standard 2.1 stands in for 2.0.
var options = new CSharpCompilationOptions(OutputKind.ConsoleApplication, optimizationLevel: OptimizationLevel.Release, warningLevel: 9999)
    .WithSpecificDiagnosticOptions([new("CS1701", ReportDiagnostic.Suppress)]);
string[] profile = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "profile"));
Compilation compilation = CSharpCompilation.Create(
    "Assembly-CSharp",
    args[1..].Select(source => CSharpSyntaxTree.ParseText(File.ReadAllText(source), language, source)),
    profile.Concat(isGenerator[false]).Select(dll => MetadataReference.CreateFromFile(dll)),
    options);

// The editor refuses a plug-in that refers to an assembly which is not there.
IAssemblySymbol[] assemblies = [.. compilation.SourceModule.ReferencedAssemblySymbols];
faults.AddRange(
    from plugin in assemblies
    where File.Exists(Path.Combine(package, plugin.Name + ".dll"))
    from needed in plugin.Modules.Single().ReferencedAssemblies
    where assemblies.All(assembly => assembly.Name != needed.Name)
    select $"{plugin.Name} needs {needed.Name}, which is neither in the package nor in the profile.");

ISourceGenerator[] generators =
    [.. isGenerator[true].SelectMany(dll => new AnalyzerFileReference(dll, new Loader()).GetGenerators(LanguageNames.CSharp))];
if (generators.Length == 0) faults.Add("No generator was loaded.");
CSharpGeneratorDriver.Create(generators, parseOptions: language)
    .RunGeneratorsAndUpdateCompilation(compilation, out compilation, out var reported);
faults.AddRange(reported.Concat(compilation.Emit(Stream.Null).Diagnostics)
    .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).Select(diagnostic => diagnostic.ToString()));

faults.ForEach(Console.Error.WriteLine);
return faults.Count == 0 ? 0 : 1;

internal sealed class Loader : IAnalyzerAssemblyLoader
{
    public void AddDependencyLocation(string fullPath) { }

    public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
}
