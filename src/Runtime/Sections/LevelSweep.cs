using System.Numerics;
using Implicit.Algebra;

namespace Implicit;

/// <summary>The exact rung for a curve f(u, v) = 0, however singular: sweeps the square along v.</summary>
/// <remarks>
/// An event is a v at which the curve turns, is singular, or meets the border. Between two events its arcs are graphs over v that keep
/// their order, and each ends at the root of the event that it is nearest to, just beside it.
/// </remarks>
internal sealed class LevelSweep
{
    private const int UsualBits = RealRoot<BigInteger>.UsualBits;

    /// <summary>Measured: the events of a discriminant of this squared degree times bits take some seconds.</summary>
    private const double MaxDiscriminantSize = 1e8;

    private readonly SectionGraph graph;
    private readonly Placement placement;

    /// <summary>The factors in v alone; the others, each once; and those that f has again.</summary>
    private readonly IntegerPolynomial lines;
    private readonly BivariatePolynomial curve, repeated;
    private readonly SweptBranch branch;

    private LevelSweep(SectionGraph graph, Placement placement, BivariatePolynomial f)
    {
        BivariatePolynomial simple = f.SquareFree().WithoutContent();
        (this.graph, this.placement, repeated) = (graph, placement, f.DivideExact(simple));
        (lines, curve) = (IntegerPolynomial.Gcd(simple.Rows), simple.PrimitivePart());
        branch = new(placement, curve, graph.Cancellation);
    }

    /// <summary>Adds the curve of a polynomial without content that vanishes on no whole side.</summary>
    public static void Add(SectionGraph graph, Placement placement, BivariatePolynomial f)
    {
        if (f.DegreeU + f.DegreeV > 0) new LevelSweep(graph, placement, f).Run();
    }

    /// <summary>The bits that tell a root from some others, with room for a number between them.</summary>
    private static int BitsApart<T>(RealRoot<T> root, IEnumerable<RealRoot<T>> others)
    {
        int bits = UsualBits;
        foreach (RealRoot<T> other in others)
            while (Rational.Abs(root.Approximate(bits) - other.Approximate(bits)) <= Dyadics.PowerOfTwo(3 - bits)) bits *= 2;
        return bits;
    }

    private void Run()
    {
        IntegerPolynomial critical = lines * curve.Along(IntegerPolynomial.Zero) * curve.Along(IntegerPolynomial.One) * new IntegerPolynomial(0, 1, -1);
        if (curve.DegreeU > 1)
        {
            var pair = new Subresultants(curve, curve.ByU());
            pair.RequireSize(0, MaxDiscriminantSize);
            critical *= pair[0][0];
        }

        List<RealRoot<BigInteger>> levels = critical.RootsInUnitInterval();
        Event below = Examine(levels, 0);
        for (int i = 1; i < levels.Count; i++)
        {
            Event above = Examine(levels, i);
            AddArcs(below, above);
            below = above;
        }
    }

    private Event Examine(List<RealRoot<BigInteger>> levels, int index)
    {
        graph.Cancellation.ThrowIfCancellationRequested();
        RealRoot<BigInteger> v = levels[index];
        var fibre = new Fibre(v);
        List<RealRoot<IntegerPolynomial>> us = fibre.RootsInUnitInterval(fibre.Specialize(curve));
        Rational[] dividers = [.. us.Zip(us.Skip(1), (a, b) => BitsApart(a, [b]) is var bits ? (a.Approximate(bits) + b.Approximate(bits)) / 2 : 0)];

        // Just beside the event, no arc has crossed a divider yet.
        BivariatePolynomial transposed = curve.Transposed();
        int bits = BitsApart(v, levels.Where((_, i) => Math.Abs(i - index) == 1)
            .Concat(dividers.SelectMany(u => SweptBranch.At(transposed, u).RootsInUnitInterval())));
        double[] places = [.. us.Select(u => u.ToDouble())];
        Junction[] junctions = Array.ConvertAll(places, u => JunctionAt(u, v.ToDouble()));
        if (v.SignOf(lines) == 0) AddLine(v, junctions, startsOnCurve: us is [{ IsZero: true }, ..], endsOnCurve: us is [.., { IsOne: true }]);
        return new(v.Approximate(bits + 2 * UsualBits), Dyadics.PowerOfTwo(1 - bits), dividers, junctions);
    }

    private Junction JunctionAt(double u, double v) => graph.Add(new Junction(placement, new(u, v, 0, 0)) { IsCertain = true });

    private void AddLine(RealRoot<BigInteger> v, Junction[] onCurve, bool startsOnCurve, bool endsOnCurve)
    {
        var line = new IsoBranch(placement, heldAxis: 1, v.ToDouble());
        List<Junction> stops = [.. onCurve];
        if (!startsOnCurve) stops.Insert(0, JunctionAt(0, v.ToDouble()));
        if (!endsOnCurve) stops.Add(JunctionAt(1, v.ToDouble()));
        SectionKind kind = repeated.Rows.All(row => v.SignOf(row) == 0) ? SectionKind.Tangent : SectionKind.Crossing;
        for (int i = 1; i < stops.Count; i++)
            graph.TryAddArc(line, line.StationAt(stops[i - 1].At[0]), line.StationAt(stops[i].At[0]), stops[i - 1], stops[i], kind);
    }

    private void AddArcs(Event below, Event above)
    {
        List<RealRoot<BigInteger>> starts = RootsAt(below.Level + below.Margin), ends = RootsAt(above.Level - above.Margin);
        IntegerPolynomial again = SweptBranch.At(repeated, below.Level + below.Margin);
        for (int i = 0; i < starts.Count; i++)
        {
            (Junction start, Junction end) = (below.JunctionOf(starts[i]), above.JunctionOf(ends[i]));
            SectionKind kind = starts[i].SignOf(again) == 0 ? SectionKind.Tangent : SectionKind.Crossing;
            branch.Rank = i;
            graph.TryAddArc(branch, branch.StationAt(start.At[0], below.Level), branch.StationAt(end.At[0], above.Level), start, end, kind);
        }
    }

    private List<RealRoot<BigInteger>> RootsAt(Rational v) => SweptBranch.At(curve, v).RootsInUnitInterval();

    /// <param name="Level">Its v, far more nearly than the margin.</param>
    /// <param name="Margin">A distance from that within which nothing else happens.</param>
    /// <param name="Dividers">A u between each two of its roots.</param>
    /// <param name="Junctions">Those roots.</param>
    private sealed record Event(Rational Level, Rational Margin, Rational[] Dividers, Junction[] Junctions)
    {
        public Junction JunctionOf(RealRoot<BigInteger> u) =>
            Junctions[Dividers.Count(divider => u.SignOf(new IntegerPolynomial(-divider.Numerator, divider.Denominator)) > 0)];
    }
}
