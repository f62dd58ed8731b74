using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The hits of a ray in the plane of a flat patch that does not fold: at the border, and where its range ends.</summary>
internal static class RayInPlane
{
    /// <summary>Far above the rounding error of a triple product of differences in a patch's frame.</summary>
    private const double Margin = 1e-11;

    /// <summary>Takes a system whose two equations are multiples of one.</summary>
    public static bool TrySolve(PatchCore patch, PreciseSystem system, ref RootList roots)
    {
        if (patch.GivenWeights.Length > 0 || !IsRegular(patch.Net)) return false;
        PreciseNet line = system.F.Magnitude > system.G.Magnitude ? system.F : system.G;
        foreach (Sides side in EachSide.OfSquare)
            if (!TryEdge(system, line, side, ref roots)) return false;

        using var atLimit = new PreciseSystem(system.Kernel);
        using var ends = new Scratch<Root>(2 * patch.DegreeU * patch.DegreeV, default);
        for (int k = PreciseSystem.Equations; k < system.Count; k++)
        {
            line.Coefficients.CopyTo(atLimit.F.Coefficients);
            system[k].Coefficients.CopyTo(atLimit.G.Coefficients);
            var found = new RootList(ends.Span, roots.Accuracy);
            if (!PreciseSubdivision.TrySolve(atLimit, exactCost: 0, ref found)) return false;
            foreach (Root end in found.Items)
                if (!TryAdd(end, ref roots)) return false;
        }
        return true;
    }

    /// <summary>Whether every leg along u turns the same way to every leg along v, so that the normal is nowhere zero.</summary>
    private static bool IsRegular(PatchNet net)
    {
        Lanes[] points = net.Points;
        int width = net.Kernel.DegreeV + 1;
        Vec3 normal = Vec3.Cross(Leg(0, points.Length - width), Leg(0, width - 1)).Normalized();
        for (int i = width; i < points.Length; i++)
        {
            Vec3 across = Vec3.Cross(normal, Leg(i - width, i));
            for (int row = 0; row < points.Length; row += width)
            {
                for (int j = row + 1; j < row + width; j++)
                    if (!(Vec3.Dot(across, Leg(j - 1, j)) > Margin)) return false;
            }
        }
        return true;

        Vec3 Leg(int from, int to) => Homogeneous.Xyz(points[to] - points[from]);
    }

    /// <summary>Adds the hits on one side. The corners belong to the sides of constant u.</summary>
    private static bool TryEdge(PreciseSystem system, scoped PreciseNet line, Sides side, ref RootList roots)
    {
        int room = Math.Max(line.DegreeU, line.DegreeV) + 1, count = 2;
        Span<DoubleDouble> edge = line.Read(side, 0, stackalloc DoubleDouble[room]), condition = stackalloc DoubleDouble[room];
        Span<FormRoot> found = stackalloc FormRoot[room];
        if (new PreciseNet(edge, 0, edge.Length - 1).IsZero) (found[0], found[1]) = (FormRoot.At(new(1, 0)), FormRoot.At(new(0, 1)));
        else if (!FormRoots.TryFind(edge, found, out count)) return false;

        bool hasConstantU = side <= Sides.EndOfU;
        double level = side is Sides.EndOfU or Sides.EndOfV ? 1 : 0;
        foreach (FormRoot root in found.Slice(0, count))
        {
            bool? isHit = hasConstantU || root.Exact is not ({ S: 0 } or { T: 0 });
            for (int k = PreciseSystem.Equations; k < system.Count; k++)
                isHit &= root.ValueOf(system[k].Read(side, 0, condition)).IsNotNegative;
            if (isHit == false) continue;
            var place = new Root(level, root.T, root.Radius);
            if (isHit is null || !TryAdd(hasConstantU ? place : place.Swapped(), ref roots)) return false;
        }
        return true;
    }

    /// <summary>Hits that are nearly one are left to the exact rung, which merges them.</summary>
    private static bool TryAdd(Root root, ref RootList roots) =>
        !roots.IsFull && roots.TryAddDistinct(root with { Radius = root.Radius + 1e-12 });
}
