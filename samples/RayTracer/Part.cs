using Implicit;
using Implicit.Modeling;

namespace RayTracer;

/// <summary>A body of one colour, which is linear red, green and blue.</summary>
/// <param name="Colour">That colour.</param>
/// <param name="Body">The body.</param>
/// <param name="Tolerance">What it was built with.</param>
/// <param name="Patches">Its faces, if they are plain patches.</param>
internal sealed record Part(Vec3 Colour, Body Body, double Tolerance, IReadOnlyList<IPatch> Patches)
{
    public Part(Vec3 colour, IReadOnlyList<IPatch> patches) : this(colour, new(patches.Select(patch => new Face(patch)), 0), 0, patches)
    {
    }

    /// <summary>Points all over it, to aim a camera by.</summary>
    public IEnumerable<Vec3> Landmarks => Patches.Count > 0
        ? Patches.SelectMany(patch => Enumerable.Range(0, 49).Select(k => patch.PointAt(k / 7 / 6.0, k % 7 / 6.0)))
        : from x in new[] { Body.Bounds.Min.X, Body.Bounds.Max.X }
          from y in new[] { Body.Bounds.Min.Y, Body.Bounds.Max.Y }
          from z in new[] { Body.Bounds.Min.Z, Body.Bounds.Max.Z }
          select new Vec3(x, y, z);
}
