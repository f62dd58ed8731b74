using static Implicit.Polygon;

namespace Implicit.Modeling;

/// <summary>Puts segments to the ladder, and keeps the bound on each root's error that a <see cref="CurveHit"/> leaves out.</summary>
internal sealed class SegmentRoots
{
    /// <summary>Covers the rounding of an exact root, and keeps a few doubles between any two roots that count as distinct.</summary>
    private const double LeastError = 1e-15;

    private Root[] buffer = new Root[CurveIntersection.StackRoots];

    /// <summary>Bounds the error of either parameter.</summary>
    public static double ErrorOf(in Root root) => root.Radius + LeastError;

    public static bool IsOverlap(in Root root) => root.Kind > HitKind.Tangent;

    /// <summary>Whether the curves cross at an angle, and certainly at no end of either.</summary>
    public static bool IsPlainCrossing(in Root root) => root.Kind == HitKind.Crossing
        && Floats.Min(Floats.Min(root.U, 1 - root.U), Floats.Min(root.V, 1 - root.V)) > ErrorOf(root);

    /// <summary>Where two segments meet, by ascending U. Valid until the next call.</summary>
    public ReadOnlySpan<Root> Between(IPlaneCurve first, IPlaneCurve second)
    {
        var a = Polygon.Of(first, stackalloc Vec2[Capacity], stackalloc double[Capacity]);
        var b = Polygon.Of(second, stackalloc Vec2[Capacity], stackalloc double[Capacity]);
        int joint = SharedEnds.First(a, b);
        if (joint < 0 && Separation.AreApart(a, b)) return default;

        scoped var roots = new RootList(Room(a.Degree, b.Degree));
        if (joint < 0) PairQuery.Solve(a, b, CurveIntersection.KernelOf(first, a, second, b), shift: 0, ref roots, withExactRung: true);
        else if (SharedEnds.IsOnlyHit(a, b, joint, out CurveHit hit)) roots.Add(new(hit.T, hit.OtherT, 0, hit.Kind));
        else JoinedPairQuery.Solve(a, b, ref roots, withExactRung: true);
        if (first is Line && second is Line && roots.Items is [{ Kind: HitKind.Crossing, Radius: > 0 }]) Sharpen(a, b, ref buffer[0]);
        roots.Sort();
        return buffer.AsSpan(0, roots.Count);
    }

    /// <summary>Where a segment meets itself, with U less than V. Valid until the next call.</summary>
    public ReadOnlySpan<Root> Within(IPlaneCurve curve)
    {
        if (curve is Line) return default;
        var polygon = Polygon.Of(curve, stackalloc Vec2[Capacity], stackalloc double[Capacity]);
        scoped var roots = new RootList(Room(polygon.Degree, polygon.Degree));
        SelfQuery.Solve(polygon, ref roots, withExactRung: true);
        roots.Sort();
        return buffer.AsSpan(0, roots.Count);
    }

    /// <summary>The ladder lets a thousand roundings cancel in the crossing of two lines. A vertex is worth all its digits.</summary>
    private static void Sharpen(scoped in Polygon a, scoped in Polygon b, ref Root root)
    {
        (double u, double v) = (Share(a, b), Share(b, a));
        if (u >= 0 && v >= 0) root = new(u, v, 16 * Floats.Roundoff);

        static double Share(scoped in Polygon line, scoped in Polygon other)
        {
            double before = Math.Abs(Determinant.Accurately(other.Start, other.End, other.Start, line.Start));
            return before / (before + Math.Abs(Determinant.Accurately(other.Start, other.End, other.Start, line.End)));
        }
    }

    private Span<Root> Room(int degree, int otherDegree)
    {
        int length = CurveIntersection.MaxHits(degree, otherDegree);
        if (buffer.Length < length) buffer = new Root[length];
        return buffer.AsSpan(0, length);
    }
}
