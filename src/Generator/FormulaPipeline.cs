using Implicit.Algebra;
using Implicit.Generator.Formulas;
using Microsoft.CodeAnalysis;

namespace Implicit.Generator;

/// <summary>The stages for a method marked <c>[Implicitize]</c>: read its formula, derive its equation, and print its members.</summary>
internal static class FormulaPipeline
{
    /// <summary>Completes the types of such methods, and gives the kernels that they need.</summary>
    public static IncrementalValuesProvider<Kernel> Register(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<FormulaReading> readings =
            context.SyntaxProvider.ForAttributeWithMetadataName(FormulaReader.Attribute, static (_, _) => true, FormulaReader.Read);
        IncrementalValuesProvider<Outcome> outcomes =
            context.ReportFindings(readings.Select(static (reading, _) => reading.Reading))
                .Select(Specialize).WithTrackingName(nameof(Specialize));
        context.RegisterSourceOutput(
            outcomes.Where(static outcome => outcome.Source is not null),
            static (output, outcome) => output.AddSource($"{outcome.Type.HintName}.Formula.g.cs", outcome.Source!));

        // A diagnostic learns its place only now, so that moving the method does not repeat the work.
        IncrementalValuesProvider<Outcome> diagnosed = outcomes.Where(static outcome => outcome.Diagnostic is not null);
        context.ReportFindings(diagnosed.Combine(readings.Collect()).Select(static (pair, _) => Locate(pair.Left, pair.Right)));
        return outcomes.SelectMany(static (outcome, _) => outcome.Kernels);
    }

    private static Reading<FormulaModel> Locate(Outcome outcome, IEnumerable<FormulaReading> readings)
    {
        Finding place = readings.First(reading => reading.Reading.Model?.Type == outcome.Type).Place!;
        return new(null, new([place with { Descriptor = outcome.Diagnostic!, Arguments = outcome.Arguments }]));
    }

    public static Outcome Specialize(FormulaModel model, CancellationToken cancellation)
    {
        try
        {
            Derivation derivation = Derivation.Of(model, cancellation);
            try
            {
                return Emit(model, derivation, cancellation);
            }
            catch (Exception failure) when (failure is Refusal or WorkLimitException && derivation.Equation is not null)
            {
                return Emit(model, derivation.Without("its equation is too large to print"), cancellation);
            }
        }
        catch (Exception failure) when (failure is Refusal or WorkLimitException)
        {
            Refusal refusal =
                failure as Refusal ?? Refusal.OverBudget($"multiplying it out takes more than {Budget.MappingSteps:0e0} steps");
            return new(model.Type, null, new([]), refusal.Descriptor, new([model.Name, .. refusal.Arguments]));
        }
    }

    private static Outcome Emit(FormulaModel model, Derivation derivation, CancellationToken cancellation)
    {
        var emitter = new FormulaEmitter(model, derivation, new Work(Budget.DerivingSteps, cancellation: cancellation));
        return derivation.Omission is { } cause
            ? new(model.Type, emitter.Emit(), new(emitter.Kernels), FormulaCatalogue.NoEquation, new([model.Name, cause]))
            : new(model.Type, emitter.Emit(), new(emitter.Kernels), null, new([]));
    }

    internal sealed record Outcome(
        PartialType Type, string? Source, EquatableArray<Kernel> Kernels, DiagnosticDescriptor? Diagnostic,
        EquatableArray<string> Arguments);
}
