using System.Numerics;
using Implicit.Algebra;

namespace Implicit;

/// <summary>The exact rung for a curve f(u, v) = 0, however singular: sweeps the square along v.</summary>
/// <remarks>
/// An event is a v at which the curve turns, is singular, or meets the border. Between two events its arcs are graphs over v that keep
/// their order. At an event, those that are near a special point end there.
/// </remarks>
internal sealed class LevelSweep
{
    private const int UsualBits = RealRoot<BigInteger>.UsualBits;

    /// <summary>Measured: the events of a discriminant of this squared degree times bits take some seconds.</summary>
    private const double MaxDiscriminantSize = 3e8;

    private readonly SectionGraph graph;
    private readonly Placement placement;

    /// <summary>The factors in v alone; the others, each once; and those that f has again.</summary>
    private readonly IntegerPolynomial lines;
    private readonly BivariatePolynomial curve, repeated;
    private readonly Subresultants turns;
    private readonly SweptBranch branch;

    private LevelSweep(SectionGraph graph, Placement placement, BivariatePolynomial f)
    {
        BivariatePolynomial simple = f.SquareFree().WithoutContent();
        (this.graph, this.placement, repeated) = (graph, placement, f.DivideExact(simple));
        (lines, curve) = (IntegerPolynomial.Gcd(simple.Rows), simple.PrimitivePart());
        (turns, branch) = (new(curve, curve.ByU()), new(placement, curve, graph.Cancellation));
    }

    /// <summary>Adds the curve of a polynomial without content that vanishes on no whole side.</summary>
    public static void Add(SectionGraph graph, Placement placement, BivariatePolynomial f)
    {
        if (f.DegreeU + f.DegreeV > 0) new LevelSweep(graph, placement, f).Run();
    }

    /// <summary>The bits that tell a root from some others, with room for a number between them.</summary>
    private static int BitsApart(RealRoot<BigInteger> root, IEnumerable<RealRoot<BigInteger>> others)
    {
        int bits = UsualBits;
        foreach (RealRoot<BigInteger> other in others)
            while (Rational.Abs(root.Approximate(bits) - other.Approximate(bits)) <= Dyadics.PowerOfTwo(3 - bits)) bits *= 2;
        return bits;
    }

    private static bool Exceeds(RealRoot<BigInteger> root, Rational number) =>
        root.SignOf(new IntegerPolynomial(-number.Numerator, number.Denominator)) > 0;

    private void Run()
    {
        IntegerPolynomial critical = lines * curve.Along(IntegerPolynomial.Zero) * curve.Along(IntegerPolynomial.One);
        if (curve.DegreeU > 1)
        {
            turns.RequireSize(0, MaxDiscriminantSize);
            critical *= turns[0][0];
        }

        List<RealRoot<BigInteger>> levels = (critical * new IntegerPolynomial(0, 1, -1)).RootsInUnitInterval();
        Event below = Examine(levels, 0);
        for (int i = 1; i < levels.Count; i++)
        {
            Event above = Examine(levels, i);
            IntegerPolynomial again = SweptBranch.At(repeated, below.JustAbove);
            for (branch.Rank = 0; branch.Rank < below.Leaving.Length; branch.Rank++)
            {
                ((RealRoot<BigInteger> u, Junction start), Junction end) =
                    (below.Leaving[branch.Rank], above.Arriving[branch.Rank].Junction);
                SectionKind kind = u.SignOf(again) == 0 ? SectionKind.Tangent : SectionKind.Crossing;
                graph.TryAddArc(
                    branch, branch.StationAt(start.At[0], below.Level), branch.StationAt(end.At[0], above.Level), start, end, kind);
            }
            below = above;
        }
    }

    private Event Examine(List<RealRoot<BigInteger>> levels, int index)
    {
        graph.Cancellation.ThrowIfCancellationRequested();
        RealRoot<BigInteger> v = levels[index];
        List<Special> specials = SpecialsAt(v);

        // Just beside the event, no arc has entered or left the interval of a special point yet.
        BivariatePolynomial transposed = curve.Transposed();
        IEnumerable<RealRoot<BigInteger>> crossings =
            specials.SelectMany(point => (Rational[])[point.Low, point.High])
                .SelectMany(u => SweptBranch.At(transposed, u).RootsInUnitInterval());
        int bits = BitsApart(v, levels.Where((_, i) => Math.Abs(i - index) == 1).Concat(crossings));
        Rational level = v.Approximate(bits + 2 * UsualBits), near = v.Approximate(bits), margin = Dyadics.PowerOfTwo(1 - bits);

        // Any other arc goes straight through.
        List<Junction> passed = [];
        End[] arriving = v.IsZero ? [] : EndsAt(near - margin), leaving = v.IsOne ? [] : EndsAt(near + margin);
        if (v.SignOf(lines) == 0)
            AddLine(v, [.. specials.Select(point => point.Junction).Concat(passed).OrderBy(each => each.At[0])], specials);
        return new(level, near + margin, arriving, leaving);

        End[] EndsAt(Rational side)
        {
            List<End> ends = [];
            int ordinary = 0;
            foreach (RealRoot<BigInteger> u in SweptBranch.At(curve, side).RootsInUnitInterval())
            {
                Special? special = specials.Find(point => Exceeds(u, point.Low) && !Exceeds(u, point.High));
                if (special is null && ordinary == passed.Count) passed.Add(JunctionAt(u.ToDouble(), v.ToDouble()));
                ends.Add(new(u, special?.Junction ?? passed[ordinary++]));
            }
            return [.. ends];
        }
    }

    /// <summary>The points of an event at which the curve turns, is singular, or is on the border.</summary>
    private List<Special> SpecialsAt(RealRoot<BigInteger> v)
    {
        var fibre = new Fibre(v);
        List<RealRoot<IntegerPolynomial>> us = curve.DegreeU > 1 ? fibre.RootsInUnitInterval(fibre.Gcd(turns, leastDegree: 0)) : [];
        List<Special> specials = us.ConvertAll(u => Isolate(fibre, u, leastMultiplicity: 2));
        for (int side = 0; side < 2; side++)
        {
            if (v.SignOf(curve.Along(new(side))) != 0 || us.Exists(u => side == 0 ? u.IsZero : u.IsOne)) continue;
            specials.Add(Isolate(fibre, new(fibre, [], side, bits: 0, signAtLow: 0), leastMultiplicity: 1));
        }
        return specials;
    }

    /// <summary>By Rolle's theorem, a root of multiplicity m is the only one as far as derivative m keeps its sign.</summary>
    private Special Isolate(Fibre fibre, RealRoot<IntegerPolynomial> u, int leastMultiplicity)
    {
        BivariatePolynomial derivative = leastMultiplicity == 1 ? curve.ByU() : curve.ByU().ByU();
        while (u.SignOf(fibre.Specialize(derivative)) == 0) derivative = derivative.ByU();

        // That bounds its gradient up to u = 2. Half the distance keeps the intervals of two points apart.
        BigInteger steepest = (derivative.ByU().OneNorm + derivative.ByV().OneNorm + derivative.OneNorm) << derivative.DegreeU;
        for (int bits = UsualBits; ; bits *= 2)
        {
            Rational at = u.Approximate(bits), radius = Dyadics.PowerOfTwo(8 - bits);
            if (Rational.Abs(derivative.Evaluate(at, fibre.V.Approximate(bits))) > 4 * radius * steepest)
                return new(at - radius, at + radius, JunctionAt(u.ToDouble(), fibre.V.ToDouble()));
        }
    }

    private Junction JunctionAt(double u, double v) => graph.Add(new Junction(placement, new(u, v, 0, 0)) { IsCertain = true });

    private void AddLine(RealRoot<BigInteger> v, List<Junction> stops, List<Special> specials)
    {
        var line = new IsoBranch(placement, heldAxis: 1, v.ToDouble());
        if (!specials.Exists(point => point.Low < 0 && point.Junction.At[0] == 0)) stops.Insert(0, JunctionAt(0, v.ToDouble()));
        if (!specials.Exists(point => point.High > 1 && point.Junction.At[0] == 1)) stops.Add(JunctionAt(1, v.ToDouble()));
        SectionKind kind = repeated.Rows.All(row => v.SignOf(row) == 0) ? SectionKind.Tangent : SectionKind.Crossing;
        for (int i = 1; i < stops.Count; i++)
            graph.TryAddArc(line, line.StationAt(stops[i - 1].At[0]), line.StationAt(stops[i].At[0]), stops[i - 1], stops[i], kind);
    }

    /// <summary>A special point, with an interval of u that holds no other root of its event.</summary>
    private sealed record Special(Rational Low, Rational High, Junction Junction);

    /// <summary>An arc just beside an event, and where it ends there.</summary>
    private sealed record End(RealRoot<BigInteger> U, Junction Junction);

    /// <param name="Level">Its v, to many bits.</param>
    /// <param name="JustAbove">The v at which the arcs that leave it were found.</param>
    /// <param name="Arriving">The arcs below it, by ascending u.</param>
    /// <param name="Leaving">Those above it.</param>
    private sealed record Event(Rational Level, Rational JustAbove, End[] Arriving, End[] Leaving);
}
