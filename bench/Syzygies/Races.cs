using Implicit.Algebra;

namespace Implicit.Bench.Syzygies;

/// <summary>Times the library beside Singular, and prints Markdown tables.</summary>
internal static class Races
{
    /// <summary>Coefficients have two digits. The paper is Busé, Elkadi and Galligo, "A computational study of ruled surfaces".</summary>
    public static void MuBases()
    {
        Console.WriteLine("| Exact mu-basis of a plane curve | Implicit | Singular `syz` | Ratio | Target | Digits | Paper's digits |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach ((int degree, int paperDigits) in new[] { (9, 27), (19, 66), (31, 106), (40, 141), (50, 178) })
        {
            Parametrization curve = new RandomCurves(degree).Dense(dimension: 2, degree, largest: 99);
            (double ours, IReadOnlyList<MovingSurface> basis) = Fastest(() => MuBasis.Of(curve));
            int digits = basis.SelectMany(line => line.Polynomial.Terms).Max(term => Rational.Abs(term.Coefficient).ToString().Length);

            TimeSpan patience = TimeSpan.FromSeconds(10);
            double? peer =
                Singular.Time($"ring r = 0, (t, u), dp; ideal curve = {Singular.Forms(curve)}; module m;", "m = syz(curve);", patience);
            Console.WriteLine($"| degree {degree} | {Compare(ours, peer, patience)} | 1 | {digits} | {paperDigits} |");
        }
        Console.WriteLine();
    }

    public static void ReesGenerators(TimeSpan patience)
    {
        Console.WriteLine("| Rees generators of a smooth curve | Implicit | Singular `eliminate` | Ratio | Target | Generators |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: |");
        foreach (int degree in new[] { 7, 12, 20 })
        {
            Parametrization curve = new RandomCurves(degree).Smooth(degree);
            (double ours, IReadOnlyList<MovingSurface> generators) = Fastest(() => SpaceCurve.Of(curve).ReesGenerators());
            double? peer = Singular.Time($"{Singular.Graph(curve)} ideal rees;", "rees = eliminate(graph, v);", patience);
            string target = peer <= 0.5 ? "none" : "20";
            Console.WriteLine($"| degree {degree} | {Compare(ours, peer, patience)} | {target} | {generators.Count} |");
        }
    }

    private static (double Seconds, T Result) Fastest<T>(Func<T> run)
    {
        T result = run();
        return (Clock.Fastest(() => run(), budget: 2), result);
    }

    private static string Compare(double ours, double? peer, TimeSpan patience) => peer is { } seconds
        ? $"{Clock.Show(ours)} | {Clock.Show(seconds)} | {seconds / ours:0.0}"
        : $"{Clock.Show(ours)} | over {Clock.Show(patience.TotalSeconds)} | over {patience.TotalSeconds / ours:0}";
}
