using Implicit.Algebra;
using Implicit.Generator.Formulas;
using Microsoft.CodeAnalysis;

namespace Implicit.Generator;

/// <summary>
/// Completes each type that has a method marked <c>[Implicitize]</c>: reads the formula, derives its equation, and prints it.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class FormulaGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<FormulaReading> readings =
            context.SyntaxProvider.ForAttributeWithMetadataName(FormulaReader.Attribute, static (_, _) => true, FormulaReader.Read);
        IncrementalValuesProvider<Outcome> outcomes =
            context.ReportFindings(readings.Select(static (reading, _) => reading.Reading))
                .Select(Specialize).WithTrackingName(nameof(Specialize));
        context.RegisterSourceOutput(
            outcomes.Where(static outcome => outcome.Source is not null),
            static (output, outcome) => output.AddSource($"{outcome.Type.HintName}.Formula.g.cs", outcome.Source!));

        // A failure learns its place only now, so that moving the method does not repeat the work.
        IncrementalValuesProvider<Outcome> failures = outcomes.Where(static outcome => outcome.Failure is not null);
        context.ReportFindings(failures.Combine(readings.Collect()).Select(static (pair, _) => Locate(pair.Left, pair.Right)));
    }

    private static Reading<FormulaModel> Locate(Outcome failure, IEnumerable<FormulaReading> readings)
    {
        Finding place = readings.First(reading => reading.Reading.Model?.Type == failure.Type).Place!;
        return new(null, new([place with { Descriptor = failure.Failure!, Arguments = failure.Arguments }]));
    }

    private static Outcome Specialize(FormulaModel model, CancellationToken cancellation)
    {
        var work = new Work(Budget.DerivingSteps, cancellation: cancellation);
        try
        {
            return new(model.Type, new FormulaEmitter(model, Derivation.Of(model, work), work).Emit(), null, new([]));
        }
        catch (Exception failure) when (failure is Refusal or WorkLimitException)
        {
            Refusal refusal = failure as Refusal
                ?? Refusal.OverBudget($"deriving its equation takes more than {Budget.DerivingSteps:0e0} steps");
            return new(model.Type, null, refusal.Descriptor, new([model.Name, .. refusal.Arguments]));
        }
    }

    private sealed record Outcome(PartialType Type, string? Source, DiagnosticDescriptor? Failure, EquatableArray<string> Arguments);
}
