namespace Implicit.Differential;

/// <summary>Two plane curves, most often built to be nasty.</summary>
internal sealed record CurveTrial(string Family, bool IsTimed, IPlaneCurve A, IPlaneCurve B) : Trial(Family, IsTimed)
{
    private readonly CurveHit[] hits = new CurveHit[2 * A.Degree * B.Degree];
    private int count;

    public static CurveTrial Number(long number)
    {
        var dice = new Dice(number);
        Draft a = Draft.Of(dice), b = Draft.Of(dice);
        string family = dice.Pick(
            "random", "near tangency", "near tangency", "near degree drop", "near an end", "joined", "integer grid", "near overlap");
        double s = dice.Unit(), t = dice.Unit();
        switch (family)
        {
            case "near tangency":
                Vec2 from = b.Curve.TangentAt(t).Normalized(), to = a.Curve.TangentAt(s).Normalized(), pivot = b.Curve.PointAt(t);
                (double cos, double sin, Vec2 place) =
                    (Vec2.Dot(from, to), from.X * to.Y - from.Y * to.X, a.Curve.PointAt(s) + Nudge(dice));
                b = b.Select(p => place + cos * (p - pivot) + sin * new Vec2(pivot.Y - p.Y, p.X - pivot.X));
                break;
            case "near degree drop":
                (a, b) = (a.NearlyLower(dice), dice.OneIn(2) ? b.NearlyLower(dice) : b);
                break;
            case "near an end":
                b.Points[dice.OneIn(2) ? 0 : ^1] = a.Curve.PointAt(dice.Pick(s, s, 0, 1)) + Nudge(dice);
                break;
            case "joined":
                b.Points[1] = a.Points[^1] + dice.Signed() * (a.Points[^1] - a.Points[^2]) + Nudge(dice);
                b.Points[0] = a.Points[^1];
                break;
            case "integer grid":
                (a, b) = (a.Select(_ => Flat(dice.GridPoint())), b.Select(_ => Flat(dice.GridPoint())));
                break;
            case "near overlap":
                double gap = dice.Gap();
                b = a.Select(p => p + gap * Flat(dice.Point()));
                break;
        }

        Placement placement = dice.Placement();
        (a, b) = (a.Select(Place), b.Select(Place));
        bool isTimed = placement.IsOrdinary && a is { Points.Length: 4, Weights: null } && b is { Points.Length: 4, Weights: null };
        return new($"{family}, {placement.Name}", isTimed, a.Curve, b.Curve);

        Vec2 Place(Vec2 p) => Flat(placement.Move(new(p.X, p.Y, 0)));
    }

    public override Rung Ask(bool withExactRung)
    {
        Rung rung = Rung.Shortcut;
        count = A.Bounds.Intersects(B.Bounds) ? CurveIntersection.Find(A, B, hits, out rung, withExactRung) : 0;
        return rung;
    }

    public override string? Disagreement() => Compare(
        hits.AsSpan(0, count), ExactIntersection.Of(Exactly(A), Exactly(B)),
        (CurveHit hit, Root root) => hit.Kind == root.Kind && Math.Abs(hit.T - root.U) <= Accuracy
            && Math.Abs(hit.OtherT - root.V) <= Accuracy);

    private static ExactCurve Exactly(IPlaneCurve curve) =>
        ExactCurve.Of(Polygon.Of(curve, stackalloc Vec2[Polygon.Capacity], stackalloc double[Polygon.Capacity]));

    private static Vec2 Flat(Vec3 p) => new(p.X, p.Y);

    private static Vec2 Nudge(Dice dice) => dice.Gap() * Flat(dice.Point());

    private sealed record Draft(Vec2[] Points, double[]? Weights, bool IsGenerated)
    {
        public IPlaneCurve Curve => (IsGenerated, Points.Length - 1, Weights) switch
        {
            (false, _, null) => new PlaneBezier(Points),
            (false, _, _) => new PlaneBezier(Points, Weights),
            (_, 1, _) => new Line(Points),
            (_, 2, null) => new Quadratic(Points),
            (_, 2, _) => new Conic(Points, Weights),
            (_, 3, null) => new Cubic(Points),
            (_, 3, _) => new RationalCubic(Points, Weights),
            (_, 4, _) => new Quartic(Points),
            _ => new Quintic(Points),
        };

        public static Draft Of(Dice dice)
        {
            int degree = dice.OneIn(60) ? dice.Pick(4, 5) : dice.Pick(1, 2, 3, 3);
            return new(
                [.. Enumerable.Range(0, degree + 1).Select(_ => Flat(dice.Point()))],
                degree is 2 or 3 && dice.OneIn(10) ? dice.Weights(degree + 1, out _) : null,
                !dice.OneIn(8));
        }

        public Draft Select(Func<Vec2, Vec2> change) => this with { Points = [.. Points.Select(change)] };

        /// <summary>The curve of all points but the last, raised to this degree again and then disturbed.</summary>
        public Draft NearlyLower(Dice dice)
        {
            double degree = Points.Length - 1, gap = dice.Gap();
            return this with
            {
                Points =
                    [.. Points.Select((p, i) => i / degree * Points[Math.Max(i - 1, 0)] + (1 - i / degree) * p + gap * Flat(dice.Point()))],
            };
        }
    }
}
