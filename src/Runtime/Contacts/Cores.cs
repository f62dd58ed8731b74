using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The runtime's own form of any patch.</summary>
internal static class Cores
{
    /// <summary>A type that release 0.1.0 generated does not hand out its patch, which is then rebuilt from its control points.</summary>
    public static PatchCore Of(IPatch patch, string name)
    {
        if (patch is IPatchHolder holder) return holder.Core;
        Require.Given(patch, name);
        int m = patch.DegreeU, n = patch.DegreeV, count = patch.IsTriangle ? (m + 1) * (m + 2) / 2 : (m + 1) * (n + 1);
        Vec3[] points = [.. Enumerable.Range(0, count).Select(patch.ControlPoint)];
        double[] weights = [.. Enumerable.Range(0, count).Select(patch.Weight)];
        if (Array.TrueForAll(weights, weight => weight == 1)) weights = [];
        return patch.IsTriangle
            ? new TrianglePatch(points, weights, NetKernel.For(m, m), null)
            : new TensorPatch(points, weights, NetKernel.For(m, n), null);
    }

    /// <summary>The place on the unit square for a patch's own parameters.</summary>
    public static Vec2 ToSquare(this PatchCore patch, double u, double v) =>
        new(u, !patch.IsTriangle ? v : u < 1 ? Math.Min(v / (1 - u), 1) : 0);

    /// <summary>The patch's point at a place on the unit square.</summary>
    public static Vec3 PointOnSquare(this PatchCore patch, double u, double v)
    {
        Root own = patch.FromSquare(new(u, v));
        return patch.PointAt(own.U, own.V);
    }

    /// <summary>The point and its derivatives at a place on the unit square, in the patch's frame.</summary>
    public static SurfaceJet JetOnSquare(this PatchCore patch, double u, double v)
    {
        patch.Net.Kernel.Evaluate(patch.Net.Points, u, v, out Jet jet);
        return SurfaceJet.Of(jet);
    }
}
