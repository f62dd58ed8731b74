using static Implicit.Polygon;

namespace Implicit.Modeling;

/// <summary>A closed contour of an operand.</summary>
internal readonly record struct Loop(IPlaneCurve[] Segments, int Operand, Box2 Bounds);

/// <summary>The contours of all operands, closed, and rewritten so that no segment runs twice along a stretch of itself.</summary>
internal sealed class Loops
{
    private const int MaxTurns = 2 * Bernstein.MaxCurveDegree;

    private readonly Dictionary<IPlaneCurve, IPlaneCurve> drawnAs = [];

    public Loops(ReadOnlySpan<Operand> given, CancellationToken cancellation)
    {
        List<IPlaneCurve> loop = [];
        (Fills, All) = (new Fill[given.Length], new(given.Length));
        for (int operand = 0; operand < given.Length; operand++)
        {
            Fills[operand] = given[operand].Fills;
            foreach (IPlaneCurve[] contour in given[operand].Contours)
            {
                cancellation.ThrowIfCancellationRequested();
                loop.Clear();
                foreach (IPlaneCurve curve in contour) Add(loop, curve, MaxTurns);
                if (!Same(contour[^1].End(), contour[0].Start())) loop.Add(new Line(contour[^1].End(), contour[0].Start()));
                if (loop.Count > 0) All.Add(new(AreSame(loop, contour) ? contour : [.. loop], operand, BoundsOf(loop)));
            }
        }
    }

    public List<Loop> All { get; }

    public Fill[] Fills { get; }

    /// <summary>The straight curve of a higher degree that a line stands for, if any.</summary>
    public IPlaneCurve? DrawnAs(IPlaneCurve curve) =>
        drawnAs.Count > 0 && curve is Line && drawnAs.TryGetValue(curve, out IPlaneCurve? drawn) ? drawn : null;

    private static bool AreSame(List<IPlaneCurve> loop, IPlaneCurve[] contour)
    {
        bool areSame = loop.Count == contour.Length;
        for (int i = 0; areSame && i < contour.Length; i++) areSame = loop[i] == contour[i];
        return areSame;
    }

    private static Box2 BoundsOf(List<IPlaneCurve> loop)
    {
        Box2 box = loop[0].Bounds;
        foreach (IPlaneCurve curve in loop) box = box.Union(curve.Bounds);
        return box;
    }

    private void Add(List<IPlaneCurve> loop, IPlaneCurve curve, int turnsLeft)
    {
        if (curve is Line)
        {
            if (!curve.IsPoint()) loop.Add(curve);
        }
        else if (curve.IsStraight())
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
