namespace Implicit.Generator;

/// <summary>The resultant of a(u) = b(v): the implicit equation of a, the curve of the lower degree, along b.</summary>
internal sealed record CurvePairKernel : EliminationKernel
{
    /// <summary>The runtime takes the origin off each coordinate, and may multiply a weight in.</summary>
    private const int InputRoundings = 2;

    private readonly bool isRational;

    public CurvePairKernel(int degree, int otherDegree, bool isRational)
        : base(Math.Min(degree, otherDegree), Math.Max(degree, otherDegree)) => this.isRational = isRational;

    public override string Name => $"{(isRational ? "Rational" : "")}Resultant{DegreeU}x{DegreeV}";

    protected override string Summary =>
        $"Intersects a {Describe(DegreeU, isRational)} a(u), which starts at the origin, with a {Describe(DegreeV, isRational)} b(v), "
        + "by the implicit equation of a along b.";

    protected override int InputCount => Rows * (DegreeU + DegreeV + 2);

    private int Rows => isRational ? 3 : 2;

    protected override Form Resultant(Routine routine)
    {
        (WeightedCurve a, WeightedCurve b) = Read(routine);
        return a.Implicitize((perX, perY, perW) => Form.OfBernstein([.. b.X.Select((x, k) => perW * b.W[k] + perX * x + perY * b.Y[k])]))
            .Determinant();
    }

    protected override Node Invert(Routine routine, BernsteinBasis v)
    {
        (WeightedCurve a, WeightedCurve b) = Read(routine);
        return a.Invert(v.Value(b.X).Named("x"), v.Value(b.Y).Named("y"), b.WeightAt(v).Named("w"));
    }

    protected override Node[][] Evaluate(Routine routine, BernsteinBasis u, BernsteinBasis v)
    {
        (WeightedCurve a, WeightedCurve b) = Read(routine);
        routine.Graph.Begin("stage");
        var (wa, wb) = (a.WeightJet(u), b.WeightJet(v));
        return [Equation(u.Jet(a.X), v.Jet(b.X)), Equation(u.Jet(a.Y), v.Jet(b.Y))];

        Node[] Equation((Node Value, Node Slope) onA, (Node Value, Node Slope) onB) =>
        [
            onA.Value * wb.Value - onB.Value * wa.Value,
            onA.Slope * wb.Value - onB.Value * wa.Slope,
            onA.Value * wb.Slope - onB.Slope * wa.Value,
        ];
    }

    private (WeightedCurve A, WeightedCurve B) Read(Routine routine)
    {
        WeightedCurve a = Read(routine, "a", 0, DegreeU + 1), b = Read(routine, "b", Rows * (DegreeU + 1), DegreeV + 1);
        a.X[0] = a.Y[0] = routine.Graph.Zero;
        return (a, b);
    }

    private WeightedCurve Read(Routine routine, string name, int start, int count) => new(
        routine.Elements("system", start, count, name + "x", roundings: InputRoundings),
        routine.Elements("system", start + count, count, name + "y", roundings: InputRoundings),
        isRational ? routine.Elements("system", start + 2 * count, count, name + "w") : [.. Enumerable.Repeat(routine.Graph.One, count)]);
}
