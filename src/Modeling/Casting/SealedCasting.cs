namespace Implicit.Modeling;

/// <summary>Casts rays at faces that meet only to within a gap, such that none slips through a joint and none hits twice there.</summary>
/// <remarks>
/// Away from all joints, the faces' own hits are right. Where a ray comes near one, a detour that stays clear of them leads around
/// that stretch. It crosses the surface an odd number of times just if the ray does, and the hits there are made to agree with it.
/// </remarks>
internal static class SealedCasting
{
    /// <summary>In gaps: how near a joint a detour is needed. Its ends are then clear by one gap, which is all that it has to keep.</summary>
    private const double Nearness = 2.5;

    private const int Widths = 6, Angles = 7;

    public static bool TryFirst(Shell shell, in Ray3 ray, out Crossing first)
    {
        bool isHit = FaceCasting.TryFirst(shell, ray, out first);
        return new JointPasses(shell, ray, shell.Gap).Any(isHit ? first.Hit.T : ray.MaxT) ? TryFirstOfAll(shell, ray, out first) : isHit;
    }

    /// <summary>Fills an empty list by ascending T.</summary>
    public static void FindAll(Shell shell, in Ray3 ray, ref Pooled<Crossing> sealedHits)
    {
        var hits = new Pooled<Crossing>(stackalloc Crossing[16]);
        var passes = new Pooled<JointPass>(stackalloc JointPass[16]);
        FaceCasting.FindAll(shell, ray, ref hits);
        new JointPasses(shell, ray, Nearness * shell.Gap).FindAll(ref passes);

        Span<Crossing> rest = hits.Items;
        for (Span<JointPass> ahead = passes.Items; !ahead.IsEmpty;)
        {
            (double enter, double leave, int count) = (ahead[0].Enter, ahead[0].Leave, 1);
            for (; count < ahead.Length && ahead[count].Enter <= leave; count++) leave = Math.Max(leave, ahead[count].Leave);
            for (; !rest.IsEmpty && rest[0].Hit.T < enter; rest = rest.Slice(1)) sealedHits.Add(rest[0]);
            int near = 0;
            while (near < rest.Length && rest[near].Hit.T <= leave) near++;

            int? sense = enter >= ray.MinT && leave <= ray.MaxT ? Detour(shell, ray, enter, leave) : null;
            Reconcile(shell, ray, sense, rest.Slice(0, near), ahead.Slice(0, count), ref sealedHits);
            rest = rest.Slice(near);
            ahead = ahead.Slice(count);
        }
        foreach (Crossing hit in rest) sealedHits.Add(hit);
        hits.Dispose();
        passes.Dispose();
    }

    /// <summary>How many times a ray crosses the surface, if it is clear of all joints.</summary>
    public static int? CountIfClear(Shell shell, in Ray3 ray) => new JointPasses(shell, ray, shell.Gap).Any(ray.MaxT) ? null : Count(shell, ray).All;

    private static bool TryFirstOfAll(Shell shell, in Ray3 ray, out Crossing first)
    {
        var all = new Pooled<Crossing>(stackalloc Crossing[16]);
        FindAll(shell, ray, ref all);
        first = all.Count > 0 ? all.Items[0] : default;
        all.Dispose();
        return all.Count > 0;
    }

    private static (int All, int Outwards) Count(Shell shell, in Ray3 ray)
    {
        var hits = new Pooled<Crossing>(stackalloc Crossing[16]);
        FaceCasting.FindAll(shell, ray, ref hits);
        int outwards = 0;
        foreach (ref readonly Crossing hit in hits.Items) outwards += hit.Sense(ray.Direction);
        hits.Dispose();
        return (hits.Count, outwards);
    }

    /// <summary>1 if a way between two points of a ray leaves the body, -1 if it enters, 0 if neither; null if no clear way is found.</summary>
    private static int? Detour(Shell shell, in Ray3 ray, double enter, double leave)
    {
        Vec3 unit = ray.Direction.Normalized();
        Vec3 across = Vec3.Cross(unit, Math.Abs(unit.X) < 0.6 ? new Vec3(0.83, 0.47, 0.29) : new(-0.13, 0.61, 0.79)).Normalized();
        Vec3 upwards = Vec3.Cross(unit, across);

        // A ray may run within a face. All its detours then start on one side of that.
        Vec3 nudge = shell.Gap / 256 * across, start = ray.PointAt(enter) + nudge, end = ray.PointAt(leave) + nudge;
        double width = 3 * shell.Gap;
        for (int i = 0; i < Widths; i++, width *= 2.5)
        {
            for (int k = 0; k < Angles; k++)
            {
                double angle = 2.4 * (i * Angles + k);
                Vec3 aside = width * (Math.Cos(angle) * across + Math.Sin(angle) * upwards);
                Ray3 away = new(start, aside, 0, 1), along = new(start + aside, end - start, 0, 1), back = new(end + aside, -aside, 0, 1);
                if (!IsClear(along) || !IsClear(away) || !IsClear(back)) continue;
                (int All, int Outwards) a = Count(shell, away), b = Count(shell, along), c = Count(shell, back);
                return (a.All + b.All + c.All) % 2 == 0 ? 0 : Math.Sign(a.Outwards + b.Outwards + c.Outwards);
            }
        }
        return null;

        bool IsClear(Ray3 leg) => !new JointPasses(shell, leg, shell.Gap).Any(leg.MaxT);
    }

    /// <summary>Adds the hits of one stretch beside joints, given what its detour found.</summary>
    private static void Reconcile(
        Shell shell, in Ray3 ray, int? sense, scoped ReadOnlySpan<Crossing> hits, scoped ReadOnlySpan<JointPass> passes, ref Pooled<Crossing> kept)
    {
        // Two faces that overlap give one crossing twice.
        int before = kept.Count;
        foreach (Crossing hit in hits)
            if (kept.Count == before || kept.Items[^1].Sense(ray.Direction) != hit.Sense(ray.Direction)) kept.Add(hit);
        Span<Crossing> distinct = kept.Items.Slice(before);
        if (sense is null || distinct.Length % 2 == Math.Abs(sense.Value)) return;

        // Where three faces of an open body meet, detours disagree. There a hit stays.
        if (sense == 0) kept.Count -= shell.FreeEdge is null ? 1 : 0;
        else if (distinct.IsEmpty) kept.Add(OnJoint(shell, ray, sense.Value, passes));
        else
        {
            if (distinct[0].Sense(ray.Direction) != sense) distinct.Slice(1).CopyTo(distinct);
            kept.Count--;
        }
    }

    /// <summary>The hit of a ray that went between two faces: on the edge of the one that it meets most squarely.</summary>
    private static Crossing OnJoint(Shell shell, in Ray3 ray, int sense, scoped ReadOnlySpan<JointPass> passes)
    {
        (Crossing best, double bestFit) = (default, double.NegativeInfinity);
        foreach (ref readonly JointPass pass in passes)
        {
            FaceEdge edge = shell.Edges[pass.Edge];
            Vec3 point = ray.PointAt(pass.Closest);
            Vec2 place = edge.PlaceAt(edge.Foot(pass.Chord, point));
            Vec3 normal = edge.Face.NormalAt(place.X, place.Y);
            double facing = sense * Vec3.Dot(normal, ray.Direction.Normalized());
            double fit = (facing > 0 ? 10 : 0) + facing - pass.Chord.DistanceTo(point) / shell.Gap;
            if (fit > bestFit) (best, bestFit) = (new(new(pass.Closest, place.X, place.Y, point, normal), -1, pass.Edge), fit);
        }
        return best;
    }
}
