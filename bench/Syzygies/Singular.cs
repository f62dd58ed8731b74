using System.Diagnostics;
using Implicit.Algebra;

namespace Implicit.Bench.Syzygies;

/// <summary>Runs scripts in the computer algebra system Singular.</summary>
internal static class Singular
{
    /// <summary>What a script prints, or null if it was stopped.</summary>
    public static string? Run(string script, TimeSpan patience)
    {
        var start = new ProcessStartInfo("Singular", "-q --no-rc --ticks-per-sec=1000000")
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        process.StandardInput.WriteLine(script + "\nquit;");
        process.StandardInput.Close();
        if (process.WaitForExit(patience)) return output.Result.Trim();
        process.Kill(entireProcessTree: true);
        return null;
    }

    /// <summary>The processor seconds of a statement, in the fastest of some batches; null if it was stopped.</summary>
    public static double? Time(string setup, string statement, TimeSpan patience) => Run(
        $$"""
        {{setup}}
        int began = timer; int fastest = 2000000000; int start; int runs;
        while (timer - began < 1000000) {
            start = timer; runs = 0;
            while (timer - start < 100000) { {{statement}} runs++; }
            if ((timer - start) div runs < fastest) { fastest = (timer - start) div runs; }
        }
        fastest;
        """,
        patience) is { } printed ? int.Parse(printed, provider: null) / 1e6 : null;

    /// <summary>The coordinates as forms in t and u, separated by commas.</summary>
    public static string Forms(Parametrization curve) => string.Join(", ", Homogeneous(curve));

    /// <summary>Declares the ideal "graph", which leaves the Rees ideal when v is eliminated. The weights make it homogeneous.</summary>
    public static string Graph(Parametrization curve)
    {
        int weight = curve.Coordinates.Max(part => part.Degree) + 1;
        return $"ring r = 0, (v, t, u, x, y, z, w), wp(1, 1, 1, {weight}, {weight}, {weight}, {weight}); "
            + $"ideal graph = {string.Join(", ", "xyzw".Zip(Homogeneous(curve), (name, form) => $"{name} - v*{form}"))};";
    }

    /// <summary>A polynomial in t, and perhaps the coordinates, with u to bring it to one degree in t and u.</summary>
    public static string Homogeneous(Polynomial polynomial, int degree)
    {
        int place = polynomial.Variables.ToList().IndexOf("t");
        return "(" + string.Join(" + ", polynomial.Terms.Select(term =>
            $"({term.Coefficient}){string.Concat(polynomial.Variables.Zip(term.Exponents, (name, power) => $"*{name}^{power}"))}"
            + $"*u^{degree - (place < 0 ? 0 : term.Exponents[place])}")) + ")";
    }

    private static IEnumerable<string> Homogeneous(Parametrization curve) =>
        curve.Coordinates.Select(part => Homogeneous(part, curve.Coordinates.Max(other => other.Degree)));
}
