using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Implicit.Generator;

/// <summary>Completes each type that has a shape attribute or a formula, and writes the kernels that those types share.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ImplicitGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<EquatableArray<Kernel>> kernels = ShapeReader.Attributes.Keys
            .Select(attribute => RegisterShapes(context, attribute))
            .Append(FormulaPipeline.Register(context))
            .Select(needed => needed.Collect().Select(static (all, _) => Sorted(all)))
            .Aggregate((some, more) => some.Combine(more).Select(static (pair, _) => Sorted(pair.Left.Concat(pair.Right))));
        context.RegisterSourceOutput(
            kernels.SelectMany(static (all, _) => all),
            static (output, kernel) => output.AddSource($"{kernel.Name}.g.cs", kernel.ToSource()));
    }

    /// <summary>Completes the types that have one attribute, and gives the kernels that they need.</summary>
    private static IncrementalValuesProvider<Kernel> RegisterShapes(IncrementalGeneratorInitializationContext context, string attribute)
    {
        IncrementalValuesProvider<ShapeModel> models = context.ReportFindings(context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute, static (node, _) => node is TypeDeclarationSyntax, ShapeReader.Read));
        context.RegisterSourceOutput(
            models, static (output, model) => output.AddSource($"{model.Type.HintName}.g.cs", new ShapeEmitter(model).Emit()));
        return models.SelectMany(static (model, _) => model.Shape.Kernels);
    }

    private static EquatableArray<Kernel> Sorted(IEnumerable<Kernel> kernels) =>
        new(kernels.Distinct().OrderBy(kernel => kernel.Name, StringComparer.Ordinal));
}
