using Implicit.Algebra;

namespace Implicit.Bench.Syzygies;

/// <summary>Has Singular confirm that the library's generators are a minimal basis of the ideal that elimination gives.</summary>
internal static class Confirmation
{
    public static int Run()
    {
        var random = new RandomCurves(seed: 1);
        (string Name, Parametrization Curve)[] curves =
        [
            ("twisted cubic", random.Dense(3, 3, 9)),
            .. Enumerable.Range(4, 3).Select(degree => ($"smooth curve of degree {degree}", random.Smooth(degree))),
            .. Enumerable.Range(4, 4).Select(degree => ($"singular curve of degree {degree}", random.Singular(degree, atInfinity: false))),
            .. Enumerable.Range(6, 2).Select(d => ($"curve of degree {d}, singular at infinity", random.Singular(d, atInfinity: true))),
            .. Enumerable.Range(5, 3).Select(degree => ($"general curve of degree {degree}", random.Dense(3, degree, 3))),
            ("curve with two nodes", random.Nodal(7)),
            ("plane quartic", random.Flat(4)),
        ];

        bool[] verdicts = [.. curves.SelectMany(pair => Confirm(pair.Name, pair.Curve))];
        Console.WriteLine($"{verdicts.Count(passed => passed)} passed, {verdicts.Count(passed => !passed)} failed");
        return verdicts.All(passed => passed) ? 0 : 1;
    }

    private static IEnumerable<bool> Confirm(string name, Parametrization map)
    {
        var curve = SpaceCurve.Of(map);
        yield return IsBasis($"equations of a {name}", map, "v*t*u", curve.Equations().Select(equation => equation.ToString()));
        if (curve.Type is not (1, 1, _)) yield break;

        var generators = curve.ReesGenerators().Select(surface => Singular.Homogeneous(surface.Polynomial, surface.ParameterDegree));
        yield return IsBasis($"Rees generators of a {name}", map, "v", generators);
    }

    // Singular prints how many of ours are outside its ideal, how many of its own are outside ours, and how many of ours are spare.
    private static bool IsBasis(string name, Parametrization map, string eliminated, IEnumerable<string> generators)
    {
        string? printed = Singular.Run(
            $"""
            {Singular.Graph(map)}
            ideal theirs = eliminate(graph, {eliminated});
            ideal ours = {string.Join(", ", generators)};
            size(reduce(ours, std(theirs))), size(reduce(theirs, std(ours))), ncols(ours) - size(minbase(theirs));
            """,
            patience: TimeSpan.FromMinutes(2));
        bool passed = printed == "0 0 0";
        Console.WriteLine(passed ? $"ok {name}" : $"FAIL {name}: {printed ?? "Singular did not finish"}");
        return passed;
    }
}
