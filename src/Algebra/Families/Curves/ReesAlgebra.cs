using System.Numerics;

namespace Implicit.Algebra;

/// <summary>Minimal generators of the moving surfaces that follow a curve of type (1, 1, d - 2).</summary>
/// <remarks>
/// This is Algorithm 4 of Hoffman, Wang, Jia and Goldman, "Minimal generators for the Rees algebra of rational space curves of
/// type (1, 1, d - 2)". All its sums are one step, repeated: on the curve 1/t = Y/X, so a moving surface times X/t is one of lower
/// degree in t. Each generator is thus an earlier one times linear forms. For quartics the steps give the determinants of section 4.
/// </remarks>
internal sealed class ReesAlgebra(PolynomialVector[] muBasis, string parameter, Work work)
{
    private readonly AxialPlanes planes = new(muBasis[0], muBasis[1], work);
    private readonly FormTable table = new(muBasis[2].Degree + 1, work);

    /// <summary>All generators: the mu-basis, and then the others by ascending degree in the coordinates.</summary>
    public MovingSurface[] Generators() => [.. muBasis.Select(plane => plane.ToMovingPlane(parameter)), .. Convert(Lowered())];

    /// <summary>The generators that do not move, by ascending degree. They generate the curve's ideal.</summary>
    public Polynomial[] Equations() => [.. Convert(Lowered().Where(surface => surface.Forms.Length == 1)).Select(surface => surface.Polynomial)];

    private static Surface Dense(PolynomialVector plane) =>
        new([.. Enumerable.Range(0, plane.Degree + 1).Select(power => FormTable.Linear(plane.Coefficient(power)))], Degree: 1);

    private IEnumerable<Surface> Lowered()
    {
        BigInteger[][] first = planes.Chains[0], last = planes.Chains[^1];
        var other = new Surface([FormTable.Linear([.. last[^2].Select(BigInteger.Negate)]), FormTable.Linear(last[^1])], Degree: 1);
        Surface quadric = Lower(other, [first[0], first[1]]), r = Dense(muBasis[2]);
        return (planes.Vertex is null ? Smooth(r, first, last) : Singular(r, first)).Prepend(quadric);
    }

    // Every way to take some steps by Y/X and then the rest by W/Z.
    private IEnumerable<Surface> Smooth(Surface r, BigInteger[][] first, BigInteger[][] second)
    {
        // The terms of all levels add up to about d^6 / 180.
        work.RequireMemory(Math.Pow(r.Forms.Length + 3, 6) / 180 * (100 + r.Forms.Length * first[0].Max(Integers.BitLength) / 8.0));
        for (Surface[] level = [r]; level[0].Forms.Length > 1;)
        {
            Surface[] parents = level, children = new Surface[level.Length + 1];
            work.For(children.Length, 4 * Work.TermSteps * parents[0].Size, i =>
                children[i] = i < parents.Length ? Lower(parents[i], second) : Lower(parents[^1], first));
            foreach (Surface child in level = children) yield return child;
        }
    }

    // Steps by Z/X = 1/t^2. An odd degree ends with two equations, from r made even at either end.
    private IEnumerable<Surface> Singular(Surface r, BigInteger[][] chain)
    {
        Surface current = r;
        while (current.Forms.Length > 2) yield return current = Lower(current, chain);
        if (current.Forms.Length == 1) yield break;

        BigInteger[] zero = new BigInteger[4];
        foreach (Surface even in new Surface[] { new([zero, .. r.Forms], 1), new([.. r.Forms, zero], 1) })
            yield return Singular(even, chain).Last();
    }

    // Multiplies by the chain's first form over t^steps, where each negative power of t is a later form over the first.
    private Surface Lower(Surface surface, BigInteger[][] chain)
    {
        int steps = chain.Length - 1;
        var forms = new BigInteger[surface.Forms.Length - steps][];
        for (int power = 0; power < forms.Length; power++) forms[power] = new BigInteger[FormTable.Count(surface.Degree + 1)];
        for (int power = 0; power < surface.Forms.Length; power++)
            table.AddProduct(forms[Math.Max(0, power - steps)], surface.Forms[power], chain[Math.Max(0, steps - power)], work);
        return new(forms, surface.Degree + 1);
    }

    private MovingSurface[] Convert(IEnumerable<Surface> surfaces)
    {
        Surface[] all = [.. surfaces];
        var converted = new MovingSurface[all.Length];
        work.For(all.Length, 4 * Work.TermSteps * all[^1].Size, i =>
        {
            work.Spend(4 * Work.TermSteps * all[i].Size);
            converted[i] = new(table.ToPolynomial(all[i].Forms, all[i].Degree, parameter), parameter);
        });
        return converted;
    }

    // Forms of one degree, as the coefficients of the ascending powers of the parameter.
    private sealed record Surface(BigInteger[][] Forms, int Degree)
    {
        public double Size => (double)Forms.Length * Forms[0].Length;
    }
}
