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

    /// <summary>Enough to part the overlap from the rest, where the height is far greater.</summary>
    private const int Halvings = 100;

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
        if (ExactOverlap.TrySolve(a, b, map, ref roots)) return true;
        roots.Count = 0;

        using PreciseSystem pair = PrecisePair.Pose(a, b), system = new(NetKernel.For(a.Degree, a.Degree - 1 + b.Degree));
        WriteHeight(a, b, map, system.F);
        Span<DoubleDouble> sheared = stackalloc DoubleDouble[b.Degree + 1];
        for (int i = 0; i <= a.Degree; i++)
        {
            for (int k = 0; k <= b.Degree; k++) sheared[k] = Sheared(pair, i, k);
            BinaryForm.Elevate(sheared, system.G.Row(i));
        }

        foreach (Sides side in EachSide.OfConstantV)
            if (!TrySetAsideJoint(a, b, side, side == Sides.StartOfV ? map.Start : map.End, pair.F, system, ref roots)) return false;

        using var found = new Scratch<Root>(2 * system.Kernel.Size, default);
        var candidates = new RootList(found.Span, roots.Accuracy);
        if (!PreciseSubdivision.TrySolve(system, Halvings, ref candidates)) return false;

        using var original = new Refinement(pair);
        Span<Root> joints = roots.Items;
        foreach (Root candidate in candidates.Items)
        {
            if (pair.F.Around(candidate).Sign is 1 or -1 || IsTangentJoint(joints, candidate)) continue;
            Root root = candidate;
            bool? counts = IsMonotoneBetween(pair, root, map) ? true : original.Counts(ref root);
            if (counts is null || (counts == true && !roots.TryAddDistinct(root))) return false;
        }
        return true;
    }

    private static DoubleDouble Sheared(PreciseSystem pair, int i, int k) => pair.G.Row(i)[k] + pair.F.Row(i)[k] * Shear;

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

    /// <summary>Where φ takes an end of b to the same point of a, the height vanishes on that whole side. Divides it out.</summary>
    /// <remarks>The joint is added here, and must be the only solution on the side.</remarks>
    private static bool TrySetAsideJoint(
        scoped in Polygon a, scoped in Polygon b, Sides side, Fraction image, scoped PreciseNet f, PreciseSystem system, ref RootList roots)
    {
        bool atEndOfA = image.S == 0, atEndOfB = side == Sides.EndOfV;
        if (atEndOfA == (image.T == 0) || !Polygon.Same(atEndOfA ? a.End : a.Start, atEndOfB ? b.End : b.Start)) return true;
        if (SharedEnds.Kind(a, atEndOfA, b, atEndOfB) is not { } kind) return false;

        Span<DoubleDouble> edge = stackalloc DoubleDouble[a.Degree + 1];
        Span<FormRoot> passes = stackalloc FormRoot[a.Degree];
        if (!FormRoots.TryFind(system.G.Read(side, 0, edge), passes, out int count)) return false;
        foreach (FormRoot pass in passes.Slice(0, count))
            if (pass.Exact != Fraction.Of(atEndOfA ? 1 : 0) && pass.ValueOf(f.Read(side, 0, edge)).Sign is not (1 or -1)) return false;

        // At the joint the quotient is the cross product of the two derivatives.
        system.F.DivideOut(side);
        if (kind == HitKind.Tangent) system.F.Row(atEndOfA ? a.Degree : 0)[atEndOfB ? system.F.DegreeV : 0] = 0;
        roots.Add(new(atEndOfA ? 1 : 0, atEndOfB ? 1 : 0, 0, kind));
        return true;
    }

    private static bool IsTangentJoint(ReadOnlySpan<Root> joints, Root root)
    {
        foreach (Root joint in joints)
            if (joint is { Kind: HitKind.Tangent } && (joint.U, joint.V) == (root.U, root.V)) return true;
        return false;
    }

    /// <summary>At a root that is no solution, the kept equation is zero at both u and φ(v), so it turns between them.</summary>
    private static bool IsMonotoneBetween(PreciseSystem pair, Root root, ParameterMap map)
    {
        int degreeU = pair.Kernel.DegreeU, degreeV = pair.Kernel.DegreeV;
        using var coefficients = new Scratch<DoubleDouble>(pair.Kernel.Size, default);
        var byU = new PreciseNet(coefficients.Span, degreeU - 1, degreeV);
        for (int i = 0; i < degreeU; i++)
            for (int k = 0; k <= degreeV; k++) byU.Row(i)[k] = Sheared(pair, i + 1, k) * (i + 1) - Sheared(pair, i, k) * (degreeU - i);

        // Twice the reach allows for the little by which it may leave the square.
        double reach = root.Radius + map.GreatestDistance(root);
        return reach < 1e-3 && byU.Around(root with { Radius = 2 * reach }).Sign is 1 or -1;
    }
}
