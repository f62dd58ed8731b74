using Implicit;
using Implicit.Modeling;

namespace RayTracer;

/// <summary>A model on a floor, under a sky and one lamp that casts shadows.</summary>
internal sealed class Scene
{
    private static readonly Vec3 Backdrop = (0.86, 0.86, 0.84);

    private readonly Dictionary<Face, Vec3> colours;
    private readonly IPatch[] patches;
    private readonly Body all;
    private readonly Bilinear floor;
    private readonly Vec3 toLamp;
    private readonly double size, leastShadow;

    public Scene(IReadOnlyList<Part> parts, Vec3 toLamp)
    {
        this.toLamp = toLamp;
        colours = parts.SelectMany(part => part.Body.Faces, (part, face) => (face, part.Colour)).ToDictionary();
        (patches, Landmarks) = ([.. parts.SelectMany(part => part.Patches)], [.. parts.SelectMany(part => part.Landmarks)]);
        all = parts is [var only] ? only.Body : new(colours.Keys, parts.Max(part => part.Tolerance));

        Box3 box = Landmarks.Select(point => new Box3(point, point)).Aggregate((a, b) => a.Union(b));
        size = (box.Max - box.Min).Length;
        if (size <= 1e-9 * box.Max.Length)
            throw new InvalidDataException("The model is one point, or too small for its distance from the origin.");
        leastShadow = 1e-6 * size + 4 * parts.Max(part => part.Tolerance);
        Vec3 foot = box.Min - (0, 0, 1e-3 * size);
        double far = 100 * size;
        floor = new([foot + (-far, -far, 0), foot + (-far, far, 0), foot + (far, -far, 0), foot + (far, far, 0)]);
    }

    /// <summary>Points all over the model, to aim a camera by.</summary>
    public Vec3[] Landmarks { get; }

    /// <summary>The curves in which its patches pass through each other.</summary>
    public Section[] Sections() => SectionLines.Of(patches, tolerance: 1e-5 * size);

    /// <summary>Whether nothing hides a point that is on the model, or nearly so.</summary>
    public bool IsSeen(Vec3 point, Vec3 eye) => !all.Raycast(new Ray3(point, (eye - point).Normalized(), minT: 1e-3 * size), out _);

    /// <summary>The light that comes back along a ray with a unit direction.</summary>
    public Vec3 Trace(Ray3 ray)
    {
        if (all.Raycast(ray, out FaceHit hit)) return Shade(colours[hit.Face], hit, -ray.Direction);

        // The floor shows only by the shadows on it, and only from above.
        return ray.Direction.Z < 0 && floor.Raycast(ray, out RayHit below) && !IsLit(below.Point) ? 0.55 * Backdrop : Backdrop;
    }

    private Vec3 Shade(Vec3 colour, FaceHit hit, Vec3 toEye)
    {
        Vec3 normal = Vec3.Dot(hit.Normal, toEye) < 0 ? -hit.Normal : hit.Normal;
        double sky = 0.17 + 0.08 * normal.Z + 0.16 * Vec3.Dot(normal, toEye), lamp = Vec3.Dot(normal, toLamp);
        if (lamp <= 0 || !IsLit(hit.Point)) return sky * colour;
        double gloss = 0.4 * lamp * Math.Pow(Vec3.Dot(normal, (toLamp + toEye).Normalized()), 80);
        return (sky + 0.8 * lamp) * colour + (gloss, gloss, gloss);
    }

    /// <summary>The least T keeps the surface from shading the point that lies on it.</summary>
    private bool IsLit(Vec3 point) => !all.Raycast(new Ray3(point, toLamp, minT: leastShadow), out _);
}
