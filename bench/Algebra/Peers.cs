using System.Diagnostics;
using System.Globalization;
using Implicit.Algebra;

namespace Implicit.Bench.Algebra;

/// <summary>The quickest ways found to an implicit equation in PARI/GP and in Singular.</summary>
/// <remarks>Each script is handed our equation as it prints, and reports its own milliseconds and whether the two agree.</remarks>
internal sealed class Peers(TimeSpan patience)
{
    public double Patience => patience.TotalSeconds;

    /// <summary>The seconds for one resultant, which serves a plane curve; null if it takes too long.</summary>
    public double? Pari(Parametrization map, ImplicitEquation ours)
    {
        IReadOnlyList<Polynomial> f = map.CoordinatesInParameters;
        string t = map.Parameters[0];
        return Run("gp", "-q -f -s 1G", $$"""
            y = varhigher("y"); {{t}} = varhigher("{{t}}");
            first = ({{f[2]}})*x - ({{f[0]}}); second = ({{f[2]}})*y - ({{f[1]}}); ours = {{ours.Polynomial}};
            runs = 0; start = getabstime();
            until(getabstime() - start > 100, found = polresultant(first, second, {{t}}); runs++);
            printf("%.4f %d", (getabstime() - start) / runs, found * pollead(pollead(ours)) == ours * pollead(pollead(found)));
            """);
    }

    /// <summary>The seconds for Hilbert-driven elimination modulo primes, until the lift repeats; null if it takes too long.</summary>
    public double? Singular(Parametrization map, ImplicitEquation ours)
    {
        // The graph of the map is made homogeneous with h, and with the map's degree as the weight of a coordinate.
        // A polynomial map needs no w, which is much quicker.
        IReadOnlyList<Polynomial> f = map.CoordinatesInParameters;
        bool isPolynomial = f[^1].Degree == 0;
        string[] coordinates = [.. "xyz"[..map.Dimension].Select(name => $"{name}"), .. isPolynomial ? [] : new[] { "w" }];
        int degree = f.Max(part => part.Degree), gone = map.Parameters.Count + (isPolynomial ? 0 : 1);
        string parameters = string.Join(",", map.Parameters), names = string.Join(",", coordinates);
        string graph = string.Join(",", coordinates.Select((name, i) => $"homog({(isPolynomial ? f[^1] : 1)}*{name}-({f[i]}),h)"));
        string heavy = Repeated(degree, coordinates.Length), light = Repeated(1, map.Parameters.Count + 1);
        string eliminating = $"(a({light},{heavy}),a({Repeated(1, gone)}),wp({light},{heavy}))";
        return Run("Singular", "-q --ticks-per-sec=1000", $$"""
            LIB "elim.lib";
            ring rationals = 0, ({{names}},{{parameters}},h), Wp({{heavy}},{{light}});
            ideal graph = {{graph}};
            int start = rtimer;
            intvec series = hilb(std(graph), 1, intvec({{heavy}},{{light}}));
            ideal residues; ideal lifted = 1; ideal before; bigint modulus = 1;
            for (int p = prime(2^29); lifted[1] != before[1]; p = prime(p - 1)) {
                ring modular = p, ({{parameters}},h,{{names}}), {{eliminating}};
                ideal image = nselect(std(imap(rationals, graph), series, intvec({{light}},{{heavy}})), 1..{{gone}});
                image = image[1] / leadcoef(image[1]);
                setring rationals;
                if (modulus == 1) { residues = imap(modular, image); }
                else { residues = chinrem(list(residues, imap(modular, image)), list(modulus, bigint(p))); }
                modulus = modulus * p; before = lifted; lifted = farey(residues, modulus);
                kill modular;
            }
            int elapsed = rtimer - start;
            poly found = subst(lifted[1], h, 1);
            poly ours = {{(isPolynomial ? ours.Polynomial : ours.Homogeneous)}};
            elapsed; found * leadcoef(ours) == ours * leadcoef(found); quit;
            """);
    }

    /// <summary>The seconds for a proper polynomial map over the rationals: by a resultant for a curve, else by elimination.</summary>
    public double? SparseSingular(Parametrization map, ImplicitEquation ours)
    {
        IReadOnlyList<Polynomial> f = map.CoordinatesInParameters;
        string names = "xyz"[..map.Dimension], gone = string.Join("*", map.Parameters);
        return Run("Singular", "-q --ticks-per-sec=1000000", $$"""
            ring rationals = 0, ({{string.Join(",", map.Parameters)}},{{string.Join<char>(",", names)}}), dp;
            ideal graph = {{string.Join(",", names.Select((name, i) => $"{f[^1]}*{name}-({f[i]})"))}};
            poly found; int runs; int start = rtimer;
            while (rtimer - start < 200000) {
                found = {{(map.Dimension == 2 ? $"resultant(graph[1], graph[2], {gone})" : $"eliminate(graph, {gone})[1]")}}; runs++;
            }
            int microseconds = (rtimer - start) div runs;
            poly ours = {{ours.Polynomial}};
            string(microseconds) + "e-3"; found * leadcoef(ours) == ours * leadcoef(found); quit;
            """);
    }

    private static string Repeated(int value, int count) => string.Join(",", Enumerable.Repeat(value, count));

    private double? Run(string program, string arguments, string script)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true };
        using Process peer = Process.Start(start)!;
        Task<string> answer = peer.StandardOutput.ReadToEndAsync();

        // A peer reads as it goes, so writing a long script would wait out the very work that is being timed.
        _ = Task.Run(() =>
        {
            using StreamWriter input = peer.StandardInput;
            input.WriteLine(script);
        });

        // The extra second is for starting up.
        if (!peer.WaitForExit(patience + TimeSpan.FromSeconds(1)))
        {
            peer.Kill(entireProcessTree: true);
            return null;
        }
        return answer.Result.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries) is [var milliseconds, "1"]
            ? double.Parse(milliseconds, CultureInfo.InvariantCulture) / 1000
            : throw new InvalidDataException($"{program} does not confirm the equation: {answer.Result}");
    }
}
