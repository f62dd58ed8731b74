namespace Implicit;

/// <summary>Solves a(u) = b(v) where b(v) is exactly a(φ(v)) for a linear φ in short fractions, as on a grid.</summary>
/// <remarks>Both equations then have the factor u - φ(v). What is left of them says where a meets itself.</remarks>
internal static class ExactOverlap
{
    /// <summary>How far a guess of φ may be off. Only speed rests on it.</summary>
    private const double Reach = 1e-10;

    /// <summary>Fills an empty list, and may leave the two ends of the overlap in either order.</summary>
    public static bool TrySolve(scoped in Polygon a, scoped in Polygon b, ParameterMap guess, ref RootList roots)
    {
        if (a.IsRational || b.IsRational || InShortFractions(guess) is not { } map || !Coincide(a, b, map)) return false;
        double first = map.Start.T, last = map.End.T, denominator = map.Start.S + first;
        double start = Math.Max(Math.Min(first, last), 0), end = Math.Min(Math.Max(first, last), denominator);
        if (!(start < end) || !TryLoops(a, map, ref roots)) return false;

        roots.Add(new(start / denominator, Math.Abs((start - first) / (last - first)), 0, HitKind.OverlapStart));
        roots.Add(new(end / denominator, Math.Abs((end - first) / (last - first)), 0, HitKind.OverlapEnd));
        return true;
    }

    /// <summary>Makes the end with the lesser U the start.</summary>
    public static void OrderEnds(Span<Root> roots)
    {
        if (roots is not [.., { Kind: HitKind.OverlapStart } start, var end] || start.U < end.U) return;
        roots[^2] = end with { Kind = HitKind.OverlapStart };
        roots[^1] = start with { Kind = HitKind.OverlapEnd };
    }

    /// <summary>Both values over one denominator, in whole numbers that a double holds.</summary>
    private static ParameterMap? InShortFractions(ParameterMap guess)
    {
        if (Snap(guess.Start.Value) is not var (first, ofFirst) || Snap(guess.End.Value) is not var (last, ofLast)) return null;
        double common = Math.Max(ofFirst, ofLast) % Math.Min(ofFirst, ofLast) == 0 ? Math.Max(ofFirst, ofLast) : ofFirst * ofLast;
        (first, last) = (first * (common / ofFirst), last * (common / ofLast));
        return new(new(common - first, first), new(common - last, last));

        static (double Numerator, double Denominator)? Snap(double x) =>
            Math.Abs(x) < 1000 && Fraction.Simple(x - Math.Floor(x), Reach) is { } part
                ? (Math.Floor(x) * (part.S + part.T) + part.T, part.S + part.T)
                : null;
    }

    private static bool Coincide(scoped in Polygon a, scoped in Polygon b, ParameterMap map)
    {
        int length = Math.Max(a.Degree, b.Degree) + 1;
        Span<DoubleDouble> ofA = stackalloc DoubleDouble[a.Degree + 1], moved = stackalloc DoubleDouble[a.Degree + 1];
        Span<DoubleDouble> ofB = stackalloc DoubleDouble[b.Degree + 1];
        Span<DoubleDouble> left = stackalloc DoubleDouble[length], right = stackalloc DoubleDouble[length];
        DoubleDouble scale = 1;
        for (int i = 0; i < a.Degree; i++) scale *= map.Start.S + map.Start.T;
        for (int axis = 0; axis < 2; axis++)
        {
            for (int i = 0; i < ofA.Length; i++) ofA[i] = Offset(a.Points[i], a.Start, axis) * a.FormWeight(i);
            for (int i = 0; i < ofB.Length; i++) ofB[i] = Offset(b.Points[i], a.Start, axis) * b.FormWeight(i) * scale;
            BinaryForm.Substitute(ofA, map.Start, map.End, moved);
            BinaryForm.Elevate(moved, left);
            BinaryForm.Elevate(ofB, right);
            for (int i = 0; i < length; i++)
                if (!(left[i] - right[i]).IsZero) return false;
        }
        return true;

        static DoubleDouble Offset(Vec2 to, Vec2 from, int axis) =>
            axis == 0 ? DoubleDouble.Difference(to.X, from.X) : DoubleDouble.Difference(to.Y, from.Y);
    }

    /// <summary>Adds the solutions off the line u = φ(v). One on it is a cusp or a fold, and stays in doubt.</summary>
    private static bool TryLoops(scoped in Polygon a, ParameterMap map, ref RootList roots)
    {
        using PreciseSystem system = SelfQuery.Pose(a);
        Span<DoubleDouble> moved = stackalloc DoubleDouble[a.Degree];
        for (int k = 0; k < PreciseSystem.Equations; k++)
        {
            for (int i = 0; i < a.Degree; i++)
            {
                BinaryForm.Substitute(system[k].Row(i), map.Start, map.End, moved);
                moved.CopyTo(system[k].Row(i));
            }
        }
        if (!PreciseSubdivision.TrySolve(system, PrecisePair.ExactCost(a.Degree - 1, a.Degree - 1), ref roots)) return false;

        double first = map.Start.Value, last = map.End.Value, size = 1 + Math.Abs(first) + Math.Abs(last);
        foreach (Root loop in roots.Items)
            if (!(Math.Abs(first + loop.V * (last - first) - loop.U) > size * (loop.Radius + 8 * Floats.Roundoff))) return false;
        return true;
    }
}
