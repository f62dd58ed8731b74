namespace Implicit.Bench.Algebra;

/// <summary>Implicitization beside Singular and PARI/GP, and how its time and memory grow.</summary>
internal static class AlgebraBenchmark
{
    public static void Run(string cases, bool isLong)
    {
        var tables = new Tables(new Peers(patience: TimeSpan.FromSeconds(isLong ? 600 : 10)));
        tables.BesidePeers(Case.Read(Path.Combine(cases, "speed.jsonl")));
        Tables.Example17(Case.Read(Path.Combine(cases, "equations.jsonl")).Single(one => one.Name == "toric-example-17"));
        Tables.Growth("Growth with degree", [
            .. Sizes(10, 20, 40, 80, 160).Select(degree => Case.Curve(degree, digits: 1)),
            .. Sizes(2, 3, 4, 5).Select(degree => Case.Patch(degree, digits: 1)),
        ]);
        Tables.Growth("Growth with coefficient size", [
            .. Sizes(16, 64, 256, 1024).Select(digits => Case.Curve(degree: 10, digits)),
            .. Sizes(4, 16, 64).Select(digits => Case.Patch(degree: 3, digits)),
        ]);

        // The last size is for a long run only.
        int[] Sizes(params int[] ascending) => isLong ? ascending : ascending[..^1];
    }
}
