using System.Numerics;
using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>An arc between two events of a <see cref="LevelSweep"/>. It is halved exactly; doubles fill only short spans.</summary>
internal sealed class SweptBranch(Placement placement, BivariatePolynomial curve, CancellationToken cancellation)
    : LevelBranch(placement, NetKernel.For(Math.Max(curve.DegreeU, 1), Math.Max(curve.DegreeV, 1)), Rounded(curve))
{
    /// <summary>The exact v of each station, by its mark.</summary>
    private readonly List<Rational> levels = [];

    /// <summary>How many arcs have a lesser u than the one being traced.</summary>
    public int Rank { get; set; }

    /// <summary>A positive multiple of the polynomial in u at one v.</summary>
    public static IntegerPolynomial At(BivariatePolynomial p, Rational v) => IntegerPolynomial.FromFunction(
        p.DegreeU,
        i => p[i].IsZero ? 0 : p[i].Evaluate(v.Numerator, v.Denominator) * BigInteger.Pow(v.Denominator, p.DegreeV - p[i].Degree));

    public Station StationAt(double u, Rational v)
    {
        levels.Add(v);
        return StationAt(u, v.ToDouble()) with { Mark = levels.Count - 1, Noise = 1e-15 };
    }

    public override bool TryBisect(in Station from, in Station to, Lanes guess, out Station middle)
    {
        cancellation.ThrowIfCancellationRequested();

        // A short fraction near the middle keeps the integers small.
        Rational low = levels[from.Mark], width = levels[to.Mark] - low, centre = low + width / 2;
        int bits = Math.Max(0, width.Denominator.BitLength() - width.Numerator.BitLength()) + 6;
        var v = new Rational((centre.Numerator << bits) / centre.Denominator, BigInteger.One << bits);
        middle = StationAt(At(curve, v).RootsInUnitInterval()[Rank].ToDouble(), v);
        return true;
    }

    private static Lanes[] Rounded(BivariatePolynomial p)
    {
        int m = Math.Max(p.DegreeU, 1), n = Math.Max(p.DegreeV, 1);
        Rational[][] rows = [.. Enumerable.Range(0, m + 1).Select(i => ToBernstein(n, j => p[i][j]))];
        Rational[][] columns = [.. Enumerable.Range(0, n + 1).Select(j => ToBernstein(m, i => rows[i][j]))];
        Rational greatest = columns.Max(column => column.Max(Rational.Abs));
        return [.. from i in Enumerable.Range(0, m + 1) from column in columns select (Lanes)(column[i] / greatest).ToDouble()];
    }

    private static Rational[] ToBernstein(int degree, Func<int, Rational> power)
    {
        Rational[] c = [.. Enumerable.Range(0, degree + 1).Select(k => power(k) / (long)Bernstein.Binomials(degree)[k])];
        for (int first = 1; first <= degree; first++)
            for (int k = degree; k >= first; k--) c[k] += c[k - 1];
        return c;
    }
}
