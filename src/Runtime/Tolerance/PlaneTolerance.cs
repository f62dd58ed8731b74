using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Intersects two plane curves within a tolerance: by the exact form's own rungs where the tolerance changes nothing.</summary>
/// <remarks>
/// The curves are within the tolerance at (s, t) just when some move of one, by no more than the tolerance, makes them meet there.
/// If a rung certifies the same simple crossings under every such move, then each crossing has a stretch of its own,
/// no stretch reaches an end point, and there is no other stretch.
/// </remarks>
internal static class PlaneTolerance
{
    /// <summary>The sine below which a joint is smooth.</summary>
    private const double SmoothJoint = 1e-6;

    /// <summary>The hits by ascending T.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Intersect<TA, TB>(in TA curve, in TB other, double tolerance, Span<CurveHit> hits)
        where TA : IPlaneCurve where TB : IPlaneCurve
    {
        if (!BoundsMeet(curve, other, tolerance)) return 0;
        int count = Find(curve, other, tolerance, hits, out _, out _);
        if (count > hits.Length) Require.Room(hits.Length, count, NearIntersection.MaxHits(curve.Degree, other.Degree), nameof(hits));
        return count;
    }

    /// <inheritdoc cref="Intersect{TA, TB}(in TA, in TB, double, Span{CurveHit})"/>
    public static CurveHit[] Intersect<TA, TB>(in TA curve, in TB other, double tolerance)
        where TA : IPlaneCurve where TB : IPlaneCurve
    {
        if (!BoundsMeet(curve, other, tolerance)) return [];
        Span<CurveHit> hits = stackalloc CurveHit[CurveIntersection.StackRoots];
        int count = Find(curve, other, tolerance, hits, out CurveHit[]? overflow, out _);
        return overflow ?? hits.Slice(0, count).ToArray();
    }

    /// <summary>
    /// Counts the hits and writes them: to a new array if they do not all fit. The rung is null if the tolerance
    /// mattered.
    /// </summary>
    public static int Find<TA, TB>(
        in TA curve, in TB other, double tolerance, Span<CurveHit> hits, out CurveHit[]? overflow, out Rung? rung)
        where TA : IPlaneCurve where TB : IPlaneCurve
    {
        var a = Polygon.Of(curve, stackalloc Vec2[Polygon.Capacity], stackalloc double[Polygon.Capacity]);
        var b = Polygon.Of(other, stackalloc Vec2[Polygon.Capacity], stackalloc double[Polygon.Capacity]);
        (overflow, rung) = (null, Rung.Shortcut);
        bool isJoined = SharedEnds.First(a, b) >= 0;
        if (!isJoined && Separation.AreApart(a, b, tolerance)) return 0;

        var scratch = new Scratch<Root>(CurveIntersection.MaxHits(a.Degree, b.Degree), stackalloc Root[CurveIntersection.StackRoots]);
        var roots = new RootList(scratch.Span);
        rung = !isJoined ? PairQuery.Solve(a, b, CurveIntersection.KernelOf(curve, a, other, b), tolerance, ref roots, withExactRung: false)
            : TryJoint(a, b, ref roots) ? Rung.Shortcut : Rung.Exact;
        if (rung == Rung.Precise)
        {
            double noise = NearIntersection.Noise(a.Degree, b.Degree) / Floats.Min(a.Frame.Scale, b.Frame.Scale);
            if (!Stems.TrySettle(curve, other, tolerance, noise, ref roots)) rung = null;
        }
        if (rung == Rung.Exact) rung = null;
        if (roots.Count > 1) roots.Sort();
        ReadOnlySpan<Root> found = rung is null ? Search(a, b, tolerance) : roots.Items;

        overflow = found.Length > hits.Length ? new CurveHit[found.Length] : null;
        if (overflow is not null) hits = overflow;
        for (int i = 0; i < found.Length; i++) hits[i] = CurveIntersection.HitAt(curve, b, found[i]);
        scratch.Dispose();
        return found.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool BoundsMeet<TA, TB>(in TA curve, in TB other, double tolerance)
        where TA : IPlaneCurve where TB : IPlaneCurve
    {
        Require.Given(other, nameof(other));
        Require.Tolerance(tolerance);
        Box2 bounds = InPlace.Call(other).Bounds;
        var margin = new Vec2(tolerance, tolerance);
        return InPlace.Call(curve).Bounds.Intersects(new(bounds.Min - margin, bounds.Max + margin));
    }

    /// <summary>Settles neighbours in an outline that only move apart, whichever of them is followed from their joint.</summary>
    private static bool TryJoint(scoped in Polygon a, scoped in Polygon b, ref RootList roots)
    {
        bool atEndOfA = Polygon.Same(a.End, b.Start) || Polygon.Same(a.End, b.End);
        bool atEndOfB = Polygon.Same(atEndOfA ? a.End : a.Start, b.End);
        Span<Vec2> legsA = stackalloc Vec2[Polygon.Capacity].Slice(0, a.Degree);
        Span<Vec2> legsB = stackalloc Vec2[Polygon.Capacity].Slice(0, b.Degree);
        if (!LeavesSteadily(a, atEndOfA, legsA) || !LeavesSteadily(b, atEndOfB, legsB)) return false;
        foreach (Vec2 legA in legsA)
        {
            foreach (Vec2 legB in legsB)
                if (!(Vec2.Dot(legA, legB) <= 0)) return false;
        }
        bool isSmooth = Math.Abs(Vec2.Cross(legsA[0], legsB[0])) <= SmoothJoint * Math.Abs(Vec2.Dot(legsA[0], legsB[0]));
        roots.Add(new(atEndOfA ? 1 : 0, atEndOfB ? 1 : 0, 0, isSmooth ? HitKind.Tangent : HitKind.Crossing));
        return true;
    }

    /// <summary>Writes the legs of the control polygon from one end on, and says whether no two make an obtuse angle.</summary>
    private static bool LeavesSteadily(scoped in Polygon curve, bool fromEnd, Span<Vec2> legs)
    {
        ReadOnlySpan<Vec2> points = curve.Points;
        for (int i = 0; i < legs.Length; i++)
        {
            legs[i] = (fromEnd ? points[legs.Length - i - 1] - points[legs.Length - i] : points[i + 1] - points[i]) * curve.Frame.Scale;
            for (int k = 0; k < i; k++)
                if (!(Vec2.Dot(legs[i], legs[k]) >= 0)) return false;
        }
        return !Polygon.Same(curve.Start, curve.End);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Root[] Search(scoped in Polygon a, scoped in Polygon b, double tolerance) =>
        NearIntersection.Find(a.InSpace(stackalloc Vec3[Polygon.Capacity]), b.InSpace(stackalloc Vec3[Polygon.Capacity]), tolerance);
}
