using System.Buffers;
using System.CommandLine;
using System.Globalization;
using Implicit.Algebra;
using Samples;

namespace Equation;

/// <summary>The command line. It ends with 0 on success, 1 if there is no answer, 2 for wrong arguments, and 130 on Ctrl-C.</summary>
internal sealed class Cli(TextWriter output, TextWriter error, bool showsProgress, CancellationToken cancellation)
    : Terminal(output, error)
{
    private const int ShownAround = 40;

    private static readonly SearchValues<char> ListSeparators = SearchValues.Create(",;，；\n\r\v\u0085\u2028\u2029\\");

    public int Run(string[] args)
    {
        RootCommand command = Options.Command();
        command.SetAction(Execute);

        // A formula may start with a minus sign.
        return Invoke(command.Parse(args, new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null }));
    }

    private int Execute(ParseResult options)
    {
        string[] formulas = options.GetValue(Options.Formulas) ?? [];

        // A misspelt option would pass for a formula with two minus signs.
        if (Array.Find(formulas, formula => formula.StartsWith("--", StringComparison.Ordinal)) is { } unknown)
            return Fail(2, $"There is no option {unknown}. See --help.");
        if (formulas.Length == 0 || (formulas is [var only] && !only.ContainsAny(ListSeparators)))
            return Fail(2, "Give one formula for each coordinate, each in its own quotes: \"3t/(1+t^3)\" \"3t^2/(1+t^3)\". See --help.");

        try
        {
            Parametrization map = (options.GetValue(Options.Projective), options.GetValue(Options.Parameters)) switch
            {
                (false, [_, ..] parameters) => Parametrization.Affine(formulas, parameters),
                (true, [_, ..] parameters) => Parametrization.Projective(formulas, parameters),
                (false, _) => Parametrization.Affine(formulas),
                (true, _) => Parametrization.Projective(formulas),
            };
            if (options.GetValue(Options.WorkLimit) is { } limit) map = map.WithWorkLimit(limit);

            List<Fact> facts = showsProgress ? ProgressBar.During(Error, Answer) : Answer(progress: null);
            Printer print = options.GetValue(Options.Format) ?? TextPrinter.Print;
            Output.WriteLine(print(facts));
            return 0;

            List<Fact> Answer(IProgress<double>? progress) => [.. new Questions(map, options, progress, cancellation).Answer()];
        }
        catch (FormulaException problem)
        {
            Fail(2, problem.Message);
            PointAt(formulas[problem.FormulaIndex], problem.Column - 1);
            return 2;
        }
        catch (Exception problem) when (problem is ArgumentException or NotSupportedException or IOException or UnauthorizedAccessException)
        {
            // The library's messages name its own arguments and methods.
            return Fail(1, problem.Message.Split(" (Parameter '")[0]
                .Replace("WithWorkLimit", Options.WorkLimit.Name, StringComparison.Ordinal)
                .Replace(" as parameters", $" with {Options.Parameters.Name}", StringComparison.Ordinal));
        }
        catch (OperationCanceledException)
        {
            Error.WriteLine("Stopped.");
            return 130;
        }
    }

    private void PointAt(string formula, int index)
    {
        string before = Printable(formula[Math.Max(0, index - ShownAround)..index]);
        Error.WriteLine($"  {before}{Printable(formula[index..Math.Min(formula.Length, index + ShownAround)])}");
        Error.WriteLine($"  {new string(' ', new StringInfo(before).LengthInTextElements)}^");
    }
}
