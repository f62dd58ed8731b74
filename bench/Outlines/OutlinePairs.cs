using Implicit.Differential;
using Implicit.Modeling;

namespace Implicit.Bench.Outlines;

/// <summary>Makes the pairs of outlines on which boolean operations break.</summary>
internal sealed class OutlinePairs(Dice dice)
{
    public (string Family, Outline A, Outline B) Next()
    {
        (string family, (Outline a, Outline b)) = dice.Below(16) switch
        {
            0 => ("tangled", (Blob(Anywhere), Blob(Anywhere))),
            1 or 2 or 3 => ("on a grid", (Blob(OnGrid), Blob(OnGrid))),
            4 => ("on a grid of tenths", (Blob(() => 0.1 * OnGrid()), Blob(() => 0.1 * OnGrid()))),
            5 => ("nearly on a grid", (Blob(OnGrid), Blob(() => OnGrid() + Gap()))),
            6 => ("polygons", (Polygon(), Polygon())),
            7 => ("repeated", Copy(Repeated)),
            8 => ("moved", Copy(outline => dice.OneIn(2) ? outline.Translate(Gap()) : outline.Rotate(dice.Gap()))),
            9 => ("split", Copy(Split)),
            10 => ("kissing", Kissing()),
            11 => ("through one point", Pencil()),
            12 => ("cusps and turns", (Singular(), dice.OneIn(2) ? Singular() : Blob(OnGrid))),
            13 => ("circles and boxes", (Snapped(), Snapped())),
            14 => ("fed back", FedBack()),
            _ => ("of higher degrees", (Blob(OnGrid, maxDegree: 5), dice.OneIn(8) ? Outline.Empty : Blob(OnGrid, maxDegree: 4))),
        };

        // Most stay in place, since at the extremes of doubles every step takes integers.
        if (!dice.OneIn(4)) return (family, a, b);
        Pose pose = dice.Pose();
        return ($"{family}, {pose.Name}", Map(a, Place), Map(b, Place));

        Vec2 Place(Vec2 p) => pose.Move(new(p.X, p.Y, 0)) is var moved ? new(moved.X, moved.Y) : default;
    }

    private static Vec2[] Points(IPlaneCurve curve) => [.. Enumerable.Range(0, curve.Degree + 1).Select(curve.ControlPoint)];

    private static double[] Weights(IPlaneCurve curve) => [.. Enumerable.Range(0, curve.Degree + 1).Select(curve.Weight)];

    private static Outline Map(Outline outline, Func<Vec2, Vec2> map) => new(
        outline.Contours.Select(contour => contour.Select(curve => new PlaneBezier([.. Points(curve).Select(map)], Weights(curve)))),
        outline.Rule);

    private static IEnumerable<IPlaneCurve> Backwards(IEnumerable<IPlaneCurve> contour) =>
        contour.Reverse().Select(curve => new PlaneBezier([.. Enumerable.Reverse(Points(curve))], [.. Enumerable.Reverse(Weights(curve))]));

    private Vec2 Anywhere() => new(2 * dice.Signed(), 2 * dice.Signed());

    private Vec2 OnGrid() => new(dice.Below(5) - 2, dice.Below(5) - 2);

    private Vec2 Gap() => dice.OneIn(4) ? new(dice.Gap(), 0) : Anywhere() * dice.Gap();

    private FillRule Rule() => dice.Pick(FillRule.NonZero, FillRule.EvenOdd);

    private Outline Polygon() => Outline.Polygon(Enumerable.Range(0, 3 + dice.Below(6)).Select(_ => OnGrid() / dice.Pick(1, 1, 3)), Rule());

    private Outline Blob(Func<Vec2> point, int maxDegree = 3) =>
        new([.. Enumerable.Range(0, dice.OneIn(6) ? 2 : 1).Select(_ => Contour(point, maxDegree))], Rule());

    private IPlaneCurve[] Contour(Func<Vec2> point, int maxDegree)
    {
        Vec2[] corners = [.. Enumerable.Range(0, 1 + dice.Below(4)).Select(_ => point())];
        return
        [
            .. Enumerable.Range(0, corners.Length - (dice.OneIn(8) ? 1 : 0)).Select(i =>
            {
                IEnumerable<Vec2> handles = Enumerable.Range(0, dice.Below(maxDegree)).Select(_ => point());
                Vec2[] p = [corners[i], .. handles, corners[(i + 1) % corners.Length]];
                return dice.OneIn(6) ? new PlaneBezier(p, [.. p.Select(_ => dice.Pick(1, 1, 2, 0.5, 0.7, 10))]) : new PlaneBezier(p);
            }),
        ];
    }

    private (Outline, Outline) Copy(Func<Outline, Outline> change) =>
        (dice.OneIn(4) ? Snapped() : Blob(dice.OneIn(2) ? OnGrid : Anywhere)) is var original ? (original, change(original)) : default;

    private Outline Repeated(Outline outline) => new(
        [.. Enumerable.Range(0, 1 + dice.Below(2)).SelectMany(_ => outline.Contours).Select(c => dice.OneIn(2) ? c : Backwards(c))],
        Rule());

    /// <summary>On a grid, halves are exact and overlap the whole. Other parts are a rounding away from it.</summary>
    private Outline Split(Outline outline) => new(
        outline.Contours.Select(contour => contour.SelectMany(IEnumerable<IPlaneCurve> (curve) =>
            new PlaneBezier(Points(curve), Weights(curve)).Split(dice.Pick(0.5, 0.25, dice.Unit())) is var (left, right)
                ? [left, right]
                : [])),
        Rule());

    private (Outline, Outline) Kissing()
    {
        Vec2 towards = dice.Pick<Vec2>((5, 0), (3, 4), (-4, 3), 5 * Anywhere().Normalized());
        double share = dice.Pick(1, 0.5, -0.5, 2, -2, dice.Signed());
        Outline other = dice.OneIn(4)
            ? Outline.Polygon([towards + (-towards.Y, towards.X), towards - (-towards.Y, towards.X), (1 + share) * towards])
            : Outline.Circle((1 + share) * towards, 5 * Math.Abs(share));
        return (Outline.Circle(default, 5), dice.OneIn(2) ? other : other.Translate(Gap()));
    }

    /// <summary>Curves whose middles are one point, exactly or to a rounding, and often with one tangent.</summary>
    private (Outline, Outline) Pencil()
    {
        Func<Vec2> point = dice.OneIn(2) ? OnGrid : Anywhere;
        Vec2 centre = point(), tangent = point();
        return (Curves(), Curves());

        Outline Curves() => new([.. Enumerable.Range(0, 1 + dice.Below(3)).Select(_ => Loop())], Rule());

        IPlaneCurve[] Loop()
        {
            Vec2 along = dice.OneIn(2) ? tangent : point(), bend = point();
            Vec2[] p = dice.OneIn(2) ? [bend - along, -bend, bend + along] : [bend - along, -bend, bend, along - bend];
            return [new PlaneBezier([.. p.Select(offset => centre + offset)]), new PlaneBezier([centre + p[^1], centre + p[0]])];
        }
    }

    private Outline Singular()
    {
        Vec2[] p = dice.Pick<Vec2[]>(
            [(-2, -1), (2, 1), (-2, 1), (2, -1)], // a cusp at (0, 0.5)
            [(0, 0), (0, 0), (0, 1), (1, 2)], // half a cusp
            [(0, 0), (4, 0), (-3, 0), (1, 0)], // a line, to and fro
            [(0, 0), (2, 2), (-2, 2), (0, 0)], // a drop
            [(0, 0), (3, 0), (4, 8), (3, 0), (0, 0)], // a parabola, out and back
            [(-3, 0), (3, 3), (-3, 3), (3, 0)]);
        (Vec2 x, Vec2 y, Vec2 origin) = dice.OneIn(2) ? (new Vec2(dice.Pick(1, -1), 0), new Vec2(0, dice.Pick(1, -1)), OnGrid() / 2)
            : (OnGrid(), OnGrid(), OnGrid());
        var outline = new Outline([[new PlaneBezier(p), new PlaneBezier([p[^1], OnGrid()])]], Rule());
        return outline.Transform(x, y, dice.OneIn(4) ? origin + Gap() : origin);
    }

    private Outline Snapped() => dice.Below(3) switch
    {
        0 => Outline.Circle(OnGrid() / 2, dice.Pick(0.5, 1, 2.5)),
        1 => Outline.Rectangle(OnGrid(), OnGrid(), dice.Pick(0, 0.5, 1)),
        _ => Outline.Ellipse(OnGrid() / 2, 1, dice.Pick(1, 2), dice.Below(8) * Math.PI / 4),
    };

    private (Outline, Outline) FedBack()
    {
        (Outline a, Outline b) = dice.OneIn(2) ? (Snapped(), Snapped()) : (Blob(OnGrid), Blob(Anywhere));
        return (dice.OneIn(2) ? a.Difference(b) : a.Union(b), dice.OneIn(4) ? b.Intersection(a) : dice.Pick(a, b));
    }
}
