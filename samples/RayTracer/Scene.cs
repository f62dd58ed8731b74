using Implicit;

namespace RayTracer;

/// <summary>A model on a floor, under a sky and one lamp that casts shadows.</summary>
internal sealed class Scene
{
    private static readonly Vec3 Backdrop = (0.86, 0.86, 0.84);

    private readonly Dictionary<IPatch, Vec3> colours = new(ReferenceEqualityComparer.Instance);
    private readonly BoundingTree tree;
    private readonly Bilinear floor;
    private readonly Vec3 toLamp;
    private readonly double size;

    public Scene(IReadOnlyList<Part> parts, Vec3 toLamp)
    {
        foreach (Part part in parts)
        {
            foreach (IPatch patch in part.Patches) colours[patch] = part.Colour;
        }
        this.toLamp = toLamp;
        tree = new([.. colours.Keys]);
        Landmarks = [.. colours.Keys.SelectMany(patch => Enumerable.Range(0, 49).Select(k => patch.PointAt(k / 7 / 6.0, k % 7 / 6.0)))];

        Box3 box = Landmarks.Select(point => new Box3(point, point)).Aggregate((a, b) => a.Union(b));
        size = (box.Max - box.Min).Length;
        if (size <= 1e-9 * box.Max.Length)
            throw new InvalidDataException("The model is one point, or too small for its distance from the origin.");
        Vec3 foot = box.Min - (0, 0, 1e-3 * size);
        double far = 100 * size;
        floor = new([foot + (-far, -far, 0), foot + (-far, far, 0), foot + (far, -far, 0), foot + (far, far, 0)]);
    }

    /// <summary>Points all over the model, to aim a camera by.</summary>
    public Vec3[] Landmarks { get; }

    /// <summary>The curves in which its patches pass through each other.</summary>
    public Section[] Sections() => SectionLines.Of([.. colours.Keys], tolerance: 1e-5 * size);

    /// <summary>Whether nothing hides a point that is on the model, or nearly so.</summary>
    public bool IsSeen(Vec3 point, Vec3 eye) => !tree.Blocks(new Ray3(point, (eye - point).Normalized(), minT: 1e-3 * size));

    /// <summary>The light that comes back along a ray with a unit direction.</summary>
    public Vec3 Trace(Ray3 ray)
    {
        if (tree.Raycast(ray, out RayHit hit) is { } patch) return Shade(colours[patch], hit, -ray.Direction);

        // The floor shows only by the shadows on it, and only from above.
        return ray.Direction.Z < 0 && floor.Raycast(ray, out hit) && !IsLit(hit.Point) ? 0.55 * Backdrop : Backdrop;
    }

    private Vec3 Shade(Vec3 colour, RayHit hit, Vec3 toEye)
    {
        Vec3 normal = Vec3.Dot(hit.Normal, toEye) < 0 ? -hit.Normal : hit.Normal;
        double sky = 0.17 + 0.08 * normal.Z + 0.16 * Vec3.Dot(normal, toEye), lamp = Vec3.Dot(normal, toLamp);
        if (lamp <= 0 || !IsLit(hit.Point)) return sky * colour;
        double gloss = 0.4 * lamp * Math.Pow(Vec3.Dot(normal, (toLamp + toEye).Normalized()), 80);
        return (sky + 0.8 * lamp) * colour + (gloss, gloss, gloss);
    }

    /// <summary>The least T keeps the surface from shading the point that lies on it.</summary>
    private bool IsLit(Vec3 point) => !tree.Blocks(new Ray3(point, toLamp, minT: 1e-6 * size));
}
