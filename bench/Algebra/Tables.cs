using Implicit.Algebra;

namespace Implicit.Bench.Algebra;

internal sealed class Tables(Peers peers)
{
    public void BesidePeers(IEnumerable<Case> cases)
    {
        Heading("Implicit equations, from the formulas' text", "Map", "Degree", "Implicit", "Peer", "Ratio", "Target");
        foreach (Case one in cases)
        {
            Parametrization map = Parametrization.Projective(one.Projective);
            ImplicitEquation equation = map.Implicitize();
            one.Confirm(Case.Hash(equation.Polynomial.ToString()));
            double ours = Clock.Fastest(() => Parametrization.Projective(one.Projective).Implicitize(), budget: 1);

            // On a plane curve PARI's resultant is several times quicker than anything in Singular.
            (string name, double? timed) =
                map.Dimension == 2 ? ("PARI/GP", peers.Pari(map, equation)) : ("Singular", peers.Singular(map, equation));
            (string bound, double theirs) = timed is { } seconds ? ("", seconds) : ("over ", peers.Patience);
            int target = theirs > 0.5 ? 20 : 1;
            Row(one.Name, equation.Degree, Clock.Show(ours), $"{name} {bound}{Clock.Show(theirs)}", $"{bound}{theirs / ours:0.#}x",
                Verdict($"{target}x", theirs / ours >= target));
        }
    }

    public void Sparse(IEnumerable<string> lists)
    {
        Heading("Sparse maps, from the formulas' text", "Map", "Degree", "Terms", "Implicit", "Singular", "Ratio", "Target");
        foreach (string list in lists)
        {
            Parametrization map = Parametrization.Affine(list);
            ImplicitEquation equation = map.Implicitize();
            double ours = Clock.Fastest(() => Parametrization.Affine(list).Implicitize(), budget: 1);
            (string bound, double theirs) = peers.SparseSingular(map, equation) is { } seconds ? ("", seconds) : ("over ", peers.Patience);
            Row($"`{list}`", equation.Degree, equation.Polynomial.Terms.Count, Clock.Show(ours), $"{bound}{Clock.Show(theirs)}",
                $"{bound}{theirs / ours:0.#}x", Verdict("1x", theirs >= ours));
        }
    }

    public static void Example17(Case example)
    {
        Heading("Example 17 of Botbol, Dickenstein and Dohm", "Result", "Implicit", "Target");
        foreach (int nu in new[] { 6, 30 })
        {
            LinearMatrix? matrix = null;
            double seconds = Clock.Fastest(budget: 1, run: () =>
                matrix =
                    ApproximationComplex.Of(Parametrization.Projective(example.Projective), LatticePolytope.Box(2, 3), nu).Representation);
            Row($"{matrix!.Rows}x{matrix.Columns} matrix, nu = {nu}", Clock.Show(seconds), nu == 6 ? Verdict("1 s", seconds < 1) : "");
        }

        Footprint equation = Footprint.Of(example);
        example.Confirm(equation.Hash);
        Row($"equation of degree {equation.Degree}, {equation.Terms} terms", Clock.Show(equation.Seconds),
            Verdict("120 s", equation.Seconds < 120));
        Row("its peak memory", Megabytes(equation), Verdict("2000 MB", equation.PeakBytes < 2e9));
    }

    public static void Growth(string title, Case[] cases)
    {
        Heading(title, "Dense map", "Degree", "Terms", "Longest coefficient", "Time", "Peak memory of the process");
        foreach (Case one in cases)
        {
            Footprint found = Footprint.Of(one);
            Row(one.Name, found.Degree, found.Terms, $"{found.Digits} digits", Clock.Show(found.Seconds), Megabytes(found));
        }
    }

    private static string Megabytes(Footprint footprint) => $"{footprint.PeakBytes / 1e6:F0} MB";

    private static string Verdict(string target, bool isMet) => $"{target}, {(isMet ? "met" : "missed")}";

    private static void Heading(string title, params string[] columns)
    {
        Console.WriteLine($"\n### {title}\n");
        Row(columns);
        Row([.. columns.Select(_ => "---")]);
    }

    private static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
