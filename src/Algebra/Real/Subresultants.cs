using System.Numerics;
using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>The subresultants in u of two polynomials in (u, v), each worked out when it is first asked for.</summary>
/// <remarks>
/// Wherever both leading coefficients are not zero, the greatest common divisor is the first subresultant S_k that has degree k.
/// Each is interpolated from its values at v = 0, 1, 2, ... modulo enough primes to cover a bound on its coefficients.
/// </remarks>
internal sealed class Subresultants(BivariatePolynomial f, BivariatePolynomial g)
{
    /// <summary>Measured: a subresultant of this squared degree times bits takes some seconds to interpolate.</summary>
    private const double MaxSize = 2e11;

    private readonly BivariatePolynomial?[] known = new BivariatePolynomial?[Math.Max(0, Math.Min(f.DegreeU, g.DegreeU))];
    private readonly List<(ulong[][] F, ulong[][] G)> residues = [];

    public BivariatePolynomial F => f;

    public BivariatePolynomial G => g;

    /// <summary>The lesser degree in u. Subresultants have an index below it.</summary>
    public int Count => known.Length;

    /// <summary>S_k. The resultant is S_0.</summary>
    public BivariatePolynomial this[int k] => known[k] ??= Interpolate(k);

    /// <summary>The first S_k that is not zero, or else the polynomial of the lesser degree: the gcd, but for a factor free of u.</summary>
    public BivariatePolynomial FirstNonZero() =>
        Enumerable.Range(0, Count).Select(k => this[k]).FirstOrDefault(s => !s.IsZero) ?? (f.DegreeU < g.DegreeU ? f : g);

    /// <summary>Refuses now if the squared degree of S_k, times the bits of a coefficient, may be over a limit.</summary>
    public void RequireSize(int k, double limit)
    {
        (int degree, long bits) = (DegreeBound(k), BitBound(k));
        if ((double)degree * degree * bits <= limit) return;
        throw new WorkLimitException(Invariant($"This degenerate case needs an exact resultant of degree {degree} with {bits} bits, ")
            + "which is over the limit. Use shapes of a lower degree, move one of them a little, or intersect with a tolerance.");
    }

    private BivariatePolynomial Interpolate(int k)
    {
        RequireSize(k, MaxSize);
        int nodes = DegreeBound(k) + 1;
        long bits = BitBound(k);
        var lift = new ChineseRemainder((k + 1) * nodes);
        ulong[] values = new ulong[lift.Length], denominators = new ulong[nodes];
        ulong[] a = new ulong[f.Rows.Length], b = new ulong[g.Rows.Length];
        for (int index = 0; index < PrimeField.CountFor(bits); index++)
        {
            PrimeField field = PrimeField.At(index);
            if (index == residues.Count) residues.Add((Reduce(f, field), Reduce(g, field)));
            for (int node = 0; node < nodes; node++)
            {
                for (int i = 0; i < a.Length; i++) a[i] = field.Evaluate(residues[index].F[i], (ulong)node);
                for (int i = 0; i < b.Length; i++) b[i] = field.Evaluate(residues[index].G[i], (ulong)node);
                ReadOnlySpan<ulong> subresultant = field.SubresultantInPlace(a, b, k, out denominators[node]);
                for (int i = 0; i <= k; i++) values[i * nodes + node] = subresultant[i];
            }
            field.InvertAll(denominators);
            ulong[] inverseFactorials = field.InverseFactorials(nodes);
            for (int i = 0; i <= k; i++)
            {
                Span<ulong> row = values.AsSpan(i * nodes, nodes);
                for (int node = 0; node < nodes; node++) row[node] = field.Multiply(row[node], denominators[node]);
                field.ValuesToNewton(row, inverseFactorials);
                field.NewtonToPowers(row);
            }
            lift.Add(field, values);
        }
        return BivariatePolynomial.FromRows(k, i => IntegerPolynomial.FromFunction(nodes - 1, j => lift[i * nodes + j]));
    }

    private long BitBound(int k) => (long)(g.DegreeU - k) * f.OneNorm.BitLength() + (long)(f.DegreeU - k) * g.OneNorm.BitLength();

    private int DegreeBound(int k)
    {
        int rowsOfF = g.DegreeU - k, rowsOfG = f.DegreeU - k;

        // For two polynomial curves v stands only in the constant terms, which fill few columns of the Sylvester matrix.
        bool isSeparated = f.Rows.Skip(1).Concat(g.Rows.Skip(1)).All(row => row.Degree < 1);
        int byRows = rowsOfF * f.DegreeV + rowsOfG * g.DegreeV;
        return isSeparated ? Math.Min(byRows, Math.Max(rowsOfF, rowsOfG) * Math.Max(f.DegreeV, g.DegreeV)) : byRows;
    }

    private static ulong[][] Reduce(BivariatePolynomial p, PrimeField field) => Array.ConvertAll(p.Rows, row => row.Reduce(field));
}
