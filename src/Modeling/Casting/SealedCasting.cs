namespace Implicit.Modeling;

/// <summary>Casts rays at faces that meet only to within a gap, such that none slips through a joint and none hits twice there.</summary>
/// <remarks>
/// Away from all joints, the faces' own hits are right. Where a ray comes near one, a detour that stays clear of them leads around
/// that stretch. It crosses the surface an odd number of times just if the ray does, and the hits there are made to agree with it.
/// The same tells whether a tangent touches or crosses.
/// </remarks>
internal static class SealedCasting
{
    /// <summary>
    /// In gaps: how near a joint a detour is needed. Its ends are then clear by one gap, which is all that it has to keep.
    /// </summary>
    private const double Nearness = 2.5;

    /// <summary>In sizes: how far from a tangent the ray has left the surface by more than a rounding, also at an inflection.</summary>
    private const double TouchReach = 1e-3;

    private const double LeastTilt = 1e-6;

    private const int MaxMoves = 5, Directions = 12;

    public static bool TryFirst(Shell shell, in Ray3 ray, out Crossing first)
    {
        bool isHit = FaceCasting.TryFirst(shell, ray, out first);
        bool isInDoubt = first.IsTouch || new JointPasses(shell, ray, shell.Gap).Any(isHit ? first.Hit.T : ray.MaxT);
        return isInDoubt ? TryFirstOfAll(shell, ray, out first) : isHit;
    }

    /// <summary>Fills an empty list by ascending T.</summary>
    public static void FindAll(Shell shell, in Ray3 ray, ref Pooled<Crossing> hits)
    {
        // A ray that runs within a face is on neither side of it. One that is moved aside by a fraction of the gap is.
        Ray3 moved = ray;
        for (int i = 1; !TryFindAll(shell, moved, mayGiveUp: i <= MaxMoves, ref hits); i++, hits.Count = 0)
            moved = new(ray.Origin + shell.Gap / 64 * Detours.Aside(ray.Direction, i), ray.Direction, ray.MinT, ray.MaxT);
    }

    /// <summary>
    /// Whether a point is inside a closed body, by the first ray from it that is clear of all joints; null if it is on one.
    /// </summary>
    public static bool? IsInside(Shell shell, Vec3 p, Vec3 firstWay)
    {
        Vec3 way = firstWay;
        for (int i = 0; i < Directions; i++, way = new(Math.Sin(2.4 * i), Math.Cos(2.4 * i), 0.17 * i - 0.9))
        {
            var ray = new Ray3(p, way);
            if (!new JointPasses(shell, ray, shell.Gap).Any(ray.MaxT)) return Detours.Outwards(shell, ray).Sum % 2 != 0;
        }
        return null;
    }

    private static bool TryFirstOfAll(Shell shell, in Ray3 ray, out Crossing first)
    {
        var all = new Pooled<Crossing>(stackalloc Crossing[16]);
        FindAll(shell, ray, ref all);
        first = all.Count > 0 ? all.Items[0] : default;
        all.Dispose();
        return all.Count > 0;
    }

    private static bool TryFindAll(Shell shell, in Ray3 ray, bool mayGiveUp, ref Pooled<Crossing> kept)
    {
        var hits = new Pooled<Crossing>(stackalloc Crossing[16]);
        var passes = new Pooled<JointPass>(stackalloc JointPass[16]);
        FaceCasting.FindAll(shell, ray, ref hits);
        foreach (ref readonly Crossing hit in hits.Items)
            if (hit.IsTouch) passes.Add(AroundTangent(shell, ray, hit.Hit.T));
        new JointPasses(shell, ray, Nearness * shell.Gap).FindAll(ref passes);

        bool isInFace = false;
        Span<Crossing> rest = hits.Items;
        for (Span<JointPass> ahead = passes.Items; !ahead.IsEmpty && !(isInFace && mayGiveUp);)
        {
            (double enter, double leave, int count) = (ahead[0].Enter, ahead[0].Leave, 1);
            for (; count < ahead.Length && ahead[count].Enter <= leave; count++) leave = Math.Max(leave, ahead[count].Leave);
            for (; !rest.IsEmpty && rest[0].Hit.T < enter; rest = rest.Slice(1)) kept.Add(rest[0]);
            int near = 0;
            while (near < rest.Length && rest[near].Hit.T <= leave) near++;

            double margin = MarginFor(shell, ahead.Slice(0, count));
            int? sense = enter >= ray.MinT && leave <= ray.MaxT ? Detours.Sense(shell, ray, enter, leave, margin, out isInFace) : null;
            Reconcile(shell, ray, sense, rest.Slice(0, near), ahead.Slice(0, count), ref kept);
            rest = rest.Slice(near);
            ahead = ahead.Slice(count);
        }
        foreach (Crossing hit in rest) kept.Add(hit);
        hits.Dispose();
        passes.Dispose();
        return !(isInFace && mayGiveUp);
    }

    /// <summary>Too near an end of the ray it has no length, and so gets no detour.</summary>
    private static JointPass AroundTangent(Shell shell, in Ray3 ray, double t)
    {
        double reach = TouchReach * shell.Size / ray.Direction.Length;
        if (t - reach < ray.MinT || t + reach > ray.MaxT) reach = 0;
        return new(t - reach, t, t + reach, -1, default);
    }

    /// <summary>A ray leaves a tangent slowly, so there only a rounding counts as being within the face.</summary>
    private static double MarginFor(Shell shell, scoped ReadOnlySpan<JointPass> passes)
    {
        foreach (ref readonly JointPass pass in passes)
            if (pass.Edge >= 0) return shell.Gap / 512;
        return Shell.Rounding / 512 * (shell.Size + shell.PieceTree.Bounds.Min.MaxNorm);
    }

    /// <summary>Adds the hits of one stretch beside joints, given what its detour found.</summary>
    private static void Reconcile(
        Shell shell, in Ray3 ray, int? sense, scoped ReadOnlySpan<Crossing> hits, scoped ReadOnlySpan<JointPass> passes,
        ref Pooled<Crossing> kept)
    {
        // Two faces that overlap give one crossing twice.
        int before = kept.Count, sum = 0;
        foreach (Crossing hit in hits)
        {
            if (hit.IsTouch || (kept.Count > before && kept.Items[^1].Sense(ray.Direction) == hit.Sense(ray.Direction))) continue;
            kept.Add(hit);
            sum += hit.Sense(ray.Direction);
        }

        // In an open body three faces may meet, or two may face opposite ways. Detours disagree there, so a hit stays.
        bool isClosed = shell.FreeEdge is null;
        if (sense is null || (!isClosed && sum != 0)) return;

        // Beyond two faces that pass through each other, a ray leaves before it enters.
        bool areSwapped = isClosed && kept.Count - before > 1
            && IsInside(shell, ray.PointAt(passes[0].Enter), Detours.Aside(ray.Direction, 0)) is { } isInside
            && kept.Items[before].Sense(ray.Direction) != (isInside ? 1 : -1);
        if (sum == sense && !areSwapped) return;
        kept.Count = before;
        if (sense == 0) return;
        foreach (Crossing hit in hits)
            if (kept.Count == before && hit.Sense(ray.Direction) == sense) kept.Add(hit);
        foreach (Crossing hit in hits)
            if (kept.Count == before && hit.IsTouch)
                kept.Add(new(hit.Hit with { Normal = Tilted(hit.Hit.Normal, sense.Value * ray.Direction.Normalized()) }, hit.Piece));
        if (kept.Count == before) kept.Add(OnJoint(shell, ray, sense.Value, passes));
    }

    /// <summary>A normal turned just so far that it faces a unit vector.</summary>
    private static Vec3 Tilted(Vec3 normal, Vec3 way) => (normal + (LeastTilt - Vec3.Dot(normal, way)) * way).Normalized();

    /// <summary>The hit of a ray that went between two faces: on the edge of the one that it meets most squarely.</summary>
    private static Crossing OnJoint(Shell shell, in Ray3 ray, int sense, scoped ReadOnlySpan<JointPass> passes)
    {
        (Crossing best, double bestFit, Vec3 unit) = (default, double.NegativeInfinity, ray.Direction.Normalized());
        foreach (ref readonly JointPass pass in passes)
        {
            FaceEdge edge = shell.Joints[pass.Edge];
            Vec3 point = ray.PointAt(pass.Closest);
            Vec2 place = edge.PlaceAt(edge.Foot(pass.Chord, point));
            Vec3 normal = edge.Face.NormalAt(place.X, place.Y);
            double facing = sense * Vec3.Dot(normal, unit), fit = (facing > 0 ? 10 : 0) + facing - pass.Chord.DistanceTo(point) / shell.Gap;

            // A ray that skims the faces may meet the step between them, whose normal is neither's.
            if (facing <= 0) normal = Tilted(normal, sense * unit);
            if (fit > bestFit) (best, bestFit) = (new(new(pass.Closest, place.X, place.Y, point, normal), -1, pass.Edge), fit);
        }
        return best;
    }
}
