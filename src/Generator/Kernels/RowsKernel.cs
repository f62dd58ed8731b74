using Sloped = (Implicit.Generator.Node Value, Implicit.Generator.Node Slope);

namespace Implicit.Generator;

/// <summary>The resultant of a ray and a patch whose Bernstein coefficients in u are curves in v, each of its own degree.</summary>
/// <remarks>Its inputs are the control points' distances from two planes through the ray: all of f, row by row, then all of g.</remarks>
internal abstract record RowsKernel(int DegreeU, int DegreeV) : EliminationKernel(DegreeU, DegreeV)
{
    protected override int InputCount => 2 * PointCount;

    protected int PointCount => Enumerable.Range(0, DegreeU + 1).Sum(row => RowDegree(row) + 1);

    /// <summary>The value and the derivatives by u and v of a polynomial, from the value and slope of each row.</summary>
    public static Node[] Blend(BernsteinBasis u, Sloped[] rows)
    {
        (Node value, Node byU) = u.Jet([.. rows.Select(row => row.Value)]);
        return [value, byU, u.Value([.. rows.Select(row => row.Slope)])];
    }

    protected abstract int RowDegree(int row);

    protected override Form Resultant(Routine routine)
    {
        Form[] Forms(int block) =>
            [.. Read(routine, block).Select((row, i) => Form.OfBernstein([.. row.Select(c => BernsteinBasis.Binomial(DegreeU, i) * c)]))];
        return Bezout.Of(Forms(0), Forms(1)).Determinant();
    }

    protected override Node Invert(Routine routine, BernsteinBasis v)
    {
        var (f, g) = Rows(routine, row => (v.Value(row), routine.Graph.Zero));
        return Bezout.CommonRoot(
            BernsteinBasis.ToPowers([.. f.Select(row => row.Value)]), BernsteinBasis.ToPowers([.. g.Select(row => row.Value)]));
    }

    protected override Node[][] Evaluate(Routine routine, BernsteinBasis u, BernsteinBasis v)
    {
        routine.Graph.Begin("stage");
        var (f, g) = Rows(routine, row => row.Length == 1 ? (row[0], routine.Graph.Zero) : v.Jet(row));
        return [Blend(u, f), Blend(u, g)];
    }

    /// <summary>The value and slope in v of each row.</summary>
    protected virtual (Sloped[] F, Sloped[] G) Rows(Routine routine, Func<Node[], Sloped> at) =>
        ([.. Read(routine, 0).Select(at)], [.. Read(routine, 1).Select(at)]);

    /// <summary>The rows of f, which is block 0, of g, or of the weights.</summary>
    protected Node[][] Read(Routine routine, int block)
    {
        var rows = new Node[DegreeU + 1][];
        for (int i = 0, start = block * PointCount; i <= DegreeU; start += rows[i++].Length)
            rows[i] = routine.Elements("system", start, RowDegree(i) + 1, $"{"fgw"[block]}{i}");
        return rows;
    }
}

/// <summary>The resultant of a ray and a tensor patch. It eliminates the parameter of the lower degree.</summary>
internal sealed record TensorKernel(int DegreeU, int DegreeV) : RowsKernel(DegreeU, DegreeV)
{
    public override string Name => $"PatchResultant{DegreeU}x{DegreeV}";

    protected override string Summary => $"Intersects two planes with a patch of degree {DegreeU} in u and {DegreeV} in v.";

    protected override int RowDegree(int row) => DegreeV;
}

/// <summary>The resultant of a ray and a triangle, of degree n^2 and not 2 n^2: its rows shrink towards the corner u = 1.</summary>
internal sealed record TriangleKernel(int Degree) : RowsKernel(Degree, Degree)
{
    public override string Name => $"TriangleResultant{Degree}";

    protected override string Summary =>
        $"Intersects two planes with a triangle of degree {Degree}, on which v picks a line to the corner u = 1.";

    protected override int RowDegree(int row) => Degree - row;
}

/// <summary>
/// The resultant of a ray and a ruled patch: a 2 by 2 Sylvester determinant, whose degree is the sum of the curves' degrees.
/// </summary>
internal sealed record RuledKernel(int First, int Second, bool IsRational)
    : RowsKernel(1, IsRational ? First + Second : Math.Max(First, Second))
{
    public override string Name => $"{(IsRational ? "Rational" : "")}RuledResultant{First}x{Second}";

    protected override string Summary =>
        $"Intersects two planes with the lines, along u, from a {Describe(First, IsRational)} in v to a {Describe(Second, IsRational)}.";

    protected override int InputCount => (IsRational ? 3 : 2) * PointCount;

    protected override int RowDegree(int row) => row == 0 ? First : Second;

    /// <summary>Brings rational curves to one denominator. The resultant does without: both weights are positive factors of it.</summary>
    protected override (Sloped[] F, Sloped[] G) Rows(Routine routine, Func<Node[], Sloped> at)
    {
        var (f, g) = base.Rows(routine, at);
        if (!IsRational) return (f, g);
        Sloped[] weights = [.. Read(routine, 2).Select(at)];
        return ([Times(f[0], weights[1]), Times(f[1], weights[0])], [Times(g[0], weights[1]), Times(g[1], weights[0])]);

        static Sloped Times(Sloped a, Sloped b) => (a.Value * b.Value, a.Slope * b.Value + a.Value * b.Slope);
    }
}
