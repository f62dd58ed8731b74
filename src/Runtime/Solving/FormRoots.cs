using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Isolates the roots of a <see cref="BinaryForm"/> in [0, 1], by Descartes' rule on halves.</summary>
/// <remarks>
/// It halves in doubles, and goes back to the form where they run out of bits. The lanes of a Bernstein coefficient are its value,
/// the error that the form gave it, and the error of the doubles.
/// </remarks>
internal ref struct FormRoots
{
    /// <summary>With the first cut, this keeps the ends of every interval exact.</summary>
    private const int MaxDepth = 44;

    /// <summary>From this depth on, roots that still share an interval may be one multiple root.</summary>
    private const int ClusterDepth = 8;

    private const int MaxHalvings = 400;

    /// <summary>No later cut is then a short fraction, where a grid would have its roots.</summary>
    private const double FirstCut = 127.0 / 256;

    /// <summary>A root that is known this well is not worth going back for.</summary>
    private const double FineRadius = 1e-13;

    private readonly ReadOnlySpan<DoubleDouble> form;
    private readonly Span<FormRoot> roots;
    private readonly double roundoff;
    private int count, halvings;

    private FormRoots(ReadOnlySpan<DoubleDouble> form, Span<FormRoot> roots)
    {
        this.form = form;
        this.roots = roots;
        roundoff = (4 * form.Length + Bernstein.BinomialRoundings(form.Length - 1)) * Floats.Roundoff;
    }

    /// <summary>Writes the roots, ascending, to room for as many as the degree. False if any is in doubt, or the form is zero.</summary>
    public static bool TryFind(ReadOnlySpan<DoubleDouble> form, Span<FormRoot> roots, out int count)
    {
        int atStart = 0, atEnd = 0;
        while (atStart < form.Length && form[atStart].IsZero) atStart++;
        count = 0;
        if (atStart == form.Length) return false;
        while (form[form.Length - 1 - atEnd].IsZero) atEnd++;

        var solver = new FormRoots(form.Slice(atStart, form.Length - atStart - atEnd), roots);
        if (solver.form[0].Sign is not { } first || solver.form[solver.form.Length - 1].Sign is not { } last) return false;
        if (atStart > 0) solver.AddExact(new(1, 0), first, atStart);
        if (!solver.SearchAfresh(0, 1, depth: 0)) return false;
        if (atEnd > 0) solver.AddExact(new(0, 1), atEnd % 2 == 0 ? last : -last, atEnd);
        count = solver.count;
        return true;
    }

    private static int SignOf(Lanes value) => Math.Abs(value[0]) > value[1] + value[2] ? value[0] > 0 ? 1 : -1 : 0;

    private void AddExact(Fraction at, int signAfter, int multiplicity) => roots[count++] = FormRoot.At(at, signAfter, multiplicity);

    private bool SearchAfresh(double start, double end, int depth)
    {
        using var narrowed = new Scratch<DoubleDouble>(form.Length, stackalloc DoubleDouble[16]);
        if (depth == 0) form.CopyTo(narrowed.Span);
        else BinaryForm.Substitute(form, Fraction.Of(start), Fraction.Of(end), narrowed.Span);

        using var bernstein = new Scratch<Lanes>(form.Length, stackalloc Lanes[16]);
        double[] binomials = Bernstein.Binomials(form.Length - 1);
        for (int i = 0; i < form.Length; i++)
            bernstein.Span[i] = new Lanes(narrowed.Span[i].High, narrowed.Span[i].Error + 1e-270, 0, 0) / binomials[i];
        return Search(bernstein.Span, start, end, depth, isFresh: true);
    }

    /// <summary>Settles an interval, and overwrites its coefficients.</summary>
    private bool Search(scoped Span<Lanes> bernstein, double start, double end, int depth, bool isFresh)
    {
        // One rounding, cut or evaluation has been paid for in advance.
        int changes = 0, unknown = 0, sign = 0;
        foreach (ref Lanes coefficient in bernstein)
        {
            coefficient += new Lanes(0, 0, (isFresh ? 2 : 1) * roundoff * Math.Abs(coefficient[0]), 0);
            int next = SignOf(coefficient);
            (changes, unknown, sign) = (changes + (next * sign < 0 ? 1 : 0), unknown + (next == 0 ? 1 : 0), next);
        }

        if (unknown > 0)
        {
            if (!isFresh) return SearchAfresh(start, end, depth);
            if (sign == 0 || SignOf(bernstein[0]) == 0) return false;
        }
        else if (changes == 1)
        {
            FormRoot root = Locate(bernstein, start, end, out bool isLimitedByDoubles);
            if (root.Radius > FineRadius && isLimitedByDoubles && !isFresh) return SearchAfresh(start, end, depth);
            roots[count++] = root;
            return true;
        }
        else if (changes == 0 || (depth >= ClusterDepth && depth % 4 == 0 && TryMultipleRoot(start, end, changes, sign)))
        {
            return true;
        }

        if (depth == MaxDepth || ++halvings > MaxHalvings) return false;
        using var left = new Scratch<Lanes>(bernstein.Length, stackalloc Lanes[16]);
        double share = depth == 0 ? FirstCut : 0.5, middle = start + share * (end - start);
        Bernstein.Split(bernstein, share, left.Span);
        return Search(left.Span, start, middle, depth + 1, isFresh: false) && Search(bernstein, middle, end, depth + 1, isFresh: false);
    }

    /// <summary>Closes in on an interval's one root, and proves a change of sign around it.</summary>
    private static FormRoot Locate(scoped ReadOnlySpan<Lanes> bernstein, double start, double end, out bool isLimitedByDoubles)
    {
        int before = SignOf(bernstein[0]);
        var search = new Bracket(0, 1, rises: before < 0);
        Lanes value, slope;
        do value = Bernstein.Evaluate(bernstein, search.T, out slope);
        while (SignOf(value) != 0 && search.Advance(value[0]));
        isLimitedByDoubles = value[2] > value[1];

        double t = search.T, radius = 1.25 * (Math.Abs(value[0]) + value[1] + value[2]) / Math.Abs(slope[0]) + 4 * Floats.Roundoff;
        bool isProved = radius < 1
            && SignOf(Bernstein.Evaluate(bernstein, Floats.Max(t - radius, 0), out _)) == before
            && SignOf(Bernstein.Evaluate(bernstein, Floats.Min(t + radius, 1), out _)) == -before;
        return new(start + t * (end - start), (isProved ? radius : 1) * (end - start) + 3 * Floats.Roundoff, (start, end), -before);
    }

    /// <summary>Looks for a short fraction that is a root as many times as Descartes' rule allows.</summary>
    private bool TryMultipleRoot(double start, double end, int multiplicity, int signAfter)
    {
        if (Fraction.Simple(0.5 * (start + end), 0.5 * (end - start)) is not { } at || !(at.Value > start && at.Value < end)) return false;
        using var derivative = new Scratch<DoubleDouble>(form.Length, stackalloc DoubleDouble[16]);
        form.CopyTo(derivative.Span);
        for (int order = 0; order < multiplicity; order++)
        {
            Span<DoubleDouble> rest = derivative.Span.Slice(order);
            if (!BinaryForm.Evaluate(rest, at).IsZero) return false;
            for (int i = 1; i < rest.Length; i++) rest[i] *= i;
        }
        AddExact(at, signAfter, multiplicity);
        return true;
    }
}
