using Implicit.Bench.Algebra;

if (args is [Footprint.Flag, .. var formulas]) return Footprint.MeasureHere(formulas);

bool isLong = args.Contains("--long");
var tables = new Tables(new Peers(patience: TimeSpan.FromSeconds(isLong ? 600 : 10)));
tables.BesidePeers(Case.Read(Path.Combine(args[0], "speed.jsonl")));
Tables.Example17(Case.Read(Path.Combine(args[0], "equations.jsonl")).Single(one => one.Name == "toric-example-17"));
Tables.Growth("Growth with degree", [
    .. (isLong ? [10, 20, 40, 80, 160] : new[] { 10, 20, 40, 80 }).Select(degree => Case.Curve(degree, digits: 1)),
    .. (isLong ? [2, 3, 4, 5] : new[] { 2, 3, 4 }).Select(degree => Case.Patch(degree, digits: 1)),
]);
Tables.Growth("Growth with coefficient size", [
    .. (isLong ? [16, 64, 256, 1024] : new[] { 16, 64, 256 }).Select(digits => Case.Curve(degree: 10, digits)),
    .. (isLong ? [4, 16, 64] : new[] { 4, 16 }).Select(digits => Case.Patch(degree: 3, digits)),
]);
return 0;
