extern alias generator;

using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Implicit.Testing;

/// <summary>One run of the generator on source text, whose output can be snapshotted, compiled and run.</summary>
/// <remarks>The text is compiled as C# 9 with doc comments checked, which is the strictest build that a user can have.</remarks>
internal sealed class Harness
{
    private static readonly Type[] Library = [typeof(BezierCurveAttribute), typeof(Vec2), typeof(Algebra.Parametrization)];

    private static readonly MetadataReference[] References =
    [
        .. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "*.dll")
            .Where(path => Path.GetFileName(path).Split('.') is ["System" or "netstandard", ..])
            .Where(path => !path.Contains(".Native.", StringComparison.Ordinal))
            .Concat(Library.Select(type => type.Assembly.Location))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly CSharpParseOptions options;
    private readonly Compilation input;

    private Harness(GeneratorDriver driver, Compilation input, CSharpParseOptions options)
    {
        (this.input, this.options) = (input, options);
        Driver = driver.RunGeneratorsAndUpdateCompilation(input, out Compilation output, out ImmutableArray<Diagnostic> findings);
        (Output, Findings) = (output, findings);
        Assert.All(Driver.GetRunResult().Results, result => Assert.Null(result.Exception));
    }

    public GeneratorDriver Driver { get; }

    /// <summary>The source text with what was generated.</summary>
    public Compilation Output { get; }

    /// <summary>What the generator reported.</summary>
    public ImmutableArray<Diagnostic> Findings { get; }

    public IEnumerable<GeneratedSourceResult> Sources => Driver.GetRunResult().Results.SelectMany(result => result.GeneratedSources);

    /// <summary>Why each output step gave what it did in this run: after an unrelated edit, all are cached.</summary>
    public IEnumerable<IncrementalStepRunReason> OutputReasons => Driver.GetRunResult().Results
        .SelectMany(result => result.TrackedOutputSteps.Values.SelectMany(steps => steps))
        .SelectMany(step => step.Outputs.Select(output => output.Reason));

    /// <summary>The source text alone.</summary>
    public static Compilation Input(string source, LanguageVersion language, params Assembly[] others) => CSharpCompilation.Create(
        "Subject",
        [Parse(source, new(language, DocumentationMode.Diagnose, preprocessorSymbols: ["NET", "NET8_0_OR_GREATER"]))],
        [.. References, .. others.Select(assembly => MetadataReference.CreateFromFile(assembly.Location))],
        new(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999, nullableContextOptions: NullableContextOptions.Enable));

    public static Harness Run(string source, LanguageVersion language, params Assembly[] others)
    {
        Compilation compilation = Input(source, language, others);
        var options = (CSharpParseOptions)compilation.SyntaxTrees.Single().Options;
        GeneratorDriver driver = CSharpGeneratorDriver.Create(
            [new generator::Implicit.Generator.ImplicitGenerator().AsSourceGenerator()],
            parseOptions: options,
            driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));
        return new(driver, compilation, options);
    }

    /// <summary>The text that a diagnostic underlines.</summary>
    public static string Underlined(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree!.GetText().ToString(diagnostic.Location.SourceSpan);

    /// <summary>Runs again on changed text with the generator's caches kept, as an editor does.</summary>
    public Harness Edit(string source) => new(Driver, input.ReplaceSyntaxTree(input.SyntaxTrees.Single(), Parse(source, options)), options);

    /// <summary>
    /// Compares each generated file, or each whose name is chosen, with its copy in the Snapshots folder beside the test.
    /// </summary>
    public SettingsTask Snapshot(Func<string, bool>? chosen = null, [CallerFilePath] string testFile = "") =>
        Verify(Driver, sourceFile: testFile)
            .IgnoreGeneratedResult(source => chosen?.Invoke(source.HintName) == false)
            .UseDirectory("Snapshots");

    /// <summary>Compiles and loads the whole, and fails on any error or warning but a missing doc comment in the source text.</summary>
    public Assembly Compile()
    {
        using var image = new MemoryStream();
        IEnumerable<Diagnostic> problems = Findings.Concat(Output.Emit(image, xmlDocumentationStream: Stream.Null).Diagnostics)
            .Where(problem => problem.Severity >= DiagnosticSeverity.Warning)
            .Where(problem => problem.Id != "CS1591" || !input.SyntaxTrees.Contains(problem.Location.SourceTree));
        if (string.Join("\n", problems.Take(10)) is { Length: > 0 } report) Assert.Fail(report);
        image.Position = 0;
        return new AssemblyLoadContext(null).LoadFromStream(image);
    }

    /// <summary>Compiles the whole, and calls the static method <c>Probe.Run</c> that the source text declares.</summary>
    public T Call<T>(params object?[] arguments)
    {
        const BindingFlags Any = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        MethodInfo run = Compile().GetTypes().Single(type => type.Name == "Probe").GetMethod("Run", Any)!;
        return (T)run.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
    }

    [ModuleInitializer]
    internal static void TeachVerify() => VerifySourceGenerators.Initialize();

    private static SyntaxTree Parse(string source, CSharpParseOptions options) => CSharpSyntaxTree.ParseText(source, options, "Subject.cs");
}
