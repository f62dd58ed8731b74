namespace Implicit.Differential;

/// <summary>Holds formulas against Bezier shapes of the same points, with constants on small lattices and near special values.</summary>
internal static class FormulaCases
{
    /// <summary>A formula is rounded, so only a hit at a clear angle, and clear of the ends, must be found by both.</summary>
    private const double ClearAngle = 1e-3, ClearOfEnds = 1e-6, Accuracy = 1e-8;

    private static readonly (int X, int Y)[] Quadrants = [(1, 1), (-1, 1), (-1, -1), (1, -1)];

    /// <summary>A quarter of the unit circle whose numbers are all exact.</summary>
    private static readonly (double X, double Y, double Weight)[] Quarter = [(1, 0, 1), (1, 1, 1), (0, 1, 2)];

    /// <summary>How the formula's hits in a numbered case differ from the Bezier shape's; null if they do not.</summary>
    public static string? Disagreement(long number)
    {
        var dice = new Dice(number);
        return dice.Below(8) switch { 0 => OfCubic(dice), 1 => OfConic(dice), 2 => OfQuad(dice), _ => OfTurned(dice) };
    }

    private static double Special(Dice dice) => dice.Below(3) + (dice.OneIn(2) ? 0 : dice.Gap());

    private static Vec3 Special(Dice dice, Vec3 near) => dice.OneIn(2) ? near : near + dice.Gap() * dice.Point();

    private static Vec2 Flat(Vec3 p) => new(p.X, p.Y);

    private static PlaneBezier Knife(Dice dice) =>
        new([.. Enumerable.Range(0, 2 + dice.Below(3)).Select(_ => Flat(dice.OneIn(2) ? dice.GridPoint() : 3 * dice.Point()))]);

    private static Ray3 Aim(Dice dice, Vec3 target)
    {
        Vec3 direction = dice.OneIn(2) ? dice.Point() : Special(dice, dice.GridPoint());
        if (direction.Length < 0.1) direction = (0, 0, 1);
        return new(dice.OneIn(3) ? Special(dice, dice.GridPoint()) - 8 * direction : target - 8 * direction, direction);
    }

    private static string? OfCubic(Dice dice)
    {
        (Vec3 start, Vec3 step, Vec3 bend) = (dice.GridPoint(), dice.GridPoint(), dice.OneIn(2) ? default : dice.GridPoint());
        Vec2[] p = [.. Enumerable.Range(0, 4)
            .Select(i => Flat(Special(dice, dice.OneIn(4) ? dice.GridPoint() : start + i * step + i * (3 - i) * bend)))];
        PlaneBezier knife = Knife(dice);
        (CurveHit[] found, CurveHit[] expected) =
            (new CubicBlend(p[0], p[1], p[2], p[3]).Intersect(knife), new PlaneBezier(p).Intersect(knife));
        bool Agree(CurveHit a, CurveHit b) => a.Kind == b.Kind && Math.Abs(a.T - b.T) + Math.Abs(a.OtherT - b.OtherT) < 4e-10;
        return found.Length == expected.Length && found.All(a => expected.Any(b => Agree(a, b))) ? null : Report("cubic", found, expected);
    }

    private static string? OfConic(Dice dice)
    {
        (Vec3 start, Vec3 step) = (dice.GridPoint(), dice.GridPoint());
        Vec2[] p = [.. Enumerable.Range(0, 3).Select(i => Flat(Special(dice, dice.OneIn(2) ? dice.GridPoint() : start + i * step)))];
        double weight = dice.Pick(0.5, 1, 2) + dice.Gap();
        (PlaneBezier twin, PlaneBezier knife) = (new(p, [1, weight, 1]), Knife(dice));
        var formula = new ConicBlend(p[0], p[1], p[2], weight);
        (CurveHit[] found, CurveHit[] expected) = (formula.Intersect(knife), twin.Intersect(knife));

        bool IsClear(CurveHit hit) =>
            hit.Kind == HitKind.Crossing && Math.Max(Math.Abs(hit.T - 0.5), Math.Abs(hit.OtherT - 0.5)) < 0.5 - ClearOfEnds
            && Math.Abs(Vec2.Cross(twin.TangentAt(hit.T), knife.TangentAt(hit.OtherT))) > ClearAngle;
        bool IsAmong(CurveHit hit, CurveHit[] hits) => hits.Any(other => Math.Abs(other.OtherT - hit.OtherT) < Accuracy);
        bool overlaps = found.Any(hit => hit.Kind == HitKind.OverlapStart);
        return (overlaps || expected.Where(IsClear).All(hit => IsAmong(hit, found)))
            && found.Where(IsClear).All(hit => IsAmong(hit, expected))
            && found.All(hit => (formula.At(hit.T) - knife.PointAt(hit.OtherT)).Length < Accuracy)
                ? null
                : Report(formula.ToString(), found, expected);
    }

    private static string? OfQuad(Dice dice)
    {
        (Vec3 a, Vec3 b, Vec3 c) = (dice.GridPoint(), dice.GridPoint(), dice.GridPoint());
        var quad = new BilinearBlend(a, b, c, Special(dice, dice.OneIn(3) ? dice.GridPoint() : b + c - a));
        Ray3 ray = Aim(dice, quad.At(dice.Pick(0, 0.5, dice.Unit()), dice.Pick(1, dice.Unit())));
        (RayHit[] found, RayHit[] expected) = (quad.Intersect(ray), new TensorPatch(1, 1, [a, b, c, quad.D]).Intersect(ray));
        return found.Length == expected.Length && found.Zip(expected).All(pair => Math.Abs(pair.First.T - pair.Second.T) < Accuracy)
            ? null
            : Report($"{quad}, {ray}", found, expected);
    }

    private static string? OfTurned(Dice dice)
    {
        Axes frame = dice.OneIn(2)
            ? new(default, (1, 0, 0), (0, dice.Pick(1, -2), 0), (0, 0, dice.Pick(1, 1, 3, 1e-3)))
            : new(dice.GridPoint(), (3, 0, 0) + dice.Point(), (0, 3, 0) + dice.Point(), dice.Pick(1, -1) * ((0, 0, 3) + dice.Point()));
        (double a, double b, double c) = (Special(dice), Special(dice), Special(dice));
        double flare = b - 1, bore = Math.Max(b, 0.01);
        (ITurned shape, IEnumerable<(double Radius, double Z, double Weight)[]> profile) = dice.Below(5) switch
        {
            0 => (new FramedTorus(frame, a, bore), Quadrants.Select(q => Arc(a, bore, q))),
            1 => (new FramedSphere(frame), Quadrants.Where(q => q.X > 0).Select(q => Arc(0, 1, q))),
            2 => (new FramedCone(frame, a + 0.5, flare), [[(a + 0.5, 0, 1), (a + 0.5 + 2 * flare, 2, 1)]]),
            3 => (new FramedVase(frame, a, b, c + 1), [[(a, 0, 1), (b, 1, 1), (c + 1, 2, 1)]]),
            _ => ((ITurned)new FramedBottle(frame, a, b),
                (IEnumerable<(double, double, double)[]>)[[(1, 0, 1), (1 + a, 1, 1), (1 + b, 2, 1), (1, 3, 1)]]),
        };

        double turn = dice.OneIn(2) ? dice.Below(4) * Math.PI / 2 : 7 * dice.Unit();
        Ray3 ray = Aim(dice, shape.At(turn, dice.OneIn(4) ? Math.Abs(dice.Gap()) : dice.Unit()));
        RayHit[] found = shape.Intersect(ray);
        RayHit[] expected =
            [.. from piece in profile from quadrant in Quadrants from hit in Patch(frame, piece, quadrant).Intersect(ray) select hit];

        // Sheets that are nearer to each other than the promised accuracy may be one.
        bool IsAmong(RayHit hit, RayHit[] hits) => hits.Any(
            other => (other.Point - hit.Point).Length < 1e-5 && Math.Abs(Vec3.Dot(other.Point - hit.Point, hit.Normal)) < 1e-10);
        bool IsSteep(RayHit hit) => Math.Abs(Vec3.Dot(hit.Normal, ray.Direction.Normalized())) > ClearAngle && hit.T > ClearOfEnds;
        bool IsInside(double t) => Math.Abs(t - 0.5) < 0.5 - ClearOfEnds;
        bool isClosed = shape is FramedSphere or FramedTorus;
        bool isRight = expected.Where(hit => IsSteep(hit) && (isClosed || IsInside(hit.U))).All(hit => IsAmong(hit, found))
            && found.All(hit => (shape.At(hit.U, hit.V) - ray.PointAt(hit.T)).Length < Accuracy)
            && found.Zip(found.Skip(1)).All(pair => pair.First.T < pair.Second.T)
            && shape.Raycast(ray, out RayHit first) == found.Length > 0 && (found.Length == 0 || IsAmong(first, found[..1]));
        return isRight ? null : Report($"{shape}, {ray}", found, expected);
    }

    private static (double Radius, double Z, double Weight)[] Arc(double centre, double radius, (int X, int Y) quadrant) =>
        [.. Quarter.Select(p => (centre + radius * quadrant.X * p.X, radius * quadrant.Y * p.Y, p.Weight))];

    private static TensorPatch Patch(Axes frame, (double Radius, double Z, double Weight)[] profile, (int X, int Y) quadrant) => new(
        profile.Length - 1, 2,
        [.. from p in profile from q in Quarter select Axes.Place(frame, p.Radius * quadrant.X * q.X, p.Radius * quadrant.Y * q.Y, p.Z)],
        [.. from p in profile from q in Quarter select p.Weight * q.Weight]);

    private static string Report<T>(string shape, T[] found, T[] expected) =>
        $"{shape}: got [{string.Join(", ", found)}], as a Bezier shape [{string.Join(", ", expected)}]";
}
