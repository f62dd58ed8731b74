namespace Implicit.Algebra;

/// <summary>Finds polynomials in τ and z that vanish on a power series z(τ) without constant term (Hermite-Padé approximation).</summary>
/// <remarks>
/// At a general point of a curve, the polynomial that ends with the n-th term can be made to vanish to order n and no
/// further, until it is the curve's equation. Each one is τ or z times an earlier one, corrected by the few in between,
/// so N terms cost about N² times the degree, where elimination would cost N³. An instance serves one search.
/// </remarks>
internal sealed class Approximants(PrimeField field, IEnumerator<ulong> coefficients, BivariateLayout layout, Work work)
{
    private readonly List<Series> powers = [new(1), new(0)];
    private readonly Queue<ulong[]> pending = new([[1]]);
    private ulong[] column = [];

    /// <summary>The equation with the earliest last term, which is monic in it. No earlier terms have one.</summary>
    /// <param name="entering">Told each total degree as the search reaches it; may end the search by throwing.</param>
    public ulong[] FindEquation(Action<int> entering) => TryFindEquation(degree =>
    {
        entering(degree);
        return true;
    })!;

    /// <summary>The same, or null as soon as a total degree may not be entered.</summary>
    public ulong[]? TryFindEquation(Func<int, bool> mayEnter)
    {
        for (int degree = 0, order = 0; mayEnter(degree); degree++)
        {
            for (int height = 0; height < layout.Width(degree); height++, order++)
            {
                ulong[] pivot = pending.Peek();
                if (Eliminate(order, degree, height, int.MaxValue) == 0) return pivot;
            }
        }
        return null;
    }

    /// <summary>The polynomial G of at most this degree for which known + τ^shift G vanishes; null at a special point.</summary>
    /// <param name="known">A polynomial that vanishes to the order of the shift.</param>
    /// <param name="shift">The power of τ.</param>
    /// <param name="limit">The degree of G.</param>
    public ulong[]? Complete(ulong[] known, int shift, int limit)
    {
        var solution = new ulong[layout.Start(limit + 1)];
        for (int degree = 0, order = 0; degree <= limit; degree++)
        {
            for (int height = 0; height < layout.Width(degree); height++, order++)
            {
                ulong miss = field.Dot(known, Column(order + shift, limit + shift));
                ulong[] pivot = pending.Peek();
                ulong scale = Eliminate(order, degree, height, limit);
                if (scale == 0) return null;
                miss = field.Add(miss, field.Dot(solution.AsSpan(0, order), column));
                field.AddMultiple(solution, pivot, field.Multiply(miss, scale));
            }
        }
        return solution;
    }

    // Clears this order from the pending polynomials with the first of them, whose multiples then join the queue.
    // Returns minus the inverse of its coefficient of this order, or zero if that is zero.
    private ulong Eliminate(int order, int degree, int height, int limit)
    {
        ulong[] pivot = pending.Dequeue();
        work.Spend(300 + (20 + 2.0 * pivot.Length) * (pending.Count + 3));
        ulong leading = field.Dot(pivot, Column(order, Math.Min(degree + 1, limit)));
        if (leading == 0) return 0;

        ulong scale = field.Negate(field.Inverse(leading));
        foreach (ulong[] other in pending) field.AddMultiple(other, pivot, field.Multiply(field.Dot(other, column), scale));
        if (degree < limit) pending.Enqueue(layout.Shift(pivot, 1, 0, layout));
        if (degree < limit && height == degree && height < layout.Cap) pending.Enqueue(layout.Shift(pivot, 1, 1, layout));
        return scale;
    }

    // The coefficient of τ^order in each term up to a total degree.
    private ulong[] Column(int order, int degree)
    {
        if (column.Length < layout.Start(degree + 1)) column = new ulong[2 * layout.Start(degree + 1)];
        for (int height = 0; height < layout.Width(degree); height++)
        {
            Series power = Power(height, order);
            for (int d = height, place = layout.Start(d) + height; d <= degree; place += layout.Width(d++))
                column[place] = order >= d ? power[order - d + height] : 0;
        }
        return column;
    }

    // z^exponent up to an order, given that the lower powers have reached it.
    private Series Power(int exponent, int order)
    {
        if (exponent == powers.Count) powers.Add(new(0));
        Series power = powers[exponent];
        while (power.Length <= order)
        {
            power.Append(exponent switch
            {
                0 => 0,
                1 => coefficients.MoveNext() ? coefficients.Current : 0,
                _ => Series.InnerProduct(field, powers[exponent - 1], powers[1], power.Length),
            });
        }
        return power;
    }
}
