namespace Implicit.Runtime.Tests;

/// <summary>Closed surfaces around the origin, whose patches share their edges exactly.</summary>
internal static class Models
{
    private static readonly (int X, int Y, int Z)[] Signs =
        [.. Enumerable.Range(0, 8).Select(k => (k / 4 * 2 - 1, k / 2 % 2 * 2 - 1, k % 2 * 2 - 1))];

    /// <summary>An eighth of the unit sphere, whose edge u = 1 is collapsed onto a pole.</summary>
    public static Quadric Octant(int x, int y, int z)
    {
        (double Along, double Across, double Weight)[] arc = [(1, 0, 1), (1, 1, Math.Sqrt(0.5)), (0, 1, 1)];
        return new(
            [.. arc.SelectMany(_ => arc,
                (up, around) => new Vec3(x * up.Along * around.Along, y * up.Along * around.Across, z * up.Across))],
            [.. arc.SelectMany(_ => arc, (up, around) => up.Weight * around.Weight)]);
    }

    public static IPatch[] Sphere() => [.. Signs.Select(sign => Octant(sign.X, sign.Y, sign.Z))];

    /// <summary>A dented cube of six bicubic patches.</summary>
    public static IPatch[] Cube(int seed) =>
    [
        .. from axis in Enumerable.Range(0, 3)
           from side in new[] { -3, 3 }
           select new Bicubic([.. Enumerable.Range(0, 16).Select(k => (a: k / 4 * 2 - 3, b: k % 4 * 2 - 3)).Select(
               p => axis == 0 ? Dent(seed, side, p.a, p.b) : axis == 1 ? Dent(seed, p.a, side, p.b) : Dent(seed, p.a, p.b, side))]),
    ];

    /// <summary>A dented octahedron of eight cubic triangles.</summary>
    public static IPatch[] Octahedron(int seed) =>
    [
        .. Signs.Select(sign => new CubicTriangle(
            [.. from i in Enumerable.Range(0, 4) from j in Enumerable.Range(0, 4 - i)
                select Dent(seed, sign.X * i, sign.Y * j, sign.Z * (3 - i - j))])),
    ];

    private static Vec3 Dent(int seed, int x, int y, int z) =>
        new Vec3(x, y, z) + 0.4 * new Dice(1000L * seed + 100 * x + 10 * y + z).Point();
}
