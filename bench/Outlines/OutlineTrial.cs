using Implicit.Differential;
using Implicit.Modeling;

namespace Implicit.Bench.Outlines;

/// <summary>One operation on a numbered pair of outlines, held against the exact winding numbers of the segments as given.</summary>
internal sealed class OutlineTrial
{
    private const int Probes = 32;

    private static readonly (string Name, Func<Outline, Outline, double, Outline> Run, Func<bool, bool, bool> Rule)[] Operations =
    [
        ("union", (a, b, tolerance) => a.Union(b, tolerance), (a, b) => a | b),
        ("intersection", (a, b, tolerance) => a.Intersection(b, tolerance), (a, b) => a & b),
        ("difference", (a, b, tolerance) => a.Difference(b, tolerance), (a, b) => a & !b),
        ("xor", (a, b, tolerance) => a.Xor(b, tolerance), (a, b) => a ^ b),
    ];

    private readonly Dice dice;
    private readonly IPlaneCurve[] first, second, all;
    private readonly int operation;
    private readonly double size, tolerance, margin;

    public OutlineTrial(long number)
    {
        dice = new(number);
        (Family, A, B) = new OutlinePairs(dice).Next();
        (first, second) = (ClosedSegments(A), ClosedSegments(B));
        all = [.. first, .. second];
        Box2 box = all.Select(curve => curve.Bounds).DefaultIfEmpty().Aggregate((a, b) => a.Union(b));
        size = (box.Max - box.Min).Length;
        operation = dice.Below(Operations.Length);
        tolerance = dice.OneIn(8) ? size * Math.Pow(10, -2 - 10 * dice.Unit()) : 0;

        // What is promised, and a few steps between the doubles there.
        margin = 1e-9 * size + 8 * tolerance + 1e-15 * (box.Min.Length + box.Max.Length) + 16 * double.Epsilon;
    }

    public string Family { get; }

    public Outline A { get; }

    public Outline B { get; }

    /// <summary>How many points have been compared.</summary>
    public int Compared { get; private set; }

    public Outline Run() => Operations[operation].Run(A, B, tolerance);

    /// <summary>What is wrong with a result; null if nothing is.</summary>
    public string? Disagreement(Outline result)
    {
        IPlaneCurve[] kept = [.. result.Contours.SelectMany(contour => contour)];
        if (ClosedSegments(result).Length != kept.Length) return "a contour is open";
        for (int i = 0; i < Probes && all.Length > 0; i++)
        {
            // Beside the given and the kept segments and their ends, down to the margin, where a lost or invented sliver shows.
            IPlaneCurve curve = dice.Pick<IPlaneCurve>(i % 2 == 0 || kept.Length == 0 ? all : kept);
            double distance = 2 * margin * Math.Pow(Math.Max(1, 0.2 * size / margin), dice.Unit());
            Vec2 p = curve.PointAt(dice.OneIn(4) ? 0 : dice.Unit()) + distance * new Vec2(dice.Signed(), dice.Signed()).Normalized();
            if (Array.Exists(all, given => IsNear(given, p))) continue;

            Compared++;
            int expected = Operations[operation].Rule(Fills(first, A.Rule, p), Fills(second, B.Rule, p)) ? 1 : 0;
            if (Winding(kept, p) != expected)
                return $"the {Operations[operation].Name} within {tolerance} winds {Winding(kept, p)} times around {p}, not {expected}";
        }
        return null;
    }

    /// <summary>Closed paths that share no stretch cross an even number of times. Null if these do.</summary>
    public string? OddCrossings()
    {
        if (first.Length + second.Length > A.Contours.Concat(B.Contours).Sum(contour => contour.Count)) return null;
        if (A.SelfIntersect().Concat(B.SelfIntersect()).Any(IsOverlap)) return null;
        OutlineHit[] hits = A.Intersect(B);
        return hits.Any(IsOverlap) || hits.Count(hit => hit.Kind == Modeling.Contact.Crosses) % 2 == 0
            ? null
            : $"an odd number of crossings: {string.Join(", ", hits)}";

        static bool IsOverlap(OutlineHit hit) => hit.Kind == Modeling.Contact.OverlapStart;
    }

    private static IPlaneCurve[] ClosedSegments(Outline outline) =>
    [
        .. outline.Contours.SelectMany(contour => (contour[^1].PointAt(1), contour[0].PointAt(0)) is var (end, start) && end != start
            ? contour.Append(new PlaneBezier([end, start]))
            : contour),
    ];

    private static int Winding(IPlaneCurve[] segments, Vec2 p) => segments.Sum(curve => curve.Winding(p));

    private static bool Fills(IPlaneCurve[] segments, FillRule rule, Vec2 p) =>
        (rule == FillRule.EvenOdd ? Winding(segments, p) % 2 : Winding(segments, p)) != 0;

    private bool IsNear(IPlaneCurve curve, Vec2 p) =>
        curve.Bounds.Intersects(new(p - (margin, margin), p + (margin, margin))) && curve.TryInvert(p, margin, out _);
}
