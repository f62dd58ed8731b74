using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Solves a(u) = b(v) where b(v) is nearly a(φ(v)), as for a curve and a rounded part of it, at any degree.</summary>
/// <remarks>
/// The height q of b(v) over the chord from a(u) to a(φ(v)) is as small as the gap between the curves, and double-double keeps its digits.
/// With one of the two equations it makes a regular system, which has every solution and a few more. Only speed rests on φ.
/// </remarks>
internal static class NearOverlap
{
    /// <summary>The equation that is kept is g plus this much of f, since a gap along one axis would make it a factor of q.</summary>
    private const double Shear = 0.618;

    /// <summary>Fills an empty list.</summary>
    public static bool TrySolve(scoped in Polygon a, scoped in Polygon b, ref RootList roots)
    {
        if (a.Degree == 1 || b.Degree == 1 || ParameterMap.Between(a, b) is not { } map) return false;

        // Far beyond its ends a curve grows too fast for any precision, so φ has to lead into the longer one.
        if (!map.Stretches) return TrySolve(a, b, map, ref roots);
        if (!TrySolve(b, a, map.Inverse, ref roots)) return false;
        roots.SwapUnknowns();
        return true;
    }

    private static bool TrySolve(scoped in Polygon a, scoped in Polygon b, ParameterMap map, ref RootList roots)
    {
        using PreciseSystem pair = PrecisePair.Pose(a, b), system = new(NetKernel.For(a.Degree, a.Degree - 1 + b.Degree));
        WriteHeight(a, b, map, system.F);
        Span<DoubleDouble> sheared = stackalloc DoubleDouble[b.Degree + 1];
        for (int i = 0; i <= a.Degree; i++)
        {
            for (int k = 0; k <= b.Degree; k++) sheared[k] = pair.G.Row(i)[k] + pair.F.Row(i)[k] * Shear;
            BinaryForm.Elevate(sheared, system.G.Row(i));
        }

        using var found = new Scratch<Root>(2 * system.Kernel.Size, default);
        var located = new RootList(found.Span, roots.Accuracy);
        using Refinement regular = new(system), original = new(pair);
        if (!regular.TryLocate(ref located)) return false;
        foreach (Root candidate in located.Items)
        {
            if (pair.F.Around(candidate).Sign is 1 or -1) continue;
            Root root = candidate;
            bool? counts = IsJoint(a, b, ref root) ? true
                : !IsMonotoneBetween(system.G, root, map) ? original.Counts(ref root)
                : root.IsDoubtful ? regular.Counts(ref root) : true;
            if (counts is null || (counts == true && !roots.TryAddDistinct(root))) return false;
        }
        return true;
    }

    private static void WriteHeight(scoped in Polygon a, scoped in Polygon b, ParameterMap map, scoped PreciseNet height)
    {
        int n = a.Degree;
        using var entries = new Scratch<DoubleDouble>(n * n * (b.Degree + 1), default);
        var matrix = new MovingLines(a, b, entries.Span);
        Span<DoubleDouble> unit = stackalloc DoubleDouble[n], monomial = stackalloc DoubleDouble[n];
        height.Coefficients.Clear();
        for (int j = 0; j < n; j++)
        {
            unit.Clear();
            unit[j] = 1;
            BinaryForm.Substitute(unit, map.Start, map.End, monomial);
            for (int i = 0; i < n; i++) BinaryForm.AddProduct(monomial, matrix[i, j], height.Row(i));
        }

        // One degree more in u, like the other equation.
        for (int i = n; i > 0; i--)
            for (int k = 0; k <= height.DegreeV; k++) height.Row(i)[k] += height.Row(i - 1)[k];
    }

    /// <summary>At a root that is no solution, the kept equation is zero at both u and φ(v), so it turns between them.</summary>
    private static bool IsMonotoneBetween(scoped PreciseNet equation, Root root, ParameterMap map)
    {
        using var coefficients = new Scratch<DoubleDouble>(equation.Coefficients.Length, default);
        var byU = new PreciseNet(coefficients.Span, equation.DegreeU - 1, equation.DegreeV);
        for (int i = 0; i < equation.DegreeU; i++)
        {
            for (int k = 0; k <= equation.DegreeV; k++)
                byU.Row(i)[k] = equation.Row(i + 1)[k] * (i + 1) - equation.Row(i)[k] * (equation.DegreeU - i);
        }

        // Twice the reach allows for the little by which it may leave the square.
        double reach = root.Radius + map.GreatestDistance(root);
        return reach < 1e-3 && byU.Around(root with { Radius = 2 * reach }).Sign is 1 or -1;
    }

    /// <summary>A shared end solves both systems, so it is the one solution that a root within reach of it can stand for.</summary>
    private static bool IsJoint(scoped in Polygon a, scoped in Polygon b, ref Root root)
    {
        bool atEndOfA = root.U > 0.5, atEndOfB = root.V > 0.5;
        var corner = new Root(atEndOfA ? 1 : 0, atEndOfB ? 1 : 0);
        if (Math.Abs(root.U - corner.U) + Math.Abs(root.V - corner.V) > root.Radius
            || !Polygon.Same(atEndOfA ? a.End : a.Start, atEndOfB ? b.End : b.Start)
            || SharedEnds.Kind(a, atEndOfA, b, atEndOfB) is not { } kind) return false;
        root = corner with { Kind = kind };
        return true;
    }
}
