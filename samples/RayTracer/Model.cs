using Implicit;

namespace RayTracer;

internal static class Model
{
    private static readonly Vec3 Clay = (0.72, 0.27, 0.12), Blue = (0.1, 0.3, 0.55), Ochre = (0.8, 0.55, 0.1), Green = (0.15, 0.42, 0.3);

    public static Vec3 Colour(int index) => new[] { Blue, Clay, Ochre, Green }[index % 4];

    public static Part[] From(IEnumerable<ControlNet> nets) => [new(Clay, [.. nets.Select(ToPatch)])];

    /// <summary>A vase and an egg that are turned, a tower that is lofted, and a slide that is swept.</summary>
    public static Part[] StillLife() => StillLife(egg: (0.9, -1.1, 0), tower: (-2.5, 0, 0), slide: (1.9, 0, 0));

    /// <summary>The same, with the others pushed into the vase.</summary>
    public static Part[] Huddle() => StillLife(egg: (0.25, -0.25, 0.45), tower: (-1.15, 0.3, 0.01), slide: (0.1, -0.2, -0.1));

    private static Part[] StillLife(Vec3 egg, Vec3 tower, Vec3 slide) =>
    [
        new(Clay, [.. Turn(
            (0, 0.6, 0), (0, 0), (0.2, 0), (0.4, 0), (0.55, 0),
            (1.1, 0.5), (1.45, 1.6), (0.7, 2.1), (0.25, 2.4), (0.3, 2.9), (0.7, 3.1))]),
        new(Green, [.. Turn(egg, (0, 0), (0.3, 0), (0.48, 0.22), (0.48, 0.5), (0.48, 0.85), (0.25, 1.25), (0, 1.25))]),
        new(Blue, [.. Enumerable.Range(0, 4).Select(quarter => Tower(tower, 90 * quarter))]),
        new(Ochre, [Slide.Sweep(
            profile: [slide + (0, 0.2, 2.4), slide + (0, 0.3, 1.9), slide + (0, 1.5, 1.9), slide + (0, 1.6, 2.4)],
            path: [(0, 0, 0), (1.3, 0, 0), (0.7, -1, -2.2), (2.4, -1.2, -1.98)])]),
    ];

    private static double[] ArcWeights => [1, Math.Sqrt(0.5), 1];

    private static IPatch ToPatch(ControlNet net) =>
        net is { DegreeU: 3, DegreeV: 3 } ? new Bicubic(net.Points) : new TensorPatch(net.DegreeU, net.DegreeV, net.Points);

    /// <summary>Turns a chain of cubics, given as radius and height, about an upright axis.</summary>
    private static IEnumerable<IPatch> Turn(Vec3 foot, params Vec2[] profile)
    {
        for (int first = 0; first + 3 < profile.Length; first += 3)
        {
            for (int angle = 0; angle < 360; angle += 90)
            {
                Vec3[] points = [.. profile[first..(first + 4)].SelectMany(p => Arc(foot + (0, 0, p.Y), p.X, angle))];
                yield return new Turned(points, [.. ArcWeights, .. ArcWeights, .. ArcWeights, .. ArcWeights]);
            }
        }
    }

    /// <summary>Lines between two circles, twisted, make a hyperboloid.</summary>
    private static Loft Tower(Vec3 foot, int angle) =>
        new(Arc(foot, 1.1, angle), ArcWeights, Arc(foot + (0, 0, 2.6), 0.8, angle + 120), ArcWeights);

    /// <summary>A level quarter circle. Angles that are equal but for whole turns give the very same point.</summary>
    private static Vec3[] Arc(Vec3 centre, double radius, int angle)
    {
        Vec3 from = radius * Camera.Direction(angle % 360, 0), to = radius * Camera.Direction((angle + 90) % 360, 0);
        return [centre + from, centre + from + to, centre + to];
    }
}
