using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Where a plane curve meets itself: the solutions of (c(u) - c(v)) / (u - v) = 0 with u less than v.</summary>
internal readonly unsafe struct SelfQuery(Polygon* curve) : IQuery
{
    public bool SubdividesFirst => false;

    /// <summary>Fills an empty list, for a curve that is not one point.</summary>
    public static Rung Solve(scoped in Polygon curve, ref RootList roots, bool withExactRung)
    {
        fixed (Polygon* pinned = &curve)
        {
            var query = new SelfQuery(pinned);
            return Ladder.Climb(ref query, ref roots, withExactRung);
        }
    }

    /// <summary>The equations in double-double, for a degree above one: the Bezout matrices of x and w, and of y and w.</summary>
    public static PreciseSystem Pose(scoped in Polygon curve)
    {
        int n = curve.Degree;
        var system = new PreciseSystem(NetKernel.For(n - 1, n - 1));
        for (int i = 0; i < n; i++)
        {
            for (int j = i; j < n; j++)
            {
                Vec2 from = curve.Points[i], to = curve.Points[j + 1];
                DoubleDouble weight = curve.FormWeight(i) * curve.FormWeight(j + 1) * curve.Frame.Scale;
                SetBezoutEntry(system.F, i, j, DoubleDouble.Difference(to.X, from.X) * weight);
                SetBezoutEntry(system.G, i, j, DoubleDouble.Difference(to.Y, from.Y) * weight);
            }
        }
        return system;
    }

    public bool TryShortcut(ref RootList roots) => AdvancesAlongChord(*curve);

    public bool TryEliminate(ref RootList roots) => false;

    public bool TrySubdivide(ref RootList roots) => TrySubdivide(*curve, ref roots);

    public bool TryRefine(ref RootList roots) => false;

    public bool TrySolvePrecisely(ref RootList roots)
    {
        int n = curve->Degree;
        if (n == 1) return false;
        using PreciseSystem system = Pose(*curve);
        return PreciseSubdivision.TrySolve(system, PrecisePair.ExactCost(n - 1, n - 1), ref roots);
    }

    /// <summary>Keeps the solutions above the diagonal.</summary>
    public bool TryConclude(ref RootList roots)
    {
        Span<Root> found = roots.Items;
        roots.Count = 0;
        foreach (Root root in found)
        {
            if (Math.Abs(root.U - root.V) <= 2 * root.Radius) return false;
            if (root.U < root.V) roots.Add(root);
        }
        return true;
    }

    public void SolveExactly(ref RootList roots) => roots.AddRange(ExactIntersection.OfItself(ExactCurve.Of(*curve)));

    private static void SetBezoutEntry(PreciseNet matrix, int i, int j, DoubleDouble bracket) =>
        matrix.Row(j)[i] = matrix.Row(i)[j] = i > 0 && j < matrix.DegreeV ? bracket + matrix.Row(i - 1)[j + 1] : bracket;

    private static bool AdvancesAlongChord(in Polygon curve)
    {
        Vec2 chord = (curve.End - curve.Start) * curve.Frame.Scale;
        for (int i = 0; i < curve.Degree; i++)
        {
            Vec2 leg = (curve.Points[i + 1] - curve.Points[i]) * curve.Frame.Scale;
            double x = leg.X * chord.X, y = leg.Y * chord.Y;
            bool advances = x + y > 4 * Floats.Roundoff * (Math.Abs(x) + Math.Abs(y)) + 1e-200;
            if (!advances && !Polygon.Same(curve.Points[i + 1], curve.Points[i])) return false;
        }
        return true;
    }

    private static bool TrySubdivide(scoped in Polygon curve, ref RootList roots)
    {
        if (curve.Degree == 1) return false;
        scoped Span<Box2> settled = default;
        if (Polygon.Same(curve.Start, curve.End))
        {
            double reach = Floats.Min(SharedEnds.Reach(curve, false, curve, true), 0.25);
            if (reach == 0 || SharedEnds.Kind(curve, false, curve, true) is not { } kind) return false;
            var closure = new Root(0, 1, 0, kind);
            roots.Add(closure);
            settled = stackalloc Box2[] { SharedEnds.Around(closure, reach), SharedEnds.Around(closure.Swapped(), reach) };
        }

        NetKernel kernel = NetKernel.For(curve.Degree - 1, curve.Degree - 1);
        using var scratch = new Scratch<double>(2 * kernel.Size, stackalloc double[128]);
        Net f = DividedDifference(curve, new(1, 0), scratch.Span.Slice(0, kernel.Size));
        Net g = DividedDifference(curve, new(0, 1), scratch.Span.Slice(kernel.Size));
        return Subdivision.TrySolve(kernel, f, g, settled, ref roots);
    }

    /// <summary>The net of (x(v) w(u) - x(u) w(v)) / (v - u) for one axis: the Bezout matrix of x and w, over the binomials.</summary>
    private static Net DividedDifference(scoped in Polygon curve, Vec2 axis, Span<double> net)
    {
        int n = curve.Degree;
        double[] binomials = Bernstein.Binomials(n), lower = Bernstein.Binomials(n - 1);
        double magnitude = 0;
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
            {
                double sum = 0, size = 0;
                for (int low = Math.Max(0, i + j + 1 - n); low <= Math.Min(i, j); low++)
                {
                    int high = i + j + 1 - low;
                    double term = Vec2.Dot((curve.Points[high] - curve.Points[low]) * curve.Frame.Scale, axis)
                        * curve.Weight(low) * curve.Weight(high) * binomials[low] * binomials[high] / (lower[i] * lower[j]);
                    sum += term;
                    size += Math.Abs(term);
                }
                net[i * n + j] = sum;
                magnitude = Floats.IsFinite(size) ? Floats.Max(magnitude, size) : double.PositiveInfinity;
            }
        }
        return new(net, magnitude, (n + 7) * Floats.Roundoff * magnitude);
    }
}
