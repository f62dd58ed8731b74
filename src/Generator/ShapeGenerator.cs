using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Implicit.Generator;

/// <summary>Completes each type that has a shape attribute, and writes the kernels that those types share.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ShapeGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<EquatableArray<Kernel>>? allKernels = null;
        foreach (string attribute in ShapeReader.Attributes.Keys)
        {
            IncrementalValuesProvider<Reading<ShapeModel>> readings =
                context.SyntaxProvider.ForAttributeWithMetadataName(
                    attribute, static (node, _) => node is TypeDeclarationSyntax, ShapeReader.Read);
            IncrementalValuesProvider<ShapeModel> models = context.ReportFindings(readings);
            context.RegisterSourceOutput(
                models, static (output, model) => output.AddSource($"{model.Type.HintName}.g.cs", new ShapeEmitter(model).Emit()));

            var kernels = models.SelectMany(static (model, _) => model.Shape.Kernels).Collect().Select(static (all, _) => Sorted(all));
            allKernels = allKernels?.Combine(kernels).Select(static (pair, _) => Sorted(pair.Left.Concat(pair.Right))) ?? kernels;
        }
        context.RegisterSourceOutput(
            allKernels!.Value.SelectMany(static (kernels, _) => kernels),
            static (output, kernel) => output.AddSource($"{kernel.Name}.g.cs", kernel.ToSource()));
    }

    private static EquatableArray<Kernel> Sorted(IEnumerable<Kernel> kernels) =>
        new(kernels.Distinct().OrderBy(kernel => kernel.Name, StringComparer.Ordinal));
}
