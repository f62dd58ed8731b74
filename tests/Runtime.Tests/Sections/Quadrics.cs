namespace Implicit.Runtime.Tests;

/// <summary>Surfaces of revolution as a CAD system writes them: from sines and cosines, so that nothing closes exactly.</summary>
internal static class Quadrics
{
    private static readonly double[] Knots = [0, 0, 1, 1, 2, 2, 3, 3, 4, 4];
    private static readonly double[] Weights = [.. Enumerable.Range(0, 9).Select(i => i % 2 == 0 ? 1 : Math.Sqrt(0.5))];

    /// <summary>A turn about a skew axis, and a shift.</summary>
    public static Func<Vec3, Vec3> Motion(int seed)
    {
        Vec3[] r = new Random(seed).Points3(3);
        Vec3 x = (r[0] - (0.5, 0.5, 0.5)).Normalized(), y = Vec3.Cross(x, r[1]).Normalized(), z = Vec3.Cross(x, y);
        return seed == 0 ? p => p : p => p.X * x + p.Y * y + p.Z * z + 10 * r[2];
    }

    public static PlaneNurbs Circle(double turn, Vec2 centre = default) =>
        new(2, Knots, [.. Corners(turn).Select(p => p + centre)], Weights);

    /// <summary>The unit sphere.</summary>
    public static TensorNurbs Sphere(Func<Vec3, Vec3> move, double turn = 0) =>
        Revolve(move, turn, 2, Knots[..6], Corners(-Math.PI / 2)[..5]);

    public static TensorNurbs Torus(Func<Vec3, Vec3> move, double major, double minor) =>
        Revolve(move, 0, 2, Knots, [.. Corners(0).Select(p => minor * p + (major, 0))]);

    /// <summary>From z = -2 to z = 2, with a radius at each.</summary>
    public static TensorNurbs Cone(Func<Vec3, Vec3> move, double below, double above, double turn = 0) =>
        Revolve(move, turn, 1, [0, 1], [(below, -2), (above, 2)]);

    public static TensorNurbs Revolve(Func<Vec3, Vec3> move, double turn, int degree, double[] knots, Vec2[] profile) => new(
        2, degree, 9, profile.Length, Knots, knots,
        [.. from c in Corners(turn) from p in profile select move((c.X * p.X, c.Y * p.X, p.Y))],
        [.. from a in Weights from b in Weights[..profile.Length] select degree == 1 ? a : a * b]);

    private static Vec2[] Corners(double turn) =>
        [.. Enumerable.Range(0, 9).Select(i => new Vec2(Math.Cos(turn + i * Math.PI / 4), Math.Sin(turn + i * Math.PI / 4)) / Weights[i])];
}
