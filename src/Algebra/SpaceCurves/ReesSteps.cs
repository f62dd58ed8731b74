using System.Numerics;

namespace Implicit.Algebra;

/// <summary>The generators of the Rees algebra beyond the mu-basis p, q, r, modulo a prime.</summary>
/// <remarks>
/// This is Algorithm 4 of Hoffman, Wang, Jia and Goldman, "Minimal generators for the Rees algebra of rational space curves of
/// type (1, 1, d - 2)". All its sums are one step, repeated: on the curve 1/t = Y/X, so a moving surface times X/t is one of lower
/// degree in t. Each generator is thus an earlier one times linear forms. For quartics the steps give the determinants of section 4.
/// </remarks>
internal sealed class ReesSteps(PrimeField field, FormTable table, Work work)
{
    public PrimeField Field => @field;

    /// <summary>The generators by ascending degree in the coordinates, from the quadric on.</summary>
    public Surface[] Generators(AxialPlanes planes, PolynomialVector third)
    {
        ulong[][] first = Reduce(planes.Chains[0]), last = Reduce(planes.Chains[^1]);
        ulong[][] r = Reduce(Enumerable.Range(0, third.Degree + 1).Select(third.Coefficient));
        Surface quadric = Lower(Plane([.. last[^2].Select(field.Negate)], last[^1]), [first[0], first[1]]);
        return [quadric, .. planes.Vertex is null ? Smooth(r, first, last) : Singular(r, first)];
    }

    /// <summary>The form that one power of the parameter is multiplied by.</summary>
    public ulong[] Coefficient(Surface surface, int power) =>
        power == 0 ? surface.Constant : Products(surface.Degree, (surface.Factor, surface.Tail[power - 1]));

    // In the table's order, a linear form runs w, z, y, x.
    private static Surface Plane(params ulong[][] coefficients) =>
        new(Constant: [.. Enumerable.Reverse(coefficients[0])], Factor: [1], Tail: [.. coefficients.Skip(1)], Degree: 1);

    private ulong[][] Reduce(IEnumerable<BigInteger[]> forms) => [.. forms.Select(form => field.Reduce(form))];

    // Every way to take some steps by Y/X and then the rest by W/Z.
    private IEnumerable<Surface> Smooth(ulong[][] r, ulong[][] first, ulong[][] second)
    {
        for (Surface[] level = [Plane(r)]; level[0].Tail.Length > 0;)
        {
            level = [.. level.Select(surface => Lower(surface, second)), Lower(level[^1], first)];
            foreach (Surface surface in level) yield return surface;
        }
    }

    // Steps by Z/X = 1/t^2. An odd degree ends with two equations, from r made even at either end.
    private IEnumerable<Surface> Singular(ulong[][] r, ulong[][] chain)
    {
        Surface current = Plane(r);
        while (current.Tail.Length > 1) yield return current = Lower(current, chain);
        if (current.Tail.Length == 0) yield break;

        var zero = new ulong[4];
        yield return Singular([zero, .. r], chain).Last();
        yield return Singular([.. r, zero], chain).Last();
    }

    // Multiplies by the chain's first form over t^steps, where each negative power of t is a later form over the first.
    private Surface Lower(Surface surface, ulong[][] chain)
    {
        int steps = chain.Length - 1;
        var lowest = Enumerable.Range(0, steps + 1).Select(power => (Coefficient(surface, power), chain[steps - power]));
        return new(
            Products(surface.Degree + 1, [.. lowest]),
            Products(surface.Degree, (surface.Factor, chain[0])),
            [.. surface.Tail.Skip(steps)],
            surface.Degree + 1);
    }

    // A sum of forms, each times a linear form that is given by its coefficients of x, y, z, w.
    private ulong[] Products(int degree, params ReadOnlySpan<(ulong[] Form, ulong[] Linear)> products)
    {
        var sum = new ulong[FormTable.Count(degree)];
        work.Spend(12.0 * products.Length * sum.Length);
        foreach ((ulong[] form, ulong[] linear) in products)
        {
            field.AddMultiple(sum, form, linear[3]);
            for (int axis = 0; axis < 3; axis++)
            {
                if (linear[axis] == 0) continue;
                int[] raised = table.Raised[axis];
                for (int i = 0; i < form.Length; i++) sum[raised[i]] = field.Add(sum[raised[i]], field.Multiply(form[i], linear[axis]));
            }
        }
        return sum;
    }

    /// <summary>Constant + Factor (Tail[0] t + Tail[1] t^2 + ...), where the tail holds what is left of the linear forms of r.</summary>
    public sealed record Surface(ulong[] Constant, ulong[] Factor, ulong[][] Tail, int Degree);
}
