using Implicit.CompilerServices;

namespace Implicit.Differential;

/// <summary>The degenerate queries that drawings and CAD models bring every day. Each group starts with an ordinary one.</summary>
internal static class EverydayFamilies
{
    public static (string Name, Func<Dice, Trial> Draw)[][] Groups { get; } =
    [
        [
            Pairs("Two cubics", (dice, a) => (a, Curve(dice))),
            Pairs("A stem snapped to a cubic", (dice, a) => (a, new Cubic(a.PointAt(Inner(dice)), Point(dice), Point(dice), Point(dice)))),
            Pairs("A rounded tangent", (dice, a) => (a, Tangent(a, Inner(dice)))),
            Pairs("A cubic and its own part", (dice, a) => (a, a.Split(Inner(dice)).Left)),
            Pairs("Arcs of one circle", (dice, _) => (Arc(Inner(dice)), Arc(1 + Inner(dice)))),
            Pairs("Collinear lines", (dice, a) => (new Line(a.P0, a.P0 + (1, 0)), new Line(a.P0 + (Inner(dice), 0), a.P0 + (2, 0)))),
            Pairs("An exact tangent", (dice, _) => Arch(1 + dice.Below(99))),
        ],
        [
            Rays("A ray at a bicubic", dice => Along(new Bicubic(Hill(dice, 3, 3)), Inner(dice), Inner(dice), distance: 1)),
            Rays("One that leaves it", dice => Along(new Bicubic(Hill(dice, 3, 3)), Inner(dice), Inner(dice), distance: 0)),
            Rays("One aimed at an edge", dice => Along(new Bicubic(Hill(dice, 3, 3)), 1, Inner(dice), distance: 1)),
            Rays("One aimed at a corner", dice => Along(new Bicubic(Hill(dice, 3, 3)), 0, 1, distance: 1)),
            Rays("One exactly through an edge", dice => (new Bicubic(Hill(dice, 3, 3)), new((3 * Inner(dice), 3, 5), (0, 0, -1)))),
            Rays("One through a pole", dice => (Dome(dice), new((0, 0, 5), (0, 0, -1)))),
            Rays("One beside a pole", dice => (Dome(dice), new((1e-6 * dice.Point()) with { Z = 5 }, (0, 1e-7, -1)))),
            Rays("One in a flat floor", dice => (Floor(dice), new((-1, 2 * dice.Unit(), 0), (1, dice.Signed(), 0), 0, 6 * dice.Unit()))),
        ],
        [
            Rays("A ray at a (6, 10) patch", dice => Along(new TensorPatch(6, 10, Hill(dice, 6, 10)), Inner(dice), Inner(dice), 1)),
            Rays("One that leaves that", dice => Along(new TensorPatch(6, 10, Hill(dice, 6, 10)), Inner(dice), Inner(dice), 0)),
            Rays("One aimed at its edge", dice => Along(new TensorPatch(6, 10, Hill(dice, 6, 10)), 1, Inner(dice), 1)),
        ],
    ];

    public static Vec3[] Hill(Dice dice, int m, int n) => Grid(m, n, (i, j) => new(3.0 * i / m, 3.0 * j / n, dice.Unit()));

    private static (string, Func<Dice, Trial>) Pairs(string name, Func<Dice, Cubic, (IPlaneCurve, IPlaneCurve)> draw)
    {
        return (name, dice => Of(draw(dice, Curve(dice))));

        Trial Of((IPlaneCurve A, IPlaneCurve B) pair) => new CurveTrial(name, false, pair.A, pair.B);
    }

    private static (string, Func<Dice, Trial>) Rays(string name, Func<Dice, (IPatch, Ray3)> draw)
    {
        return (name, dice => Of(draw(dice)));

        Trial Of((IPatch Patch, Ray3 Ray) shot) =>
            new RayTrial(name, false, shot.Patch as PatchCore ?? ((IOpen)shot.Patch).Core!, shot.Ray);
    }

    private static double Inner(Dice dice) => 0.1 + 0.8 * dice.Unit();

    private static Vec2 Point(Dice dice) => new(dice.Unit(), dice.Unit());

    private static Cubic Curve(Dice dice) => new(Point(dice), Point(dice), Point(dice), Point(dice));

    private static Line Tangent(Cubic curve, double t) => new(curve.PointAt(t) - curve.TangentAt(t), curve.PointAt(t) + curve.TangentAt(t));

    private static Conic Arc(double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        return new((cos, sin), (cos - sin, sin + cos), (-sin, cos), 1, Math.Sqrt(0.5), 1);
    }

    private static (IPlaneCurve, IPlaneCurve) Arch(int height) =>
        (new Cubic((0, 0), (2, 4 * height), (5, 4 * height), (7, 0)), new Line((-1, 3 * height), (9, 3 * height)));

    private static Vec3[] Grid(int m, int n, Func<int, int, Vec3> at) =>
        [.. from i in Enumerable.Range(0, m + 1) from j in Enumerable.Range(0, n + 1) select at(i, j)];

    private static Bicubic Floor(Dice dice) => new(Grid(3, 3, (i, j) => new(i + 0.2 * dice.Unit(), j + 0.2 * dice.Unit(), 0)));

    private static Bicubic Dome(Dice dice)
    {
        double handle = 0.5 + 0.1 * dice.Unit();
        Vec2[] arc = [(0, 1), (handle, 1), (1, handle), (1, 0)];
        return new(Grid(3, 3, (i, j) => new(arc[i].X * arc[j].Y, arc[i].X * arc[j].X, arc[i].Y)));
    }

    /// <summary>A ray along the normal, which reaches the patch after a distance.</summary>
    private static (IPatch, Ray3) Along(IPatch patch, double u, double v, double distance) =>
        (patch, new(patch.PointAt(u, v) - distance * patch.NormalAt(u, v), patch.NormalAt(u, v)));
}
