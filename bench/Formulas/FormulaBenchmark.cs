namespace Implicit.Bench.Formulas;

/// <summary>The generator's time on each shape of a file, and generated code beside code written by hand.</summary>
internal static class FormulaBenchmark
{
    public static void Run(string cases)
    {
        Generation.Report(File.ReadLines(Path.Combine(cases, "shapes.jsonl")));
        Console.WriteLine();
        EvaluationRace.Report();
        Console.WriteLine();
        ClosedFormRace.Report();
    }
}
