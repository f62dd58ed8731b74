using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Poses a(u) = b(v) in double-double.</summary>
internal static class PrecisePair
{
    public static bool TryRefine(scoped in Polygon a, scoped in Polygon b, ref RootList roots)
    {
        using PreciseSystem system = Pose(a, b);
        return Refinement.TryAll(system, ref roots);
    }

    /// <summary>Fills an empty list by the first method that is certain.</summary>
    public static bool TrySolve(scoped in Polygon a, scoped in Polygon b, ref RootList roots)
    {
        bool isSwapped = a.Degree > b.Degree;
        if (a.IsPoint || b.IsPoint || !TrySolveInOrder(isSwapped ? b : a, isSwapped ? a : b, ref roots)) return false;
        if (isSwapped) roots.SwapUnknowns();
        ExactOverlap.OrderEnds(roots.Items);
        return true;
    }

    /// <summary>The time of the exact rung, in halvings. At low degrees they would be too few to get anywhere.</summary>
    public static int ExactCost(int degree, int otherDegree) => degree * otherDegree is var product and >= 16 ? product * product / 4 : 0;

    /// <summary>The differences of the two curves in x and in y, times both weights.</summary>
    public static PreciseSystem Pose(scoped in Polygon a, scoped in Polygon b)
    {
        var system = new PreciseSystem(NetKernel.For(a.Degree, b.Degree));
        Span<DoubleDouble> f = system.F.Coefficients, g = system.G.Coefficients;
        double scale = Floats.Min(a.Frame.Scale, b.Frame.Scale);
        for (int i = 0, k = 0; i <= a.Degree; i++)
        {
            DoubleDouble row = a.FormWeight(i) * scale;
            for (int j = 0; j <= b.Degree; j++, k++)
            {
                DoubleDouble weight = row * b.FormWeight(j);
                f[k] = DoubleDouble.Difference(a.Points[i].X, b.Points[j].X) * weight;
                g[k] = DoubleDouble.Difference(a.Points[i].Y, b.Points[j].Y) * weight;
            }
        }
        return system;
    }

    /// <summary>The first curve has the lower degree.</summary>
    private static bool TrySolveInOrder(scoped in Polygon a, scoped in Polygon b, ref RootList roots)
    {
        if (a.Degree <= PreciseResultant.MaxDegree && PreciseResultant.TrySolve(a, b, ref roots)) return true;
        roots.Count = 0;
        if (NearOverlap.TrySolve(a, b, ref roots)) return true;
        roots.Count = 0;
        using PreciseSystem system = Pose(a, b);
        return PreciseSubdivision.TrySolve(system, ExactCost(a.Degree, b.Degree), ref roots);
    }
}
