using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Poses a ray against a patch for a generated resultant, which reads f at each control point, then g, then any weights.</summary>
/// <param name="kernel">The resultant. It eliminates the parameter that counts the rows.</param>
/// <param name="points">The weighted control points, row by row.</param>
/// <param name="weights">The weights, if the kernel reads them.</param>
/// <param name="isTransposed">Whether the rows are counted by the patch's v.</param>
internal sealed class RowSystem(ResultantKernel kernel, Lanes[] points, double[] weights, bool isTransposed)
{
    /// <summary>More than any generated kernel reads, with the excess that a projection writes.</summary>
    public const int MaxInputs = 48;

    private readonly PointColumns columns = new(points);

    public bool TrySolve(scoped in RayPlanes planes, ref RootList roots)
    {
        Span<double> system = stackalloc double[MaxInputs];
        columns.Write(planes, weights, system);
        if (!Elimination.TrySolve(kernel, system, planes.Bounds(terms: 1), ref roots)) return false;
        if (isTransposed) roots.SwapUnknowns();
        return true;
    }
}
