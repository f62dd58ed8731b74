using Implicit.CompilerServices;

namespace Implicit.Formulas;

/// <summary>Finds the roots on a stretch of the real line of a polynomial whose coefficients have errors, if all are certain.</summary>
/// <remarks>
/// Each coefficient has its value in the first lane and its own error in the second. Subdivision has one error for a whole net,
/// which would drown the roots that lie far out on an unbounded shape.
/// </remarks>
internal ref struct SimpleRoots
{
    private const int MaxDepth = 48;

    /// <summary>The share of its size beyond which a root's error makes it useless.</summary>
    private const double Coarsest = 1e-7;

    private readonly ReadOnlySpan<Lanes> powers;
    private readonly Span<(double At, double Error)> roots;
    private readonly double first, last;
    private int count;

    private SimpleRoots(ReadOnlySpan<Lanes> powers, double first, double last, Span<(double At, double Error)> roots)
    {
        this.powers = powers;
        this.roots = roots;
        (this.first, this.last) = (first, last);
    }

    /// <summary>Writes all roots from first to last, and perhaps others, ascending. Returns their number, or null if in doubt.</summary>
    public static int? Find(ReadOnlySpan<Lanes> powers, double first, double last, Span<(double At, double Error)> roots)
    {
        // A leading coefficient without any terms is truly zero, as it is along an axis of the shape.
        while (!powers.IsEmpty && powers[powers.Length - 1][1] == 0) powers = powers.Slice(0, powers.Length - 1);
        foreach (Lanes coefficient in powers)
            if (coefficient[1] is not (0 or > 1e-250 and < 1e250)) return null;
        if (powers.IsEmpty) return null;

        var search = new SimpleRoots(powers, first, last, roots);
        return search.SearchSide(-1) && search.SearchSide(1) ? search.count : null;
    }

    /// <summary>With t = s / (1 - s), the coefficients over their binomials are those of the Bernstein basis in s.</summary>
    private bool SearchSide(double side)
    {
        int degree = powers.Length - 1;
        Span<Lanes> bernstein = stackalloc Lanes[powers.Length];
        for (int k = 0; k <= degree; k++)
            bernstein[side < 0 ? degree - k : k] = powers[k] * new Lanes(k % 2 == 0 ? 1 : side, 1, 0, 0) / Bernstein.Binomials(degree)[k];
        return side < 0 ? Search(bernstein, new(-1, 0), new(0, 1), 0) : Search(bernstein, new(0, 1), new(1, 0), 0);
    }

    /// <summary>Applies Descartes' rule between two points of the projective line, X / Y. Overwrites the coefficients.</summary>
    private bool Search(scoped Span<Lanes> bernstein, Vec2 from, Vec2 to, int depth)
    {
        double low = from.X / from.Y, high = to.X / to.Y;
        if (high < first || low > last) return true;
        if (SignOf(bernstein[0]) == 0 || SignOf(bernstein[bernstein.Length - 1]) == 0 || depth == MaxDepth) return false;

        int changes = 0;
        for (int k = 1; k < bernstein.Length; k++)
            changes += SignOf(bernstein[k]) == 0 ? 2 : SignOf(bernstein[k]) == SignOf(bernstein[k - 1]) ? 0 : 1;
        if (changes == 0) return true;
        if (changes == 1 && Floats.IsFinite(high - low)) return Refine(low, high, rises: SignOf(bernstein[0]) < 0);

        const double Cut = 0.4963217f;
        Span<Lanes> left = stackalloc Lanes[bernstein.Length];
        foreach (ref Lanes c in bernstein) c += new Lanes(0, (2 * left.Length + 1) * Floats.Roundoff * (Math.Abs(c[0]) + c[1]), 0, 0);
        Bernstein.Split(bernstein, Cut, left);
        Vec2 middle = (1 - Cut) * from + Cut * to;
        return Search(left, from, middle, depth + 1) && Search(bernstein, middle, to, depth + 1);
    }

    /// <summary>Closes in on the one root of a stretch, and proves how near it is by a certain change of sign.</summary>
    private bool Refine(double low, double high, bool rises)
    {
        var bracket = new Bracket(low, high, rises);
        while (bracket.Advance(At(bracket.T, out _)[0])) { }

        double t = bracket.T;
        Lanes value = At(t, out double slope);
        double error = 4 * (Math.Abs(value[0]) + value[1]) / Math.Abs(slope) + 4 * Floats.Roundoff * Math.Abs(t);
        if (!(error <= Coarsest * (1 + Math.Abs(t)) && t - error > low && t + error < high)) return false;
        roots[count++] = (t, error);
        return SignOf(At(t - error, out _)) * SignOf(At(t + error, out _)) < 0;
    }

    private readonly Lanes At(double t, out double slope)
    {
        Lanes at = new(t, Math.Abs(t), Math.Abs(t), 0), value = 0, slopes = 0;
        for (int k = powers.Length - 1; k >= 0; k--)
            (slopes, value) = (Fused.Fma(slopes, at, value), Fused.Fma(value, at, powers[k] + new Lanes(0, 0, Math.Abs(powers[k][0]), 0)));
        slope = slopes[0];
        return new(value[0], value[1] + 2 * powers.Length * Floats.Roundoff * value[2], 0, 0);
    }

    private static int SignOf(Lanes coefficient) => coefficient[0] > coefficient[1] ? 1 : coefficient[0] < -coefficient[1] ? -1 : 0;
}
