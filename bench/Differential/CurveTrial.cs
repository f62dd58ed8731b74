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
            "random", "near tangency", "near tangency", "near degree drop", "near an end", "joined", "integer grid", "near overlap",
            "own part", "exactly on", "collinear");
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
            case "own part":
                (a, b) = (dice.OneIn(2) ? a : a.Part(0, dice.Unit()), a.Part(dice.Pick(0, s), dice.Pick(t, t, 1)));
                break;
            case "exactly on":
                (a, b) = ExactlyOn(dice, a, b);
                break;
            case "collinear":
                Vec2 along = Flat(dice.GridPoint());
                (a, b) = (a.Select(_ => dice.Below(5) * along), b.Select(_ => dice.Pick(dice.Below(5), 4 * dice.Unit()) * along));
                break;
        }

        Pose pose = dice.Pose();
        (a, b) = (a.Select(Place), b.Select(Place));
        bool isTimed = pose.IsOrdinary && a is { Points.Length: 4, Weights: null } && b is { Points.Length: 4, Weights: null };
        return new($"{family}, {pose.Name}", isTimed, a.Curve, b.Curve);

        Vec2 Place(Vec2 p) => Flat(pose.Move(new(p.X, p.Y, 0)));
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

    /// <summary>Curves on a grid of up to 36 bits that meet, or touch, exactly at the parameter 1/3 of the first.</summary>
    private static (Draft, Draft) ExactlyOn(Dice dice, Draft a, Draft b)
    {
        double cells = Math.ScaleB(1, 2 + dice.Below(35)), thirds = Math.Pow(3, a.Points.Length - 1);
        Vec2[] steps = [.. a.Points.Select(Snap)];
        (a, b) = (a.Select(p => thirds * Snap(p)) with { Weights = null }, b.Select(p => thirds * Snap(p)));
        while (steps.Length > 2) steps = [.. steps.Zip(steps.Skip(1), (p, q) => 2 * p + q)];
        Vec2 point = 2 * steps[0] + steps[1], tangent = steps[1] - steps[0];
        b.Points[0] = point;
        if (dice.OneIn(2)) b.Points[1] = point + tangent;
        return (a, dice.Below(4) switch
        {
            0 => a.Select(p => 2 * point - p),
            1 => new([point - tangent, point + 2 * tangent], null, true),
            _ => b,
        });

        Vec2 Snap(Vec2 p) => new Vec2(Math.Round(p.X * cells), Math.Round(p.Y * cells)) / cells;
    }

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
            (_, 5, _) => new Quintic(Points),
            _ => new PlaneBezier(Points),
        };

        public static Draft Of(Dice dice)
        {
            int degree = dice.OneIn(60) ? dice.Pick(4, 5, 6) : dice.Pick(1, 2, 3, 3);
            return new(
                [.. Enumerable.Range(0, degree + 1).Select(_ => Flat(dice.Point()))],
                degree is 2 or 3 && dice.OneIn(10) ? dice.Weights(degree + 1, out _) : null,
                !dice.OneIn(8));
        }

        public Draft Select(Func<Vec2, Vec2> change) => this with { Points = [.. Points.Select(change)] };

        /// <summary>The rounded part between two parameters, which may run backwards.</summary>
        public Draft Part(double start, double end)
        {
            Vec3[] part = [.. Points.Select((_, i) => Blossom(i))];
            return new([.. part.Select(p => Flat(p) / p.Z)], Weights is null ? null : [.. part.Select(p => p.Z)], IsGenerated);

            Vec3 Blossom(int atEnd)
            {
                Vec3[] row = [.. Points.Select((p, i) => (Weights?[i] ?? 1) * new Vec3(p.X, p.Y, 1))];
                while (row.Length > 1 && (row.Length <= atEnd + 1 ? end : start) is var t)
                    row = [.. row.Zip(row.Skip(1), (p, q) => (1 - t) * p + t * q)];
                return row[0];
            }
        }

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
