namespace Implicit.Bench.Algebra;

/// <summary>Implicitization beside Singular and PARI/GP, and how its time and memory grow.</summary>
internal static class AlgebraBenchmark
{
    private static readonly string[] SparseMaps =
    [
        "t^1000, t^1001", "t^300, t^301+t", "t^200, t^203+t", "t^200+1, t^201+2", "t^100, t^101+t^100+t^99", "t^100, t^101+t^2+t",
        "t^60+t, t^61+t^3", "s^11, t^13, s*t", "s^11+1, t^13-2, s*t+1", "s^11, t^13, s+t", "s^9+t, t^14, s*t", "s^5+t, t^7+s, s*t",
        "s^5, t^7, s*t+s+t",
    ];

    public static void Run(string cases, bool isLong)
    {
        var tables = new Tables(new Peers(patience: TimeSpan.FromSeconds(isLong ? 600 : 10)));
        tables.BesidePeers(Case.Read(Path.Combine(cases, "speed.jsonl")));
        tables.Sparse(SparseMaps);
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
