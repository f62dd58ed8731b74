namespace Implicit.Algebra;

/// <summary>A sparse polynomial in several variables with its integer coefficients reduced modulo a prime, ready to evaluate.</summary>
internal sealed class ReducedPolynomial
{
    private readonly PrimeField field;
    private readonly Term[] terms;
    private readonly ulong[] residues;
    private readonly int[] degrees;
    private readonly int degree;

    public ReducedPolynomial(PrimeField field, Term[] terms)
    {
        (this.field, this.terms) = (field, terms);
        residues = Array.ConvertAll(terms, term => field.Reduce(term.Coefficient.Numerator));
        degrees = new int[terms.Length == 0 ? 0 : terms[0].Monomial.Exponents.Length];
        foreach (Term term in terms)
        {
            degree = Math.Max(degree, term.Degree);
            for (int i = 0; i < degrees.Length; i++) degrees[i] = Math.Max(degrees[i], term.Monomial[i]);
        }
    }

    /// <summary>The steps in one evaluation.</summary>
    public double Steps => 50 + 2.0 * (terms.Length + degree) * degrees.Length;

    public ulong Evaluate(ReadOnlySpan<ulong> point) =>
        degrees.Length == 0 ? residues.FirstOrDefault() : field.Evaluate(InLastVariable(point), point[degrees.Length - 1]);

    /// <summary>The polynomial in the last variable that is left when the others take these values.</summary>
    public ulong[] InLastVariable(ReadOnlySpan<ulong> others)
    {
        if (terms.Length == 0) return [];
        Span<ulong> values = residues.Length <= 256 ? stackalloc ulong[residues.Length] : new ulong[residues.Length];
        Span<ulong> powers = degree < 256 ? stackalloc ulong[degree + 1] : new ulong[degree + 1];
        residues.CopyTo(values);
        powers[0] = 1;
        for (int i = 0; i < degrees.Length - 1; i++)
        {
            for (int power = 1; power <= degrees[i]; power++) powers[power] = field.Multiply(powers[power - 1], others[i]);
            for (int t = 0; t < terms.Length; t++) values[t] = field.Multiply(values[t], powers[terms[t].Monomial[i]]);
        }

        var result = new ulong[degrees[^1] + 1];
        for (int t = 0; t < terms.Length; t++)
        {
            ref ulong sum = ref result[terms[t].Monomial[degrees.Length - 1]];
            sum = field.Add(sum, values[t]);
        }
        return result;
    }

    /// <summary>The polynomial in λ along origin + λ direction.</summary>
    public ulong[] OnLine(ulong[] origin, ulong[] direction, Work work)
    {
        work.Spend((degree + 1) * (Steps + 3.0 * degree));
        ulong[] point = [.. origin], values = new ulong[degree + 1];
        for (int step = 0; step <= degree; step++)
        {
            values[step] = Evaluate(point);
            field.AddMultiple(point, direction, 1);
        }
        return field.Interpolate(values);
    }
}
