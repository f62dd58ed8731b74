namespace Implicit.Algebra;

/// <summary>
/// The monomials up to a total degree and up to a cap in each variable, by ascending degree. Read as points, their exponents
/// are also nodes on which exactly these monomials interpolate.
/// </summary>
internal sealed class MonomialGrid
{
    private readonly List<Monomial> monomials = [];
    private readonly Dictionary<Monomial, int> indices = [];
    private readonly List<(int Parent, int Axis)> origins = [];
    private readonly Lazy<int[][][]> lines;

    public MonomialGrid(int degree, int[] caps, Work work)
    {
        double size = Size(degree, caps.Select(cap => (double)cap));
        work.RequireMemory(size * (150 + 8 * caps.Length));
        work.Spend(size * Work.TermSteps);
        (Degree, Caps) = (degree, caps);
        lines = new(() => [.. Enumerable.Range(0, caps.Length).Select(LinesAlong)]);

        // Each monomial is reached once, by raising its last variable that occurs or a later one.
        Add(Monomial.One(caps.Length), parent: 0, axis: 0);
        for (int parent = 0; parent < Count && this[parent].Degree < degree; parent++)
        {
            for (int axis = origins[parent].Axis; axis < caps.Length; axis++)
                if (this[parent][axis] < caps[axis]) Add(this[parent].With(axis, this[parent][axis] + 1), parent, axis);
        }
    }

    private delegate void LineAction(Span<ulong> line, int axis);

    public int Degree { get; }

    public int[] Caps { get; }

    public int Count => monomials.Count;

    public Monomial this[int index] => monomials[index];

    /// <summary>All the monomials up to a degree.</summary>
    public static MonomialGrid Simplex(int variables, int degree, Work work) =>
        new(degree, [.. Enumerable.Repeat(degree, variables)], work);

    /// <summary>An upper bound on the number of monomials.</summary>
    public static double Size(double degree, IEnumerable<double> caps)
    {
        // The variables with the lowest caps may be counted as a box, and the rest as a simplex.
        double[] ascending = [.. caps.OrderBy(cap => cap)];
        double box = 1, least = Integers.Binomial(degree + ascending.Length, ascending.Length);
        for (int rest = ascending.Length - 1; rest >= 0; rest--)
        {
            box *= ascending[^(rest + 1)] + 1;
            least = Math.Min(least, box * Integers.Binomial(degree + rest, rest));
        }
        return least;
    }

    public int IndexOf(Monomial monomial) => indices[monomial];

    /// <summary>The node of a monomial, on a grid that starts at the given corner.</summary>
    public ulong[] Node(PrimeField field, int index, ulong[] corner)
    {
        var node = new ulong[corner.Length];
        for (int axis = 0; axis < node.Length; axis++) node[axis] = field.Add(corner[axis], (ulong)this[index][axis]);
        return node;
    }

    /// <summary>The value of every monomial at a point.</summary>
    public void Evaluate(PrimeField field, ReadOnlySpan<ulong> point, Span<ulong> values)
    {
        values[0] = 1;
        for (int i = 1; i < origins.Count; i++) values[i] = field.Multiply(values[origins[i].Parent], point[origins[i].Axis]);
    }

    /// <summary>Turns values at the nodes into coefficients of the monomials.</summary>
    public void Interpolate(PrimeField field, ulong[] values, ulong[] corner)
    {
        ulong[] inverseFactorials = field.InverseFactorials(Degree + 1);
        AlongLines(values, (line, _) => field.ValuesToNewton(line, inverseFactorials));
        NewtonToPowers(field, values, corner);
    }

    /// <summary>Turns coefficients in the Newton basis of the nodes into coefficients of the monomials.</summary>
    public void NewtonToPowers(PrimeField field, ulong[] coefficients, ulong[] corner) =>
        AlongLines(coefficients, (line, axis) => field.NewtonToPowers(line, corner[axis]));

    /// <summary>Turns a polynomial in X - origin into a polynomial in X.</summary>
    public void Translate(PrimeField field, ulong[] coefficients, ulong[] origin) =>
        AlongLines(coefficients, (line, axis) => field.NewtonToPowers(line, origin[axis], step: 0));

    private void Add(Monomial monomial, int parent, int axis)
    {
        indices.Add(monomial, Count);
        monomials.Add(monomial);
        origins.Add((parent, axis));
    }

    private int[][] LinesAlong(int axis)
    {
        List<int[]> found = [];
        foreach (Monomial start in monomials.Where(monomial => monomial[axis] == 0))
        {
            var line = new int[Math.Min(Caps[axis], Degree - start.Degree) + 1];
            for (int power = 0; power < line.Length; power++) line[power] = IndexOf(start.With(axis, power));
            if (line.Length > 1) found.Add(line);
        }
        return [.. found];
    }

    private void AlongLines(ulong[] values, LineAction action)
    {
        Span<ulong> buffer = Degree < 256 ? stackalloc ulong[Degree + 1] : new ulong[Degree + 1];
        for (int axis = 0; axis < Caps.Length; axis++)
        {
            foreach (int[] line in lines.Value[axis])
            {
                for (int i = 0; i < line.Length; i++) buffer[i] = values[line[i]];
                action(buffer[..line.Length], axis);
                for (int i = 0; i < line.Length; i++) values[line[i]] = buffer[i];
            }
        }
    }
}
