using System.Diagnostics;
using System.Text.Json;
using Implicit.Algebra;

namespace Implicit.Bench.Algebra;

/// <summary>The time and memory that one equation takes. It is found in a process of its own, whose peak is then its peak.</summary>
internal sealed record Footprint(double Seconds, long PeakBytes, int Degree, int Terms, int Digits, string Hash)
{
    public const string Command = "footprint";

    public static Footprint Of(Case map)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath!, [Command, "--", .. map.Projective]) { RedirectStandardOutput = true };
        using Process child = Process.Start(start)!;
        return JsonSerializer.Deserialize<Footprint>(child.StandardOutput.ReadToEnd())!;
    }

    public static void MeasureHere(string[] formulas)
    {
        Polynomial equation = Polynomial.Zero;
        long? peak = null;
        double seconds = Clock.Fastest(budget: 1, run: () =>
        {
            equation = Parametrization.Projective(formulas).WithWorkLimit(double.PositiveInfinity).Implicitize().Polynomial;
            peak ??= Process.GetCurrentProcess().PeakWorkingSet64;
        });

        int digits = equation.Terms.Max(term => Rational.Abs(term.Coefficient)).ToString().Length;
        var result = new Footprint(seconds, peak!.Value, equation.Degree, equation.Terms.Count, digits, Case.Hash(equation.ToString()));
        Console.WriteLine(JsonSerializer.Serialize(result));
    }
}
