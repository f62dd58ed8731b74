namespace Implicit.Runtime.Tests;

[BezierPatch(2, 2)]
public readonly partial struct Biquadratic;

/// <summary>NamedPatches of each kind that a matrix must serve, by name.</summary>
public static class NamedPatches
{
    public static TheoryData<string> Names =>
    [
        "bicubic", "rational", "generated", "bilinear", "ruled", "triangle",
        "flat", "elevated", "floats", "extrusion", "pole", "far", "tiny",
    ];

    public static IPatch Named(string name)
    {
        var random = new Random(11);
        Vec3[] p = random.Points3(16);
        Vec3 Twisted(double u, double v) => p[0] + u * p[1] + v * p[2] + u * v * p[3];
        return name switch
        {
            "bicubic" => new TensorPatch(3, 3, p),
            "rational" => new TensorPatch(2, 3, p.AsSpan(0, 12), random.Weights(12)),
            "generated" => new Biquadratic(p.AsSpan(0, 9)),
            "bilinear" => new TensorPatch(1, 1, p.AsSpan(0, 4)),
            "ruled" => new TensorPatch(3, 1, p.AsSpan(0, 8)),
            "triangle" => new TrianglePatch(3, p.AsSpan(0, 10), random.Weights(10)),
            "flat" => new TensorPatch(3, 3, Randoms.Grid(3, 3, (u, v) => (u + random.Between(0, 0.1)) * p[0] + (v + u * u) * p[1])),
            "elevated" => new TensorPatch(3, 3, Randoms.Grid(3, 3, Twisted)),
            "floats" => new TensorPatch(3, 3, Randoms.Grid(3, 3, (u, v) => Twisted(u, v).Rounded())),
            "extrusion" => new TensorPatch(3, 2, Randoms.Grid(3, 2, (u, v) => p[(int)Math.Round(3 * u)] + v * p[4])),
            "pole" => new TensorPatch(3, 3, [.. p.Select((q, k) => k < 4 ? p[0] : q)]),
            "far" => new TensorPatch(2, 2, [.. p.Take(9).Select(q => q + (1e5, -1e5, 0))]),
            _ => new TensorPatch(2, 2, [.. p.Take(9).Select(q => q * 1e-100)]),
        };
    }

    public static double Size(this IPatch patch) => (patch.Bounds.Max - patch.Bounds.Min).Length;

    public static (double U, double V) Inside(this IPatch patch, Random random)
    {
        double u = random.Between(0.05, 0.95);
        return (u, random.Between(0.05, 0.95) * (patch.IsTriangle ? 1 - u : 1));
    }
}
