using static Implicit.Polygon;

namespace Implicit.Modeling;

/// <summary>The contours of all operands, closed, and rewritten so that no segment runs twice along a stretch of itself.</summary>
internal sealed class Loops
{
    private const int MaxTurns = 2 * Bernstein.MaxCurveDegree;

    /// <summary>Up to so many contours keep their order.</summary>
    private const int FewContours = 256;

    private readonly List<int> operands = [];
    private readonly Dictionary<IPlaneCurve, IPlaneCurve> drawnAs = [];

    public Loops(ReadOnlySpan<Operand> given, CancellationToken cancellation)
    {
        List<IPlaneCurve[]> contours = [];
        List<IPlaneCurve> loop = [];
        Fills = new Fill[given.Length];
        for (int operand = 0; operand < given.Length; operand++)
        {
            Fills[operand] = given[operand].Fills;
            foreach (IPlaneCurve[] contour in given[operand].Contours)
            {
                cancellation.ThrowIfCancellationRequested();
                loop.Clear();
                foreach (IPlaneCurve curve in contour) Add(loop, curve, MaxTurns);
                if (!Same(contour[^1].End(), contour[0].Start())) loop.Add(new Line(contour[^1].End(), contour[0].Start()));
                if (loop.Count == 0) continue;
                contours.Add([.. loop]);
                operands.Add(operand);
            }
        }
        if (contours.Count > FewContours) (contours, operands) = ByPlace(contours, operands);
        Paths = new(contours);
    }

    public PathSet Paths { get; }

    public Fill[] Fills { get; }

    public int OperandOf(int segment) => operands[Paths.ContourOf(segment)];

    /// <summary>The straight curve of a higher degree that a line stands for, if any.</summary>
    public IPlaneCurve? DrawnAs(IPlaneCurve curve) =>
        drawnAs.Count > 0 && curve is Line && drawnAs.TryGetValue(curve, out IPlaneCurve? drawn) ? drawn : null;

    /// <summary>In the order of a tree's leaves, neighbours in the plane are neighbours in memory, which saves the cache.</summary>
    private static (List<IPlaneCurve[]>, List<int>) ByPlace(List<IPlaneCurve[]> contours, List<int> operands)
    {
        var tree = new BoxTree(contours.Select(contour => contour[0].Bounds).ToArray());
        List<int> order = [.. tree.Nodes.Select(node => node.Item).Where(item => item >= 0)];
        return (order.ConvertAll(i => contours[i]), order.ConvertAll(i => operands[i]));
    }

    private void Add(List<IPlaneCurve> loop, IPlaneCurve curve, int turnsLeft)
    {
        if (curve is Line)
        {
            if (!curve.IsPoint()) loop.Add(curve);
        }
        else if (Segment.IsStraight(Polygon.Of(curve, stackalloc Vec2[Capacity], stackalloc double[Capacity])))
        {
            // However it runs to and fro, a straight curve fills as its chord does.
            var chord = new Line(curve.Start(), curve.End());
            if (chord.IsPoint()) return;
            loop.Add(chord);
            drawnAs[chord] = curve;
        }
        else if (curve.Degree > 3 && turnsLeft > 0 && Turn(curve) is { } t)
        {
            Add(loop, curve.Part(0, t), turnsLeft / 2);
            Add(loop, curve.Part(t, 1), turnsLeft / 2);
        }
        else
        {
            loop.Add(curve);
        }
    }

    /// <summary>Where to cut a curve that retraces itself: at a turn, or in the middle if it only goes round again.</summary>
    private static double? Turn(IPlaneCurve curve)
    {
        CurveHit[] ends = Array.FindAll(curve.SelfIntersect(), hit => hit.Kind > HitKind.Tangent);
        return ends.Length == 0 ? null : ends.Where(end => end.T == end.OtherT).Select(end => end.T).DefaultIfEmpty(0.5).First();
    }
}
