using System.CommandLine;
using Implicit.Bench;
using Implicit.Bench.Algebra;
using Implicit.Bench.Curves;
using Implicit.Bench.Formulas;
using Implicit.Bench.Matrices;
using Implicit.Bench.Outlines;
using Implicit.Bench.Patches;
using Implicit.Bench.Sections;
using Implicit.Bench.Solids;
using Implicit.Bench.Syzygies;
using Implicit.Bench.Tolerance;
using Implicit.Differential;

var cases = new Argument<string>("cases") { Description = "The folder of cases that docs/speed.md describes." };
var peer = new Argument<string>("peer") { Description = "Where bench/run has built the peers." };
var formulas = new Argument<string[]>("formulas");
var isLong = new Option<bool>("--long") { Description = "Give a peer ten minutes, and add larger inputs." };

return new RootCommand("Times the library beside its peers, and prints Markdown. Start it through bench/run, which installs them.")
{
    Runs(new("curves") { cases, peer }, given => CurveBenchmark.Run(given.GetRequiredValue(cases), given.GetRequiredValue(peer))),
    Runs(new("tolerance"), _ => ToleranceTables.Print(new Random(1))),
    Runs(new("patches") { cases, peer }, given => PatchBenchmark.Run(given.GetRequiredValue(cases), given.GetRequiredValue(peer))),
    Runs(new("sections") { cases, peer }, given => SectionRace.Run(given.GetRequiredValue(cases), given.GetRequiredValue(peer))),
    Runs(new("outlines") { cases }, given => OutlineBenchmark.Run(given.GetRequiredValue(cases))),
    Runs(new("solids") { cases, peer }, given => SolidRace.Run(given.GetRequiredValue(cases), given.GetRequiredValue(peer))),
    Runs(new("matrices"), _ => MatrixTables.Print(new Random(2))),
    Runs(new("formulas") { cases }, given => FormulaBenchmark.Run(given.GetRequiredValue(cases))),
    Runs(new("algebra") { cases, isLong }, given => AlgebraBenchmark.Run(given.GetRequiredValue(cases), given.GetValue(isLong))),
    Runs(new("syzygies") { isLong }, given =>
    {
        Races.MuBases();
        Races.ReesGenerators(patience: TimeSpan.FromSeconds(given.GetValue(isLong) ? 600 : 20));
    }),
    Runs(new(Footprint.Command) { formulas }, given => Footprint.MeasureHere(given.GetRequiredValue(formulas))),
    Checks(new("rees-ideal"), Confirmation.Run),
    Runs(new("degenerate"), _ => DegenerateTable.Print()),
    DifferentialRun.Command(),
}.Parse(args).Invoke();

static Command Runs(Command command, Action<ParseResult> action)
{
    command.SetAction(action);
    return command;
}

static Command Checks(Command command, Func<int> exitCode)
{
    command.SetAction(_ => exitCode());
    return command;
}
