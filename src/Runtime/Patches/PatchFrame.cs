using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The local coordinates of a patch, in which rounding error follows its size and not its position.</summary>
internal readonly struct PatchFrame
{
    /// <param name="centre">The local origin.</param>
    /// <param name="reach">Bounds the offsets from it, along each axis.</param>
    public PatchFrame(Vec3 centre, Vec3 reach)
    {
        Centre = centre;
        Scale = Floats.UnitScale(reach.MaxNorm);
        Reach = reach * Scale;
    }

    public Vec3 Centre { get; }

    /// <summary>The power of two that takes offsets from the centre to local coordinates, which are below one.</summary>
    public double Scale { get; }

    /// <summary>Bounds the local coordinates of the patch.</summary>
    public Vec3 Reach { get; }

    public static (Vec3 Centre, Vec3 Reach) Measure(Box3 box)
    {
        Vec3 centre = box.Min + (0.5 * box.Max - 0.5 * box.Min), below = centre - box.Min, above = box.Max - centre;
        return (centre, new(Floats.Max(below.X, above.X), Floats.Max(below.Y, above.Y), Floats.Max(below.Z, above.Z)));
    }

    public static PatchFrame Around(Box3 box)
    {
        (Vec3 centre, Vec3 reach) = Measure(box);
        return new(centre, reach);
    }

    /// <summary>Weights scaled to at most 1, with products of two kept clear of underflow; all ones if there are none.</summary>
    public static double[] Normalize(ReadOnlySpan<double> weights, int count)
    {
        double scale = Floats.UnitScale(Floats.MaxAbs(weights));
        var normalized = new double[count];
        for (int i = 0; i < count; i++) normalized[i] = weights.IsEmpty ? 1 : Floats.Max(weights[i] * scale, 1e-140);
        return normalized;
    }

    /// <summary>The local (x w, y w, z w, w) of some control points, each rounded twice.</summary>
    public Lanes[] Weigh(ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights)
    {
        double[] normalized = Normalize(weights, points.Length);
        var weighted = new Lanes[points.Length];
        for (int i = 0; i < weighted.Length; i++) weighted[i] = Homogeneous.Of(ToLocal(points[i]), normalized[i]);
        return weighted;
    }

    public Vec3 ToLocal(Vec3 point) => (point - Centre) * Scale;

    public Vec3 ToWorld(Vec3 local) => Centre + local / Scale;
}
