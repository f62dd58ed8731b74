namespace Implicit.Algebra;

/// <summary>The lines through one point whose directions are (1, c), for c on a grid.</summary>
/// <remarks>
/// Along such a line, the coefficient of λ^r in a polynomial is its homogeneous part of degree r about that point, taken
/// at (1, c). So the restrictions determine the polynomial, and they share their constant term, which fixes their scales.
/// </remarks>
internal sealed class Pencil(PrimeField field, MonomialGrid slopes, ulong[] corner)
{
    /// <summary>Recovers a polynomial, up to scale, from multiples of its restrictions to lines. Null if a line is special.</summary>
    /// <param name="field">The field of the coefficients.</param>
    /// <param name="variables">The number of variables.</param>
    /// <param name="work">Pays for the interpolation; the restrictions pay for themselves.</param>
    /// <param name="restrict">Gives the polynomial in λ, without leading zeros, along origin + λ direction; or null.</param>
    public static DensePolynomial? Interpolate(PrimeField field, int variables, Work work, Func<ulong[], ulong[], ulong[]?> restrict)
    {
        var random = new SeededRandom(field.Prime);
        ulong[] origin = random.Point(variables), corner = random.Point(variables - 1);
        double before = work.Spent;
        if (restrict(origin, [1, .. corner]) is not { Length: > 0 } first) return null;

        int degree = first.Length - 1;
        double lineSteps = work.Spent - before + 3.0 * degree * degree * variables;
        work.Require((Integers.Binomial(degree + variables - 1, variables - 1) - 1) * lineSteps);
        MonomialGrid slopes = MonomialGrid.Simplex(variables - 1, degree, work), grid = MonomialGrid.Simplex(variables, degree, work);
        var pencil = new Pencil(field, slopes, corner);

        var lines = new ulong[slopes.Count][];
        for (int i = 0; i < lines.Length; i++)
        {
            ulong[]? line = i == 0 ? first : restrict(origin, pencil.Direction(i));
            if (line?.Length != first.Length || line[0] == 0) return null;
            field.Scale(lines[i] = line, field.Inverse(line[0]));
        }

        var result = new DensePolynomial(grid, new ulong[grid.Count]);
        for (int order = 0; order <= degree; order++)
        {
            work.Spend(2.0 * slopes.Count * degree * variables);
            ulong[] part = Array.ConvertAll(lines, line => line[order]);
            slopes.Interpolate(field, part, corner);
            pencil.Place(part, order, [], result);
        }
        grid.Translate(field, result.Coefficients, origin);
        return result;
    }

    public ulong[] Direction(int index) => [1, .. slopes.Node(field, index, corner)];

    /// <summary>Writes a polynomial in the slopes as a homogeneous part, times a monomial in further variables.</summary>
    public void Place(ulong[] part, int order, int[] further, DensePolynomial target)
    {
        for (int i = 0; i < slopes.Count && slopes[i].Degree <= order; i++)
            target.Coefficients[target.Grid.IndexOf(new([order - slopes[i].Degree, .. slopes[i].Exponents, .. further]))] = part[i];
    }
}
