using System.Numerics;

namespace Implicit.Algebra;

/// <summary>The two curves of a translational surface.</summary>
internal sealed record TranslatedCurves(RationalCurve F, RationalCurve G)
{
    /// <summary>
    /// The only curves, up to a shift between them, of which a map with two parameters can be the midpoint: twice its two
    /// parameter lines through one point. Null if one of those is a point.
    /// </summary>
    public static TranslatedCurves? TrySlice(Chart chart, Work work)
    {
        (string s, string t) = (chart.Parameters[0], chart.Parameters[1]);
        IntegerPolynomial[] first = Slices(t).First(slice => !slice[3].IsZero);
        int at = Enumerable.Range(0, int.MaxValue).First(value => !first[3].Evaluate(value, 1).IsZero);
        IntegerPolynomial[] second = Slices(s).ElementAt(at);

        BigInteger[] corner = Array.ConvertAll(first, part => part.Evaluate(at, 1));
        RationalCurve? f = RationalCurve.TryCreate([.. first.Take(3).Select(part => 2 * part), first[3]], work);
        RationalCurve? g = RationalCurve.TryCreate(
            [.. second.Take(3).Select((part, i) => 2 * (part * corner[3] - second[3] * corner[i])), second[3] * corner[3]], work);
        return f is null || g is null ? null : new(f, g);

        IEnumerable<IntegerPolynomial[]> Slices(string held) => Enumerable.Range(0, int.MaxValue).Select(value =>
            Array.ConvertAll(chart.Coordinates, coordinate => IntegerPolynomial.From(coordinate.Substitute([(held, value)], work))));
    }

    /// <summary>The projective coordinates of (f(s) + g(t)) / 2.</summary>
    public Polynomial[] Midpoint(string s, string t, Work work)
    {
        Polynomial[] f = new PolynomialVector(F.Coordinates).ToPolynomials(s), g = new PolynomialVector(G.Coordinates).ToPolynomials(t);
        return [.. Enumerable.Range(0, 4).Select(i => f[i].Times(g[3], work) + f[3].Times(g[i], work))];
    }
}
