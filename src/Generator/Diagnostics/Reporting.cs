using Microsoft.CodeAnalysis;

namespace Implicit.Generator;

/// <summary>What reading an attribute gave: a model unless there is an error, and the findings to report.</summary>
internal sealed record Reading<TModel>(TModel? Model, EquatableArray<Finding> Findings) where TModel : class;

internal static class Reporting
{
    /// <summary>
    /// Reports what reading found, and passes the models on alone: a finding moves with every edit above it, and a model does not.
    /// </summary>
    public static IncrementalValuesProvider<TModel> ReportFindings<TModel>(
        this IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<Reading<TModel>> readings)
        where TModel : class
    {
        context.RegisterSourceOutput(
            readings.SelectMany(static (reading, _) => reading.Findings).Combine(context.CompilationProvider),
            static (output, pair) => output.ReportDiagnostic(pair.Left.ToDiagnostic(pair.Right)));
        return readings.Where(static reading => reading.Model is not null).Select(static (reading, _) => reading.Model!);
    }
}
