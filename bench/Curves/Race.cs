namespace Implicit.Bench.Curves;

/// <summary>The pairs of one case file, intersected by generated types.</summary>
internal sealed class Race(Pair[] pairs)
{
    private readonly CurveHit[] hits = new CurveHit[18];

    public int Wrong => pairs.Count(pair =>
    {
        CurveHit[] found = Generated(pair.First).Intersect(Generated(pair.Second));
        return !pair.IsAnsweredBy(
            new(found.Count(hit => hit.Kind == HitKind.OverlapStart), [.. found.Select(hit => new Pair.Hit(hit.T, hit.OtherT))]));
    });

    /// <summary>The share of the pairs that each rung answers.</summary>
    public IEnumerable<double> Shares
    {
        get
        {
            Rung[] rungs = [.. pairs.Select(pair => RungOf(Generated(pair.First), Generated(pair.Second)))];
            return Enum.GetValues<Rung>().Select(rung => (double)rungs.Count(other => other == rung) / rungs.Length);
        }
    }

    public (double Seconds, double Bytes) Time() =>
        Timing.Of(pairs.Length, Pass<Cubic, Cubic>() + Pass<Cubic, Line>() + Pass<Line, Cubic>() + Pass<Line, Line>());

    /// <summary>The 99.9th percentile of the seconds for one pair.</summary>
    public double Tail() => Clock.Spread(
        from pair in pairs
        let a = Generated(pair.First)
        let b = Generated(pair.Second)
        select (Action)(() => a.Intersect(b, hits))).Tail;

    public (double Seconds, double Bytes) TimeGeneral() =>
        Timing.Of(pairs.Length, Pass([.. pairs.Select(pair => (new PlaneBezier(pair.First), new PlaneBezier(pair.Second)))]));

    private static IPlaneCurve Generated(Vec2[] points) => points.Length == 2 ? new Line(points) : new Cubic(points);

    private Rung RungOf(IPlaneCurve a, IPlaneCurve b)
    {
        Rung rung = Rung.Shortcut;
        if (a.Bounds.Intersects(b.Bounds)) CurveIntersection.Find(a, b, hits, out rung);
        return rung;
    }

    private Action Pass<TA, TB>() where TA : IPlaneCurve where TB : IPlaneCurve => Pass(
    [
        .. from pair in pairs
           let a = Generated(pair.First)
           let b = Generated(pair.Second)
           where a is TA && b is TB
           select ((TA)a, (TB)b),
    ]);

    private Action Pass<TA, TB>((TA First, TB Second)[] curves) where TA : IPlaneCurve where TB : IPlaneCurve => () =>
    {
        foreach (ref (TA First, TB Second) pair in curves.AsSpan()) pair.First.Intersect(in pair.Second, hits);
    };
}
