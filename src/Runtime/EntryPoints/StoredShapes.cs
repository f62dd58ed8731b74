using System.ComponentModel;
using static System.FormattableString;

namespace Implicit.CompilerServices;

/// <summary>What a generated type stores of its shape: the points and weights that it was built from, as new arrays.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StoredShapes
{
    /// <summary>The control points.</summary>
    public static Vec2[] Points(IPlaneCurve curve) => [.. Enumerable.Range(0, curve.Degree + 1).Select(curve.ControlPoint)];

    /// <summary>The control points.</summary>
    public static Vec3[] Points(ISpaceCurve curve) => [.. Enumerable.Range(0, curve.Degree + 1).Select(curve.ControlPoint)];

    /// <summary>The control points; of a patch that is made from two curves, those of the first and then of the second.</summary>
    public static Vec3[] Points(PatchCore patch) => [.. patch.GivenPoints];

    /// <summary>The weights.</summary>
    public static double[] Weights(IPlaneCurve curve) => [.. Enumerable.Range(0, curve.Degree + 1).Select(curve.Weight)];

    /// <summary>The weights.</summary>
    public static double[] Weights(ISpaceCurve curve) => [.. Enumerable.Range(0, curve.Degree + 1).Select(curve.Weight)];

    /// <summary>The weights of a rational patch, in the order of its points.</summary>
    public static double[] Weights(PatchCore patch) => [.. patch.GivenWeights];

    /// <summary>Refuses a stored degree that is another type's. Zero means that none was stored.</summary>
    public static void RequireDegree(int stored, int expected)
    {
        if (stored != 0 && stored != expected)
            throw new ArgumentException(Invariant($"It has degree {stored}, not {expected}. Read it as the type that wrote it."));
    }

    /// <summary>Refuses stored numbers unless there are as many as the type takes.</summary>
    public static void RequireCount(Array? stored, int expected, string name)
    {
        if ((stored?.Length ?? 0) != expected)
            throw new ArgumentException(
                Invariant($"It has {stored?.Length ?? 0} {name}, not {expected}. Read it as the type that wrote it."));
    }
}
