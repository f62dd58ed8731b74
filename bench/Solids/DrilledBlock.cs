using Implicit.Modeling;

namespace Implicit.Differential;

/// <summary>A block from -2 to 2, -1.5 to 1.5 and 0 to 1 with a round hole of radius 1, as a CAD system would write it.</summary>
/// <param name="place">A rigid motion.</param>
/// <param name="noise">Moves a point a little. Each face and each trim gets its own, so that they do not quite meet.</param>
internal sealed class DrilledBlock(Func<Vec3, Vec3> place, Func<Vec3, Vec3> noise)
{
    private static readonly double[] Unit = [0, 0, 1, 1], Quarters = [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4];
    private static readonly Vec2[] Square = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)];
    private static readonly double[] ArcWeights = [.. Square.Select((_, i) => i % 2 == 0 ? 1 : Math.Sqrt(0.5))];
    private static readonly Vec2[] Corners = [(-2, -1.5), (2, -1.5), (2, 1.5), (-2, 1.5)];

    /// <summary>Points of the edges, with all vertices, before the motion.</summary>
    public static IEnumerable<Vec3> EdgePoints =>
        from z in new[] { 0, 1, 0.5 }
        from p in Corners.SelectMany((corner, i) => new[] { corner, 0.7 * corner + 0.3 * Corners[(i + 1) % 4] })
            .Concat(Enumerable.Range(0, 12).Select(k => new Vec2(Math.Cos(k * Math.PI / 6), Math.Sin(k * Math.PI / 6))))
        select new Vec3(p.X, p.Y, z);

    public Face[] Faces => [Lid(0), Lid(1), .. Corners.Select((corner, i) => Wall(corner, Corners[(i + 1) % 4])), Bore()];

    /// <summary>The true signed distance, before the motion.</summary>
    public static double SignedDistance(Vec3 p)
    {
        double inPlane = Math.Max(Outside(Math.Abs(p.X) - 2, Math.Abs(p.Y) - 1.5), 1 - new Vec2(p.X, p.Y).Length);
        return Outside(inPlane, Math.Abs(p.Z - 0.5) - 0.5);

        static double Outside(double a, double b) => new Vec2(Math.Max(a, 0), Math.Max(b, 0)).Length + Math.Min(Math.Max(a, b), 0);
    }

    private Vec3 Rough(double x, double y, double z) => noise(place((x, y, z)));

    private Vec2 Rough(Vec2 p) => noise((p.X, p.Y, 0)) is var moved ? new(moved.X, moved.Y) : default;

    /// <summary>A plane that is larger than the face, with x and y as its parameters.</summary>
    private Face Lid(double z) => new(
        new TensorNurbs(1, 1, 2, 2, [-3, -3, 3, 3], [-3, -3, 3, 3], [Rough(-3, -3, z), Rough(-3, 3, z), Rough(3, -3, z), Rough(3, 3, z)]),
        [
            Corners.Select((corner, i) => new PlaneNurbs(1, Unit, [Rough(corner), Rough(Corners[(i + 1) % 4])])),
            [new PlaneNurbs(2, Quarters, [.. Square.Select(Rough)], ArcWeights)],
        ],
        isReversed: z == 0);

    private Face Wall(Vec2 from, Vec2 to) =>
        new(new TensorPatch(1, 1, [Rough(from.X, from.Y, 0), Rough(from.X, from.Y, 1), Rough(to.X, to.Y, 0), Rough(to.X, to.Y, 1)]));

    private Face Bore() => new(
        new TensorNurbs(
            2, 1, 9, 2, Quarters, Unit, [.. Square.SelectMany(p => new[] { Rough(p.X, p.Y, 0), Rough(p.X, p.Y, 1) })],
            [.. ArcWeights.SelectMany(weight => new[] { weight, weight })]),
        isReversed: true);
}
