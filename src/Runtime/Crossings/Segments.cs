namespace Implicit;

/// <summary>Intersects two straight segments by the exact side of each end. Leaves points and weighted ones to the ladder.</summary>
internal static class Segments
{
    public static bool TrySolve(scoped in Polygon a, scoped in Polygon b, ref RootList roots)
    {
        if (a.IsRational || b.IsRational) return false;
        double a0 = Determinant.Of(b.Start, b.End, b.Start, a.Start), a1 = Determinant.Of(b.Start, b.End, b.Start, a.End);
        if ((a0 > 0 & a1 > 0) | (a0 < 0 & a1 < 0)) return true;
        double b0 = Determinant.Of(a.Start, a.End, a.Start, b.Start), b1 = Determinant.Of(a.Start, a.End, a.Start, b.End);
        if ((b0 > 0 & b1 > 0) | (b0 < 0 & b1 < 0)) return true;

        double spanA = Math.Abs(a0) + Math.Abs(a1), spanB = Math.Abs(b0) + Math.Abs(b1);
        if (spanA is not (> 0 and <= double.MaxValue) || spanB is not (> 0 and <= double.MaxValue))
            return spanA == 0 && TryCollinear(a, b, ref roots);
        roots.Add(new(Math.Abs(a0) / spanA, Math.Abs(b0) / spanB, 2 * Determinant.RelativeError));
        return true;
    }

    /// <summary>Along one line, a single coordinate orders all four ends.</summary>
    private static bool TryCollinear(scoped in Polygon a, scoped in Polygon b, ref RootList roots)
    {
        Vec2 axis = a.Start.X != a.End.X ? new(a.Start.X < a.End.X ? 1 : -1, 0) : new(0, a.Start.Y < a.End.Y ? 1 : -1);
        double a0 = Vec2.Dot(a.Start, axis), a1 = Vec2.Dot(a.End, axis), b0 = Vec2.Dot(b.Start, axis), b1 = Vec2.Dot(b.End, axis);
        if (a0 == a1 || b0 == b1 || !Floats.IsFinite(a1 - a0) || !Floats.IsFinite(b1 - b0)) return false;

        double start = Floats.Max(a0, Floats.Min(b0, b1)), end = Floats.Min(a1, Floats.Max(b0, b1));
        if (start <= end) roots.Add(At(start, start < end ? HitKind.OverlapStart : HitKind.Tangent));
        if (start < end) roots.Add(At(end, HitKind.OverlapEnd));
        return true;

        Root At(double place, HitKind kind) =>
            new(Math.Abs((place - a0) / (a1 - a0)), Math.Abs((place - b0) / (b1 - b0)), 6 * Floats.Roundoff, kind);
    }
}
